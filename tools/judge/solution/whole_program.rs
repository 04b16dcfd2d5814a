//! A program that reads the input itself, and how it is started.

use std::ffi::OsString;
use std::path::Path;
use std::time::Duration;

use anyhow::Result;

use super::reading::Reading;
use crate::answers::MARKER;
use crate::runner::compiling::outcome::Build;
use crate::runner::executable::{interpreter_line, may_be_run};
use crate::runner::running::kind::{Purpose, RunKind, Subject};
use crate::runner::running::process;
use crate::runner::running::protocol::Request;
use crate::runner::running::run::Run;
use crate::runner::scratch::Scratch;

/// What separates the words of a `#!` line.
const BLANKS: [char; 2] = [' ', '\t'];

pub struct WholeProgram {
    pub command: Vec<OsString>,
    pub kind: RunKind,
    /// If we compiled it.
    pub build: Option<Build>,
    pub reading: Reading,
    /// What a run on a small input takes.
    pub startup: Duration,
    scratch: Scratch,
}

impl WholeProgram {
    fn new(command: Vec<OsString>, kind: RunKind, build: Option<Build>) -> Result<Self> {
        Ok(Self { command, kind, build, reading: Reading::Usual, startup: Duration::ZERO, scratch: Scratch::new()? })
    }

    pub fn built(build: Build) -> Result<Self> {
        Self::new(vec![build.path.clone().into()], build.kind, Some(build))
    }

    /// Unless it is a script, it runs in a private folder, so the paths in `command` must be absolute.
    pub fn run_by(command: Vec<OsString>, subject: Subject) -> Result<Self> {
        Self::new(command, RunKind { subject, purpose: Purpose::Judged }, None)
    }

    pub fn needs_a_run_bit(&self) -> bool {
        self.build.is_none() && self.command.len() == 1
    }

    pub fn run(&self, input: &str, limit: Duration) -> Result<Run> {
        let marker = if self.reading == Reading::AfterMarker { format!("{MARKER}\n") } else { String::new() };
        let input = self.scratch.write(".input", marker + input)?;
        // The shell tells by its status, and in its own words, that a program cannot be started.
        let arguments = [&["-c".into(), "exec \"$@\"".into(), "sh".into()], &self.command[..]].concat();
        process::run(&Request { kind: self.kind, time_limit: Some(limit), input, program: "sh".into(), arguments })
    }
}

pub fn script_command(file: &Path) -> Vec<OsString> {
    let line = interpreter_line(file);
    let interpreter = match &line {
        None => vec!["sh"],
        Some(_) if may_be_run(file) => Vec::new(),
        // The system runs no script without a run bit, so the first line of such a one is followed here.
        Some(line) => words_of(line),
    };
    interpreter.into_iter().map(OsString::from).chain([from_here(file)]).collect()
}

/// `env -S` reads quotes, variables and comments by itself, so it gets the rest of a `#!` line as one word.
fn words_of(line: &str) -> Vec<&str> {
    let words: Vec<&str> = line.split(BLANKS).filter(|word| !word.is_empty()).collect();
    match line.trim_matches(BLANKS).split_once(BLANKS) {
        Some((program, rest)) if words[1].starts_with("-S") => vec![program, rest.trim_start_matches(BLANKS)],
        _ => words,
    }
}

/// Such a path is not looked for on PATH, nor taken for an option.
fn from_here(file: &Path) -> OsString {
    if file.starts_with(".") {
        file.into()
    } else {
        Path::new(".").join(file).into()
    }
}
