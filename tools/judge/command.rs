//! A stress command that we offer the user, and how a shell needs it written.

use std::env;
use std::path::{Path, PathBuf};

pub struct StressCommand {
    pub file: String,
    /// Only those that differ from the default.
    pub settings: Vec<(Setting, String)>,
    pub compiler: Option<String>,
}

#[derive(Clone, Copy)]
pub enum Setting {
    Input,
    TimeLimit,
    Subtask,
    Flags,
}

impl StressCommand {
    /// `judge` is this program's path.
    pub fn with_options(&self, judge: &str) -> String {
        let compiler = self.compiler.as_ref().map_or(String::new(), |name| format!("CXX={} ", quoted(name)));
        let mut command = format!("{compiler}{} stress {}", quoted(judge), quoted(&self.file));
        for (setting, value) in &self.settings {
            let option = match setting {
                Setting::Input => "--input",
                Setting::TimeLimit => "--time-limit",
                Setting::Subtask => "--subtask",
                Setting::Flags => "--flags",
            };
            command += &format!(" {option} {}", quoted(value));
        }
        command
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
