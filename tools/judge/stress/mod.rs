//! The command `stress`, which finds a small input that a solution fails, and the line at fault.
//!
//! `search` chooses the inputs, and `inquiry` gives each a `trial`. One that passes is offered to `largest`. One that
//! runs out of time goes to `triage`, and is counted in `slowness`. Any other failure goes to `shrink`. Both start
//! from its `culprit`. Then `report` prints what was found, with the solution's `debug_output`, and asks `line/` and
//! `numbers` for a cause.
//!
//! It may use the files beside main.rs, `solution/`, `runner` and `generators`, but not `score/`.

mod culprit;
mod debug_output;
mod inquiry;
mod largest;
mod line;
mod numbers;
mod report;
mod search;
mod shrink;
mod slowness;
mod triage;
mod trial;

use std::thread;

use anyhow::{bail, Result};

use crate::arguments::Stress;
use crate::generators::subtasks::{Subtask, Trees, CONTEST};
use crate::generators::Scenario;
use crate::progress;
use crate::runner::compiling::compiler::Compiler;
use crate::runner::harmless::Shown;
use crate::runner::reading::input;
use crate::saving::Output;
use crate::solution::{self, Solution, SolutionFile};
use crate::status::Status;
use inquiry::{Findings, Inquiry};
use line::Checker;
use report::Report;
use search::search;

pub fn stress(options: &Stress) -> Result<Status> {
    let (file, flags) = (SolutionFile::new(&options.file, options.building.whole)?, options.building.flags());
    let against = options.input.as_ref().map_or("on generated inputs".into(), |path| format!("on {}", path.shown()));
    solution::announce(&[file], &against, &flags);
    let given = read_given(options)?;
    let given = given.as_deref();
    let output = &Output::new(options.output.as_deref(), "failing.in")?;
    output.check_folder()?;
    let checker = &Checker::new(file, flags.clone());
    thread::scope(|scope| {
        // Nearly every run ends with a checked build, which is the slowest to compile.
        let prepare_meanwhile = &|| drop(scope.spawn(|| checker.prepare()));
        prepare_meanwhile();
        let solution = &mut Solution::open(file, &Compiler::new(&flags)?, options.judging.time_limit)?;
        solution.print_warnings_and_notes();

        let (start, limits, findings) = (solution.clock(), limits(options, given), Findings::default());
        let mut inquiry = Inquiry { solution, output, options, limits, checker, prepare_meanwhile, findings };
        let findings = &match given {
            Some(scenarios) => {
                inquiry.attempt(scenarios.into())?;
                inquiry.conclude()?
            }
            None => search(inquiry)?,
        };
        progress::clear();
        let time = solution.clock() - start;
        let has_flags = file.is_cpp() && !flags.is_empty();
        Report { options, has_flags, given, output, checker, solution, findings, time, has_named_a_line: false }.print()
    })
}

fn read_given(options: &Stress) -> Result<Option<Vec<Scenario>>> {
    let Some(path) = &options.input else { return Ok(None) };
    let scenarios = input::read(path)?;
    if let Some(breach) = options.judging.limits().breach(&scenarios) {
        bail!("{} is outside the limits, so no solution need pass it: {breach}", path.shown());
    }
    Ok(Some(scenarios))
}

/// The limits of the inputs that stress makes.
fn limits(options: &Stress, given: Option<&[Scenario]>) -> Subtask {
    match (given, options.judging.subtask) {
        // The solution may be meant only for the kind of tree that it was given.
        (Some(given), None) => Subtask { trees: Trees::of(given), ..CONTEST },
        _ => options.judging.limits(),
    }
}
