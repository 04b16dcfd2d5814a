//! The commands that follow one solution's points, and the failed test that they take up.

use std::path::PathBuf;

use anyhow::Result;

use super::entry::Entry;
use super::points::Judged;
use super::scored_tests::{Test, Tests};
use crate::advice;
use crate::arguments::Score;
use crate::generators::test_set::Recipe;
use crate::runner::harmless::Shown;
use crate::saving::Output;

/// Where a built-in test that failed is saved.
pub fn output(options: &Score) -> Result<Output> {
    Output::new(options.output.as_deref(), "failed-test.in")
}

pub fn print(options: &Score, tests: &Tests, Entry { file, solution, sheet }: &Entry) {
    let subtask = options.judging.subtask.or(sheet.next_subtask());
    let counts = |test: &Judged| subtask.map_or(test.belongs.contains(&true), |subtask| test.belongs[subtask]);
    let smallest = sheet.failures().filter(|(test, _)| counts(test)).min_by_key(|(test, _)| test.cities);
    let input = smallest.and_then(|(test, _)| match &tests.list[test.index] {
        Test::File(test) => test.input().ok(),
        // A failure to save it must not hide the points.
        Test::BuiltIn(recipe) => save(options, tests, recipe).map_err(|error| eprintln!("warning: {error:#}")).ok(),
    });
    // Stress would refuse a place where it cannot save.
    let output = options.output.as_deref().filter(|_| output(options).and_then(|place| place.check_folder()).is_ok());
    println!("next: {}", advice::stress(file, &options.judging, &options.building, input.as_deref(), subtask, output));
    let (Some(input), Some((_, failure)), Ok(solution)) = (input, smallest, solution) else { return };
    if let Some(scenario) = failure.scenario {
        println!("  or: {}", advice::explain(&input, scenario));
    }
    solution.print_how_to_run_by_hand(&input);
}

fn save(options: &Score, tests: &Tests, recipe: &Recipe) -> Result<PathBuf> {
    let output = output(options)?;
    output.save(&tests.test_set.scenarios(recipe))?;
    println!("{} is saved as {}.", recipe.name(), output.place().input.shown());
    output.finish()?;
    Ok(output.place().input)
}
