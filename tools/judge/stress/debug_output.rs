//! What a solution wrote on standard error, cut to a screenful.

use std::fmt;

use crate::runner::harmless::{readable, MOST_BYTES_WITH_COLOURS};
use crate::runner::running::captured::Captured;
use crate::runner::running::sanitizers::without_reports;

/// A text this short is shown whole, as a traceback needs.
const MOST_LINES: usize = 50;
/// A longer one keeps this many lines at each end. A crash or a hang shows in the last ones.
const LINES_AT_AN_END: usize = 10;
const MOST_BYTES_IN_A_LINE: usize = 150;
/// Standard error has no buffer, so this much can take a good part of a second.
const MUCH_BYTES: usize = 100_000;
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
    pub fn of(errors: &Captured, is_sanitized: bool) -> Self {
        let own = if is_sanitized { without_reports } else { <[u8]>::to_vec };
        let (start, end) = (own(&errors.start), own(&errors.end));
        let mut first: Vec<Line> = lines_of(&start).take(MOST_LINES).collect();
        let before_the_end = errors.line_ends - errors.end.iter().filter(|&&byte| byte == b'\n').count();
        let lines = first.len().max(before_the_end + lines_of(&end).count());
        if lines > MOST_LINES {
            first.truncate(LINES_AT_AN_END);
        }
        let mut last: Vec<Line> = lines_of(&end).rev().take(LINES_AT_AN_END.min(lines - first.len())).collect();
        last.reverse();
        Self { first, last, lines, bytes: errors.bytes - errors.end.len() + end.len() }
    }

    pub fn bytes_if_much(&self) -> Option<usize> {
        (self.bytes >= MUCH_BYTES).then_some(self.bytes)
    }
}

/// Each keeps its line end, unless it is cut. A colour that is turned off after the last line end makes no line.
fn lines_of(text: &[u8]) -> impl DoubleEndedIterator<Item = Line> + '_ {
    text.split_inclusive(|&byte| byte == b'\n').filter_map(|line| {
        // The mark for a byte that is no text takes one byte itself, so that the count of what is left out stays true.
        let start = String::from_utf8_lossy(&line[..line.len().min(MOST_BYTES_WITH_COLOURS)]).replace('\u{FFFD}', "?");
        let mut shown = console::strip_ansi_codes(&start).as_bytes().to_vec();
        let is_cut = shown.len() > MOST_BYTES_IN_A_LINE || line.len() > MOST_BYTES_WITH_COLOURS;
        shown.truncate(MOST_BYTES_IN_A_LINE);
        (is_cut || !shown.is_empty()).then_some(Line { shown, is_cut })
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
