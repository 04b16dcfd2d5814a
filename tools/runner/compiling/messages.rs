//! What a compiler or a linker printed. It quotes the solution, so only the fields that the tool fixes are read.

use std::fmt;
use std::path::Path;

use crate::runner::harmless::{readable, with_path_shown};

const MOST_LINES: usize = 50;
/// GCC names the function or the included file before an error.
const LINES_BEFORE_AN_ERROR: usize = 10;

const MACHINE_FAULTS: [&str; 9] = [
    "No space left on device",
    "Disk full?",
    "Killed signal terminated",
    "Terminated signal terminated",
    "unable to execute command: ",
    "ld terminated with signal",
    "virtual memory exhausted",
    "cc1plus: out of memory",
    "LLVM ERROR: out of memory",
];

/// It prints as whole lines, cut to a readable length.
#[derive(Clone, Debug, Default)]
pub struct Messages(pub String);

#[derive(Debug, PartialEq)]
pub enum LinkFault<'a> {
    Undefined(&'a str),
    Duplicate(&'a str),
    /// Code cannot reach some data, as too much lies between.
    OutOfReach,
}

impl Messages {
    /// The tool's own lines, without those that it quotes from the source. A quote is indented, except that Clang 14
    /// only puts a caret under it.
    pub fn own_lines(&self) -> impl Iterator<Item = &str> {
        let is_caret = |line: &str| line.contains('^') && line.chars().all(|letter| " ~^".contains(letter));
        let with_next = self.0.lines().zip(self.0.lines().skip(1).chain([""]));
        with_next.filter(move |(line, next)| !line.starts_with(' ') && !is_caret(next)).map(|(line, _)| line)
    }

    /// A line end in the source's name would otherwise start a line that seems to be the judge's.
    pub fn about(&self, source: &Path) -> Self {
        Self(with_path_shown(&self.0, source))
    }

    /// The one line that says most.
    pub fn summary(&self) -> String {
        // After a linker's own words, the compiler only adds that it failed.
        let is_afterword =
            |line: &str| line.starts_with("collect2: ") || line.contains(": error: linker command failed");
        let fault = self.own_lines().find(|line| is_fault(line) && !is_afterword(line));
        readable(fault.or(self.0.lines().next()).unwrap_or_default())
    }

    pub fn file_of_first_error(&self) -> Option<&Path> {
        let (place, _) = self.own_lines().find_map(|line| line.split_once(": error: "))?;
        Some(place.trim_end_matches(|letter: char| letter == ':' || letter.is_ascii_digit()).as_ref())
    }

    pub fn link_faults(&self) -> Vec<LinkFault<'_>> {
        self.0.lines().filter_map(link_fault).collect()
    }

    /// Whether the tool ran out of disk or memory, or was killed.
    pub fn blame_the_machine(&self) -> bool {
        let mut lines = self.own_lines().filter(|line| !is_about_the_source(line));
        lines.any(|line| MACHINE_FAULTS.iter().any(|words| line.contains(words)))
    }
}

/// Such a line may repeat any words, as from an #error. GCC gives a place to a failed write too, but calls it fatal.
fn is_about_the_source(line: &str) -> bool {
    [": error: ", ": warning: ", ": note: "]
        .iter()
        .filter_map(|label| line.split_once(label))
        .any(|(place, _)| place.rsplit_once(':').is_some_and(|(_, number)| number.parse::<usize>().is_ok()))
}

fn is_fault(line: &str) -> bool {
    [": error: ", ": fatal error: ", ": fatal: ", ": cannot find "].iter().any(|label| line.contains(label))
        || link_fault(line).is_some()
}

/// In the words of GNU ld and gold, of lld and mold, and of Apple's linker.
fn link_fault(line: &str) -> Option<LinkFault<'_>> {
    let symbol_after = |labels: &[&str]| {
        let (_, rest) = labels.iter().find_map(|label| line.split_once(label))?;
        rest.trim_start_matches(['`', '\'']).split('\'').next()
    };
    if let Some(symbol) = symbol_after(&["undefined reference to ", "undefined symbol: "]) {
        return Some(LinkFault::Undefined(symbol));
    }
    if let Some(symbol) = line.strip_prefix("  \"").and_then(|rest| rest.strip_suffix("\", referenced from:")) {
        return Some(LinkFault::Undefined(symbol));
    }
    if let Some(symbol) = symbol_after(&["multiple definition of ", "duplicate symbol: ", "duplicate symbol '_"]) {
        // mold names the two files first.
        return symbol.rsplit(": ").next().map(LinkFault::Duplicate);
    }
    let is_out_of_reach =
        [": relocation truncated to fit: ", ": relocation overflow", "failed to convert GOTPCREL relocation"]
            .iter()
            .any(|label| line.contains(label));
    (is_out_of_reach || line.contains(": relocation R_") && line.contains(" out of range: "))
        .then_some(LinkFault::OutOfReach)
}

impl fmt::Display for Messages {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<&str> = self.0.lines().collect();
        // Many warnings must not push the first error out of sight.
        let first_fault = lines.iter().position(|line| !line.starts_with(' ') && is_fault(line)).unwrap_or(0);
        let start = first_fault.saturating_sub(LINES_BEFORE_AN_ERROR).min(lines.len().saturating_sub(MOST_LINES));
        let end = lines.len().min(start + MOST_LINES);
        if start > 0 {
            writeln!(out, "({start} earlier lines from the compiler are left out)")?;
        }
        for line in &lines[start..end] {
            writeln!(out, "{}", readable(line))?;
        }
        if end < lines.len() {
            writeln!(out, "(the rest from the compiler is left out)")?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests;
