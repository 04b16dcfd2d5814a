//! How a program with sanitizers is told to report.

use std::fmt;

/// Each frame of a stack trace is this, the line, a space and the file. The usual form cannot show where a path starts.
pub const FRAME_START: &str = "    frame at line ";
/// What AddressSanitizer prints on a line when it catches a signal.
pub const SIGNAL_NOTICE: &str = "AddressSanitizer:DEADLYSIGNAL";

/// Any finding ends the run, with its place. A leak or a mismatched `delete` is no fault at the contest.
pub fn environment() -> [(&'static str, String); 2] {
    let frames = format!("stack_trace_format='{FRAME_START}%l %s'");
    let address = "handle_abort=1:handle_sigill=1:allow_addr2line=1:detect_leaks=0:alloc_dealloc_mismatch=0:\
        max_allocation_size_mb=2048:hard_rss_limit_mb=4096";
    let undefined = "print_stacktrace=1:halt_on_error=1:print_summary=1";
    [("ASAN_OPTIONS", format!("{address}:{frames}")), ("UBSAN_OPTIONS", format!("{undefined}:{frames}"))]
}

/// Where the kernel randomises 32 bits of an address, older sanitizers may fault in their own start, again and again.
#[derive(Debug)]
pub struct NotStarted;

impl NotStarted {
    pub fn shows_in(errors: &[u8]) -> bool {
        // A real report has one such line.
        errors.split(|&byte| byte == b'\n').filter(|line| *line == SIGNAL_NOTICE.as_bytes()).count() > 10
    }
}

impl fmt::Display for NotStarted {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "the sanitizer prints {SIGNAL_NOTICE} without end as it starts, which is this machine's fault")
    }
}

impl std::error::Error for NotStarted {}
