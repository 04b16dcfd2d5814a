//! The commands `score` and `check`, which run a fixed list of tests.
//!
//! `scored_tests` loads a folder's tests or the built-in ones, this file runs each solution on them as the contest
//! would, and `points` turns the verdicts into a table. `check` runs a whole `program` instead, with or without the
//! tests' `marker`, and gives no points.
//!
//! It may use the files beside main.rs, `runner` and `generators`, but not `stress/`.

mod check;
mod marker;
mod points;
mod program;
mod scored_tests;

use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};
use std::thread;

use anyhow::Result;

use crate::arguments::Score;
use crate::generators::test_set::{Recipe, TestSet};
use crate::runner::compiler::{Compiler, Rejected};
use crate::runner::harmless::Shown;
use crate::saving::Output;
use crate::solution::{self, Solution};
use crate::{advice, progress};
pub use check::check;
use points::{Judged, Row, Sheet};
use scored_tests::{Loaded, Test};

/// How many tests are made ahead of the one that runs.
const TESTS_AHEAD: usize = 4;

/// A solution that compiled, and its verdicts so far.
struct Entry {
    solution: Solution,
    sheet: Sheet,
}

/// Tells whether every solution passed every test.
pub fn score(options: &Score) -> Result<bool> {
    let Score { files, judging, .. } = options;
    let ours = format!("on our own tests (seed {}), which are not the official ones", judging.seed);
    let against = options.tests.as_ref().map_or(ours, |folder| format!("on {}", folder.shown()));
    solution::announce(files, &against, &options.flags.words())?;
    // A place that the user chose is refused at once. Trouble with our own choice is no reason to withhold the points.
    if options.output.is_some() {
        output(options)?;
    }
    let tests = &scored_tests::list(options.tests.as_deref(), judging.limits())?;
    let test_set = &TestSet::new(judging.seed);
    let mut entries = Vec::new();
    let broken = thread::scope(|scope| {
        let (sender, loaded) = mpsc::sync_channel(TESTS_AHEAD);
        scope.spawn(move || tests.iter().try_for_each(|test| sender.send(test.load(test_set)).ok()));
        let compiler = Compiler::new(&options.flags.words())?;
        for file in files {
            let solution = enter(&compiler, file, files.len() == 1)?;
            entries.push(solution.map(|solution| Entry { solution, sheet: Sheet::default() }));
        }
        run_all(options, tests, loaded, &mut entries)
    })?;

    let sheets: Vec<Row> = entries.into_iter().map(|entry| entry.map(|entry| entry.sheet)).collect();
    if let [Ok(sheet)] = &sheets[..] {
        points::print_subtasks(sheet, judging.subtask);
        points::print_margin(sheet);
        if options.tests.is_none() {
            println!("These tests are ours, not the official ones. A subtask's tests stop at its first failure.");
        }
        print_next_steps(options, tests, test_set, sheet);
        points::print_total(sheet.judged.len() + broken, sheet.failures().count() + broken);
    } else {
        points::print_table(files, &sheets, judging.subtask);
    }
    Ok(broken == 0 && sheets.iter().all(|sheet| sheet.as_ref().is_ok_and(|sheet| sheet.failures().count() == 0)))
}

/// Among several files, one that is rejected gets the words for its row, and the compiler's warnings are not shown.
fn enter(compiler: &Compiler, file: &Path, alone: bool) -> Result<Result<Solution, &'static str>> {
    let program = match solution::compile(compiler, file) {
        Ok(program) => program,
        Err(error) => match error.downcast_ref::<Rejected>() {
            Some(rejected) if !alone => {
                eprintln!("{error}: {}", rejected.summary());
                return Ok(Err(rejected.verdict()));
            }
            _ => return Err(error),
        },
    };
    if alone {
        solution::print_warnings(&program);
    } else {
        program.remarks.iter().for_each(|remark| eprintln!("{}: {remark}", file.shown()));
    }
    Solution::new(program).map(Ok)
}

