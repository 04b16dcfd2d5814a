//! Runs the programs that `make bench` builds, in turn and as fresh processes, and prints medians.
//!
//! Settings come from the environment: TESTS, PEER, CITIES, RUNS and ONLY.

#[path = "../generators/mod.rs"]
mod generators;
mod inputs;

use std::error::Error;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::time::Instant;

type Outcome<T> = Result<T, Box<dyn Error>>;

/// Programs that time their own `max_score`, and whether it returns the true score.
const SOLVERS: [(&str, bool); 6] =
    [("ours", true), ("baseline", true), ("floor", false), ("plan", true), ("evaluate", false), ("min_budgets", true)];

/// Milliseconds: inside each solver, then for the whole of our grader and of the baseline.
type Row = Vec<f64>;

struct Run {
    scores: Vec<u8>,
    inside: Option<f64>,
    whole: f64,
}

fn run(program: &str, input: &Path) -> Outcome<Run> {
    let mut command = Command::new(format!("{}/{program}", setting("BUILD").unwrap_or("build".into())));
    command.stdin(File::open(input)?);
    let start = Instant::now();
    let output = command.output().map_err(|error| format!("cannot run {program} (use make bench): {error}"))?;
    let whole = start.elapsed().as_secs_f64() * 1e3;
    let report = String::from_utf8_lossy(&output.stderr);
    if !output.status.success() {
        return Err(format!("{program} failed on {} ({}): {}", input.display(), output.status, report.trim()).into());
    }
    let inside = report.lines().last().and_then(|line| line.parse::<f64>().ok()).map(|nanoseconds| nanoseconds / 1e6);
    Ok(Run { scores: output.stdout, inside, whole })
}

fn measure(name: &str, input: &Path, solvers: &[(&str, bool)], runs: usize) -> Outcome<Row> {
    let mut samples = vec![Vec::new(); solvers.len() + 2];
    for _ in 0..runs {
        let grader = run("grader", input)?;
        samples[solvers.len()].push(grader.whole);
        for (column, &(solver, exact)) in solvers.iter().enumerate() {
            let run = run(&format!("bench/{solver}"), input)?;
            if exact && run.scores != grader.scores {
                return Err(format!("{solver} and our grader disagree on {name} ({})", input.display()).into());
            }
            samples[column].push(run.inside.ok_or(format!("{solver} reported no time"))?);
            if solver == "baseline" {
                samples[solvers.len() + 1].push(run.whole);
            }
        }
    }
    samples.iter_mut().for_each(|times| times.sort_by(f64::total_cmp));
    Ok(samples.iter().map(|times| times[runs / 2]).collect())
}

fn print_row(name: &str, row: &Row) {
    let (inside, whole) = row.split_at(row.len() - 2);
    let baseline = inside[1];
    let cell = |time: f64, against: f64| format!(" {time:8.2} {:5.1}x |", against / time);
    let others: String = inside[2..].iter().map(|&time| cell(time, baseline)).collect();
    let (ours, process) = (cell(inside[0], baseline), cell(whole[0], whole[1]));
    println!("| {name:29} | {baseline:8.2} |{ours}{others}{process}");
}

fn setting(name: &str) -> Option<String> {
    std::env::var(name).ok().filter(|value| !value.is_empty())
}

fn number(name: &str, default: i32, least: i32) -> Outcome<i32> {
    let Some(value) = setting(name) else { return Ok(default) };
    let number = value.parse().ok().filter(|&number| number >= least);
    Ok(number.ok_or(format!("{name}={value} is not a whole number of at least {least}"))?)
}

fn compare() -> Outcome<()> {
    let (cities, runs) = (number("CITIES", 200_000, 20)?, number("RUNS", 5, 1)? as usize);
    let only = setting("ONLY").unwrap_or_default();
    let wanted = |name: &str| only.split(',').any(|start| name.starts_with(start));
    let mut solvers = SOLVERS.to_vec();
    solvers.extend(setting("PEER").map(|_| ("peer", true)));

    println!("Median milliseconds of {runs} runs, and how many times faster than the baseline that is.");
    println!("`process` is our whole grader, against the baseline behind a scanf reader.\n");
    let columns = || solvers.iter().map(|solver| solver.0).filter(|&name| name != "baseline").chain(["process"]);
    println!("| {:29} | baseline |{}", "input", columns().map(|name| format!(" {name:>15} |")).collect::<String>());
    println!("| {:-<29} | -------: |{}", "", " --------------: |".repeat(columns().count()));

    let mut rows = Vec::new();
    let mut add = |name: &str, input: &Path| -> Outcome<()> {
        let row = measure(name, input, &solvers, runs)?;
        print_row(name, &row);
        rows.push(row);
        Ok(())
    };
    if let Some(folder) = setting("TESTS") {
        let entries = fs::read_dir(&folder).map_err(|error| format!("TESTS={folder}: {error}"))?;
        let mut paths = entries.map(|entry| Ok(entry?.path())).collect::<Outcome<Vec<PathBuf>>>()?;
        paths.sort();
        for path in paths {
            let file = path.file_name().unwrap_or_default().to_string_lossy();
            if let Some(name) = file.strip_suffix(".in").filter(|name| wanted(name)) {
                add(name, &path)?;
            }
        }
    } else {
        let path = &Path::new(&setting("BUILD").unwrap_or("build".into())).join("bench/input");
        for family in inputs::FAMILIES.iter().filter(|family| wanted(family.name)) {
            for (labels, shuffle) in [("ordered", false), ("shuffled", true)] {
                for (budget, share) in inputs::BUDGETS {
                    fs::write(path, family.input(cities, shuffle, share))?;
                    add(&format!("{} {labels} {budget}", family.name), path)?;
                }
            }
        }
    }
    let columns = rows.first().ok_or("no input matches TESTS and ONLY")?.len();
    print_row("total", &(0..columns).map(|column| rows.iter().map(|row| row[column]).sum()).collect());
    Ok(())
}

fn main() -> ExitCode {
    let Err(error) = compare() else { return ExitCode::SUCCESS };
    eprintln!("bench: {error}");
    ExitCode::FAILURE
}
