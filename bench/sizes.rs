//! The time a city in one call, over a sweep of sizes.

use anyhow::{ensure, Context, Result};

use crate::inputs::{Family, FAMILIES};
use crate::plot;
use crate::runner::running::harness::Harness;
use crate::settings::{self, is_wanted, runs};
use crate::timing::{median, Solvers, CALLS};

const SHAPES: [&str; 4] = ["random", "deep", "caterpillar", "line"];

/// Even steps, and close ones around the contest's size, where the use of huge pages changes.
const SIZES: &str =
    "100,300,1000,2000,4000,5000,8000,12000,20000,32000,40000,50000,65000,80000,104000,106000,130000,160000,\
    200000,212000,250000,300000,500000,1000000,2000000,5000000";

pub fn sweep() -> Result<()> {
    let list = settings::text("SIZES").unwrap_or(SIZES.into());
    let size = |word: &str| word.parse().ok().filter(|size| (20..=closing::MAX_CITIES).contains(size));
    let sizes: Option<Vec<i32>> = list.split(',').map(size).collect();
    let sizes =
        sizes.with_context(|| format!("SIZES={list} is not a list of numbers from 20 to {}", closing::MAX_CITIES))?;
    let picked = |name| if settings::text("ONLY").is_some() { is_wanted(name) } else { SHAPES.contains(&name) };
    let families: Vec<&Family> = FAMILIES.iter().filter(|family| picked(family.name)).collect();
    ensure!(!families.is_empty(), "no shape matches ONLY");
    let call = settings::text("CALL").unwrap_or("max_score".into());
    let solver = call.replace("max_score", "ours");
    ensure!(CALLS.contains(&solver.as_str()), "CALL={call} is none of max_score, plan, evaluate and min_budgets");
    let solvers = Solvers::build(&[&solver])?;

    let mut inputs = Vec::new();
    for family in &families {
        for &size in &sizes {
            // One small call is too short to time, so such an input fills the contest's 200,000 cities.
            let (mut harness, calls) = (Harness::new()?, if size < 40_000 { 200_000 / size } else { 1 });
            harness.load(&family.input(size, calls, true, 0.3))?;
            inputs.push((family.name, harness, f64::from(size * calls), vec![Vec::new(); solvers.names().len()]));
        }
    }
    // Each round visits every input, so that a slow spell of the machine makes no false cliff.
    let runs = runs(11)?;
    for _ in 0..runs {
        for (name, harness, cities, samples) in &mut inputs {
            for (solver, samples) in solvers.names().zip(samples) {
                samples.push(solvers.time(harness, solver, name)?.inside.as_secs_f64() * 1e9 / *cities);
            }
        }
    }
    let mut curves: Vec<plot::Curve> = Vec::new();
    for inputs in inputs.chunks(sizes.len()) {
        for (column, name) in solvers.names().enumerate() {
            let times = inputs.iter().map(|(.., samples)| median(samples[column].clone()));
            curves.push((name.replace(&solver, inputs[0].0), times.collect()));
        }
    }

    println!("Median nanoseconds a city of {runs} runs, with shuffled labels and a middling budget.\n");
    println!("|    cities |{}", curves.iter().map(|(name, _)| format!(" {name:>11} |")).collect::<String>());
    println!("| --------: |{}", " ----------: |".repeat(curves.len()));
    for (row, size) in sizes.iter().enumerate() {
        println!(
            "| {size:9} |{}",
            curves.iter().map(|(_, times)| format!(" {:11.1} |", times[row])).collect::<String>()
        );
    }
    let path = settings::built("bench/sizes.svg");
    plot::draw(&path, &call, &sizes, &curves)?;
    println!("\nThe plot is in {}.", path.display());
    Ok(())
}
