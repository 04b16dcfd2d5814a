//! Shows that a long search is alive.

use std::io::{self, IsTerminal};

/// One line that the next overwrites, on a terminal only.
pub fn progress(line: &str) {
    if io::stderr().is_terminal() {
        eprint!("\r\x1B[K{line}");
    }
}
