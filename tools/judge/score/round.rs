//! Runs each entrant on the tests, and reports the verdicts, the points and the next step.

use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};
use std::thread;

use anyhow::Result;

use super::entrant::{Entered, Entrant};
use super::points::{self, Judged, Row, Sheet};
use super::scored_tests::{self, Loaded, Test};
use crate::arguments::Judging;
use crate::generators::test_set::{Recipe, TestSet};
use crate::runner::harmless::Shown;
use crate::runner::reading::links;
use crate::saving::Output;
use crate::{advice, progress, solution};

/// How many tests are made ahead of the one that runs.
const TESTS_AHEAD: usize = 4;

pub struct Round<'a> {
    /// One for each entrant.
    pub files: &'a [PathBuf],
    /// Without it, the tests are the built-in ones.
    pub folder: Option<&'a Path>,
    pub output: Option<&'a Path>,
    pub judging: &'a Judging,
}

/// An entrant and its verdicts so far, or why it has none.
type Entry = Result<(Entrant, Sheet), &'static str>;

/// How many tests have a fault of their own.
#[derive(Default)]
struct Faults {
    unread: usize,
    bad_answers: usize,
}

impl Faults {
    fn count(&self) -> usize {
        self.unread + self.bad_answers
    }
}

impl Round<'_> {
    /// Such as "on my-tests".
    pub fn scope(&self) -> String {
        let ours = format!("on our own tests (seed {}), which are not the official ones", self.judging.seed);
        self.folder.map_or(ours, |folder| format!("on {}", folder.shown()))
    }

    /// Tells whether every entrant passed every test. The first tests are made while `enter` compiles.
    pub fn run(&self, enter: impl FnOnce() -> Result<Vec<Entered>>) -> Result<bool> {
        // A place that the user chose is refused at once. Trouble with our own choice is no reason to withhold the points.
        if self.output.is_some() {
            self.output()?;
        }
        let tests = &scored_tests::list(self.folder, self.judging.limits())?;
        let test_set = &TestSet::new(self.judging.seed);
        let mut entries: Vec<Entry> = Vec::new();
        let faults = thread::scope(|scope| {
            let (sender, loaded) = mpsc::sync_channel(TESTS_AHEAD);
            scope.spawn(move || tests.iter().try_for_each(|test| sender.send(test.load(test_set)).ok()));
            let with_sheet = |entrant: Entrant| {
                let sheet = Sheet::new(entrant.caveat());
                (entrant, sheet)
            };
            entries.extend(enter()?.into_iter().map(|entered| entered.map(with_sheet)));
            self.run_all(tests, loaded, &mut entries)
        })?;

        if let [Ok((entrant, sheet))] = &entries[..] {
            points::print_subtasks(sheet, self.judging.subtask, faults.unread);
            points::print_margin(sheet);
            if self.folder.is_none() {
                println!("These tests are ours, not the official ones. A subtask's tests stop at its first failure.");
            }
            self.print_next_steps(tests, test_set, entrant, sheet);
            let failed = sheet.failures().filter(|(test, _)| !test.has_bad_answers).count() + faults.count();
            let passed = sheet.judged.iter().filter(|test| test.failure.is_none() && !test.has_bad_answers).count();
            println!("{passed} passed, {failed} failed");
            return Ok(failed == 0);
        }
        let rows: Vec<Row> = entries.into_iter().map(|entry| entry.map(|(_, sheet)| sheet)).collect();
        points::print_table(self.files, &rows, self.judging.subtask, faults.unread);
        Ok(faults.count() == 0 && rows.iter().all(|row| row.as_ref().is_ok_and(|sheet| sheet.failures().count() == 0)))
    }

    /// Prints the tests' lines, and counts those whose own files are broken.
    fn run_all(&self, tests: &[Test], loaded: Receiver<Result<Loaded>>, entries: &mut [Entry]) -> Result<Faults> {
        let (judging, alone) = (self.judging, entries.len() == 1);
        let shows_all = alone && self.folder.is_some();
        let wanted = std::array::from_fn(|subtask| judging.wants(subtask));
        let mut faults = Faults::default();
        for (index, (test, loaded)) in tests.iter().zip(loaded).enumerate() {
            // Only a folder's tests can be broken, and those are worth hearing of even when all is lost.
            if self.folder.is_none() && !entries.iter().flatten().any(|(_, sheet)| sheet.has_stake(wanted)) {
                break;
            }
            let name = test.name();
            progress::show(&format!("test {} of {}: {name}", index + 1, tests.len()));
            let Loaded { input, cities, belongs, breach, bad_answers } = match loaded {
                Ok(loaded) => loaded,
                Err(fault) => {
                    progress::clear();
                    println!("FAIL  {name}: {fault:#} (not judged)");
                    faults.unread += 1;
                    continue;
                }
            };
            let is_wanted = judging.subtask.map_or(true, |only| belongs[only]);
            faults.bad_answers += usize::from(bad_answers.is_some());
            if let Some(fault) = bad_answers.as_ref().filter(|_| !alone || !is_wanted) {
                progress::clear();
                println!("FAIL  {name}: {fault}");
            }
            if !is_wanted {
                continue;
            }
            let belongs = std::array::from_fn(|subtask| belongs[subtask] && wanted[subtask]);
            let has_stake = |(_, sheet): &&mut (Entrant, Sheet)| shows_all || sheet.has_stake(belongs);
            for (entrant, sheet) in entries.iter_mut().flatten().filter(has_stake) {
                let (failure, usage) = entrant.judge(&input, judging.time_limit)?;
                let mut notes = solution::figures(usage.cpu, usage.peak_bytes).join(", ");
                if let Some(breach) = &breach {
                    notes += &format!("; in no subtask, as {breach}");
                }
                progress::clear();
                match (&failure, &bad_answers) {
                    (None, None) if shows_all => println!("ok    {name} ({notes})"),
                    (None, Some(fault)) if alone => println!("FAIL  {name}: {fault}; the solution is right ({notes})"),
                    (Some(failure), None) if alone => println!("FAIL  {name}: {failure} ({notes})"),
                    (Some(failure), Some(fault)) if alone => {
                        println!("FAIL  {name}: {failure} ({notes}); also, {fault}")
                    }
                    _ => {}
                }
                let has_bad_answers = bad_answers.is_some();
                sheet.add(Judged { index, name: name.clone(), cities, belongs, has_bad_answers, failure, usage });
            }
        }
        progress::clear();
        Ok(faults)
    }

    fn output(&self) -> Result<Output> {
        Output::new(self.output, "failed-test.in")
    }

    /// The test's file. A built-in one is saved first, and a failure to do so must not hide the points.
    fn file_of(&self, test_set: &TestSet, test: &Test) -> Option<PathBuf> {
        let save = |recipe: &Recipe| {
            let output = self.output()?;
            output.save(&test_set.scenarios(recipe))?;
            println!("{} is saved as {}.", recipe.name(), output.place().input.shown());
            output.finish()?;
            anyhow::Ok(output.place().input)
        };
        match test {
            Test::File(test) => links::follow(&test.input).ok(),
            Test::BuiltIn(recipe) => save(recipe).map_err(|error| eprintln!("warning: {error:#}")).ok(),
        }
    }

    fn print_next_steps(&self, tests: &[Test], test_set: &TestSet, entrant: &Entrant, sheet: &Sheet) {
        let subtask = self.judging.subtask.or(sheet.next_subtask());
        let counts = |test: &Judged| subtask.map_or(test.belongs.contains(&true), |subtask| test.belongs[subtask]);
        let smallest = sheet.failures().filter(|(test, _)| counts(test)).min_by_key(|(test, _)| test.cities);
        let input = smallest.and_then(|(test, _)| self.file_of(test_set, &tests[test.index]));
        match (entrant, input.as_deref()) {
            (Entrant::Function(_, flags), input) => {
                // Stress would refuse a place where it cannot save.
                let output = self.output.filter(|_| self.output().and_then(|place| place.check_folder()).is_ok());
                println!("next: {}", advice::stress(&self.files[0], self.judging, flags, input, subtask, output));
            }
            (Entrant::WholeProgram(program), Some(input)) => {
                println!("next: {}", advice::run(&program.path, input, self.folder.is_none(), program.needs_marker));
            }
            (Entrant::WholeProgram(_), None) => {}
        }
        if let Some(command) = input.zip(smallest).and_then(|(path, (_, failure))| advice::explain(&path, failure)) {
            println!("  or: {command}");
        }
    }
}
