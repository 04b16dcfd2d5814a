//! Text from elsewhere, made safe to print: it stays on one line, and cannot steer a terminal.

use std::path::Path;

use console::strip_ansi_codes;

const MOST_LETTERS_IN_A_LINE: usize = 400;
/// Colours may fill most of a line, so this much of it is read.
pub const MOST_BYTES_WITH_COLOURS: usize = 4096;

/// One line of a tool's words, made safe and short enough to print.
pub fn readable(line: &str) -> String {
    let letters = line.chars().map(|letter| if letter.is_control() && letter != '\t' { '?' } else { letter });
    let shown: String = letters.take(MOST_LETTERS_IN_A_LINE).collect();
    if line.chars().count() > MOST_LETTERS_IN_A_LINE {
        shown + " ..."
    } else {
        shown
    }
}

/// The same for what a program printed, which may be in colour and of any length.
pub fn harmless(line: &[u8]) -> String {
    readable(&strip_ansi_codes(&String::from_utf8_lossy(&line[..line.len().min(MOST_BYTES_WITH_COLOURS)])))
}

pub trait Shown {
    /// In place of `display`. A name keeps its colour codes as text, so that it cannot pass for another.
    fn shown(&self) -> String;
}

impl Shown for Path {
    fn shown(&self) -> String {
        readable(&self.to_string_lossy())
    }
}

/// For another program's lines, which may hold any part of the path as it is.
pub fn with_path_shown(text: &str, path: &Path) -> String {
    path.iter().map(Path::new).fold(text.into(), |text, part| text.replace(&*part.to_string_lossy(), &part.shown()))
}
