//! What a solution wrote on standard error, cut to a screenful.

use std::fmt;

use crate::runner::messages::readable;
use crate::runner::process::Captured;

/// A long text keeps this many lines at each end. A crash or a hang shows in the last ones.
const LINES_AT_AN_END: usize = 10;
const MOST_BYTES_IN_A_LINE: usize = 150;
/// It keeps the solution's lines from being taken for the judge's.
const MARGIN: &str = "  | ";

/// It prints as a paragraph of the report, or as nothing if nothing was written.
#[derive(Clone)]
pub struct DebugOutput {
    first: Vec<Line>,
    last: Vec<Line>,
    /// In the whole text.
    lines: usize,
    bytes: usize,
}

#[derive(Clone)]
struct Line {
    shown: Vec<u8>,
    is_cut: bool,
}

impl DebugOutput {
    pub fn of(errors: &Captured) -> Self {
        let lines = errors.line_ends + usize::from(errors.end.last().is_some_and(|&byte| byte != b'\n'));
        let first: Vec<Line> = lines_of(&errors.start).take(LINES_AT_AN_END).collect();
        let mut last: Vec<Line> = lines_of(&errors.end).rev().take(LINES_AT_AN_END.min(lines - first.len())).collect();
        last.reverse();
        Self { first, last, lines, bytes: errors.bytes }
    }
}

/// Each keeps its line end, unless it is cut.
fn lines_of(text: &[u8]) -> impl DoubleEndedIterator<Item = Line> + '_ {
    text.split_inclusive(|&byte| byte == b'\n').map(|line| Line {
        shown: line[..line.len().min(MOST_BYTES_IN_A_LINE)].into(),
        is_cut: line.len() > MOST_BYTES_IN_A_LINE,
    })
}

impl fmt::Display for Line {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = readable(String::from_utf8_lossy(&self.shown).trim_end_matches(['\r', '\n']));
        writeln!(out, "{MARGIN}{text}{}", if self.is_cut { " ..." } else { "" })
    }
}

impl fmt::Display for DebugOutput {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { first, last, lines, bytes } = self;
        if *bytes == 0 {
            return Ok(());
        }
        writeln!(out, "\nOn this input the solution wrote to standard error:")?;
        first.iter().try_for_each(|line| line.fmt(out))?;
        let skipped = lines - first.len() - last.len();
        if skipped > 0 {
            writeln!(out, "  ({skipped} of {lines} lines are left out here)")?;
        }
        last.iter().try_for_each(|line| line.fmt(out))?;
        if first.iter().chain(last).any(|line| line.is_cut) {
            let shown: usize = first.iter().chain(last).map(|line| line.shown.len()).sum();
            writeln!(out, "  (long lines are cut: in all, {} of {bytes} bytes are left out)", bytes - shown)?;
        }
        Ok(())
    }
}
