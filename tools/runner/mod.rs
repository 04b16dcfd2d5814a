//! Finds tests and runs programs on them, for the judge and the benchmark. POSIX only.
//!
//! It may use `generators` and the crate's public API.

// Each user takes only a part.
#![allow(dead_code)]

pub mod folder;
pub mod harness;
pub mod input;
pub mod process;
pub mod settings;
mod supervisor;

use std::process::ExitCode;

/// The whole of a tool's `main`. `work` tells whether all went well, and an error is exit status 2.
pub fn main(name: &str, work: impl FnOnce(&[String]) -> anyhow::Result<bool>) -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let outcome = if arguments.first().is_some_and(|first| first == supervisor::FLAG) {
        supervisor::supervise(&arguments[1..]).map(|()| true)
    } else {
        // SAFETY: this only restores the default, so that a closed pipe ends the tool quietly.
        unsafe { libc::signal(libc::SIGPIPE, libc::SIG_DFL) };
        work(&arguments.iter().map(|argument| argument.to_string_lossy().into_owned()).collect::<Vec<_>>())
    };
    match outcome {
        Ok(passed) => ExitCode::from(u8::from(!passed)),
        Err(error) => {
            eprintln!("{name}: {error:#}");
            ExitCode::from(2)
        }
    }
}
