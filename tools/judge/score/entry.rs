//! A solution with its file and its verdicts.

use std::path::Path;

use super::entrant::Entrant;
use super::points::Sheet;

pub struct Entry<'a> {
    pub file: &'a Path,
    /// In a table, a file that cannot be judged has only the words for its row.
    pub solution: Result<Entrant, &'static str>,
    pub sheet: Sheet,
}

impl<'a> Entry<'a> {
    pub fn new(file: &'a Path, solution: Result<Entrant, &'static str>) -> Self {
        Self { file, solution, sheet: Sheet::default() }
    }

    pub fn has_passed(&self) -> bool {
        self.solution.is_ok() && self.sheet.failures().next().is_none()
    }

    /// What must be known beside its points, as a clause.
    pub fn caveat(&self) -> Option<String> {
        self.solution.as_ref().ok()?.caveat()
    }
}
