//! Which Python a file wants, and the command that runs it from any folder.

use std::env;
use std::ffi::{OsStr, OsString};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;
use std::time::Duration;

use anyhow::{ensure, Result};

use super::refusal::Refusal;
use super::whole_program::WholeProgram;
use crate::runner::executable::interpreter_line;
use crate::runner::harmless::Shown;
use crate::runner::running::kind::Subject;

const USUAL_PYTHON: &str = "python3";
/// It is not the solution's time, so the user's limit does not apply.
const TIME_TO_LOOK_UP: Duration = Duration::from_secs(10);

/// `line` is what follows a `#!`.
pub fn is_named_in(line: &str) -> bool {
    line.split_whitespace().any(is_python)
}

/// Such as /usr/bin/python3.11 or pypy, but not python-runner.
fn is_python(word: &str) -> bool {
    let name = word.rsplit('/').next().unwrap_or(word);
    let version = name.strip_prefix("python").or(name.strip_prefix("pypy"));
    version.is_some_and(|version| version.chars().next().map_or(true, |first| first.is_ascii_digit() || first == '.'))
}

pub fn command(file: &Path) -> Result<Vec<OsString>> {
    let line = interpreter_line(file).unwrap_or(USUAL_PYTHON.into());
    let words: Vec<&str> = line.split_whitespace().collect();
    let (launcher, options) = words.split_at(words.iter().take_while(|word| !is_python(word)).count() + 1);
    // Variables may be set before the name, as in `#!/usr/bin/env -S PYTHONHASHSEED=0 python3`.
    let mut command: Vec<OsString> = launcher[1..].iter().filter(|word| word.contains('=')).map(Into::into).collect();
    if !command.is_empty() {
        command.insert(0, "env".into());
    }
    command.push(look_up(launcher, file)?);
    command.extend(options.iter().map(Into::into));
    command.push(env::current_dir()?.join(file).into());
    Ok(command)
}

/// A version manager chooses a Python by the working folder, and takes longer to do so than Python takes to start.
/// So it is asked once, in the user's folder.
fn look_up(launcher: &[&str], file: &Path) -> Result<OsString> {
    let question = launcher.iter().chain(&["-c", "import sys; print(sys.executable)"]).map(Into::into).collect();
    let run = WholeProgram::run_by(question, Subject::Script)?.run("", TIME_TO_LOOK_UP)?;
    let last_line = run.output.start.split(|&byte| byte == b'\n').rfind(|line| !line.is_empty()).unwrap_or_default();
    let python = env::current_dir()?.join(OsStr::from_bytes(last_line));
    ensure!(
        run.status.success() && python.is_file(),
        Refusal::not_started(format!("cannot start '{}': {}", file.shown(), run.ending_with_first_words()))
    );
    Ok(python.into())
}
