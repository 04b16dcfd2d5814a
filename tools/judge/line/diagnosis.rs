//! Runs a checked build, and says no more than the run shows.

use std::fmt;
use std::time::Duration;

use anyhow::Result;

use super::builds::{Checker, Checks, Library, NoBuild};
use super::finding::{Cause, Finding};
use super::sources::{Place, Sources};
use crate::generators::subtasks::total_cities;
use crate::generators::Scenario;
use crate::runner::limits::{self, MEMORY, SANITIZED_STACK};
use crate::runner::sanitizers::NotStarted;
use crate::solution::{Solution, Verdict};
use crate::verdict::{Failure, Kind};

const MOST_SMALL_CITIES: usize = 1000;
/// A checked build is slow, so a large input gets longer, unless it is known not to finish.
const TIME_LIMIT: Duration = Duration::from_secs(2);
const TIME_LIMIT_IF_LARGE: Duration = Duration::from_secs(10);
const MOST_PLACES: usize = 4;

pub enum Diagnosis {
    /// With the reason, as a clause.
    NotChecked(String),
    /// It ran out of time, stack or memory, of which it needs more than the contest's build.
    Unfinished,
    /// Each run came to its end.
    Clean {
        checks_containers: bool,
        failure: Option<Failure>,
    },
    /// A run ended badly, but with no report.
    Ended(Failure),
    Found(Bug),
}

pub struct Bug {
    pub scenario: Option<Scenario>,
    pub is_undefined_behaviour: bool,
    /// The place, the cause, the source line and its callers.
    text: String,
}

impl fmt::Display for Bug {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.text)
    }
}

/// Runs the inputs up to the first that ends badly. `known` is how the contest's build fails on them, if it does.
pub fn diagnose(checker: &Checker, inputs: &[Vec<Scenario>], known: Option<Kind>) -> Result<Diagnosis> {
    let is_large = inputs.iter().any(|scenarios| total_cities(scenarios) > MOST_SMALL_CITIES);
    let is_stuck = known.is_some_and(Kind::is_stopped);
    let (program, source) = match checker.build(if is_large { Checks::Light } else { Checks::Full }) {
        Ok(build) => build,
        Err(NoBuild::Unavailable(cause)) => {
            return Ok(Diagnosis::NotChecked(format!("a build with sanitizers does not work here: {cause}")));
        }
        Err(NoBuild::Rejected(cause)) => {
            return Ok(Diagnosis::NotChecked(format!("this solution does not build with the checks: {cause}")));
        }
    };
    let time_limit = if is_large && !is_stuck { TIME_LIMIT_IF_LARGE } else { TIME_LIMIT };
    let mut solution = Solution::new(program.clone())?;
    let mut first_failure = None;
    for scenarios in inputs {
        let Verdict { failure, report } = match solution.try_on(scenarios, time_limit) {
            Err(error) if error.is::<NotStarted>() => return Ok(not_started(&error)),
            verdict => verdict?,
        };
        let Some(failure) = failure else { continue };
        if failure.kind != Kind::Crash && !failure.kind.is_stopped() {
            first_failure = first_failure.or(Some(failure));
            continue;
        }
        let finding = Finding::read(&String::from_utf8_lossy(&report.run.errors.end), failure.kind.is_stopped());
        let places = finding.as_ref().map_or(Vec::new(), |finding| source.files.places(&finding.trace));
        return Ok(match finding {
            _ if report.started == 0 && places.is_empty() => not_started(&failure),
            None if failure.kind.is_stopped() => Diagnosis::Unfinished,
            None => Diagnosis::Ended(failure),
            Some(finding) if is_the_checks_doing(finding.cause, known, is_large) => Diagnosis::Unfinished,
            Some(finding) => Diagnosis::Found(Bug {
                scenario: failure.scenario.map(|index| scenarios[index].clone()),
                is_undefined_behaviour: finding.cause.is_undefined_behaviour(),
                text: describe(&source.files, &finding, places),
            }),
        });
    }
    Ok(Diagnosis::Clean { checks_containers: source.library != Library::Unchecked, failure: first_failure })
}

fn not_started(cause: &dyn fmt::Display) -> Diagnosis {
    Diagnosis::NotChecked(format!("the check could not start: {cause}"))
}

/// Running out of something is a finding only if the contest's build may have run out of it too.
fn is_the_checks_doing(cause: Cause, known: Option<Kind>, is_large: bool) -> bool {
    let (crashes, is_stuck) = (known == Some(Kind::Crash), known.is_some_and(Kind::is_stopped));
    match cause {
        Cause::OutOfTime => !is_stuck,
        // Endless recursion may use up its time before the contest's large stack.
        Cause::StackOverflow | Cause::TooMuchMemory => !crashes && (is_large || !is_stuck),
        _ => false,
    }
}

fn describe(files: &Sources, finding: &Finding, mut places: Vec<Place>) -> String {
    // In deep recursion the innermost line is chance, and the first one that repeats is the call.
    if finding.cause == Cause::StackOverflow {
        let repeated = (0..places.len()).find(|&at| places[at + 1..].contains(&places[at]));
        places.drain(..repeated.unwrap_or(0));
    }
    let mut shown: Vec<Place> = Vec::new();
    for place in places {
        if shown.len() < MOST_PLACES && !shown.contains(&place) {
            shown.push(place);
        }
    }

    let mut text = String::new();
    if shown.is_empty() {
        text += &format!("{}, at a line that the check could not name: {}\n", files.file().display(), finding.cause);
    }
    for (index, Place { name, quote }) in shown.iter().enumerate() {
        let role = if index == 0 { finding.cause.to_string() } else { "called from here".into() };
        text += &format!("{name}: {role}\n");
        if let Some(quote) = quote {
            text += &format!("    {quote}\n");
        }
    }
    if shown.iter().any(|place| place.quote.is_none()) {
        text += "The source has #line, which gives these names and numbers, so no line is quoted.\n";
    }
    if let Some(words) = &finding.words {
        text += &format!("The check says: {words}\n");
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
