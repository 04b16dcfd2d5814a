//! What went wrong in a run.

use std::fmt;
use std::time::Duration;

use crate::answers;
use crate::runner::compiler::Program;
use crate::runner::harness::Report;
use crate::runner::limits::{most_sleep, MEMORY};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    WrongAnswer,
    TimeLimit,
    Asleep,
    Crash,
    StrayOutput,
    LostOutput,
}

impl Kind {
    /// Whether we ended the run.
    pub fn is_stopped(self) -> bool {
        matches!(self, Self::TimeLimit | Self::Asleep)
    }

    /// Running out of time may be mere slowness, but a run that ends by itself and fails is a fault under any limit.
    pub fn outweighs(self, other: Self) -> bool {
        other == Self::TimeLimit && !self.is_stopped()
    }
}

#[derive(Clone)]
pub struct Failure {
    pub kind: Kind,
    /// From 0. Some failures lie outside any call.
    pub scenario: Option<usize>,
    pub detail: String,
}

impl fmt::Display for Kind {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::WrongAnswer => "wrong answer",
            Self::TimeLimit => "time limit",
            Self::Asleep => "asleep",
            Self::Crash => "crash",
            Self::StrayOutput => "stray output on standard output",
            Self::LostOutput => "redirected output",
        })
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}: {}", self.kind, self.detail)
    }
}

pub fn failure(program: &Program, report: &Report, expected: &[String], limit: Duration) -> Option<Failure> {
    let Report { run, started, scores, .. } = report;
    let scenario = (*started > scores.len()).then_some(scores.len());
    let place = match (scenario, started) {
        (Some(index), _) => format!("scenario {}", index + 1),
        (None, 0) => "before the first scenario".into(),
        (None, _) => format!("after scenario {started}"),
    };
    let stopped = |kind, cause: String| Some(Failure { kind, scenario, detail: format!("{place}: {cause}") });
    if run.timed_out {
        return stopped(Kind::TimeLimit, format!("not done after {} s", limit.as_secs_f64()));
    }
    if run.overslept {
        return stopped(
            Kind::Asleep,
            format!("stopped after sleeping or waiting for {} s", most_sleep(limit).as_secs_f64()),
        );
    }
    if !run.status.success() || scores.len() < expected.len() {
        if let (0, Some(globals)) = (started, &program.large_globals) {
            return stopped(Kind::Crash, format!("{}; {globals}", run.ending()));
        }
        if run.usage.peak_bytes > MEMORY / 10 * 9 {
            let used = format!("it used {} of {} MiB", run.usage.peak_bytes >> 20, MEMORY >> 20);
            return stopped(Kind::Crash, format!("{used}, so is it out of memory or stack? {}", run.ending()));
        }
        return stopped(Kind::Crash, run.ending());
    }
    let scores: Vec<String> = scores.iter().map(i64::to_string).collect();
    if let Some((index, detail)) = answers::difference(expected, &scores) {
        return Some(Failure { kind: Kind::WrongAnswer, scenario: Some(index), detail });
    }
    let output = String::from_utf8_lossy(&run.output.start);
    if output.split_whitespace().eq(&scores) {
        return None;
    }
    // The harness prints the scores last, so the solution's own words come first.
    let printed = scores.join("\n") + "\n";
    if !output.contains(&printed) && !run.output.end.ends_with(&printed.as_bytes()[printed.len().saturating_sub(99)..])
    {
        let detail =
            "the scores are right, but did not reach standard output: was it redirected or closed, as by freopen?"
                .into();
        return Some(Failure { kind: Kind::LostOutput, scenario: None, detail });
    }
    let stray = output.strip_suffix(&printed).unwrap_or(&output);
    let start: String = stray.trim_start().lines().next().unwrap_or_default().chars().take(60).collect();
    let shown = run.output.excess().filter(|_| start.is_empty()).unwrap_or(format!("{start:?}"));
    Some(Failure { kind: Kind::StrayOutput, scenario: None, detail: format!("{shown}, though every score is right") })
}
