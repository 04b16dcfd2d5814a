//! From verdicts to points, and the tables that show them.

use std::path::PathBuf;

use crate::generators::subtasks::{by_size, SUBTASKS};
use crate::lists::{counted, named};
use crate::runner::harmless::Shown;
use crate::runner::running::protocol::Usage;
use crate::solution::figures;
use crate::verdict::Failure;

pub struct Judged {
    /// Its place among the tests.
    pub index: usize,
    pub name: String,
    pub cities: usize,
    pub belongs: [bool; SUBTASKS.len()],
    pub has_bad_answers: bool,
    pub failure: Option<Failure>,
    pub usage: Usage,
}

/// One solution's verdicts.
#[derive(Default)]
pub struct Sheet {
    pub judged: Vec<Judged>,
    pub caveat: Option<String>,
    lost: [bool; SUBTASKS.len()],
}

/// A solution's verdicts, or why it has none.
pub type Row = Result<Sheet, &'static str>;

impl Sheet {
    pub fn new(caveat: Option<String>) -> Self {
        Self { caveat, ..Self::default() }
    }

    pub fn add(&mut self, judged: Judged) {
        for (lost, belongs) in self.lost.iter_mut().zip(judged.belongs) {
            *lost |= belongs && judged.failure.is_some();
        }
        self.judged.push(judged);
    }

    pub fn failures(&self) -> impl Iterator<Item = (&Judged, &Failure)> {
        self.judged.iter().filter_map(|judged| Some((judged, judged.failure.as_ref()?)))
    }

    fn tests(&self, subtask: usize) -> impl Iterator<Item = &Judged> {
        self.judged.iter().filter(move |judged| judged.belongs[subtask])
    }

    /// Whether a test of these subtasks can still change the points.
    pub fn has_stake(&self, belongs: [bool; SUBTASKS.len()]) -> bool {
        (0..SUBTASKS.len()).any(|subtask| belongs[subtask] && !self.lost[subtask])
    }

    /// What a solution with some points should work on: the easiest lost subtask, of a kind that it earns if possible.
    pub fn next_subtask(&self) -> Option<usize> {
        let earned = (0..SUBTASKS.len()).filter(|&subtask| self.points(subtask) > 0);
        let kinds: Vec<_> = earned.map(|subtask| SUBTASKS[subtask].trees).collect();
        if kinds.is_empty() {
            return None;
        }
        let lost: Vec<usize> = by_size().into_iter().filter(|&subtask| self.lost[subtask]).collect();
        lost.iter().find(|&&subtask| kinds.contains(&SUBTASKS[subtask].trees)).or(lost.first()).copied()
    }

    fn points(&self, subtask: usize) -> u32 {
        SUBTASKS[subtask].points * u32::from(self.tests(subtask).count() > 0 && !self.lost[subtask])
    }

    /// Whether the subtask was earned on under three tests, or on none of half its size.
    fn is_doubtful(&self, subtask: usize) -> bool {
        let has_large = self.tests(subtask).any(|judged| 2 * judged.cities >= SUBTASKS[subtask].cities);
        self.points(subtask) > 0 && (self.tests(subtask).count() < 3 || !has_large)
    }
}

fn shown(only: Option<usize>) -> impl Iterator<Item = usize> + Clone {
    (0..SUBTASKS.len()).filter(move |&subtask| only.map_or(true, |only| only == subtask))
}

fn warn_of_weak_tests(doubtful: impl Iterator<Item = usize>) {
    if let Some(subtasks) = named(doubtful) {
        eprintln!("warning: the tests of {subtasks} are too few or too small for the points to mean much");
    }
}

pub fn print_subtasks(sheet: &Sheet, only: Option<usize>, unread: usize) {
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
    let most: u32 = shown(only).map(|subtask| SUBTASKS[subtask].points).sum();
    print_points(&format!("{} of {most}", shown(only).map(|subtask| sheet.points(subtask)).sum::<u32>()), unread);
    if let Some(caveat) = &sheet.caveat {
        println!("Note that {caveat}.");
    }
}

/// Nobody knows what an input that could not be read would cost.
fn print_points(points: &str, unread: usize) {
    match unread {
        0 => println!("points: {points}"),
        _ => println!("points: at most {points}, as {} could not be read", counted(unread, "test")),
    }
}

/// How near the tests that passed came to the limits.
pub fn print_margin(sheet: &Sheet) {
    let passed = sheet.judged.iter().filter(|judged| judged.failure.is_none());
    let Some(slowest) = passed.clone().max_by_key(|judged| judged.usage.cpu) else { return };
    let [time, memory] = figures(slowest.usage.cpu, passed.map(|judged| judged.usage.peak_bytes).max().unwrap_or(0));
    println!("The tests that passed took at most {time} and {memory}. The slowest is {}.", slowest.name);
}

/// A row for each file.
pub fn print_table(files: &[PathBuf], sheets: &[Row], only: Option<usize>, unread: usize) {
    let names: Vec<String> = files.iter().map(|file| file.shown()).collect();
    let width = names.iter().map(|name| name.chars().count()).fold("solution".len(), usize::max);
    let cells =
        |value: &dyn Fn(usize) -> u32| shown(only).map(|at| format!("{:4}", value(at))).collect::<Vec<_>>().concat();
    println!("{:width$}{}  total", "solution", cells(&|subtask| subtask as u32 + 1));
    for (name, sheet) in names.iter().zip(sheets) {
        match sheet {
            Err(verdict) => println!("{name:width$}   {verdict}"),
            Ok(sheet) => {
                let total: u32 = shown(only).map(|subtask| sheet.points(subtask)).sum();
                let first = sheet.failures().next().map(|(test, failure)| format!("{} on {}", failure.kind, test.name));
                let remarks: Vec<String> = first.into_iter().chain(sheet.caveat.clone()).collect();
                let row = format!(
                    "{name:width$}{}{total:7}  {}",
                    cells(&|subtask| sheet.points(subtask)),
                    remarks.join("; ")
                );
                println!("{}", row.trim_end());
            }
        }
    }
    if unread > 0 {
        print_points("these totals", unread);
    }
    warn_of_weak_tests(shown(only).filter(|&subtask| sheets.iter().flatten().any(|sheet| sheet.is_doubtful(subtask))));
}
