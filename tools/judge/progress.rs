//! Shows that a long search is alive.

use std::io::{self, IsTerminal};

/// One line that the next overwrites, on a terminal only. A line that wrapped would stay behind.
pub fn show(line: &str) {
    if io::stderr().is_terminal() {
        let mut size = libc::winsize { ws_row: 0, ws_col: 0, ws_xpixel: 0, ws_ypixel: 0 };
        // SAFETY: the pointer is to a local of the type that this request fills.
        unsafe { libc::ioctl(libc::STDERR_FILENO, libc::TIOCGWINSZ, &mut size) };
        let room = usize::from(size.ws_col).checked_sub(1).unwrap_or(79);
        let narrow = line.chars().map(|letter| if letter.is_ascii() { letter } else { '?' });
        eprint!("\r\x1B[K{}", narrow.take(room).collect::<String>());
    }
}

pub fn clear() {
    show("");
}
