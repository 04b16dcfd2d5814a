//! Runs solutions on a folder of tests or on the built-in ones, as the contest would.

use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};
use std::thread;

use anyhow::{bail, ensure, Result};

use crate::arguments::Score;
use crate::generators::subtasks::{membership, total_cities, CONTEST, SUBTASKS};
use crate::generators::test_set::{self, TestSet};
use crate::generators::Scenario;
use crate::points::{self, Judged, Sheet};
use crate::runner::compiler::{Compiler, Rejected};
use crate::runner::{folder, input};
use crate::saving::Output;
use crate::solution::{self, Input, Solution};
use crate::{advice, answers, progress};

enum Test {
    File(folder::Test),
    BuiltIn(test_set::Recipe),
}

struct Loaded {
    scenarios: Vec<Scenario>,
    input: Input,
    belongs: [bool; SUBTASKS.len()],
}

impl Test {
    fn name(&self) -> String {
        match self {
            Self::File(test) => test.name.clone(),
            Self::BuiltIn(recipe) => recipe.name(),
        }
    }

    /// An error is the test's own fault, and no solution's.
    fn load(&self, test_set: &TestSet) -> Result<Loaded> {
        let scenarios = match self {
            Self::File(test) => input::read(&test.input)?,
            Self::BuiltIn(recipe) => test_set.scenarios(recipe),
        };
        let input = Input::new(&scenarios)?;
        if let Self::File(test) = self {
            let (path, stated) = answers::expected(test)?;
            let [answers, calls] = [stated.len(), scenarios.len()];
            ensure!(answers == calls, "the answer file has {answers} scores for {calls} scenarios");
            if let Some((at, _)) = answers::difference(&stated, &input.scores) {
                let (path, stated, ours) = (path.display(), &stated[at], &input.scores[at]);
                bail!(
                    "the answer file {path} is wrong: it has {stated} for scenario {}, but the score is {ours}",
                    at + 1
                );
            }
        }
        Ok(Loaded { belongs: membership(&scenarios), scenarios, input })
    }
}

/// Tells whether every solution passed every test.
pub fn score(options: &Score) -> Result<bool> {
    let Score { files, judging, .. } = options;
    let ours = format!("on our own tests (seed {}), which are not the official ones", judging.seed);
    solution::announce(files, &options.tests.as_ref().map_or(ours, |folder| format!("on {}", folder.display())))?;
    let tests: Vec<Test> = match &options.tests {
        Some(folder) => folder::without_repeats(folder::tests(folder)?).into_iter().map(Test::File).collect(),
        None => test_set::recipes().into_iter().map(Test::BuiltIn).collect(),
    };
    let compiler = Compiler::new(&judging.flags())?;
    let mut entries = Vec::new();
    for file in files {
        entries.push(enter(&compiler, file, files.len() == 1)?.map(|solution| (solution, Sheet::default())));
    }
    let test_set = &TestSet::new(judging.seed);
    let broken = thread::scope(|scope| {
        // The next test is made while this one runs.
        let (sender, loaded) = mpsc::sync_channel(1);
        let tests = &tests;
        scope.spawn(move || tests.iter().all(|test| sender.send(test.load(test_set)).is_ok()));
        run_all(options, tests, loaded, &mut entries.iter_mut().flatten().collect::<Vec<_>>())
    })?;

    let sheets: Vec<Option<Sheet>> = entries.into_iter().map(|entry| entry.map(|(_, sheet)| sheet)).collect();
    if let [Some(sheet)] = &sheets[..] {
        points::print_subtasks(sheet, judging.subtask);
        if options.tests.is_none() {
            println!("These tests are ours, not the official ones. A subtask's tests stop at its first failure.");
        }
        print_next_steps(options, &tests, sheet);
        points::print_total(sheet.judged.len() + broken, sheet.failures().count() + broken);
    } else {
        points::print_table(files, &sheets, judging.subtask);
    }
    Ok(broken == 0 && sheets.iter().all(|sheet| sheet.as_ref().is_some_and(|sheet| sheet.failures().count() == 0)))
}

