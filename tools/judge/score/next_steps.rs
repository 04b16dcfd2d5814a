//! The commands that follow one solution's points, and the failed test that they take up.

use std::path::PathBuf;

use anyhow::Result;

use super::entrant::Entrant;
use super::entry::Entry;
use super::points::Judged;
use super::scored_tests::{Test, Tests};
use crate::advice;
use crate::arguments::Score;
use crate::generators::test_set::Recipe;
use crate::runner::harmless::Shown;
use crate::runner::reading::links;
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
        Test::File(test) => links::follow(&test.input).ok(),
        // A failure to save it must not hide the points.
        Test::BuiltIn(recipe) => save(options, tests, recipe).map_err(|error| eprintln!("warning: {error:#}")).ok(),
    });
    match (solution, input.as_deref()) {
        (Ok(Entrant::Function(_, flags)), input) => {
            // Stress would refuse a place where it cannot save.
            let can_save = || output(options).and_then(|place| place.check_folder()).is_ok();
            let output = options.output.as_deref().filter(|_| can_save());
            println!("next: {}", advice::stress(file, &options.judging, flags, input, subtask, output));
        }
        (Ok(Entrant::WholeProgram(program)), Some(input)) => {
            println!("next: {}", advice::run(&program.path, input, tests.are_built_in, program.needs_marker));
        }
        _ => {}
    }
    if let Some(command) = input.zip(smallest).and_then(|(path, (_, failure))| advice::explain(&path, failure)) {
        println!("  or: {command}");
    }
}

fn save(options: &Score, tests: &Tests, recipe: &Recipe) -> Result<PathBuf> {
    let output = output(options)?;
    output.save(&tests.test_set.scenarios(recipe))?;
    println!("{} is saved as {}.", recipe.name(), output.place().input.shown());
    output.finish()?;
    Ok(output.place().input)
}
