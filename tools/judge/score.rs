//! Scores a solution on a folder of tests, as the contest would.

use anyhow::{ensure, Result};

use crate::runner::folder::{self, Test};
use crate::runner::input;
use crate::subtasks::{total_cities, CONTEST, SUBTASKS};
use crate::verdict::{Failure, Solution};
use crate::{advice, answers, check};

struct Judged<'a> {
    test: &'a Test,
    cities: usize,
    belongs: [bool; SUBTASKS.len()],
    failure: Option<Failure>,
}

pub fn score(program: &str, folder: &str) -> Result<bool> {
    let tests = folder::without_repeats(folder::tests(folder)?);
    let mut solution = Solution::new(program)?;
    let mut judged = Vec::new();
    for test in &tests {
        match judge(&mut solution, test) {
            Ok(result) => judged.push(result),
            Err(fault) => println!("FAIL  {}: {fault:#} (not judged)", test.name),
        }
    }
    print_subtasks(&judged);

    let in_contest = |result: &&Judged| result.belongs.contains(&true);
    let failures = judged.iter().filter(in_contest).filter_map(|result| Some((result, result.failure.as_ref()?)));
    let smallest = failures.min_by_key(|(result, _)| result.cities);
    println!("next: {}", advice::stress(smallest.map(|(result, _)| result.test.input.as_path())));
    if let Some(command) = smallest.and_then(|(result, failure)| advice::explain(&result.test.input, failure)) {
        println!("  or: {command}");
    }
    Ok(check::total(tests.len(), tests.len() - judged.iter().filter(|result| result.failure.is_none()).count()))
}

/// Prints the test's line. An error is the test's own fault, and not the solution's.
fn judge<'a>(solution: &mut Solution, test: &'a Test) -> Result<Judged<'a>> {
    let (text, expected) = (input::cleaned(&test.input)?, answers::expected(test)?);
    let scenarios = input::parse(&text)?;
    let [answers, calls] = [expected.len(), scenarios.len()];
    ensure!(answers == calls, "the answer file has {answers} scores for {calls} scenarios");
    let verdict = solution.judge(&text, &expected, solution.time_limit)?;

    let run = &verdict.report.run;
    let mut notes = format!("{:.2} s, {} MiB", run.cpu.as_secs_f64(), run.peak_bytes.div_ceil(1 << 20));
    if let Some(breach) = CONTEST.breach(&scenarios) {
        notes += &format!("; in no subtask, as {breach}");
    }
    match &verdict.failure {
        None => println!("ok    {} ({notes})", test.name),
        Some(failure) => println!("FAIL  {}: {failure} ({notes})", test.name),
    }
    let belongs = SUBTASKS.map(|subtask| subtask.breach(&scenarios).is_none());
    Ok(Judged { test, cities: total_cities(&scenarios), belongs, failure: verdict.failure })
}

fn print_subtasks(judged: &[Judged]) {
    println!("\nsubtask  {:24}    points  tests", "limit");
    let mut total = 0;
    for (index, subtask) in SUBTASKS.iter().enumerate() {
        let tests: Vec<&Judged> = judged.iter().filter(|result| result.belongs[index]).collect();
        let failed: Vec<_> = tests.iter().filter(|result| result.failure.is_some()).collect();
        let (points, outcome) = match failed.first() {
            None if tests.is_empty() => (0, "no test, so no points".into()),
            None => (subtask.points, format!("{} passed", tests.len())),
            Some(first) => (0, format!("{} of {} failed, first {}", failed.len(), tests.len(), first.test.name)),
        };
        total += points;
        println!("{:7}  {:24}  {points:2} of {:2}  {outcome}", index + 1, subtask.limit(), subtask.points);
    }
    println!("points: {total} of 100");
}
