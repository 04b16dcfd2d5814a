//! Runs a checked build, and says no more than the run shows.

use std::time::Duration;

use anyhow::Result;

use super::builds::{Checker, Checks, Library, NoBuild, MOST_SMALL_CITIES};
use super::finding::{Cause, Finding};
use super::sources::{without_repeats, Place, Sources, MOST_PLACES};
use crate::generators::subtasks::total_cities;
use crate::generators::Scenario;
use crate::runner::harmless::Shown;
use crate::runner::running::limits::{self, MEMORY, SANITIZED_STACK};
use crate::runner::running::sanitizers::NotStarted;
use crate::solution::Solution;
use crate::stress::culprit;
use crate::verdict::{Failure, Kind, Verdict};

/// A checked build is slow, so a large input gets longer, unless it is known not to finish.
const TIME_LIMIT: Duration = Duration::from_secs(2);
const LONG_TIME_LIMIT: Duration = Duration::from_secs(10);
/// A sanitizer prints some 250 frames at most.
const DEEP_TRACE: usize = 200;
/// For a checked run that ends with no report. A common template sends standard error to a file.
pub const LOST_REPORT: &str = "The check's report goes to standard error, and is lost if the solution reopens that.";

pub enum Diagnosis {
    /// With the reason, as a clause.
    NotChecked(String),
    /// It ran out of time, stack or memory, of which it needs more than the contest's build.
    Unfinished,
    /// Each run came to its end.
    Clean {
        library: Library,
        checks: Checks,
        failure: Option<Failure>,
    },
    /// A run ended badly, but with no report.
    Ended(Failure),
    Found(Bug),
}

impl Diagnosis {
    pub fn is_undefined_behaviour(&self) -> bool {
        matches!(self, Self::Found(bug) if bug.cause.is_undefined_behaviour())
    }

    pub fn names_a_line(&self) -> bool {
        matches!(self, Self::Found(bug) if bug.has_line)
    }

    /// A number that was cut to an `int` often overflows a few lines later.
    pub fn may_hide_a_cut(&self) -> bool {
        !self.is_undefined_behaviour() || matches!(self, Self::Found(bug) if bug.cause == Cause::Overflow)
    }
}

pub struct Bug {
    /// Where it shows, if the contest's build passed.
    pub scenario: Option<Scenario>,
    pub cause: Cause,
    is_in_pbds: bool,
    has_line: bool,
    /// The place, the cause, the source line and its callers.
    pub text: String,
}

/// Runs the inputs up to the first that ends badly. `known` is how the contest's build fails on them, if it does.
pub fn diagnose(
    checker: &Checker,
    solution: &Solution,
    inputs: &[Vec<Scenario>],
    known: Option<Kind>,
) -> Result<Diagnosis> {
    if inputs.iter().any(|scenarios| is_large(scenarios)) {
        return run(checker, solution, Checks::Light, inputs, known);
    }
    match run(checker, solution, Checks::Full, inputs, known)? {
        // The full checks refuse a `__gnu_pbds::tree` ordered by `less_equal`, the usual ordered multiset of contests.
        Diagnosis::Found(bug) if bug.is_in_pbds => run(checker, solution, Checks::Light, inputs, known),
        diagnosis => Ok(diagnosis),
    }
}

fn is_large(scenarios: &[Scenario]) -> bool {
    total_cities(scenarios) > MOST_SMALL_CITIES
}

fn is_stuck(known: Option<Kind>) -> bool {
    known.is_some_and(Kind::is_stopped)
}

pub fn time_limit(scenarios: &[Scenario], known: Option<Kind>) -> Duration {
    if is_large(scenarios) && !is_stuck(known) {
        LONG_TIME_LIMIT
    } else {
        TIME_LIMIT
    }
}

fn run(
    checker: &Checker,
    original: &Solution,
    checks: Checks,
    inputs: &[Vec<Scenario>],
    known: Option<Kind>,
) -> Result<Diagnosis> {
    let (build, source) = match checker.build(checks) {
        Ok(build) => build,
        Err(NoBuild(cause)) => return Ok(Diagnosis::NotChecked(cause.clone())),
    };
    let mut solution = original.with_build(build.clone())?;
    let mut first_failure = None;
    for scenarios in inputs {
        let (Verdict { failure, has_begun, .. }, finding) = match try_with_patience(&mut solution, scenarios, known) {
            Err(error) if error.is::<NotStarted>() => {
                return Ok(Diagnosis::NotChecked(format!("the check could not start: {error}")))
            }
            verdict => verdict?,
        };
        let Some(failure) = failure else { continue };
        if !failure.kind.is_cut_short() {
            first_failure = first_failure.or(Some(failure));
            continue;
        }
        let places = finding.as_ref().map_or(Vec::new(), |finding| source.files.places(&finding.trace));
        return Ok(match finding {
            _ if !has_begun && places.is_empty() => Diagnosis::NotChecked(format!(
                "the check could not start, or ended early and named none: {failure}\n{LOST_REPORT}"
            )),
            None if failure.kind.is_stopped() => Diagnosis::Unfinished,
            None => Diagnosis::Ended(failure),
            Some(finding) if is_the_checks_doing(finding.cause, known, is_large(scenarios)) => Diagnosis::Unfinished,
            Some(finding) => Diagnosis::Found(Bug {
                scenario: match known {
                    Some(_) => None,
                    None => culprit::find(&mut solution, scenarios, &failure, time_limit(scenarios, known))?
                        .map(|index| scenarios[index].clone()),
                },
                cause: finding.cause,
                is_in_pbds: finding.trace.iter().any(|frame| frame.file.iter().any(|part| part == "pb_ds")),
                has_line: !places.is_empty(),
                text: describe(&source.files, &finding, places),
            }),
        });
    }
    Ok(Diagnosis::Clean { library: source.library, checks, failure: first_failure })
}

