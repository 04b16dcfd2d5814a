//! Runs a solution within the contest's limits, and says what went wrong.

use std::fmt;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;

use crate::answers;
use crate::generators::Scenario;
use crate::runner::harness::{Harness, Report};
use crate::runner::process::{self, Limits, MEMORY};
use crate::runner::{input, settings};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    WrongAnswer,
    TimeLimit,
    Crash,
    StrayOutput,
}

#[derive(Clone)]
pub struct Failure {
    pub kind: Kind,
    /// From 0. Some failures lie outside any call.
    pub scenario: Option<usize>,
    detail: String,
}

impl fmt::Display for Failure {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let kind = match self.kind {
            Kind::WrongAnswer => "wrong answer",
            Kind::TimeLimit => "time limit",
            Kind::Crash => "crash",
            Kind::StrayOutput => "stray output on standard output",
        };
        write!(out, "{kind}: {}", self.detail)
    }
}

pub struct Verdict {
    pub failure: Option<Failure>,
    pub report: Report,
}

pub struct Solution {
    program: PathBuf,
    harness: Harness,
    pub time_limit: Duration,
}

impl Solution {
    pub fn new(program: &str) -> Result<Self> {
        let time_limit = settings::seconds("TIME_LIMIT", 1.0)?;
        eprintln!("note: this is no sandbox, so the solution can do all that you can");
        process::warn_of_small_stack();
        Ok(Self { program: program.into(), harness: Harness::new()?, time_limit })
    }

    /// Judges by our own scores.
    pub fn try_on(&mut self, scenarios: &[Scenario], time_limit: Duration) -> Result<Verdict> {
        self.judge(&input::format(scenarios), &our_scores(scenarios)?, time_limit)
    }

    pub fn judge(&mut self, input: &str, expected: &[String], time_limit: Duration) -> Result<Verdict> {
        self.harness.load(input)?;
        let report = self.harness.run(&self.program, Limits { time: Some(time_limit), memory: true })?;
        Ok(Verdict { failure: failure(&report, expected, time_limit), report })
    }
}

pub fn our_scores(scenarios: &[Scenario]) -> Result<Vec<String>> {
    scenarios.iter().map(|Scenario { case, budget }| Ok(case.network().max_score(*budget)?.to_string())).collect()
}

fn failure(Report { run, started, scores, .. }: &Report, expected: &[String], limit: Duration) -> Option<Failure> {
    let scenario = (*started > scores.len()).then_some(scores.len());
    let place = match (scenario, started) {
        (Some(index), _) => format!("scenario {}", index + 1),
        (None, 0) => "before the first scenario".into(),
        (None, _) => format!("after scenario {started}"),
    };
    if run.timed_out {
        let detail = format!("{place}: not done after {} s", limit.as_secs_f64());
        return Some(Failure { kind: Kind::TimeLimit, scenario, detail });
    }
    if !run.status.success() || scores.len() < expected.len() {
        let full = if run.peak_bytes > MEMORY / 10 * 9 { "out of memory or stack: " } else { "" };
        return Some(Failure { kind: Kind::Crash, scenario, detail: format!("{place}: {full}{}", run.ending()) });
    }
    let scores: Vec<String> = scores.iter().map(i64::to_string).collect();
    if let Some((index, detail)) = answers::difference(expected, &scores) {
        return Some(Failure { kind: Kind::WrongAnswer, scenario: Some(index), detail });
    }
    // The harness prints the scores last, so the solution's own words come first.
    let output = String::from_utf8_lossy(&run.output.start);
    (!output.split_whitespace().eq(&scores)).then(|| {
        let stray = output.strip_suffix(&(scores.join("\n") + "\n")).unwrap_or(&output);
        let start: String = stray.trim_start().lines().next().unwrap_or_default().chars().take(60).collect();
        Failure { kind: Kind::StrayOutput, scenario: None, detail: format!("{start:?}, though every score is right") }
    })
}
