//! Builds the benchmark's programs with the contest's flags, and times them.

use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::fs;
use std::path::Path;

use anyhow::{ensure, Context, Result};

use crate::runner::compiling::compiler::Compiler;
use crate::runner::compiling::outcome::Build;
use crate::runner::running::harness::{FunctionRun, Harness};
use crate::runner::running::kind::Purpose;
use crate::runner::running::run::Run;
use crate::settings;

/// Our four calls. With BEFORE, each has a twin whose name ends in "-before".
pub const CALLS: [&str; 4] = ["ours", "plan", "evaluate", "min_budgets"];

pub struct Solvers {
    /// By name, so that twins run side by side, in the same mood of the machine.
    programs: BTreeMap<String, Build>,
}

impl Solvers {
    /// Each name is one of `CALLS`, "solution" for SOLUTION, or that of a file in bench/.
    pub fn build(names: &[&str]) -> Result<Self> {
        let timed = "-DCLOSING_TIMED".to_string();
        let compiler = Compiler::new(&[timed.clone(), "-Iinclude".into()])?;
        let mut programs = BTreeMap::new();
        let mut archives = vec![("", settings::built("libclosing.a"))];
        archives.extend(settings::text("BEFORE").map(|path| ("-before", path.into())));
        let libraries = fs::read_to_string(settings::built("system-libs"))?;
        for &name in names {
            if name == "solution" {
                let mut flags = shlex::split(&settings::text("SOLUTION_FLAGS").unwrap_or_default())
                    .context("a quote in SOLUTION_FLAGS is not closed")?;
                flags.push(timed.clone());
                let file = settings::text("SOLUTION").unwrap_or_default();
                let program = Compiler::new(&flags)?.build_as_function(file.as_ref());
                programs.insert(name.into(), program.with_context(|| format!("cannot compile {file}"))?);
            } else if CALLS.contains(&name) {
                let call = || compiler.compile("bench/calls.cpp".as_ref(), &[&format!("-DCALL=by_{name}")]);
                let object = (name != "ours").then(call).transpose()?.map(|(object, _)| object);
                for (suffix, archive) in &archives {
                    ensure!(archive.is_file(), "'{}' is not a file; use BEFORE=other/libclosing.a", archive.display());
                    let files = object.iter().chain([archive]).map(|path| path.as_os_str());
                    let inputs: Vec<&OsStr> = files.chain(libraries.split_whitespace().map(OsStr::new)).collect();
                    programs.insert(format!("{name}{suffix}"), compiler.link(&inputs)?);
                }
            } else {
                programs.insert(name.into(), compiler.build(Path::new(&format!("bench/{name}.cpp")))?);
            }
        }
        Ok(Self { programs })
    }

    pub fn names(&self) -> impl ExactSizeIterator<Item = &str> {
        self.programs.keys().map(String::as_str)
    }

    /// Runs a solver on the harness's input. Only someone else's gets a time limit.
    pub fn time(&self, harness: &Harness, solver: &str, input: &str) -> Result<FunctionRun> {
        let time = (solver == "solution").then(|| settings::seconds("TIME_LIMIT", 10.0)).transpose()?;
        let report = harness.run(&self.programs[solver].path, Purpose::Timed, time)?;
        require_success(&report.run, solver, input)?;
        Ok(report)
    }
}

pub fn require_success(run: &Run, program: &str, input: &str) -> Result<()> {
    ensure!(!run.timed_out && !run.overslept, "{program} ran out of time on {input}; TIME_LIMIT=seconds allows more");
    ensure!(run.status.success(), "{program} failed on {input}: {}", run.ending());
    Ok(())
}

pub fn median(mut samples: Vec<f64>) -> f64 {
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}
