//! Names the line of a bug, from what a build with sanitizers and checked containers reports.
//!
//! `builds` makes that program, `finding` reads its report, `sources` knows the solution's files, and `diagnosis`
//! decides what may be claimed. This file prints that. Where that leaves the failure unexplained, `cuts` looks for a
//! `long long` that is cut to an `int`, in another run or among the compiler's `warnings`.

mod builds;
mod cuts;
mod diagnosis;
mod finding;
mod sources;
mod warnings;

use anyhow::Result;

pub use builds::Checker;
use builds::{Checks, Library};
use diagnosis::{diagnose, Diagnosis};
pub use finding::Cause;

use crate::generators::Scenario;
use crate::numbers;
use crate::shrink::READABLE_CITIES;
use crate::solution::Failing;
use crate::verdict::Kind;

/// Says what checked builds make of an input that the solution fails, and gives the cause if they find one.
pub fn print_cause(checker: &Checker, failing: &Failing) -> Result<Option<Cause>> {
    let Failing { scenarios, failure, .. } = failing;
    let diagnosis = diagnose(checker, std::slice::from_ref(scenarios), Some(failure.kind))?;
    match &diagnosis {
        Diagnosis::Found(bug) => print!("\n{bug}"),
        Diagnosis::NotChecked(cause) => note_no_checks(cause),
        Diagnosis::Unfinished => println!("\nA checked build did not finish this input, so no line is named."),
        Diagnosis::Ended(ending) => println!("\nA checked build ends badly too, but names no line: {ending}"),
        Diagnosis::Clean { library, checks, failure: checked_failure } => {
            let is_right_now = failure.kind == Kind::WrongAnswer && checked_failure.is_none();
            print_what_was_checked(*library, *checks, is_right_now);
        }
    }
    let cause = if let Diagnosis::Found(bug) = diagnosis { Some(bug.cause) } else { None };
    if !cause.is_some_and(Cause::is_undefined_behaviour) && numbers::are_large(scenarios) {
        numbers::print_question(scenarios);
        print!("{}", cuts::find(checker, failing)?);
    }
    Ok(cause)
}

fn print_what_was_checked(library: Library, checks: Checks, is_right_now: bool) {
    let faults = match library {
        Library::Gnu | Library::Hardened => "bad index, empty container or overflow",
        Library::Unchecked => "stray pointer or overflow",
    };
    println!(
        "\nA checked build finds no {faults} here{}.",
        if is_right_now { ", yet it gives the right score" } else { "" }
    );
    println!("It cannot see a variable that was never set, or a long long that is cut to an int.");
    match (library, checks) {
        (Library::Gnu, Checks::Light) => println!("For this input it did not check iterators or comparisons."),
        (Library::Unchecked, _) => println!(
            "This C++ library has no checks that the judge can turn on, so it may miss a bad index or an empty container."
        ),
        _ => {}
    }
}

/// Runs a checked build of a solution that has passed.
pub fn warn_of_hidden_bug(checker: &Checker, inputs: &[Vec<Scenario>]) -> Result<()> {
    match diagnose(checker, inputs, None)? {
        Diagnosis::Found(bug) => {
            let fault =
                if bug.cause.is_undefined_behaviour() { "its behaviour is undefined" } else { "a checked build stops" };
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
            "note: the check for undefined behaviour stopped early, as that build ran out of time, stack or memory"
        ),
        Diagnosis::Clean { failure: None, .. } => {}
    }
    Ok(())
}

fn note_no_checks(cause: &str) {
    eprintln!("note: no line is checked, as {cause}");
}
