//! Looks for a `long long` that is cut to an `int`. That is no undefined behaviour, so the checked build passes it.

use std::fmt;

use anyhow::Result;

use super::builds::Checker;
use super::diagnosis::time_limit;
use super::finding::{self, Cut};
use super::sources::{Place, Sources, MOST_PLACES};
use super::warnings;
use crate::generators::routes::routes;
use crate::generators::Scenario;
use crate::solution::{Failing, Solution};

#[derive(Default)]
pub struct Cuts {
    /// Whether a build that sees each cut ran every scenario.
    was_watched: bool,
    /// What a run showed.
    facts: Vec<Line>,
    /// What the compiler warns of. It is `None` if the compiler was not asked.
    suspects: Option<Vec<Line>>,
}

/// The solution's own line that makes a cut, or that calls the library code which does.
struct Line {
    place: Place,
    words: String,
}

/// Whether the budget or the sum of all distances is more than an `int` holds.
pub fn outgrows_an_int(Scenario { case, budget }: &Scenario) -> bool {
    let distances: i64 = routes(case).iter().flat_map(|routes| &routes.distance).sum();
    distances.max(*budget) > i32::MAX.into()
}

pub fn find(checker: &Checker, Failing { scenarios, failure, .. }: &Failing) -> Result<Cuts> {
    let mut cuts = Cuts::default();
    let Ok(source) = checker.source() else { return Ok(cuts) };
    if let Ok(program) = checker.build_that_sees_cuts() {
        let report = Solution::new(program)?.try_on(scenarios, time_limit(scenarios, Some(failure.kind)))?.report;
        cuts.was_watched = report.scores.len() == scenarios.len();
        cuts.facts = own_lines(&source.files, finding::cuts(&String::from_utf8_lossy(&report.run.errors.start)));
    }
    // Every input that is merely too slow has large numbers, so they are no reason to suspect a line.
    if cuts.facts.is_empty() && !failure.kind.is_stopped() {
        let messages = checker.conversion_warnings().ok();
        cuts.suspects = messages.map(|messages| own_lines(&source.files, warnings::cuts(&messages)));
    }
    Ok(cuts)
}

fn own_lines(files: &Sources, cuts: Vec<Cut>) -> Vec<Line> {
    let mut lines: Vec<Line> = Vec::new();
    for Cut { words, trace } in cuts {
        let Some(place) = files.places(&trace).into_iter().next() else { continue };
        if lines.iter().all(|line| line.place != place) {
            lines.push(Line { place, words });
        }
    }
    lines
}

impl fmt::Display for Cuts {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let opening = "\nThis input has numbers that an int cannot hold";
        if !self.facts.is_empty() {
            writeln!(out, "{opening}, so it was run on a build that sees a long long being cut.")?;
            return write_lines(out, &self.facts, "a long long is cut to an int here, and its value changes", "check");
        }
        match &self.suspects {
            Some(suspects) if !suspects.is_empty() => {
                writeln!(out, "{opening}, so the compiler was asked for suspects. No run has confirmed them.")?;
                write_lines(out, suspects, "is a long long cut to an int here?", "compiler")
            }
            Some(_) if self.was_watched => {
                writeln!(
                    out,
                    "{opening}, but a second build saw no long long being cut. It is blind to casts and to constants."
                )
            }
            Some(_) => {
                writeln!(out, "{opening}, but no warning of a long long being cut was found. A cast would hide one.")
            }
            None => Ok(()),
        }
    }
}

fn write_lines(out: &mut fmt::Formatter<'_>, lines: &[Line], role: &str, tool: &str) -> fmt::Result {
    for Line { place, words } in lines.iter().take(MOST_PLACES) {
        writeln!(out, "{}The {tool} says: {words}", place.describe(role))?;
    }
    if lines.len() > MOST_PLACES {
        writeln!(out, "Only {MOST_PLACES} of {} such lines are shown.", lines.len())?;
    }
    Ok(())
}
