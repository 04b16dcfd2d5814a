//! Finds and runs the whole program that `check` is given.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::time::Duration;

use anyhow::{bail, ensure, Result};

use crate::answers;
use crate::runner::harmless::{harmless, Shown};
use crate::runner::hints::is_program;
use crate::runner::limits::Limits;
use crate::runner::process::{self, Run};

/// The shell starts its own complaints with this name, which tells them from the program's.
const SHELL_NAME: &str = "closing-judge-shell";

/// All that is kept of a run, whose output may be huge.
pub struct Outcome {
    /// The start of the output: a few more words than there are scenarios.
    pub words: Vec<String>,
    /// How much it wrote, if not all of that was read.
    pub excess: Option<String>,
    /// How it ended, if that was not with status 0.
    pub crash: Option<String>,
    pub was_stopped: bool,
}

impl Outcome {
    /// They need not be right: a wrong program reads one of the forms too.
    pub fn has_scores(&self, scenarios: usize) -> bool {
        self.words.len() == scenarios && self.words.iter().all(|word| word.parse::<i64>().is_ok())
    }

    /// Given no marker, the contest's judging grader prints one of its own and SV.
    pub fn misses_marker(&self) -> bool {
        matches!(&self.words[..], [_, word] if word == "SV")
    }
}

/// It goes by the name, since every file may be executable on a drive that Windows shares.
pub fn is_source(program: &Path) -> bool {
    let ending = program.extension().unwrap_or_default().to_ascii_lowercase();
    let has_the_name = ["c", "cc", "cpp", "cxx", "c++"].iter().any(|source| ending == *source);
    let is_script = || fs::read(program).is_ok_and(|text| text.starts_with(b"#!"));
    has_the_name && program.is_file() && !is_program(program) && !is_script()
}

/// A bare name means the executable file here if there is one, and otherwise the one on PATH.
/// An error means that the program could not be run, which is no fault of a solution.
pub fn run(program: &Path, input: &Path, scenarios: usize, time: Option<Duration>) -> Result<Outcome> {
    let is_executable =
        fs::metadata(program).is_ok_and(|file| file.is_file() && file.permissions().mode() & 0o111 != 0);
    let path = if is_executable { Path::new(".").join(program) } else { program.into() };
    // The shell also runs a script that has no #! line.
    let arguments = ["-c".as_ref(), "exec \"$1\"".as_ref(), SHELL_NAME.as_ref(), path.as_os_str()];
    let run = process::run("sh".as_ref(), &arguments, input, None, Limits { time, ..Limits::default() })?;
    if let Some(complaint) = run.errors.start.strip_prefix(SHELL_NAME.as_bytes()).filter(|_| !run.status.success()) {
        let (name, complaint) = (program.shown(), harmless(complaint.strip_suffix(b"\n").unwrap_or(complaint)));
        ensure!(program.exists(), "there is no program '{name}'");
        ensure!(is_executable, "'{name}' is not an executable file");
        bail!("this machine cannot start '{name}': sh{complaint}");
    }
    let words = answers::words(&run.output.start, scenarios + 3);
    let crash = (!run.status.success()).then(|| crash(&run));
    Ok(Outcome { words, excess: run.output.excess(), crash, was_stopped: run.was_stopped() })
}

fn crash(run: &Run) -> String {
    let status = run.status.code().or(run.status.signal().map(|signal| 128 + signal)).unwrap_or(0);
    let first = lines(&run.errors.start).next().or(run.signal_name()).unwrap_or_default();
    let has_more = [&run.errors.start, &run.errors.end].iter().any(|text| lines(text).nth(1).is_some());
    format!("exit status {status}: {first}{}", if has_more { run.last_words(first.trim()) } else { String::new() })
}

fn lines(text: &[u8]) -> impl Iterator<Item = String> + '_ {
    text.split(|byte| b"\r\n".contains(byte)).map(harmless).filter(|line| !line.is_empty())
}
