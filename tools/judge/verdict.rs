//! The verdict on a run: whether it failed, and how.

use std::fmt;
use std::time::Duration;

use crate::answers;
use crate::lists::counted;
use crate::printed::{self, Printed};
use crate::runner::compiling::outcome::Build;
use crate::runner::running::harness::FunctionRun;
use crate::runner::running::kind::Purpose;
use crate::runner::running::limits::{most_sleep, MEMORY};
use crate::runner::running::run::Run;

pub struct Verdict {
    pub failure: Option<Failure>,
    pub run: Run,
    /// Whether it got as far as the first scenario.
    pub has_begun: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    WrongAnswer,
    TimeLimit,
    Asleep,
    /// Only for a whole program. A function that asks for more is refused it, and crashes.
    MemoryLimit,
    Crash,
    StrayOutput,
    LostOutput,
}

impl Kind {
    /// Whether we ended the run.
    pub fn is_stopped(self) -> bool {
        matches!(self, Self::TimeLimit | Self::Asleep)
    }

    /// Whether the run did not come to its own end.
    pub fn is_cut_short(self) -> bool {
        self.is_stopped() || matches!(self, Self::Crash | Self::MemoryLimit)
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
    /// The run does not show which scenario is at fault, though one is.
    pub hides_culprit: bool,
    pub detail: String,
}

impl Failure {
    /// Whether another run failed in the same way, as far as the two show.
    pub fn is_like(&self, other: &Self) -> bool {
        if self.hides_culprit {
            other.hides_culprit && other.kind == self.kind
        } else {
            other.scenario == self.scenario
        }
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::WrongAnswer => "wrong answer",
            Self::TimeLimit => "time limit",
            Self::Asleep => "asleep",
            Self::MemoryLimit => "memory limit",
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

/// For a function behind our grader, which notes which call it was in.
pub fn of_function(build: &Build, calls: &FunctionRun, expected: &[String], limit: Duration) -> Option<Failure> {
    let FunctionRun { run, started, scores, .. } = calls;
    let scenario = (*started > scores.len()).then_some(scores.len());
    let place = match (scenario, started) {
        (Some(index), _) => format!("scenario {}", index + 1),
        (None, 0) => "before the first scenario".into(),
        (None, _) => format!("after scenario {started}"),
    };
    let stopped = |kind, cause: String| {
        Some(Failure { kind, scenario, hides_culprit: false, detail: format!("{place}: {cause}") })
    };
    if let Some((kind, cause)) = out_of_time(run, limit) {
        return stopped(kind, cause);
    }
    if !run.status.success() || scores.len() < expected.len() {
        if let (0, Some(globals)) = (started, &build.large_globals) {
            return stopped(Kind::Crash, format!("{}; {globals}", run.ending()));
        }
        return stopped(Kind::Crash, crash(run, run.ending()));
    }
    let scores: Vec<String> = scores.iter().map(i64::to_string).collect();
    if let Some((index, got)) = answers::difference(expected, scores.iter().map(String::as_str)) {
        return Some(wrong_answer(expected, index, &got));
    }
    fault_in_printing(run, expected)
}

/// For a whole program, of which only the output is known.
pub fn of_whole_program(run: &Run, purpose: Purpose, expected: &[String], limit: Duration) -> Option<Failure> {
    let text = answers::text(&run.output.start);
    let text = answers::without_marker(&text);
    let (kind, detail) = if let Some(stopped) = out_of_time(run, limit) {
        stopped
    } else if purpose == Purpose::Sanitized && !run.status.success() {
        (Kind::Crash, run.ending())
    } else if purpose == Purpose::Judged && run.usage.peak_bytes > MEMORY {
        (Kind::MemoryLimit, format!("it used more than {} MiB, and the stack counts as memory", MEMORY >> 20))
    } else if !run.status.success() {
        (Kind::Crash, crash(run, run.ending_with_first_words()))
    } else if run.output.excess().is_some() {
        return Some(stray_output(run, text, expected));
    } else {
        match printed::read(text, expected) {
            Printed::OnlyTheScores => return None,
            Printed::WrongScore(index, got) => return Some(wrong_answer(expected, index, &got)),
            Printed::MissingScore(index) => return Some(missing_score(run, expected, index)),
            Printed::Stray => return Some(stray_output(run, text, expected)),
            Printed::TooManyWords(words) => {
                let scenarios = counted(expected.len(), "scenario");
                (
                    Kind::StrayOutput,
                    format!("{words} words for {scenarios}, so the scores cannot be told from the rest"),
                )
            }
        }
    };
    Some(Failure { kind, scenario: None, hides_culprit: kind.is_cut_short(), detail })
}

fn out_of_time(run: &Run, limit: Duration) -> Option<(Kind, String)> {
    if run.timed_out {
        return Some((Kind::TimeLimit, format!("not done after {} s", limit.as_secs_f64())));
    }
    let sleep = most_sleep(limit).as_secs_f64();
    run.overslept.then(|| (Kind::Asleep, format!("stopped after sleeping or waiting for {sleep} s")))
}

fn crash(run: &Run, ending: String) -> String {
    if run.usage.peak_bytes <= MEMORY / 10 * 9 {
        return ending;
    }
    format!("it used {} of {} MiB, so is it out of memory or stack? {ending}", run.usage.peak_bytes >> 20, MEMORY >> 20)
}

fn wrong_answer(expected: &[String], index: usize, got: &str) -> Failure {
    let detail = format!("scenario {}: expected {}, got {got}", index + 1, expected[index]);
    Failure { kind: Kind::WrongAnswer, scenario: Some(index), hides_culprit: false, detail }
}

/// Python and Java end with status 0 after an exception in a thread, so only standard error tells of it.
fn missing_score(run: &Run, expected: &[String], index: usize) -> Failure {
    let errors = run.first_and_last_words().map_or(String::new(), |words| format!("; standard error starts: {words}"));
    // It may print only at its end, and have stopped in a later scenario.
    Failure { hides_culprit: true, ..wrong_answer(expected, index, &format!("nothing{errors}")) }
}

/// Every score is right, unless the output was too long to tell.
fn stray_output(run: &Run, text: &str, scores: &[String]) -> Failure {
    let detail = match (run.output.excess(), printed::first_stray(text, scores)) {
        (Some(excess), Some(quotation)) => format!("{excess}, with {quotation} among them"),
        (Some(excess), None) => excess,
        (None, quotation) => format!("{}, though every score is right", quotation.unwrap_or_default()),
    };
    Failure { kind: Kind::StrayOutput, scenario: None, hides_culprit: false, detail }
}

/// Whether a function that returned these right scores kept our grader from printing just those.
fn fault_in_printing(run: &Run, scores: &[String]) -> Option<Failure> {
    let output = String::from_utf8_lossy(&run.output.start);
    if output.split_whitespace().eq(scores) {
        return None;
    }
    // The harness prints the scores last.
    let printed = scores.join("\n") + "\n";
    if !output.contains(&printed) && !run.output.end.ends_with(&printed.as_bytes()[printed.len().saturating_sub(99)..])
    {
        let detail =
            "the scores are right, but did not reach standard output: was it redirected or closed, as by freopen?"
                .into();
        return Some(Failure { kind: Kind::LostOutput, scenario: None, hides_culprit: false, detail });
    }
    Some(stray_output(run, &output, scores))
}
