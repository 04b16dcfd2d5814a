//! What is judged, and how one test is run on it.

use std::path::Path;
use std::time::Duration;

use anyhow::Result;

use super::program::WholeProgram;
use super::report::Report;
use crate::runner::compiling::compiler::Compiler;
use crate::runner::compiling::outcome::Rejected;
use crate::runner::harmless::Shown;
use crate::runner::running::protocol::Usage;
use crate::solution::{self, Input, Solution};
use crate::verdict::{self, Failure};

pub enum Entrant {
    /// With the flags that it was compiled with.
    Function(Solution, Vec<String>),
    WholeProgram(WholeProgram),
}

impl Entrant {
    /// A table leaves out the compiler's warnings, and goes on without a file that is rejected.
    pub fn compile(
        compiler: &Compiler,
        file: &Path,
        flags: &[String],
        report: Report,
    ) -> Result<Result<Self, &'static str>> {
        let build = match solution::compile(compiler, file) {
            Ok(build) => build,
            Err(error) => match error.downcast_ref::<Rejected>() {
                Some(rejected) if report == Report::Table => {
                    eprintln!("{error}: {}", rejected.summary());
                    return Ok(Err(rejected.reason()));
                }
                _ => return Err(error),
            },
        };
        if report != Report::Table {
            solution::print_warnings(&build);
        } else {
            build.remarks.iter().for_each(|remark| eprintln!("{}: {remark}", file.shown()));
        }
        Ok(Ok(Self::Function(Solution::new(build)?, flags.into())))
    }

    /// What must be known beside its points, as a clause.
    pub fn caveat(&self) -> Option<String> {
        let Self::Function(solution, _) = self else { return None };
        solution.build.ignored_main.map(|fate| format!("its main was ignored, but {fate}"))
    }

    pub fn judge(&mut self, input: &Input, limit: Duration) -> Result<(Option<Failure>, Usage)> {
        match self {
            Self::Function(solution, _) => {
                let verdict = solution.judge(input, limit)?;
                Ok((verdict.failure, verdict.report.run.usage))
            }
            Self::WholeProgram(program) => {
                let run = program.run(&input.text, limit)?;
                Ok((verdict::of_program(&run, &input.scores, limit), run.usage))
            }
        }
    }
}
