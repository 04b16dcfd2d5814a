//! The kind of a run, from which all else follows that differs between runs.

use clap::ValueEnum;

#[derive(Clone, Copy, PartialEq)]
pub struct RunKind {
    pub subject: Subject,
    pub purpose: Purpose,
}

/// What is run.
#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Subject {
    /// It runs behind the harness, in the private folder of its input.
    Function,
    /// A whole program. It runs there too, where a leftover `freopen` meets none of the user's files.
    Program,
    /// A whole program that runs in the user's folder, as it may start something there.
    Script,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Purpose {
    /// A function's address space is limited, as in the contest. A whole program may be a virtual machine, so its
    /// resident memory is watched instead.
    Judged,
    /// Sanitizers need all the address space, and watch the memory themselves. The run is told how to report, and is
    /// stopped by SIGABRT so that it says where it was.
    Sanitized,
    /// For the benchmark, which limits only the stack.
    Timed,
}

impl RunKind {
    /// Whether the time, the sleep and the resident memory count of all that it starts. A sanitizer starts a
    /// symbolizer, which is not the solution's doing.
    pub fn is_watched_with_children(self) -> bool {
        self.subject != Subject::Function && self.purpose == Purpose::Judged
    }
}
