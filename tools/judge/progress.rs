//! Shows that a long search is alive.

use std::io::{self, IsTerminal};

/// One line that the next overwrites, on a terminal only. A line that wrapped would stay behind.
pub fn show(line: &str) {
    if io::stderr().is_terminal() {
        let columns = rustix::termios::tcgetwinsize(io::stderr()).map_or(0, |size| size.ws_col);
        let room = usize::from(columns).checked_sub(1).unwrap_or(79);
        let narrow = line.chars().map(|letter| if letter.is_ascii() { letter } else { '?' });
        eprint!("\r\x1B[K{}", narrow.take(room).collect::<String>());
    }
}

pub fn clear() {
    show("");
}
