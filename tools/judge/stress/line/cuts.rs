//! Looks for a `long long` that is cut to an `int`. That is no undefined behaviour, so the checked build passes it.

use std::fmt;

use anyhow::Result;

use super::builds::Checker;
use super::diagnosis::time_limit;
use super::finding::{self, Cut};
use super::sources::{without_repeats, Place, Sources, MOST_PLACES};
use super::warnings;
use crate::solution::Solution;
use crate::stress::trial::Failing;

pub enum Cuts {
    /// A run showed these.
    Facts(Vec<Line>),
    /// The compiler warns of these, which may be none.
    Suspects(Vec<Line>),
}

/// The solution's own line that makes a cut, or that calls the library code which does, and the tool's words.
type Line = (Place, String);

/// `None` if there is no source to look at.
pub fn find(
    checker: &Checker,
    solution: &Solution,
    Failing { scenarios, failure, .. }: &Failing,
) -> Result<Option<Cuts>> {
    let Ok(source) = checker.source() else { return Ok(None) };
    let mut was_watched = false;
    if let Some(build) = checker.build_that_sees_cuts() {
        let verdict = solution.with_build(build)?.try_on(scenarios, time_limit(scenarios, Some(failure.kind)))?;
        let errors = [verdict.run.errors.findings, verdict.run.errors.end].concat();
        let facts = own_lines(&source.files, finding::cuts(&String::from_utf8_lossy(&errors)));
        if !facts.is_empty() {
            return Ok(Some(Cuts::Facts(facts)));
        }
        was_watched = !verdict.failure.is_some_and(|failure| failure.kind.is_cut_short());
    }
    // A run that saw no cut has cleared every line, but it cannot see a constant being cut.
    let read = if was_watched { warnings::cut_constants } else { warnings::cuts };
    let mut suspects = own_lines(&source.files, read(&checker.conversion_warnings().unwrap_or_default()));
    suspects.sort_by_key(|(place, _)| place.quote.as_deref().is_some_and(may_only_read_input));
    Ok(Some(Cuts::Suspects(suspects)))
}

/// A whole program has many lines such as `int n = read();`, which would hide the true cut.
fn may_only_read_input(line: &str) -> bool {
    let is_in_name = |letter: char| letter.is_alphanumeric() || letter == '_';
    let before_the_name = |(at, _)| line[..at].strip_suffix(is_in_name).map(|start| start.trim_end_matches(is_in_name));
    line.match_indices("()").filter_map(before_the_name).any(|start| start.trim_end().ends_with('='))
}

fn own_lines(files: &Sources, cuts: Vec<Cut>) -> Vec<Line> {
    let line = |Cut { words, trace }| Some((files.places(&trace).into_iter().next()?, words));
    without_repeats(cuts.into_iter().filter_map(line), |(place, _)| place)
}

impl fmt::Display for Cuts {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Facts(lines) => {
                write_lines(out, lines, "a long long is cut to an int here, and its value changes", "check")
            }
            Self::Suspects(lines) if lines.is_empty() => {
                let limit = "it cannot see every cut: a cast hides one, for example";
                writeln!(out, "The judge found no long long that is cut to an int, but {limit}.")
            }
            Self::Suspects(lines) => {
                writeln!(
                    out,
                    "The compiler was asked for suspects. No run has confirmed them, so each may be harmless."
                )?;
                write_lines(out, lines, "is a long long cut to an int here?", "compiler")
            }
        }
    }
}

fn write_lines(out: &mut fmt::Formatter<'_>, lines: &[Line], role: &str, tool: &str) -> fmt::Result {
    for (place, words) in lines.iter().take(MOST_PLACES) {
        writeln!(out, "{}The {tool} says: {words}", place.describe(role))?;
    }
    if lines.len() > MOST_PLACES {
        writeln!(out, "Only {MOST_PLACES} of {} such lines are shown.", lines.len())?;
    }
    Ok(())
}
