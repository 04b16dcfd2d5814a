//! A solution with its file and its verdicts.

use std::path::Path;
use std::time::Duration;

use anyhow::Result;

use super::points::Sheet;
use super::report::Listing;
use crate::runner::compiling::compiler::Compiler;
use crate::runner::harmless::Shown;
use crate::solution::{Refusal, Solution, SolutionFile};
use crate::verdict::Kind;

pub struct Entry<'a> {
    pub file: &'a Path,
    /// In a table, a file that cannot be judged has only the words for its row.
    pub solution: Result<Solution, String>,
    pub sheet: Sheet,
}

impl<'a> Entry<'a> {
    /// A table leaves out the compiler's warnings, and goes on without a file that is refused.
    pub fn open(file: SolutionFile<'a>, compiler: &Compiler, time_limit: Duration, listing: Listing) -> Result<Self> {
        let solution = match (Solution::open(file, compiler, time_limit), listing) {
            (Ok(solution), Listing::Table) => {
                solution.notes.iter().for_each(|note| eprintln!("{}: {note}", file.path.shown()));
                Ok(solution)
            }
            (Err(error), Listing::Table) => {
                let Refusal { reason, message } = Refusal::within(&error).ok_or(error)?;
                eprintln!("{message}");
                Err(reason)
            }
            (opened, _) => {
                let solution = opened?;
                solution.print_warnings_and_notes();
                Ok(solution)
            }
        };
        Ok(Self { file: file.path, solution, sheet: Sheet::default() })
    }

    /// Whether it ran out of a time that may not be meant for its language.
    pub fn may_need_more_time(&self) -> bool {
        self.solution.as_ref().is_ok_and(Solution::may_be_in_another_language)
            && self.sheet.failures().any(|(_, failure)| failure.kind == Kind::TimeLimit)
    }

    pub fn has_passed(&self) -> bool {
        self.solution.is_ok() && self.sheet.failures().next().is_none()
    }
}
