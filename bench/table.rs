//! Every solver on every input, against the baseline.

use std::collections::HashMap;

use anyhow::{ensure, Result};

use crate::inputs::{BUDGETS, FAMILIES};
use crate::runner::reading::{folder, input};
use crate::runner::running::harness::Harness;
use crate::runner::running::kind::{Purpose, RunKind, Subject};
use crate::runner::running::process;
use crate::runner::running::protocol::Request;
use crate::settings::{self, is_wanted, runs};
use crate::timing::{median, require_success, Solvers, CALLS};

/// Milliseconds inside each solver, and for all of our grader ("process") and of the baseline.
type Row = HashMap<String, f64>;

pub fn compare() -> Result<()> {
    let (cities, runs) = (settings::number("CITIES", 20..=closing::MAX_CITIES)?.unwrap_or(200_000), runs(5)?);
    let mut columns = vec!["ours", "floor", "plan", "evaluate", "min_budgets"];
    columns.extend(settings::text("SOLUTION").map(|_| "solution"));
    let solvers = Solvers::build(&[&columns[..], &["baseline"]].concat())?;
    columns.push("process");

    println!("Median milliseconds of {runs} runs, and how many times faster than the baseline that is.");
    println!("`process` is our whole grader, against the baseline behind a scanf reader.");
    println!(
        "`solution` is {}.\n",
        settings::text("SOLUTION").unwrap_or("left out, as no SOLUTION=file.cpp is given".into())
    );
    print_heading(&columns, true);
    let (mut harness, mut rows) = (Harness::new()?, Vec::new());
    let mut add = |name: String, text: &str| -> Result<()> {
        harness.load(text)?;
        let row = measure(&name, &harness, &solvers, runs)?;
        print_against_baseline(&name, &row, &columns);
        rows.push((name, row));
        Ok(())
    };
    if let Some(folder) = settings::text("TESTS") {
        for test in folder::tests(folder.as_ref())?.into_iter().filter(|test| is_wanted(&test.name)) {
            let text = input::cleaned(&test.input()?)?;
            add(test.name, &text)?;
        }
    } else {
        for family in FAMILIES.iter().filter(|family| is_wanted(family.name)) {
            for (labels, shuffle) in [("ordered", false), ("shuffled", true)] {
                for (budget, share) in BUDGETS {
                    add(format!("{} {labels} {budget}", family.name), &family.input(cities, 1, shuffle, share))?;
                }
            }
        }
    }
    ensure!(!rows.is_empty(), "no input matches TESTS and ONLY");
    let total: Row = rows[0].1.keys().map(|key| (key.clone(), rows.iter().map(|(_, row)| row[key]).sum())).collect();
    print_against_baseline("total", &total, &columns);

    if let Some(archive) = settings::text("BEFORE") {
        println!("\nThe same, against {archive}.\n");
        print_heading(&CALLS, false);
        for (name, row) in rows.iter().chain([&("total".into(), total)]) {
            let cell = |call: &str| format!(" {:8.2} {:5.2}x |", row[call], row[&format!("{call}-before")] / row[call]);
            println!("| {name:29} |{}", CALLS.map(cell).concat());
        }
    }
    Ok(())
}

fn measure(name: &str, harness: &Harness, solvers: &Solvers, runs: usize) -> Result<Row> {
    let mut samples: HashMap<String, Vec<f64>> = HashMap::new();
    let mut note =
        |key: &str, time: std::time::Duration| samples.entry(key.into()).or_default().push(time.as_secs_f64() * 1e3);
    for _ in 0..runs {
        let grader = process::run(&Request {
            kind: RunKind { subject: Subject::Program, purpose: Purpose::Timed },
            time_limit: None,
            input: harness.input(),
            program: settings::built("grader").canonicalize()?.into(),
            arguments: Vec::new(),
        })?;
        require_success(&grader, "our grader", name)?;
        note("process", grader.usage.wall);
        let scores: Vec<i64> = String::from_utf8_lossy(&grader.output.start).lines().flat_map(str::parse).collect();
        for solver in solvers.names() {
            let report = solvers.time(harness, solver, name)?;
            let gives_score = !solver.starts_with("floor") && !solver.starts_with("evaluate");
            ensure!(!gives_score || report.scores == scores, "{solver} and our grader disagree on {name}");
            note(solver, report.inside);
            if solver == "baseline" {
                note("baseline process", report.run.usage.wall);
            }
        }
    }
    let mut row: Row = samples.iter().map(|(key, times)| (key.clone(), median(times.clone()))).collect();
    // Twins ran side by side, so the median of their ratios is far steadier than the ratio of their medians.
    for (key, before) in &samples {
        if let Some(call) = key.strip_suffix("-before") {
            let ratio = median(before.iter().zip(&samples[call]).map(|(before, now)| before / now).collect());
            row.insert(key.clone(), ratio * row[call]);
        }
    }
    Ok(row)
}

fn print_heading(columns: &[&str], with_baseline: bool) {
    let (baseline, rule) = if with_baseline { (" baseline |", " -------: |") } else { ("", "") };
    println!("| {:29} |{baseline}{}", "input", columns.iter().map(|name| format!(" {name:>15} |")).collect::<String>());
    println!("| {:-<29} |{rule}{}", "", " --------------: |".repeat(columns.len()));
}

fn print_against_baseline(name: &str, row: &Row, columns: &[&str]) {
    let against = |column: &str| row[if column == "process" { "baseline process" } else { "baseline" }];
    let cell = |&column: &&str| format!(" {:8.2} {:5.1}x |", row[column], against(column) / row[column]);
    println!("| {name:29} | {:8.2} |{}", row["baseline"], columns.iter().map(cell).collect::<String>());
}
