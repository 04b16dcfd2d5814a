//! Input files. People's files go through explain, which holds the one tolerant reader.

use std::path::Path;
use std::process::Command;

use anyhow::{ensure, Context, Result};

use super::settings;
use crate::generators::{Case, Scenario};

/// What explain prints for a file.
pub fn explain(options: &[&str], file: &Path) -> Result<String> {
    let program = settings::built("explain");
    // A leading "./" keeps a name from looking like an option.
    let file = if file.to_string_lossy().starts_with('-') { Path::new(".").join(file) } else { file.into() };
    let output = Command::new(&program).args(options).arg(file).output();
    let output = output.with_context(|| format!("cannot run {}", program.display()))?;
    ensure!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr).trim().trim_start_matches("explain: ")
    );
    Ok(String::from_utf8(output.stdout)?)
}

/// The file in the contest's plain format, or what is wrong with it.
pub fn cleaned(file: &Path) -> Result<String> {
    explain(&["--extract"], file)
}

/// The scenarios of a cleaned file.
pub fn parse(text: &str) -> Result<Vec<Scenario>> {
    let mut words = text.split_ascii_whitespace();
    let mut next = || anyhow::Ok(words.next().context("the cleaned input ends early")?.parse::<i64>()?);
    let mut scenarios = Vec::new();
    for _ in 0..next()? {
        let (cities, festivals, budget) = (next()?, [next()? as i32, next()? as i32], next()?);
        let roads = (1..cities).map(|_| Ok([next()? as i32, next()? as i32, next()? as i32]));
        scenarios.push(Scenario { case: Case::new(festivals, roads.collect::<Result<Vec<_>>>()?), budget });
    }
    Ok(scenarios)
}

pub fn format(scenarios: &[Scenario]) -> String {
    format!("{}\n", scenarios.len()) + &scenarios.iter().map(Scenario::to_string).collect::<String>()
}
