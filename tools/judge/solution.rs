//! Someone's compiled solution, and its runs within the contest's limits.

use std::path::Path;
use std::time::Duration;

use anyhow::{ensure, Context, Result};

use crate::generators::{input_file, Scenario};
use crate::progress;
use crate::runner::compiling::compiler::Compiler;
use crate::runner::compiling::outcome::{Build, Rejected};
use crate::runner::harmless::{readable, Shown};
use crate::runner::running::harness::Harness;
use crate::runner::running::limits::{self, own_processor_time};
use crate::runner::running::sanitizers::NotStarted;
use crate::verdict::{self, Verdict};

/// Scenarios as a solution gets them, and our scores for them.
pub struct Input {
    pub text: String,
    pub scores: Vec<String>,
}

impl Input {
    pub fn new(scenarios: &[Scenario]) -> Result<Self> {
        let score = |Scenario { case, budget }: &Scenario| Ok(case.network().max_score(*budget)?.to_string());
        Ok(Self { text: input_file(scenarios), scores: scenarios.iter().map(score).collect::<Result<_>>()? })
    }
}

pub struct Solution {
    pub build: Build,
    harness: Harness,
    /// What its runs took.
    spent: Duration,
}

/// Checks that the files are there, and says what is about to be run.
pub fn announce(files: &[impl AsRef<Path>], against: &str, flags: &[String]) -> Result<()> {
    let names: Vec<String> = files.iter().map(|file| file.as_ref().shown()).collect();
    for (file, name) in files.iter().zip(&names) {
        ensure!(file.as_ref().is_file(), "'{name}' is not a file");
    }
    eprintln!("note: this is no sandbox, so the solution can do all that you can");
    if !flags.is_empty() {
        eprintln!(
            "note: the findings are those of a build with {}, and the contest's may differ",
            readable(&flags.join(" "))
        );
    }
    eprintln!("judging {} {against}", names.join(", "));
    limits::warn_of_small_stack();
    Ok(())
}

/// An error may be `Rejected`.
pub fn compile(compiler: &Compiler, file: &Path) -> Result<Build> {
    progress::show(&format!("compiling {}", file.shown()));
    let build = compiler.build(file);
    progress::clear();
    match build {
        Err(error) if error.is::<Rejected>() => Err(error.context(format!("cannot compile {}", file.shown()))),
        other => other,
    }
}

pub fn print_warnings(build: &Build) {
    eprint!("{}", build.warnings);
    for remark in &build.remarks {
        eprintln!("{remark}");
    }
}

/// Such as "0.05 s" and "12 MiB".
pub fn figures(cpu: Duration, peak_bytes: u64) -> [String; 2] {
    [format!("{:.2} s", cpu.as_secs_f64()), format!("{} MiB", peak_bytes.div_ceil(1 << 20))]
}

impl Solution {
    pub fn new(build: Build) -> Result<Self> {
        Ok(Self { build, harness: Harness::new()?, spent: Duration::ZERO })
    }

    pub fn try_on(&mut self, scenarios: &[Scenario], time_limit: Duration) -> Result<Verdict> {
        self.judge(&Input::new(scenarios)?, time_limit)
    }

    pub fn judge(&mut self, input: &Input, time_limit: Duration) -> Result<Verdict> {
        self.harness.load(&input.text)?;
        let report = self.harness.run(&self.build.path, self.build.kind, Some(time_limit));
        let report = report.context("cannot run the solution in the temporary folder (TMPDIR names another)")?;
        let is_sanitized = self.build.kind.is_sanitized();
        ensure!(!(is_sanitized && report.started == 0 && NotStarted::shows_in(&report.run.errors.end)), NotStarted);
        let usage = &report.run.usage;
        self.spent += usage.time_with_sleep() + usage.overhead;
        Ok(Verdict { failure: verdict::of_function(&self.build, &report, &input.scores, time_limit), report })
    }

    /// The processor time of the judge and of this solution, and its sleep. Searches go by this clock, so that they
    /// try as much on a busy machine as on a quiet one, and pay nothing for a compiler that runs beside them.
    pub fn clock(&self) -> Duration {
        own_processor_time() + self.spent
    }
}
