//! The command line. The comments here are its `--help`.

use std::path::PathBuf;
use std::time::Duration;
use std::{env, process};

use clap::error::ErrorKind;
use clap::{Args, CommandFactory, Parser};

use crate::generators::subtasks::{Subtask, CONTEST, SUBTASKS};
use crate::runner::harmless::with_path_shown;
use crate::tips::with_tip;

pub const DEFAULT_SECONDS_FOR_A_TEST: &str = "1";
const DEFAULT_SEED: u64 = 1;
/// Shrinking gets as long as the search, and this at least.
const LEAST_TIME_TO_SHRINK: Duration = Duration::from_secs(10);

/// Judges a solution of IOI 2023 "Closing Time", and shows why it fails.
#[derive(Parser)]
#[command(name = "closing-judge", version, propagate_version = true, after_help = AFTER_HELP)]
pub enum Command {
    /// Gives the points of each subtask, as the contest would
    Score(Score),
    /// The short form of `score --whole PROGRAM [--tests FOLDER]`
    Check(Check),
    /// Finds a small input that a solution fails, and the line at fault
    Stress(Stress),
    /// Writes the built-in tests as NAME.in and NAME.ans
    Tests(Tests),
    /// Shows a best plan for each scenario of an input
    Explain(Explain),
}

const AFTER_HELP: &str = "CXX names the C++ compiler. This is no sandbox: judge only code that you trust.
Exit status: 0 if nothing failed, 1 if something did, 2 if it could not judge or print, 3 if stress found only slowness.";

#[derive(Args)]
pub struct Score {
    /// C++ or Python source, a compiled program or a script. Several give one table
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// A folder of tests, in place of the built-in ones
    #[arg(long, value_name = "FOLDER")]
    pub tests: Option<PathBuf>,
    /// Where to save a built-in test that failed: a file or a folder
    #[arg(long, value_name = "PATH", conflicts_with = "tests")]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub judging: Judging,
    #[command(flatten)]
    pub building: Building,
}

#[derive(Args)]
pub struct Check {
    /// A source, a compiled program or a script, here or on PATH. It gets each input on standard input
    pub program: PathBuf,
    /// A folder of tests, in place of the built-in ones
    pub folder: Option<PathBuf>,
    /// Where to save a built-in test that failed: a file or a folder
    #[arg(long, value_name = "PATH", conflicts_with = "folder")]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub judging: Judging,
}

#[derive(Args)]
pub struct Stress {
    /// C++ or Python source, a compiled program or a script
    pub file: PathBuf,
    /// Shrink this test in place of searching
    #[arg(long, value_name = "FILE")]
    pub input: Option<PathBuf>,
    /// Processor time to search for
    #[arg(long, default_value = "10", value_parser = seconds)]
    pub seconds: Duration,
    /// Where to save the failing input: a file or a folder [default: failing.in]
    #[arg(long, value_name = "PATH")]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub judging: Judging,
    #[command(flatten)]
    pub building: Building,
}

#[derive(Args)]
pub struct Tests {
    /// Where they go. No file in it is replaced
    pub folder: PathBuf,
    /// Another seed gives other tests
    #[arg(long, default_value_t = DEFAULT_SEED)]
    pub seed: u64,
}

#[derive(Args)]
pub struct Explain {
    pub file: PathBuf,
    /// Only this scenario, counting from 1
    #[arg(long, value_parser = clap::value_parser!(i32).range(1..))]
    pub scenario: Option<i32>,
    /// Add each city's distances from X and from Y
    #[arg(long)]
    pub distances: bool,
    /// Write a Graphviz drawing instead, for `dot -Tsvg`
    #[arg(long)]
    pub dot: bool,
    /// Write the scenarios instead, as a clean input file
    #[arg(long, conflicts_with_all = ["dot", "distances"])]
    pub extract: bool,
}

#[derive(Args)]
pub struct Judging {
    /// Seconds of processor time for each test
    #[arg(long, default_value = DEFAULT_SECONDS_FOR_A_TEST, value_parser = seconds)]
    pub time_limit: Duration,
    /// Keep to the limits of this subtask, from 1 to 9
    #[arg(long, value_parser = subtask)]
    pub subtask: Option<usize>,
    /// Another seed gives other generated inputs
    #[arg(long, default_value_t = DEFAULT_SEED)]
    pub seed: u64,
}

#[derive(Args)]
pub struct Building {
    /// Take it as a whole program, even if it defines max_score. It may then be a name on PATH
    #[arg(long)]
    pub whole: bool,
    /// Compiler flags, placed after the contest's: --flags '-std=c++20 -DLOCAL'
    #[arg(long, allow_hyphen_values = true, value_parser = words)]
    flags: Vec<Words>,
}

#[derive(Clone)]
struct Words(Vec<String>);

impl From<Check> for Score {
    fn from(Check { program, folder, output, judging }: Check) -> Self {
        Self {
            files: vec![program],
            tests: folder,
            output,
            judging,
            building: Building { whole: true, flags: Vec::new() },
        }
    }
}

impl Stress {
    pub fn time_to_shrink(&self) -> Duration {
        self.seconds.max(LEAST_TIME_TO_SHRINK)
    }
}

impl Judging {
    /// The limits that inputs must keep to.
    pub fn limits(&self) -> Subtask {
        self.subtask.map_or(CONTEST, |only| SUBTASKS[only])
    }

    /// Every subtask counts, unless the user has named one.
    pub fn wants(&self, subtask: usize) -> bool {
        self.subtask.map_or(true, |only| only == subtask)
    }
}

impl Building {
    pub fn flags(&self) -> Vec<String> {
        self.flags.iter().flat_map(|words| words.0.clone()).collect()
    }
}

/// Exits by itself for `--help` and for a mistake.
pub fn parse() -> Command {
    match Command::try_parse() {
        Ok(Command::Score(Score { files, output: Some(_), .. })) if files.len() > 1 => {
            let cause = "the argument '--output <PATH>' cannot be used with several files, as a table saves no test\n";
            clap::Error::raw(ErrorKind::ArgumentConflict, cause).exit()
        }
        Ok(command) => command,
        Err(mistake) if mistake.use_stderr() => {
            let text = with_tip(mistake, Command::command()).to_string();
            eprint!("{}", env::args_os().fold(text, |text, word| with_path_shown(&text, word.as_ref())));
            process::exit(2)
        }
        // clap would not notice if it could not write this.
        Err(help) => {
            print!("{help}");
            process::exit(0)
        }
    }
}

fn seconds(text: &str) -> Result<Duration, String> {
    let number = text.parse().ok().filter(|number| (0.001..=1e6).contains(number));
    number.map(Duration::from_secs_f64).ok_or(format!("{text} is not a number from 0.001 to 1000000"))
}

/// From 0.
fn subtask(text: &str) -> Result<usize, String> {
    let number = text.parse::<usize>().ok().filter(|number| (1..=SUBTASKS.len()).contains(number));
    number.map(|number| number - 1).ok_or(format!("{text} is not a number from 1 to {}", SUBTASKS.len()))
}

fn words(text: &str) -> Result<Words, &'static str> {
    shlex::split(text).map(Words).ok_or("a quote is not closed")
}
