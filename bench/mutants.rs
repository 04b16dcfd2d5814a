//! Measures the judge's search and its built-in tests against a folder of tests, on solutions with known faults.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::{env, fs};

use anyhow::{bail, ensure, Context, Result};

use crate::generators::draw::{shuffle, stream};
use crate::generators::subtasks::SUBTASKS;
use crate::runner::compiling::compiler::Compiler;
use crate::runner::compiling::outcome::Rejected;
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

/// A cast in a declaration or before an assignment does not compile, which leaves the places that use the budget.
const BUDGET_CUTS: [&[&str]; 2] = [&["budget", "(int)budget"], &["K", "(int)K"]];

const ALL_POINTS: u32 = 100;
const BASELINE: &str = "bench/baseline.cpp";

/// Stress names lines only for a failure, so this makes a right solution fail as if a type were too small.
const FAILS_ON_LARGE_BUDGETS: &str = "
int max_score(int N, int X, int Y, long long K, std::vector<int> U, std::vector<int> V, std::vector<int> W) {
    return K > 10'000'000'000 ? 0 : right_score(N, X, Y, K, U, V, W);
}
";

struct Entry {
    file: PathBuf,
    change: String,
}

/// What stress finds.
#[derive(Clone, Copy, PartialEq)]
enum Found {
    Nothing,
    Fault,
    Slowness,
}

/// How one solution fares. The points are those of each subtask.
struct Outcome {
    by_folder: Vec<u32>,
    by_ours: Vec<u32>,
    by_stress: Found,
    named_lines: BTreeSet<usize>,
}

impl Outcome {
    fn is_missed(&self) -> bool {
        total(&self.by_folder) < ALL_POINTS && self.by_stress == Found::Nothing
    }

    /// The subtasks, from 1, that only our tests give.
    fn too_many(&self) -> Vec<usize> {
        given_by_only(&self.by_ours, &self.by_folder)
    }

    /// Those that only the folder gives. A solution with a fault deserves to lose them.
    fn too_few(&self) -> Vec<usize> {
        if self.by_stress == Found::Fault {
            return Vec::new();
        }
        given_by_only(&self.by_folder, &self.by_ours)
    }

    fn print(&self, Entry { file, change }: &Entry) {
        let found = match self.by_stress {
            Found::Nothing => "none",
            Found::Fault => "fault",
            Found::Slowness => "slow",
        };
        print!("{:6}  {:4}  {found:6}  {}: {change}", total(&self.by_folder), total(&self.by_ours), file.display());
        if self.is_missed() {
            print!("  MISSED BY STRESS");
        }
        for (mark, subtasks) in [("MORE", self.too_many()), ("FEWER", self.too_few())] {
            if !subtasks.is_empty() {
                print!("  {mark} POINTS IN SUBTASKS {subtasks:?}");
            }
        }
        println!();
    }
}

fn total(points: &[u32]) -> u32 {
    points.iter().sum()
}

fn given_by_only(these: &[u32], others: &[u32]) -> Vec<usize> {
    (1..=these.len()).filter(|&subtask| these[subtask - 1] > others[subtask - 1]).collect()
}

/// closing-judge, with a compiler that compiles each file only once.
struct Judge {
    tests: String,
    seed: u64,
    scratch: Scratch,
}

impl Judge {
    fn run(&self, arguments: &[&str], file: &Path) -> Result<Output> {
        let mut command = Command::new(settings::built("closing-judge"));
        command
            .env("REAL_CXX", env::var("CXX")?)
            .env("CXX", "sh tests/judge/helpers/quick-c++.sh")
            .env("CACHE", self.scratch.path());
        Ok(command.args(arguments).args(["--seed", &self.seed.to_string()]).arg(file).output()?)
    }

    /// `None` if the file does not compile.
    fn outcome(&self, file: &Path) -> Result<Option<Outcome>> {
        let on_folder = self.run(&["score", "--tests", &self.tests], file)?;
        if on_folder.status.code() == Some(2)
            && Compiler::new(&[])?.build(file).is_err_and(|error| error.is::<Rejected>())
        {
            return Ok(None);
        }
        let on_ours = self.run(&["score", "--output", &self.scratch.path().to_string_lossy()], file)?;
        let (by_stress, named_lines) = self.stress(file)?;
        Ok(Some(Outcome {
            by_folder: subtask_points(&on_folder)?,
            by_ours: subtask_points(&on_ours)?,
            by_stress,
            named_lines,
        }))
    }

