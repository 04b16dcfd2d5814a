//! The whole program that `check` is given, and its runs within the contest's limits.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{bail, ensure, Result};

use crate::answers::{self, MARKER};
use crate::runner::executable::is_compiled;
use crate::runner::harmless::Shown;
use crate::runner::running::kind::RunKind;
use crate::runner::running::process;
use crate::runner::running::protocol::Request;
use crate::runner::running::run::Run;
use crate::runner::scratch::Scratch;

/// An input of every subtask. A program that takes N for the count of scenarios prints too many scores.
const PROBE: &str = "2\n3 0 2 1\n0 1 1\n1 2 2\n3 0 2 2\n0 1 2\n1 2 3\n";
const PROBE_SCORES: [&str; 2] = ["3", "3"];

pub struct WholeProgram {
    pub path: PathBuf,
    /// Whether each input gets the marker line.
    pub needs_marker: bool,
    scratch: Scratch,
}

/// How well a program read the probe, from worst to best. A wrong program reads one of the two forms too.
#[derive(PartialEq, PartialOrd)]
enum Reading {
    /// Given no marker, the contest's judging grader prints one of its own and SV.
    Refused,
    Unclear,
    TwoNumbers,
    Right,
}

impl WholeProgram {
    /// A bare name means the executable file here if there is one, and otherwise the one on PATH.
    /// An error means that the program could not be started, which is no fault of a solution.
    pub fn probe(name: &Path, limit: Duration) -> Result<Self> {
        let is_here = is_executable(name) && name.parent() == Some("".as_ref());
        let path = if is_here { Path::new(".").join(name) } else { name.into() };
        let mut program = Self { path, needs_marker: false, scratch: Scratch::new()? };
        let plain = program.run(PROBE, limit)?;
        require_start(name, &plain)?;
        let without_marker = reading(&plain);
        if without_marker != Reading::Right {
            let marked = program.run(&format!("{MARKER}\n{PROBE}"), limit)?;
            program.needs_marker = reading(&marked) > without_marker;
        }
        if program.needs_marker {
            eprintln!(
                "note: each input gets the official marker line, as the program does better with it on a small one"
            );
        }
        Ok(program)
    }

    pub fn run(&self, input: &str, limit: Duration) -> Result<Run> {
        let marker = if self.needs_marker { format!("{MARKER}\n") } else { String::new() };
        let input = self.scratch.write("input", marker + input)?;
        // The shell also runs a script that has no #! line.
        let arguments = vec!["-c".into(), "exec \"$1\"".into(), "sh".into(), self.path.clone().into()];
        let (kind, time_limit) = (RunKind::WholeProgram, Some(limit));
        process::run(&Request { kind, time_limit, input, program: "sh".into(), arguments })
    }
}

fn reading(run: &Run) -> Reading {
    let text = answers::text(&run.output.start);
    let words: Vec<&str> = answers::words(&text).take(PROBE_SCORES.len() + 1).collect();
    if words == PROBE_SCORES {
        Reading::Right
    } else if words.len() == PROBE_SCORES.len() && words.iter().all(|word| word.parse::<i64>().is_ok()) {
        Reading::TwoNumbers
    } else if answers::word_after_marker(&text) == Some("SV") {
        Reading::Refused
    } else {
        Reading::Unclear
    }
}

/// A shell, `env` and the system's loader end with 126 or 127 if they cannot start a program.
fn require_start(name: &Path, run: &Run) -> Result<()> {
    if !matches!(run.status.code(), Some(126 | 127)) {
        return Ok(());
    }
    ensure!(name.exists() || !run.errors.start.starts_with(b"sh: "), "there is no program '{}'", name.shown());
    ensure!(is_executable(name) || !name.exists(), "'{}' is not an executable file", name.shown());
    let has_crlf = shebang(name).is_some_and(|line| line.ends_with(b"\r"));
    let hint = if has_crlf { "\nhint: its #! line ends in CRLF. Was it saved with Windows line ends?" } else { "" };
    bail!("cannot start '{}': {}{hint}", name.shown(), run.ending_with_first_words())
}

/// It goes by the name, since every file may be executable on a drive that Windows shares.
pub fn is_source(program: &Path) -> bool {
    let ending = program.extension().unwrap_or_default().to_ascii_lowercase();
    let has_the_name = ["c", "cc", "cpp", "cxx", "c++"].iter().any(|source| ending == *source);
    has_the_name && program.is_file() && !is_compiled(program) && shebang(program).is_none()
}

fn is_executable(program: &Path) -> bool {
    fs::metadata(program).is_ok_and(|file| file.is_file() && file.permissions().mode() & 0o111 != 0)
}

/// A script's first line.
fn shebang(program: &Path) -> Option<Vec<u8>> {
    let text = fs::read(program).ok().filter(|text| text.starts_with(b"#!"))?;
    Some(text.into_iter().take_while(|&byte| byte != b'\n').collect())
}
