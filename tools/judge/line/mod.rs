//! Names the line of a bug, from what a build with sanitizers and checked containers reports.
//!
//! `builds` makes that program, `finding` reads its report, `sources` knows the solution's files, and `diagnosis`
//! decides what may be claimed. This file prints that.

mod builds;
mod diagnosis;
mod finding;
mod sources;

use anyhow::Result;

pub use builds::Checker;
use diagnosis::{diagnose, Diagnosis};

use crate::generators::Scenario;
use crate::shrink::READABLE_CITIES;
use crate::solution::Failing;
use crate::verdict::Kind;

/// Says what a checked build makes of an input that the solution fails.
pub fn print_cause(checker: &Checker, Failing { scenarios, failure }: &Failing) -> Result<()> {
    match diagnose(checker, std::slice::from_ref(scenarios), Some(failure.kind))? {
        Diagnosis::Found(bug) => print!("\n{bug}"),
        Diagnosis::NotChecked(cause) => note_no_checks(&cause),
        Diagnosis::Unfinished => println!("\nA checked build did not finish this input, so no line is named."),
        Diagnosis::Ended(ending) => println!("\nA checked build ends badly too, but names no line: {ending}"),
        Diagnosis::Clean { checks_containers, failure: checked_failure } => {
            let faults =
                if checks_containers { "bad index, empty container or overflow" } else { "stray pointer or overflow" };
            print!("\nA checked build finds no {faults} here");
            match (failure.kind, checked_failure) {
                (Kind::WrongAnswer, None) => println!(", yet it gives the right score."),
                (Kind::WrongAnswer, Some(_)) if checks_containers => println!(", so look at the logic."),
                _ => println!("."),
            }
            if failure.kind == Kind::WrongAnswer {
                println!("It cannot see a variable that was never set, or a long long that is cut to an int.");
            }
            if !checks_containers {
                println!("This C++ library has no checks, so it may miss a bad index or an empty container.");
            }
        }
    }
    Ok(())
}

/// Runs a checked build of a solution that has passed.
pub fn warn_of_hidden_bug(checker: &Checker, inputs: &[Vec<Scenario>]) -> Result<()> {
    match diagnose(checker, inputs, None)? {
        Diagnosis::Found(bug) => {
            let fault = if bug.is_undefined_behaviour { "its behaviour is undefined" } else { "a checked build stops" };
            eprint!("\nwarning: it passes here, but {fault}, so it may fail at the contest\n{bug}");
            if let Some(scenario) = bug.scenario.filter(|scenario| scenario.case.cities() <= READABLE_CITIES) {
                eprint!("It was working on this scenario:\n{scenario}");
            }
        }
        Diagnosis::Ended(failure) | Diagnosis::Clean { failure: Some(failure), .. } => {
            eprintln!("warning: it passes here, but a checked build fails, and names no line: {failure}");
        }
        Diagnosis::NotChecked(cause) => note_no_checks(&cause),
        Diagnosis::Unfinished => eprintln!(
            "note: the check for undefined behaviour stopped early, as that build needs more time, stack or memory"
        ),
        Diagnosis::Clean { failure: None, .. } => {}
    }
    Ok(())
}

fn note_no_checks(cause: &str) {
    eprintln!("note: no line is checked, as {cause}");
}
