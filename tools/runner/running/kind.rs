//! The kind of a run, from which all else follows that differs between runs.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RunKind {
    /// As in the contest, its address space is limited.
    Function,
    /// It may be an interpreter or a virtual machine, so its address space is free, and its resident memory is watched.
    WholeProgram,
    /// A whole program that may start something in the user's folder.
    Script,
    /// Sanitizers need all the address space, and watch the memory themselves.
    SanitizedFunction,
    SanitizedWholeProgram,
    /// For the benchmark, which limits only the stack.
    TimedFunction,
    TimedWholeProgram,
}

impl RunKind {
    pub const ALL: [Self; 7] = [
        Self::Function,
        Self::WholeProgram,
        Self::Script,
        Self::SanitizedFunction,
        Self::SanitizedWholeProgram,
        Self::TimedFunction,
        Self::TimedWholeProgram,
    ];

    pub fn is_function(self) -> bool {
        matches!(self, Self::Function | Self::SanitizedFunction | Self::TimedFunction)
    }

    /// A script may look for its program there. All else runs in the private folder of its input, where the harness keeps
    /// its report, and where a leftover `freopen` meets none of the user's files.
    pub fn is_in_users_folder(self) -> bool {
        matches!(self, Self::Script | Self::TimedWholeProgram)
    }

    /// Such a run is told how to report, and is stopped by SIGABRT so that it says where it was.
    pub fn is_sanitized(self) -> bool {
        matches!(self, Self::SanitizedFunction | Self::SanitizedWholeProgram)
    }

    /// Whether the time, the sleep and the resident memory count of all that it starts. A sanitizer starts a
    /// symbolizer, which is not the solution's doing.
    pub fn is_watched_with_children(self) -> bool {
        matches!(self, Self::WholeProgram | Self::Script)
    }
}