    /// What stress finds, and the lines of the file that it names, as a fact or as a suspect.
    fn stress(&self, file: &Path) -> Result<(Found, BTreeSet<usize>)> {
        let stress = self.run(&["stress", "--output", &self.scratch.path().to_string_lossy()], file)?;
        let found = match stress.status.code() {
            Some(0) => Found::Nothing,
            Some(1) => Found::Fault,
            Some(3) => Found::Slowness,
            _ => bail!("{}", String::from_utf8_lossy(&stress.stderr)),
        };
        let place = format!("{}:", file.display());
        let number = |line: &str| line.strip_prefix(&place)?.split(':').next()?.parse().ok();
        Ok((found, String::from_utf8_lossy(&stress.stdout).lines().filter_map(number).collect()))
    }

    /// The lines that stress names in the unchanged baseline. Naming one of them in a mutant is no hit.
    fn harmless_lines(&self) -> Result<BTreeSet<usize>> {
        let file = self.scratch.join("unchanged.cpp");
        fs::write(&file, fs::read_to_string(BASELINE)?.replace("max_score", "right_score") + FAILS_ON_LARGE_BUDGETS)?;
        let (found, lines) = self.stress(&file)?;
        ensure!(found == Found::Fault, "stress misses a solution that scores 0 on every large budget");
        Ok(lines)
    }
}

/// Tells whether stress caught all that the folder did, and our tests gave the folder's points.
pub fn compare() -> Result<bool> {
    let seed = settings::number("SEED", 0..=u64::MAX)?.unwrap_or(1);
    let entries = write_entries(seed, settings::number("MUTANTS", 0..=100_000)?.unwrap_or(100))?;
    let judge = Judge { tests: settings::text("TESTS").context("no TESTS")?, seed, scratch: Scratch::new()? };
    let harmless_lines = judge.harmless_lines()?;
    println!("Points from {} and from our tests, and what stress finds.", judge.tests);
    println!("\nfolder  ours  stress  solution");
    let (mut outcomes, mut cuts_caught, mut cuts_named) = (Vec::new(), 0, 0);
    for entry in &entries {
        if let Some(outcome) = judge.outcome(&entry.file)? {
            outcome.print(entry);
            if entry.change.ends_with("Cost to int") && outcome.by_stress == Found::Fault {
                cuts_caught += 1;
                cuts_named += usize::from(!outcome.named_lines.is_subset(&harmless_lines));
            }
            outcomes.push(outcome);
        }
    }

    let count = |holds: fn(&Outcome) -> bool| outcomes.iter().filter(|outcome| holds(outcome)).count();
    println!(
        "\n{} of {} compile. The folder catches {}, our tests {}, and stress {}.",
        outcomes.len(),
        entries.len(),
        count(|outcome| total(&outcome.by_folder) < ALL_POINTS),
        count(|outcome| total(&outcome.by_ours) < ALL_POINTS),
        count(|outcome| outcome.by_stress != Found::Nothing),
    );
    let missed = count(Outcome::is_missed);
    let generous = count(|outcome| !outcome.too_many().is_empty());
    let harsh = count(|outcome| !outcome.too_few().is_empty());
    println!("Of the folder's, stress misses {missed}. Our tests give {generous} a subtask that the folder denies.");
    println!("Of those in which stress finds no fault, our tests deny {harsh} a subtask that the folder gives.");
    println!("Stress catches {cuts_caught} changes of a long long to an int, and names a line for {cuts_named}.");
    Ok(missed + generous + harsh == 0)
}

/// From the rows that hold "8 of 8".
fn subtask_points(score: &Output) -> Result<Vec<u32>> {
    let output = String::from_utf8_lossy(&score.stdout);
    let rows = output.lines().skip_while(|line| !line.starts_with("subtask ")).skip(1).take(SUBTASKS.len());
    let points: Vec<u32> =
        rows.filter_map(|row| row.split(" of ").find_map(|part| part.rsplit(' ').next()?.parse().ok())).collect();
    ensure!(points.len() == SUBTASKS.len(), "the judge gave no points: {}", String::from_utf8_lossy(&score.stderr));
    Ok(points)
}

/// Changed baselines, each habit of the tests' solutions, and each cut of the budget. They stay in BUILD, to be looked at.
fn write_entries(seed: u64, count: usize) -> Result<Vec<Entry>> {
    let baseline = fs::read_to_string(BASELINE)?;
    let mut sources = mutants(&baseline, &SWAPS);
    shuffle(&mut stream(seed, 0), &mut sources);
    sources.truncate(count);
    for name in ["student", "slower", "greedy"] {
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
    let cuts = mutants(&baseline, &BUDGET_CUTS).into_iter();
    sources.extend(cuts.map(|(change, text)| (format!("budget cut in {change}"), text)));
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
fn mutants(source: &str, groups: &[&[&str]]) -> Vec<(String, String)> {
    let is_in_word = |letter: char| letter.is_alphanumeric() || "_'".contains(letter);
    let mut mutants = Vec::new();
    for &group in groups {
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