/// Prints the tests' lines, and counts those whose own files are broken.
fn run_all(
    options: &Score,
    tests: &[Test],
    loaded: Receiver<Result<Loaded>>,
    entries: &mut [Result<Entry, &'static str>],
) -> Result<usize> {
    let (judging, alone) = (&options.judging, options.files.len() == 1);
    let shows_all = alone && options.tests.is_some();
    let wanted = std::array::from_fn(|subtask| judging.wants(subtask));
    let mut broken = 0;
    for (index, (test, loaded)) in tests.iter().zip(loaded).enumerate() {
        // Only a folder's tests can be broken, and those are worth hearing of even when all is lost.
        if options.tests.is_none() && !entries.iter().flatten().any(|entry| entry.sheet.has_stake(wanted)) {
            break;
        }
        let name = test.name();
        progress::show(&format!("test {} of {}: {name}", index + 1, tests.len()));
        let Loaded { input, cities, belongs, breach } = match loaded {
            Ok(loaded) => loaded,
            Err(fault) => {
                progress::clear();
                println!("FAIL  {name}: {fault:#} (not judged)");
                broken += 1;
                continue;
            }
        };
        if judging.subtask.is_some_and(|only| !belongs[only]) {
            continue;
        }
        let belongs = std::array::from_fn(|subtask| belongs[subtask] && wanted[subtask]);
        for entry in entries.iter_mut().flatten().filter(|entry| shows_all || entry.sheet.has_stake(belongs)) {
            let verdict = entry.solution.judge(&input, judging.time_limit)?;
            let usage = verdict.report.run.usage;
            let mut notes = solution::figures(usage.cpu, usage.peak_bytes).join(", ");
            if let Some(breach) = &breach {
                notes += &format!("; in no subtask, as {breach}");
            }
            progress::clear();
            match &verdict.failure {
                None if shows_all => println!("ok    {name} ({notes})"),
                Some(failure) if alone => println!("FAIL  {name}: {failure} ({notes})"),
                _ => {}
            }
            let failure = verdict.failure;
            entry.sheet.add(Judged { index, name: name.clone(), cities, belongs, failure, usage });
        }
    }
    progress::clear();
    Ok(broken)
}

fn output(options: &Score) -> Result<Output> {
    Output::new(options.output.as_deref(), "failed-test.in")
}

/// The test's file. A built-in one is saved first, and a failure to do so must not hide the points.
fn file_of(options: &Score, test_set: &TestSet, test: &Test) -> Option<PathBuf> {
    let save = |recipe: &Recipe| {
        let output = output(options)?;
        output.save(&test_set.scenarios(recipe))?;
        println!("{} is saved as {}.", recipe.name(), output.place().input.shown());
        output.finish()?;
        anyhow::Ok(output.place().input)
    };
    match test {
        Test::File(test) => Some(test.input.clone()),
        Test::BuiltIn(recipe) => save(recipe).map_err(|error| eprintln!("warning: {error:#}")).ok(),
    }
}

fn print_next_steps(options: &Score, tests: &[Test], test_set: &TestSet, sheet: &Sheet) {
    let Score { files, judging, .. } = options;
    let subtask = judging.subtask.or(sheet.next_subtask());
    let counts = |judged: &Judged| subtask.map_or(judged.belongs.contains(&true), |subtask| judged.belongs[subtask]);
    let smallest = sheet.failures().filter(|(judged, _)| counts(judged)).min_by_key(|(judged, _)| judged.cities);
    let input = smallest.and_then(|(judged, _)| file_of(options, test_set, &tests[judged.index]));
    // Stress would refuse a place where it cannot save.
    let place = options.output.as_deref().filter(|_| output(options).and_then(|place| place.check_folder()).is_ok());
    println!("next: {}", advice::stress(&files[0], judging, &options.flags.words(), input.as_deref(), subtask, place));
    if let Some(command) = input.zip(smallest).and_then(|(path, (_, failure))| advice::explain(&path, failure)) {
        println!("  or: {command}");
    }
}
