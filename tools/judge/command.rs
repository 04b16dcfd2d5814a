//! The words of a command that we offer the user, and how a shell needs them written.

use std::env;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy)]
pub enum Setting {
    Input,
    TimeLimit,
    Subtask,
    Flags,
    Output,
    Seconds,
}

impl Setting {
    /// Its option, and its variable for make.
    pub fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Input => ("--input", "INPUT"),
            Self::TimeLimit => ("--time-limit", "TIME_LIMIT"),
            Self::Subtask => ("--subtask", "SUBTASK"),
            Self::Flags => ("--flags", "SOLUTION_FLAGS"),
            Self::Output => ("--output", "BUILD"),
            Self::Seconds => ("--seconds", "STRESS_SECONDS"),
        }
    }
}

/// This program, as it was called.
pub fn this_program() -> PathBuf {
    env::args_os().next().unwrap_or_default().into()
}

/// The path in a form that cannot be taken for an option.
pub fn as_argument(path: &Path) -> String {
    let path = path.to_string_lossy();
    if path.starts_with('-') {
        format!("./{path}")
    } else {
        path.into()
    }
}

pub fn quoted(word: &str) -> String {
    let is_plain =
        !word.is_empty() && word.chars().all(|letter| letter.is_alphanumeric() || "+,-./:=@_".contains(letter));
    match shlex::try_quote(word) {
        Ok(quoted) if !is_plain => quoted.into(),
        _ => word.into(),
    }
}
