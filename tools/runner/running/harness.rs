//! Runs a `max_score` that was linked with harness.cpp, and reads its report.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::Result;

use super::kind::{Purpose, RunKind, Subject};
use super::process;
use super::protocol::{Request, REPORT};
use super::run::Run;
use crate::runner::scratch::Scratch;

const INPUT: &str = ".input";

/// Holds one input at a time, in the private folder where the program runs.
pub struct Harness {
    scratch: Scratch,
    scenarios: usize,
}

/// A run, with what the harness noted of its calls.
pub struct FunctionRun {
    pub run: Run,
    /// How many calls began.
    pub started: usize,
    /// The score of each call that returned, and the time within them all.
    pub scores: Vec<i64>,
    #[allow(dead_code)] // The benchmark uses it.
    pub inside: Duration,
}

impl Harness {
    pub fn new() -> Result<Self> {
        Ok(Self { scratch: Scratch::new()?, scenarios: 0 })
    }

    pub fn input(&self) -> PathBuf {
        self.scratch.join(INPUT)
    }

    /// `text` is a clean input file.
    pub fn load(&mut self, text: &str) -> Result<()> {
        self.scenarios = text.lines().next().unwrap_or_default().trim().parse()?;
        self.scratch.write(INPUT, text)?;
        Ok(())
    }

    pub fn run(&self, program: &Path, purpose: Purpose, time_limit: Option<Duration>) -> Result<FunctionRun> {
        let path = self.scratch.write(REPORT, vec![0; 8 * (3 + self.scenarios)])?;
        let (input, arguments) = (self.input(), vec!["report".into()]);
        let kind = RunKind { subject: Subject::Function, purpose };
        let run = process::run(&Request { kind, time_limit, input, program: program.into(), arguments })?;
        let words: Vec<i64> =
            fs::read(&path)?.chunks(8).flat_map(|word| word.try_into().map(i64::from_ne_bytes)).collect();
        let [started, finished, nanoseconds, ref scores @ ..] = words[..] else { anyhow::bail!("the report was cut") };
        // A solution that writes out of bounds may have hit the report.
        let [started, finished] = [started, finished].map(|count| (count as usize).min(scores.len()));
        Ok(FunctionRun {
            run,
            started,
            scores: scores[..finished].to_vec(),
            inside: Duration::from_nanos(nanoseconds as u64),
        })
    }
}
