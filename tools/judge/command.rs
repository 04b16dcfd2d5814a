//! The words of a command that we offer the user, and how a shell needs them written.

use std::env;
use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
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
pub fn as_argument(path: &Path) -> PathBuf {
    if path.as_os_str().as_bytes().starts_with(b"-") {
        Path::new(".").join(path)
    } else {
        path.into()
    }
}

pub fn quoted(word: impl AsRef<OsStr>) -> String {
    let Some(text) = word.as_ref().to_str().filter(|text| !text.contains(char::is_control)) else {
        return spelt_out(word.as_ref().as_bytes());
    };
    let is_plain =
        !text.is_empty() && text.chars().all(|letter| letter.is_alphanumeric() || "+,-./:=@_".contains(letter));
    match shlex::try_quote(text) {
        Ok(quoted) if !is_plain => quoted.into(),
        _ => text.into(),
    }
}

/// A word that is not safe to print. Every shell has printf, but drops a final line end from what that prints.
fn spelt_out(word: &[u8]) -> String {
    if let Some(start) = word.strip_suffix(b"\n") {
        return spelt_out(start) + r"$'\n'";
    }
    let spell = |&byte: &u8| match byte {
        b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | b'.' | b'/' => char::from(byte).to_string(),
        _ => format!(r"\{byte:03o}"),
    };
    format!(r#""$(printf '{}')""#, word.iter().map(spell).collect::<String>())
}
