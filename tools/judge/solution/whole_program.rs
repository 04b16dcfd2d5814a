//! A program that reads the input itself, and how it is started.

use std::env;
use std::ffi::OsString;
use std::path::Path;
use std::time::Duration;

use anyhow::Result;

use crate::answers::MARKER;
use crate::runner::compiling::outcome::Build;
use crate::runner::executable::{interpreter_line, may_be_run};
use crate::runner::running::kind::RunKind;
use crate::runner::running::process;
use crate::runner::running::protocol::Request;
use crate::runner::running::run::Run;
use crate::runner::scratch::Scratch;

pub struct WholeProgram {
    pub command: Vec<OsString>,
    pub kind: RunKind,
    /// If we compiled it.
    pub build: Option<Build>,
    /// Whether each input gets the marker line.
    pub needs_marker: bool,
    /// What a run on a small input takes.
    pub startup: Duration,
    scratch: Scratch,
}

impl WholeProgram {
    fn new(command: Vec<OsString>, kind: RunKind, build: Option<Build>) -> Result<Self> {
        Ok(Self { command, kind, build, needs_marker: false, startup: Duration::ZERO, scratch: Scratch::new()? })
    }

    pub fn built(build: Build) -> Result<Self> {
        Self::new(vec![build.path.clone().into()], build.kind, Some(build))
    }

    pub fn in_python(file: &Path) -> Result<Self> {
        Self::new(vec!["python3".into(), env::current_dir()?.join(file).into()], RunKind::WholeProgram, None)
    }

    pub fn on_path(name: &Path) -> Result<Self> {
        Self::new(vec![name.into()], RunKind::ProgramAsItIs, None)
    }

    pub fn as_it_is(file: &Path) -> Result<Self> {
        // The system runs no script without a run bit, so the first line of such a one is followed here.
        let line = interpreter_line(file).filter(|_| !may_be_run(file)).unwrap_or_default();
        let interpreter = line.split([' ', '\t']).filter(|word| !word.is_empty()).map(OsString::from);
        Self::new(interpreter.chain([from_here(file)]).collect(), RunKind::ProgramAsItIs, None)
    }

    pub fn needs_a_run_bit(&self) -> bool {
        self.build.is_none() && self.command.len() == 1
    }

    pub fn run(&self, input: &str, limit: Duration) -> Result<Run> {
        let marker = if self.needs_marker { format!("{MARKER}\n") } else { String::new() };
        let input = self.scratch.write(".input", marker + input)?;
        // The shell also runs a script that has no #! line.
        let arguments = [&["-c".into(), "exec \"$@\"".into(), "sh".into()], &self.command[..]].concat();
        process::run(&Request { kind: self.kind, time_limit: Some(limit), input, program: "sh".into(), arguments })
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