/// Among several files, one that does not compile is `None`, and only our own warnings are shown.
fn enter(compiler: &Compiler, file: &Path, alone: bool) -> Result<Option<Solution>> {
    match Solution::build(compiler, file) {
        Ok((solution, warnings)) if alone => {
            eprint!("{warnings}");
            Ok(Some(solution))
        }
        Ok((solution, warnings)) => {
            let ours = warnings.lines().filter(|line| line.starts_with("warning: ") || line.starts_with("note: "));
            ours.for_each(|line| eprintln!("{}: {line}", file.display()));
            Ok(Some(solution))
        }
        Err(error) if alone || !error.is::<Rejected>() => Err(error),
        Err(error) => {
            let words = error.root_cause().to_string();
            let cause = words.lines().find(|line| line.contains("error")).unwrap_or(&words);
            eprintln!("{error}: {cause}");
            Ok(None)
        }
    }
}

/// Prints the tests' lines, and counts those whose own files are broken.
fn run_all(
    options: &Score,
    tests: &[Test],
    loaded: Receiver<Result<Loaded>>,
    entries: &mut [&mut (Solution, Sheet)],
) -> Result<usize> {
    let (judging, alone, mut broken) = (&options.judging, options.files.len() == 1, 0);
    let shows_all = alone && options.tests.is_some();
    for (index, (test, loaded)) in tests.iter().zip(loaded).enumerate() {
        progress::show(&format!("test {} of {}: {}", index + 1, tests.len(), test.name()));
        let Loaded { scenarios, input, mut belongs } = match loaded {
            Ok(loaded) => loaded,
            Err(fault) => {
                progress::clear();
                println!("FAIL  {}: {fault:#} (not judged)", test.name());
                broken += 1;
                continue;
            }
        };
        if let Some(only) = judging.subtask {
            belongs = std::array::from_fn(|subtask| subtask == only && belongs[only]);
            if !belongs[only] {
                continue;
            }
        }
        for (solution, sheet) in entries.iter_mut().filter(|(_, sheet)| shows_all || sheet.has_stake(belongs)) {
            let verdict = solution.judge(&input, judging.time_limit)?;
            let run = &verdict.report.run;
            let mut notes = format!("{:.2} s, {} MiB", run.cpu.as_secs_f64(), run.peak_bytes.div_ceil(1 << 20));
            if let Some(breach) = CONTEST.breach(&scenarios) {
                notes += &format!("; in no subtask, as {breach}");
            }
            progress::clear();
            match &verdict.failure {
                None if shows_all => println!("ok    {} ({notes})", test.name()),
                Some(failure) if alone => println!("FAIL  {}: {failure} ({notes})", test.name()),
                _ => {}
            }
            let (name, cities) = (test.name(), total_cities(&scenarios));
            sheet.judged.push(Judged { index, name, cities, belongs, failure: verdict.failure });
        }
    }
    progress::clear();
    Ok(broken)
}

/// The test's file. A built-in one is saved first, and a failure to do so must not hide the points.
fn file_of(options: &Score, test: &Test) -> Option<PathBuf> {
    let save = |recipe: &test_set::Recipe| {
        let output =
            Output::new(options.output.as_deref(), &options.judging.make, "failed-test.in", &options.files[0])?;
        output.save(&TestSet::new(options.judging.seed).scenarios(recipe))?;
        println!("{} is saved as {}.", recipe.name(), output.input.display());
        anyhow::Ok(output.input)
    };
    match test {
        Test::File(test) => Some(test.input.clone()),
        Test::BuiltIn(recipe) => save(recipe).map_err(|error| eprintln!("warning: {error:#}")).ok(),
    }
}

fn print_next_steps(options: &Score, tests: &[Test], sheet: &Sheet) {
    let Score { files, judging, .. } = options;
    let in_contest = sheet.failures().filter(|(judged, _)| judged.belongs.contains(&true));
    let smallest = in_contest.min_by_key(|(judged, _)| judged.cities);
    let smallest = smallest.and_then(|(judged, failure)| Some((file_of(options, &tests[judged.index])?, failure)));
    println!("next: {}", advice::stress(judging, &files[0], smallest.as_ref().map(|(path, _)| path.as_path())));
    if let Some(command) = smallest.and_then(|(path, failure)| advice::explain(judging, &path, failure)) {
        println!("  or: {command}");
    }
}
