//! The solution's own files, and the lines of a stack trace that lie in them.

use std::fs;
use std::path::{Path, PathBuf};

use super::finding::Frame;
use crate::runner::compiling::preprocessed::Preprocessed;
use crate::runner::harmless::{readable, Shown};

/// How many lines a report shows.
pub const MOST_PLACES: usize = 4;

pub struct Sources {
    files: Vec<Source>,
    /// After `#line`, a number in a report is no longer a line of the file.
    is_renumbered: bool,
}

struct Source {
    /// As the user or the compiler named it.
    path: PathBuf,
    /// Empty for a name that only `#line` gives.
    text: String,
}

#[derive(Clone, PartialEq)]
pub struct Place {
    /// Such as "closing.cpp:12".
    pub name: String,
    /// The source line, if it is known for certain.
    pub quote: Option<String>,
}

impl Place {
    /// The place and what happens there, and then the source, as whole lines.
    pub fn describe(&self, role: &str) -> String {
        let quote = self.quote.as_ref().map_or(String::new(), |quote| format!("    {quote}\n"));
        format!("{}: {role}\n{quote}", self.name)
    }
}

impl Sources {
    pub fn new(file: &Path, preprocessed: &Preprocessed) -> Self {
        let read = |path: PathBuf| {
            let text = String::from_utf8_lossy(&fs::read(&path).unwrap_or_default()).into();
            Source { path, text }
        };
        let mut files: Vec<Source> = [file.into()].into_iter().chain(preprocessed.own_headers()).map(read).collect();
        let directives: Vec<&str> =
            files.iter().flat_map(|file| file.text.lines()).filter(|line| is_line_directive(line)).collect();
        let is_renumbered = !directives.is_empty();
        let names: Vec<PathBuf> =
            directives.iter().filter_map(|line| line.split('"').nth(1)).map(PathBuf::from).collect();
        files.extend(names.into_iter().map(|path| Source { path, text: String::new() }));
        Self { files, is_renumbered }
    }

    pub fn file(&self) -> &Path {
        &self.files[0].path
    }

    /// The frames that are the solution's, innermost first.
    pub fn places(&self, trace: &[Frame]) -> Vec<Place> {
        let paths: Vec<PathBuf> = self.files.iter().map(|file| absolute(&file.path)).collect();
        let place = |frame: &Frame| {
            let wanted = absolute(&frame.file);
            let file = &self.files[paths.iter().position(|path| *path == wanted)?];
            let quote = file.text.lines().nth(frame.line - 1).filter(|_| !self.is_renumbered);
            Some(Place {
                name: format!("{}:{}", file.path.shown(), frame.line),
                quote: quote.map(|line| readable(line.trim())),
            })
        };
        trace.iter().filter_map(place).collect()
    }
}

/// The first item of each place, in order.
pub fn without_repeats<T>(items: impl IntoIterator<Item = T>, place: fn(&T) -> &Place) -> Vec<T> {
    let mut kept: Vec<T> = Vec::new();
    for item in items {
        if kept.iter().all(|earlier| place(earlier) != place(&item)) {
            kept.push(item);
        }
    }
    kept
}

/// Either `#line 12` or `# 12`.
fn is_line_directive(line: &str) -> bool {
    let Some(directive) = line.trim_start_matches('\u{FEFF}').trim_start().strip_prefix('#').map(str::trim_start)
    else {
        return false;
    };
    directive.split_whitespace().next() == Some("line") || directive.starts_with(|letter: char| letter.is_ascii_digit())
}

/// The compiler ran in the current folder. A name that `#line` gives need not exist.
fn absolute(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| std::env::current_dir().unwrap_or_default().join(path))
}
