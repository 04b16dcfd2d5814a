//! Finds tests, builds solutions and runs them, for the judge and the benchmark. POSIX only.
//!
//! Each job has a folder: `running/` a process, `compiling/` a solution, and `reading/` test files. The files beside this
//! one serve them all, and use none of them. Nothing here uses the judge or the benchmark.

pub mod compiling;
pub mod ending;
pub mod executable;
pub mod harmless;
pub mod reading;
#[cfg(test)]
pub mod recorded;
pub mod running;
pub mod scratch;

use std::process::ExitCode;

use running::{protocol, supervisor};

/// The whole of a tool's `main`. `work` gives the exit status, and an error is status 2.
pub fn main(name: &'static str, work: impl FnOnce() -> anyhow::Result<u8>) -> ExitCode {
    // A parent that ignores SIGCHLD hands that down, and the system would then discard each child's exit status.
    // SAFETY: it takes no pointer.
    unsafe { libc::signal(libc::SIGCHLD, libc::SIG_DFL) };
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let outcome = if arguments.first().is_some_and(|first| first == protocol::FLAG) {
        supervisor::supervise(&arguments[1..]).map(|()| 0)
    } else {
        ending::end_when_printing_fails(name);
        ending::remove_on_signals().and_then(|()| work())
    };
    ExitCode::from(outcome.unwrap_or_else(|error| {
        eprintln!("{name}: {error:#}");
        2
    }))
}
