//! What comes of building a solution: a build, or the reason that there is none.

use std::fmt;
use std::path::PathBuf;
use std::sync::Arc;

use super::hints::Hint;
use super::messages::Messages;
use super::symbols::LargeGlobals;
use crate::runner::running::kind::RunKind;
use crate::runner::scratch::Scratch;

/// A solution that is compiled and linked.
#[derive(Clone)]
pub struct Build {
    pub path: PathBuf,
    /// The compiled source, before it was linked.
    pub object: Option<PathBuf>,
    pub kind: RunKind,
    /// The compiler's and the linker's.
    pub warnings: Messages,
    /// How the build departs from the contest's, a line each.
    pub remarks: Vec<String>,
    /// If it has a `main` that was ignored, what the contest would make of that.
    pub ignored_main: Option<&'static str>,
    pub large_globals: Option<LargeGlobals>,
    /// It holds both files.
    pub(super) _folder: Arc<Scratch>,
}

/// A fault of the solution's, and not the machine's.
#[derive(Debug)]
pub struct Rejected {
    pub messages: Messages,
    pub hints: Vec<Hint>,
}

/// Even code of ours cannot be built.
#[derive(Debug)]
pub struct Unusable(pub Messages);

impl Rejected {
    pub fn lacks_max_score(&self) -> bool {
        matches!(self.hints.first(), Some(Hint::NoMaxScore))
    }

    /// A few words for a table.
    pub fn reason(&self) -> &'static str {
        match self.hints[..] {
            [Hint::NoMaxScore, ..] => "has no max_score that the grader can call",
            [Hint::NoMain, ..] => "has no main",
            [.., Hint::CompiledAsCpp] => "does not compile as C++",
            _ => "does not compile",
        }
    }

    /// The compiler's main line, and the hints.
    pub fn summary(&self) -> String {
        self.messages.summary() + &self.hint_lines()
    }

    fn hint_lines(&self) -> String {
        self.hints.iter().map(|hint| format!("\nhint: {hint}")).collect()
    }
}

impl fmt::Display for Rejected {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}{}", self.messages.to_string().trim_end(), self.hint_lines())
    }
}

impl std::error::Error for Unusable {}

impl fmt::Display for Unusable {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "the compiler or its flags fail on our own grader:\n{}", self.0.to_string().trim_end())
    }
}