/// Filling the stack takes a slow machine some seconds, so a run that was stopped on its way there is made again.
fn try_with_patience(
    solution: &mut Solution,
    scenarios: &[Scenario],
    known: Option<Kind>,
) -> Result<(Verdict, Option<Finding>)> {
    let mut try_within = |limit| {
        let verdict = solution.try_on(scenarios, limit)?;
        let errors = String::from_utf8_lossy(&verdict.run.errors.end);
        let finding = verdict.failure.as_ref().and_then(|failure| Finding::read(&errors, failure.kind.is_stopped()));
        Ok((verdict, finding))
    };
    let (verdict, finding) = try_within(time_limit(scenarios, known))?;
    let run = &verdict.run;
    // A stop that comes during the report of an overflow leaves a part of its trace, or none.
    let may_be_deep =
        finding.as_ref().map_or(true, |found| found.cause != Cause::OutOfTime || found.trace.len() > DEEP_TRACE);
    if run.timed_out && !is_large(scenarios) && run.usage.peak_bytes > SANITIZED_STACK / 8 && may_be_deep {
        return try_within(LONG_TIME_LIMIT);
    }
    Ok((verdict, finding))
}

/// A checked build needs more time, stack and memory than the contest's. So running out of one is a finding only if
/// the contest's build may have run out of it too.
fn is_the_checks_doing(cause: Cause, known: Option<Kind>, is_large: bool) -> bool {
    match cause {
        Cause::OutOfTime => !is_stuck(known),
        Cause::StackOverflow | Cause::TooMuchMemory => match known {
            // The contest's build may have crashed for the same lack.
            Some(Kind::Crash | Kind::MemoryLimit) => false,
            // Endless growth may use up the time first. But on a large input, honest growth can exhaust the checks.
            Some(Kind::TimeLimit | Kind::Asleep) => is_large,
            // The contest's build came to its end, so it had enough.
            Some(Kind::WrongAnswer | Kind::StrayOutput | Kind::LostOutput) | None => true,
        },
        // Any other finding is as true of the contest's build.
        _ => false,
    }
}

fn describe(files: &Sources, finding: &Finding, mut places: Vec<Place>) -> String {
    // In deep recursion the innermost line is chance, and the first one that repeats is the call.
    if finding.cause == Cause::StackOverflow {
        let repeated = (0..places.len()).find(|&at| places[at + 1..].contains(&places[at]));
        places.drain(..repeated.unwrap_or(0));
    }
    let mut shown = without_repeats(places, |place| place);
    shown.truncate(MOST_PLACES);

    let mut text = String::new();
    if shown.is_empty() {
        text += &format!("{}, at a line that the check could not name: {}\n", files.file().shown(), finding.cause);
    }
    for (index, place) in shown.iter().enumerate() {
        text += &place.describe(&if index == 0 { finding.cause.to_string() } else { "called from here".into() });
    }
    if shown.iter().any(|place| place.quote.is_none()) {
        text += "The source has #line, which gives these names and numbers, so no line is quoted.\n";
    }
    if let Some(words) = &finding.words {
        text += &format!("The check says: {words}\n");
    }
    if finding.cause == Cause::OutOfTime {
        text += "That is where a checked build was stopped. Most of the time may go elsewhere.\n";
    }
    if finding.cause == Cause::StackOverflow && limits::stack() < SANITIZED_STACK {
        text += &format!(
            "This shell holds the stack to {} MiB (ulimit -Hs), and the contest gives {}. \
             So the fault may not be the solution's.\n",
            limits::stack() >> 20,
            MEMORY >> 20
        );
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn running_out_is_the_checks_doing_unless_the_contests_build_may_have_run_out_too() {
        use Kind::*;
        // How the contest's build ended. Then whether the checks are to blame for a lack of time, and for a lack of
        // stack or memory on a small input and on a large one.
        let rows = [
            ("it passed, so it had enough of each", None, true, [true, true]),
            ("it came to its end", Some(WrongAnswer), true, [true, true]),
            ("it came to its end", Some(StrayOutput), true, [true, true]),
            ("it came to its end", Some(LostOutput), true, [true, true]),
            ("it had time, but may have crashed for lack of room", Some(Crash), true, [false, false]),
            (
                "it lacked time, and only endless growth fills the room on a small input",
                Some(TimeLimit),
                false,
                [false, true],
            ),
            ("it was stopped likewise", Some(Asleep), false, [false, true]),
        ];
        for (reason, known, for_time, for_room) in rows {
            for (is_large, for_room) in [false, true].into_iter().zip(for_room) {
                assert_eq!(is_the_checks_doing(Cause::OutOfTime, known, is_large), for_time, "{reason}");
                assert_eq!(is_the_checks_doing(Cause::StackOverflow, known, is_large), for_room, "{reason}");
                assert_eq!(is_the_checks_doing(Cause::TooMuchMemory, known, is_large), for_room, "{reason}");
                assert!(!is_the_checks_doing(Cause::BadIndex, known, is_large), "a bad index is always the solution's");
            }
        }
    }
}
