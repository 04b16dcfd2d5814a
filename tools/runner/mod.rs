//! Finds tests, builds solutions and runs them, for the judge and the benchmark. POSIX only.
//!
//! It may use `generators` and the crate's public API. Of its modules, each uses only those listed before it.
//! To run: `harmless`, `scratch`, `limits`, `sanitizers`, `captured`, `protocol`, `watched`, `supervisor`, `process`,
//! `harness`. To build: `messages`, `driver`, `preprocessed`, `symbols`, `hints`, `compiler`.
//! To read tests: `input`, `links`, `layouts`, `folder`.

// Each user takes only a part.
#![allow(dead_code)]

pub mod captured;
pub mod compiler;
pub mod driver;
pub mod folder;
pub mod harmless;
pub mod harness;
pub mod hints;
pub mod input;
mod layouts;
pub mod limits;
pub mod links;
pub mod messages;
pub mod preprocessed;
pub mod process;
pub mod protocol;
#[cfg(test)]
pub mod recorded;
pub mod sanitizers;
pub mod scratch;
mod supervisor;
pub mod symbols;
mod watched;

use std::process::ExitCode;

/// The whole of a tool's `main`. `work` gives the exit status, and an error is status 2.
pub fn main(name: &'static str, work: impl FnOnce() -> anyhow::Result<u8>) -> ExitCode {
    // A parent that ignores SIGCHLD hands that down, and the system would then discard each child's exit status.
    // SAFETY: it takes no pointer.
    unsafe { libc::signal(libc::SIGCHLD, libc::SIG_DFL) };
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let outcome = if arguments.first().is_some_and(|first| first == protocol::FLAG) {
        supervisor::supervise(&arguments[1..]).map(|()| 0)
    } else {
        scratch::end_when_printing_fails(name);
        scratch::remove_on_signals().and_then(|()| work())
    };
    ExitCode::from(outcome.unwrap_or_else(|error| {
        eprintln!("{name}: {error:#}");
        2
    }))
}
