//! The tables that show the points. `unread` is the number of inputs that could not be read.

use super::entry::Entry;
use super::points::{Judged, Sheet};
use crate::generators::subtasks::SUBTASKS;
use crate::lists::{counted, named};
use crate::runner::harmless::Shown;
use crate::solution::Solution;

/// A row for each subtask.
pub fn print_subtasks(entry: &Entry, only: Option<usize>, unread: usize) {
    let sheet = &entry.sheet;
    println!("\nsubtask  {:24}    points  tests", "limit");
    for index in shown(only) {
        let failed: Vec<&Judged> = sheet.tests(index).filter(|judged| judged.failure.is_some()).collect();
        let outcome = match (sheet.tests(index).count(), failed.first()) {
            (0, _) => "no test, so no points".into(),
            (tests, None) => format!("{tests} passed"),
            (tests, Some(first)) => format!("{} of {tests} failed, first {}", failed.len(), first.name),
        };
        let (subtask, points) = (SUBTASKS[index], sheet.points(index));
        println!("{:7}  {:24}  {points:2} of {:2}  {outcome}", index + 1, subtask.limit(), subtask.points);
    }
    warn_of_weak_tests(shown(only).filter(|&subtask| sheet.is_doubtful(subtask)));
    print_points(sheet, only, unread);
    if let Some(caveat) = entry.solution.iter().find_map(Solution::caveat) {
        println!("Note that {caveat}.");
    }
    if let Some(hint) = entry.solution.iter().find_map(Solution::misreading) {
        println!("hint: {hint}");
    }
}

/// A row for each file.
pub fn print_files(entries: &[Entry], only: Option<usize>, unread: usize) {
    let width = entries.iter().map(|entry| entry.file.shown().chars().count()).fold("solution".len(), usize::max);
    println!("{:width$}{}  total", "solution", cells(only, |subtask| subtask as u32 + 1));
    for entry in entries {
        println!("{:width$}{}", entry.file.shown(), row(entry, only).trim_end());
    }
    if unread > 0 {
        let tests = counted(unread, "test");
        println!("points: these totals leave out {tests} that could not be read, so they may be too high or too low");
    }
    warn_of_weak_tests(shown(only).filter(|&subtask| entries.iter().any(|entry| entry.sheet.is_doubtful(subtask))));
}

fn row(entry: &Entry, only: Option<usize>) -> String {
    let solution = match &entry.solution {
        Ok(solution) => solution,
        Err(reason) => return format!("   {reason}"),
    };
    let sheet = &entry.sheet;
    let first_failure = sheet.failures().next().map(|(test, failure)| format!("{} on {}", failure.kind, test.name));
    // The notes on standard error would be lost among those of other files.
    let form = solution.is_whole_program().then(|| "a whole program".into());
    let remarks = [first_failure, form, solution.caveat(), solution.misreading().map(String::from)];
    let remarks: Vec<String> = remarks.into_iter().flatten().collect();
    format!("{}{:7}  {}", cells(only, |subtask| sheet.points(subtask)), total(sheet, only), remarks.join("; "))
}

fn cells(only: Option<usize>, value: impl Fn(usize) -> u32) -> String {
    shown(only).map(|subtask| format!("{:4}", value(subtask))).collect::<Vec<_>>().concat()
}

fn shown(only: Option<usize>) -> impl Iterator<Item = usize> {
    (0..SUBTASKS.len()).filter(move |&subtask| only.map_or(true, |only| only == subtask))
}

fn total(sheet: &Sheet, only: Option<usize>) -> u32 {
    shown(only).map(|subtask| sheet.points(subtask)).sum()
}

/// An input that could not be read may cost any subtask, or be the only test of one.
fn print_points(sheet: &Sheet, only: Option<usize>, unread: usize) {
    let (earned, all) = (total(sheet, only), shown(only).map(|subtask| SUBTASKS[subtask].points).sum::<u32>());
    if unread == 0 {
        println!("points: {earned} of {all}");
    } else {
        let most: u32 = shown(only).map(|subtask| sheet.most_points(subtask)).sum();
        println!("points: at most {most} of {all}, as {} could not be read", counted(unread, "test"));
        println!("The tests that were read earn {earned}.");
    }
}

fn warn_of_weak_tests(doubtful: impl Iterator<Item = usize>) {
    if let Some(subtasks) = named(doubtful) {
        eprintln!("warning: the tests of {subtasks} are too few or too small for the points to mean much");
    }
}
