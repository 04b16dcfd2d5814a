//! Which Python a file wants, and the command that runs it from any folder.

use std::env;
use std::ffi::{OsStr, OsString};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;
use std::time::Duration;

use anyhow::{ensure, Context, Result};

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
    take_apart(line).is_some()
}

/// The words that start Python, and its options. Only a plain line is taken apart: what a variable, a quote or another
/// launcher does cannot be had without running the line itself.
fn take_apart(line: &str) -> Option<(Vec<&str>, Vec<&str>)> {
    let mut launcher: Vec<&str> = line.split_whitespace().collect();
    let python = launcher.iter().position(|word| is_python(word))?;
    let options = launcher.split_off(python + 1);
    let is_direct = match launcher[..python] {
        [] => true,
        [env] | [env, "-S"] => Path::new(env).ends_with("env"),
        _ => false,
    };
    (is_direct && are_plain_options(&options)).then_some((launcher, options))
}

/// Such as `-u` or `-W ignore`.
fn are_plain_options(words: &[&str]) -> bool {
    let is_plain = |word: &str| word.chars().all(|letter| letter.is_ascii_alphanumeric() || "-_=:.".contains(letter));
    match words {
        [] => true,
        ["-W" | "-X", value, rest @ ..] => is_plain(value) && are_plain_options(rest),
        [option, rest @ ..] => option.starts_with('-') && is_plain(option) && are_plain_options(rest),
    }
}

/// Such as /usr/bin/python3.11 or pypy, but not python-runner.
fn is_python(word: &str) -> bool {
    let name = word.rsplit('/').next().unwrap_or(word);
    let version = name.strip_prefix("python").or(name.strip_prefix("pypy"));
    version.is_some_and(|version| version.chars().next().map_or(true, |first| first.is_ascii_digit() || first == '.'))
}

pub fn command(file: &Path) -> Result<Vec<OsString>> {
    let line = interpreter_line(file).unwrap_or(USUAL_PYTHON.into());
    let (launcher, options) = take_apart(&line).with_context(|| format!("'{}' has changed", file.shown()))?;
    let mut command = vec![look_up(&launcher, file)?];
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
