//! How a program with sanitizers is told to report.

use std::fmt;
use std::path::Path;

/// Each frame of a stack trace is this, the line, a space and the file. The usual form cannot show where a path starts.
pub const FRAME_START: &str = "    frame at line ";
/// A finding of UndefinedBehaviorSanitizer has this after its place, and an empty line after its trace.
pub const FINDING: &str = ": runtime error: ";
/// What AddressSanitizer prints on a line when it catches a signal.
pub const SIGNAL_NOTICE: &str = "AddressSanitizer:DEADLYSIGNAL";

// Defaults differ between versions, so each option that a diagnosis depends on is stated.

/// The form of a report, which the judge reads on standard error.
const REPORTS: [&str; 7] = [
    "log_path=stderr",
    "color=never",
    "print_summary=1",
    "symbolize=1",
    "symbolize_inline_frames=1",
    "allow_addr2line=1",
    "fast_unwind_on_fatal=0",
];

const ADDRESS: [&str; 17] = [
    // Every bad end gets a trace, even when the stack is full. We stop a run by SIGABRT, to learn where it is.
    "handle_segv=1",
    "handle_sigbus=1",
    "handle_sigfpe=1",
    "handle_sigill=1",
    "handle_abort=1",
    "use_sigaltstack=1",
    "halt_on_error=1",
    "abort_on_error=0",
    // With this check, locals live on a slow fake stack, and endless recursion runs out of time before it overflows.
    "detect_stack_use_after_return=0",
    "detect_container_overflow=1",
    // None of these is a fault at the contest.
    "detect_leaks=0",
    "alloc_dealloc_mismatch=0",
    "new_delete_type_mismatch=0",
    "check_initialization_order=0",
    // A request for too much memory ends the run, with its place.
    "allocator_may_return_null=0",
    "max_allocation_size_mb=2048",
    "hard_rss_limit_mb=4096",
];

/// The compiler's flags say whether a finding ends the run.
const UNDEFINED: [&str; 3] = ["print_stacktrace=1", "halt_on_error=0", "abort_on_error=0"];

pub fn environment() -> [(&'static str, String); 2] {
    let with_reports =
        |own: &[&str]| format!("{}:stack_trace_format='{FRAME_START}%l %s'", [own, &REPORTS].concat().join(":"));
    [("ASAN_OPTIONS", with_reports(&ADDRESS)), ("UBSAN_OPTIONS", with_reports(&UNDEFINED))]
}

/// Each finding that starts within the first `bytes`, from after its place.
pub fn findings(errors: &[u8], bytes: usize) -> impl Iterator<Item = &[u8]> {
    let starts = (0..bytes).map(|at| &errors[at..]).filter(|rest| rest.starts_with(FINDING.as_bytes()));
    starts.map(|rest| &rest[..rest.windows(2).position(|pair| pair == b"\n\n").map_or(rest.len(), |at| at + 2)])
}

/// What the program itself wrote on standard error.
pub fn without_reports(errors: &[u8]) -> Vec<u8> {
    let (mut own, mut is_in_report) = (Vec::new(), false);
    for line in errors.split_inclusive(|&byte| byte == b'\n') {
        let text = String::from_utf8_lossy(line);
        // These start the report of a fault that ends the run. They may follow an unfinished line.
        let before = |notice: &str| line.strip_suffix(b"\n")?.strip_suffix(notice.as_bytes());
        if let Some(start) = before(SIGNAL_NOTICE).or(before("UndefinedBehaviorSanitizer:DEADLYSIGNAL")) {
            return [&own, start].concat();
        }
        if text.contains("==ERROR: ") && text.contains("Sanitizer: ") {
            let ruler = "=".repeat(65) + "\n";
            return own.strip_suffix(ruler.as_bytes()).unwrap_or(&own).into();
        }
        // The program may go on after this kind.
        if let Some((start, _)) = text.split_once(FINDING).filter(|_| !is_in_report) {
            own.extend(before_the_place(start).bytes());
            is_in_report = true;
        }
        if !is_in_report && !text.starts_with("SUMMARY: UndefinedBehaviorSanitizer") {
            own.extend(line);
        }
        is_in_report &= text != "\n";
    }
    own
}

/// The unfinished line that "file:line:column" follows. Nothing marks where the name starts, so it is taken to be the
/// longest one that exists.
fn before_the_place(text: &str) -> &str {
    let text = text.trim_end_matches(|letter: char| letter == ':' || letter.is_ascii_digit());
    let is_file = |name: &str| name.len() < libc::PATH_MAX as usize && Path::new(name).is_file();
    let start = text.char_indices().map(|(at, _)| at).find(|&at| is_file(&text[at..]));
    &text[..start.unwrap_or(0)]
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
        write!(out, "the sanitizer prints {SIGNAL_NOTICE} without end as it starts, which may be this machine's fault")
    }
}

impl std::error::Error for NotStarted {}
