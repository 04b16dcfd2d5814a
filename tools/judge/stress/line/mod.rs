//! Names the line of a bug, from what a build with sanitizers and checked containers reports.
//!
//! `builds` makes that program, `finding` reads its report, `sources` knows the solution's files, and `diagnosis`
//! decides what may be claimed. This file prints that. `cuts` looks for a `long long` that is cut to an `int`, in
//! another run or among the compiler's `warnings`.
//!
//! It may use what `stress/` may, and that folder's `culprit`, `trial` and `shrink`.

mod builds;
mod cuts;
mod diagnosis;
mod finding;
mod sources;
mod warnings;

use std::cmp::Reverse;
use std::{slice, thread};

use anyhow::{Context, Result};

pub use builds::Checker;
use builds::{Checks, Library};
pub use cuts::find as find_cuts;
pub use diagnosis::Diagnosis;
use diagnosis::{diagnose, LOST_REPORT};

use crate::generators::Scenario;
use crate::solution::Solution;
use crate::stress::shrink::READABLE_CITIES;
use crate::stress::trial::Failing;
use crate::verdict::Kind;

/// Runs a checked build on an input that the solution fails.
pub fn check(checker: &Checker, solution: &Solution, failing: &Failing) -> Result<Diagnosis> {
    diagnose(checker, solution, slice::from_ref(&failing.scenarios), Some(failing.failure.kind))
}

/// `kind` is how the contest's build failed.
pub fn print(diagnosis: &Diagnosis, kind: Kind) {
    match diagnosis {
        Diagnosis::Found(bug) => print!("\n{}", bug.text),
        Diagnosis::NotChecked(cause) => note_no_checks(cause),
        Diagnosis::Unfinished => {
            println!("\nA checked build did not finish this input, so it names no line.");
            // Only then would a report of where it was stopped have been shown.
            if kind.is_stopped() {
                println!("{LOST_REPORT}");
            }
        }
        Diagnosis::Ended(ending) => {
            println!("\nA checked build ends badly too, but names no line: {ending}\n{LOST_REPORT}")
        }
        Diagnosis::Clean { library, checks, failure } => {
            print_what_was_checked(*library, *checks, kind == Kind::WrongAnswer && failure.is_none());
        }
    }
}

fn print_what_was_checked(library: Library, checks: Checks, is_right_now: bool) {
    let faults = match library {
        Library::Gnu | Library::Hardened => "bad index, empty container or overflow",
        Library::Unchecked => "stray pointer or overflow",
    };
    println!(
        "\nA checked build finds no {faults} here{}. It cannot see a variable that was never set.",
        if is_right_now { ", yet it gives the right score" } else { "" }
    );
    match (library, checks) {
        (Library::Gnu, Checks::Light) => println!("For this input it did not check iterators or comparisons."),
        (Library::Unchecked, _) => println!(
            "This C++ library has no checks that the judge can turn on, so it may miss a bad index or an empty container."
        ),
        _ => {}
    }
}

/// Runs a checked build of a solution that has passed. The inputs of a group run in turn, and the groups side by side.
pub fn warn_of_hidden_bug(checker: &Checker, solution: &Solution, groups: &[&[Vec<Scenario>]]) -> Result<()> {
    let diagnoses: Result<Vec<Diagnosis>> = thread::scope(|scope| {
        let runs: Vec<_> =
            groups.iter().map(|inputs| scope.spawn(|| diagnose(checker, solution, inputs, None))).collect();
        runs.into_iter().map(|run| run.join().ok().context("lost a checked run")?).collect()
    });
    let weight = |diagnosis: &Diagnosis| match diagnosis {
        Diagnosis::Found(_) => 3,
        Diagnosis::Ended(_) | Diagnosis::Clean { failure: Some(_), .. } => 2,
        Diagnosis::NotChecked(_) | Diagnosis::Unfinished => 1,
        Diagnosis::Clean { failure: None, .. } => 0,
    };
    match diagnoses?.into_iter().min_by_key(|diagnosis| Reverse(weight(diagnosis))) {
        Some(Diagnosis::Found(bug)) => {
            let fault =
                if bug.cause.is_undefined_behaviour() { "its behaviour is undefined" } else { "a checked build stops" };
            eprint!("\nwarning: it passes here, but {fault}, so it may fail at the contest\n{}", bug.text);
            match bug.scenario {
                Some(Scenario { case, .. }) if case.cities() > READABLE_CITIES => {
                    eprintln!("It was working on {} cities, {}.", case.cities(), case.shape())
                }
                Some(scenario) => eprint!("It was working on this scenario:\n{scenario}"),
                None => {}
            }
        }
        Some(Diagnosis::Ended(failure) | Diagnosis::Clean { failure: Some(failure), .. }) => {
            eprintln!("warning: it passes here, but a checked build fails, and names no line: {failure}");
            if failure.kind.is_cut_short() {
                eprintln!("{LOST_REPORT}");
            }
        }
        Some(Diagnosis::NotChecked(cause)) => note_no_checks(&cause),
        Some(Diagnosis::Unfinished) => eprintln!(
            "note: the check for undefined behaviour stopped early, as that build ran out of time, stack or memory"
        ),
        Some(Diagnosis::Clean { failure: None, .. }) | None => {}
    }
    Ok(())
}

fn note_no_checks(cause: &str) {
    eprintln!("note: no line is checked, as {cause}");
}
