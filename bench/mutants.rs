//! Measures the judge's search and its built-in tests against a folder of tests, on solutions with known faults.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{ensure, Context, Result};

use crate::generators::draw::{shuffle, stream};
use crate::runner::scratch::Scratch;
use crate::settings;

/// Each token of a group may be changed to any other.
const SWAPS: [&[&str]; 13] = [
    &[" < ", " <= ", " > ", " >= "],
    &[" == ", " != "],
    &[" + ", " - "],
    &[" += ", " -= ", " = "],
    &[" && ", " || "],
    &["min", "max"],
    &["near", "far"],
    &["first", "second"],
    &["from_x", "from_y"],
    &["upper_bound", "lower_bound"],
    &["0", "1", "2"],
    &["Cost", "int"],
    &["2'000'000'000'000'000'000", "2'000'000'000", "10'000'000'000", "1'000'000'000'000"],
];

struct Entry {
    file: PathBuf,
    change: String,
}

/// Tells whether stress and the built-in tests caught all that the folder did.
pub fn compare() -> Result<bool> {
    let seed = settings::number("SEED", 0..=u64::MAX)?.unwrap_or(1);
    let entries = write_entries(seed, settings::number("MUTANTS", 0..=100_000)?.unwrap_or(100))?;
    let (cache, tests, seed) = (Scratch::new()?, settings::text("TESTS").context("no TESTS")?, seed.to_string());
    let judge = |arguments: &[&str], files: &[&Path]| {
        let mut command = Command::new(settings::built("closing-judge"));
        command.env("REAL_CXX", env::var("CXX")?).env("CXX", "sh tests/quick-c++.sh").env("CACHE", cache.join(""));
        let output = command.args(arguments).args(["--seed", &seed]).args(files).output()?;
        anyhow::Ok((
            output.status.code(),
            String::from_utf8(output.stdout)?,
            String::from_utf8_lossy(&output.stderr).into_owned(),
        ))
    };

    let [mut compiled, mut by_folder, mut by_ours, mut by_stress, mut missed, mut generous] = [0; 6];
    println!("Points from {tests} and from our tests, and what stress finds.\n\nfolder  ours  stress  solution");
    for Entry { file, change } in &entries {
        let points = |arguments: &[&str]| {
            let (status, output, errors) = judge(arguments, &[file])?;
            ensure!(status != Some(2) || errors.contains("cannot compile"), "{errors}");
            anyhow::Ok(subtask_points(&output))
        };
        let theirs = points(&["score", "--tests", &tests])?;
        if theirs.is_empty() {
            continue;
        }
        let ours = points(&["score", "--output", &cache.join("").to_string_lossy()])?;
        let (status, _, errors) = judge(&["stress", "--output", &cache.join("").to_string_lossy()], &[file])?;
        let found =
            ["none", "fault", "", "slow"][status.filter(|&code| [0, 1, 3].contains(&code)).context(errors)? as usize];
        let [their_total, our_total] = [&theirs, &ours].map(|points| points.iter().sum::<u32>());
        let more: Vec<usize> = (1..=ours.len()).filter(|&subtask| ours[subtask - 1] > theirs[subtask - 1]).collect();
        let is_missed = their_total < 100 && found == "none";
        let marks = [
            if is_missed { "  MISSED BY STRESS".into() } else { String::new() },
            if more.is_empty() { String::new() } else { format!("  MORE POINTS IN SUBTASKS {more:?}") },
        ];
        println!("{their_total:6}  {our_total:4}  {found:6}  {}: {change}{}", file.display(), marks.concat());
        compiled += 1;
        by_folder += usize::from(their_total < 100);
        by_ours += usize::from(our_total < 100);
        by_stress += usize::from(found != "none");
        missed += usize::from(is_missed);
        generous += usize::from(!more.is_empty());
    }
    println!(
        "\n{compiled} of {} compile. The folder catches {by_folder}, our tests {by_ours}, and stress {by_stress}.",
        entries.len()
    );
    println!("Of the folder's, stress misses {missed}. Our tests give {generous} a subtask that the folder denies.");
    Ok(missed + generous == 0)
}

/// From the rows that hold "8 of 8".
fn subtask_points(output: &str) -> Vec<u32> {
    let rows = output.lines().skip_while(|line| !line.starts_with("subtask ")).skip(1).take(9);
    rows.filter_map(|row| row.split(" of ").find_map(|part| part.rsplit(' ').next()?.parse().ok())).collect()
}

/// Changed baselines, then each habit of the tests' solutions. They stay in BUILD, to be looked at.
fn write_entries(seed: u64, count: usize) -> Result<Vec<Entry>> {
    let mut sources = mutants(&fs::read_to_string("bench/baseline.cpp")?);
    shuffle(&mut stream(seed, 0), &mut sources);
    sources.truncate(count);
    for name in ["student", "slower"] {
        let path = env::current_dir()?.join(format!("tests/programs/{name}.cpp"));
        let text = fs::read_to_string(&path)?;
        let mut habits: Vec<&str> = text.split("has(\"").skip(1).filter_map(|rest| rest.split('"').next()).collect();
        habits.sort_unstable();
        habits.dedup();
        sources.extend(
            habits.iter().map(|habit| {
                (format!("{name}.cpp, {habit}"), format!("#define HABIT \"{habit}\"\n#include {path:?}\n"))
            }),
        );
    }
    let folder = settings::built("mutants");
    fs::create_dir_all(&folder)?;
    let wanted = sources.into_iter().enumerate().filter(|(_, (change, _))| settings::is_wanted(change));
    let write = |(number, (change, text)): (usize, (String, String))| {
        let file = folder.join(format!("{seed}-{number:03}.cpp"));
        fs::write(&file, text)?;
        Ok(Entry { file, change })
    };
    wanted.map(write).collect()
}

/// Every change of one token outside comments: what it is, and the changed source.
fn mutants(source: &str) -> Vec<(String, String)> {
    let is_in_word = |letter: char| letter.is_alphanumeric() || "_'".contains(letter);
    let mut mutants = Vec::new();
    for group in SWAPS {
        for old in group {
            for (start, _) in source.match_indices(old) {
                let (before, after) = (&source[..start], &source[start + old.len()..]);
                let is_whole = old.starts_with(' ') || !(before.ends_with(is_in_word) || after.starts_with(is_in_word));
                // Widening an int is no slip.
                if is_whole && *old != "int" && !before.rsplit('\n').next().unwrap_or_default().contains("//") {
                    let line = before.matches('\n').count() + 1;
                    let change = |new: &&str| {
                        (format!("line {line}, {} to {}", old.trim(), new.trim()), format!("{before}{new}{after}"))
                    };
                    mutants.extend(group.iter().filter(|new| *new != old).map(change));
                }
            }
        }
    }
    mutants
}
