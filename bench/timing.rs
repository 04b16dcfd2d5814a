//! One timed run of one of the benchmark's programs.

use anyhow::{ensure, Result};

use crate::runner::harness::{Harness, Report};
use crate::runner::process::{Limits, Run};
use crate::runner::settings;

/// Runs a solver on the harness's input. Only someone else's gets a time limit.
pub fn time(harness: &Harness, solver: &str, input: &str) -> Result<Report> {
    let report = if solver == "peer" {
        let limits = Limits { time: Some(settings::seconds("TIME_LIMIT", 10.0)?), memory: false };
        harness.run(&settings::built("tools/solution"), limits)?
    } else {
        harness.run(&settings::built(&format!("bench/{solver}")), Limits::default())?
    };
    require_success(&report.run, solver, input)?;
    Ok(report)
}

pub fn require_success(run: &Run, program: &str, input: &str) -> Result<()> {
    ensure!(!run.timed_out, "{program} ran out of time on {input}; TIME_LIMIT=seconds allows more");
    ensure!(run.status.success(), "{program} failed on {input}: {}", run.ending());
    Ok(())
}

pub fn median(mut samples: Vec<f64>) -> f64 {
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}

pub fn runs(default: usize) -> Result<usize> {
    Ok(settings::number("RUNS", 1..=100_000)?.unwrap_or(default))
}

/// Whether ONLY, a list of starts of names, picks this name.
pub fn is_wanted(name: &str) -> bool {
    settings::text("ONLY").unwrap_or_default().split(',').any(|start| name.starts_with(start))
}
