//! Reads the report that ends a checked run.
//!
//! The solution may have printed anything before it, and it may quote any name. So only the fields that the tool fixes
//! are read, and each is turned into a `Cause` at once.

use std::fmt;
use std::path::PathBuf;

use crate::runner::harmless::readable;
use crate::runner::running::sanitizers::{FINDING, FRAME_START, SIGNAL_NOTICE};

pub struct Finding {
    pub cause: Cause,
    /// The check's own words.
    pub words: Option<String>,
    /// The frames that have a line, innermost first.
    pub trace: Vec<Frame>,
}

/// A `long long` that is or may be cut to an `int`.
pub struct Cut {
    /// The tool's own words.
    pub words: String,
    pub trace: Vec<Frame>,
}

#[derive(Clone)]
pub struct Frame {
    pub file: PathBuf,
    /// From 1.
    pub line: usize,
}

impl Frame {
    pub fn new(file: &str, line: &str) -> Option<Self> {
        Some(Self { file: file.into(), line: line.parse().ok().filter(|&line| line > 0)? })
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cause {
    EmptyContainer,
    NoStrictOrder,
    Unsorted,
    BadIndex,
    BadIterator,
    Overflow,
    BadShift,
    DivisionByZero,
    NullPointer,
    BadPointer,
    MemoryGone,
    NoReturn,
    /// A check of the language's or the library's rules fails, and we know no plainer words for it.
    OtherRule,
    StackOverflow,
    TooMuchMemory,
    Assertion,
    Exception,
    Abort,
    /// We stopped it.
    OutOfTime,
    Unknown,
}

impl Cause {
    /// Whether the language promises nothing for a program that does this.
    pub fn is_undefined_behaviour(self) -> bool {
        use Cause::*;
        !matches!(self, StackOverflow | TooMuchMemory | Assertion | Exception | Abort | OutOfTime | Unknown)
    }
}

impl fmt::Display for Cause {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::EmptyContainer => "this reads or pops an empty container",
            Self::NoStrictOrder => {
                "the comparison is no strict order: it must be false for equal items. Does it use <= in place of <?"
            }
            Self::Unsorted => "this searches a range that is not sorted",
            Self::BadIndex => "an index is out of bounds",
            Self::BadIterator => "this uses an iterator that is past the end or no longer valid",
            Self::Overflow => "a signed number overflows",
            Self::BadShift => "a shift is out of range",
            Self::DivisionByZero => "this divides by zero",
            Self::NullPointer => "this follows a null pointer",
            Self::BadPointer => "this uses a bad pointer, or an index far out of bounds",
            Self::MemoryGone => "this uses memory that is gone, such as a reference into a vector that grew",
            Self::NoReturn => "this function ends without returning a value",
            Self::OtherRule => "this breaks a rule of the language or its library",
            Self::StackOverflow => "the stack overflows: endless or very deep recursion, or too large a local array",
            Self::TooMuchMemory => "this asks for too much memory",
            Self::Assertion => "an assertion fails",
            Self::Exception => "this throws an exception that is not caught",
            Self::Abort => "the program aborts here",
            Self::OutOfTime => "it was here when the time ran out",
            Self::Unknown => "the program stops here",
        })
    }
}

/// How each tool starts its words for a cause.
type Starts = [(&'static [&'static str], Cause)];

const ADDRESS_SANITIZER: &Starts = &[
    (
        &["heap-buffer-", "stack-buffer-", "global-buffer-", "dynamic-stack-buffer-", "container-overflow"],
        Cause::BadIndex,
    ),
    (&["heap-use-after-", "stack-use-after-", "attempting double-free"], Cause::MemoryGone),
    (&["stack-overflow"], Cause::StackOverflow),
    (&["requested allocation size", "allocator is out of memory", "out of memory"], Cause::TooMuchMemory),
    (&["SEGV", "BUS"], Cause::BadPointer),
    (&["ABRT"], Cause::Abort),
];

const UNDEFINED_SANITIZER: &Starts = &[
    (&["index "], Cause::BadIndex),
    (&["signed integer overflow", "negation of", "division of"], Cause::Overflow),
    (&["shift exponent", "left shift of"], Cause::BadShift),
    (&["division by zero"], Cause::DivisionByZero),
    (
        &[
            "load of null",
            "store to null",
            "member access within null",
            "member call on null",
            "reference binding to null",
        ],
        Cause::NullPointer,
    ),
    // The address has too little room for an object.
    (&["load of address", "store to address", "reference binding to address"], Cause::BadIndex),
    (&["execution reached the end of a value-returning"], Cause::NoReturn),
];

const DEBUG_CONTAINERS: &Starts = &[
    (&["attempt to access an element in an empty"], Cause::EmptyContainer),
    (&["attempt to subscript container"], Cause::BadIndex),
    (&["comparison doesn't meet irreflexive"], Cause::NoStrictOrder),
    (
        &[
            "elements in iterator range [__first, __last) are not partitioned",
            "elements in iterator range [first, last) are not partitioned",
        ],
        Cause::Unsorted,
    ),
    (
        &["attempt to dereference", "attempt to increment", "attempt to decrement", "attempt to advance"],
        Cause::BadIterator,
    ),
];

/// The conditions that libstdc++ and libc++ assert.
const LIBRARY_ASSERTIONS: &Starts = &[
    (&["!this->empty()", "!empty()"], Cause::EmptyContainer),
    (&["__n < this->size()", "__n < size()", "__n < _Size", "__pos <= size()", "__i < size()"], Cause::BadIndex),
];

/// What libc++ adds after the condition.
const LIBRARY_REMARKS: &Starts = &[(
    &["Comparator does not induce", "Your comparator is not", "Would read out of bounds, does your comparator"],
    Cause::NoStrictOrder,
)];

const EXCEPTIONS: &Starts =
    &[(&["std::bad_alloc", "std::bad_array_new_length", "std::length_error"], Cause::TooMuchMemory)];

/// What `at` says in libstdc++, when it throws `std::out_of_range`.
const RANGE_CHECKS: &Starts =
    &[(&["vector::_M_range_check", "deque::_M_range_check", "array::at", "basic_string::at"], Cause::BadIndex)];

fn cause_of(words: &str, known: &Starts) -> Option<Cause> {
    known.iter().find(|(starts, _)| starts.iter().any(|start| words.starts_with(start))).map(|&(_, cause)| cause)
}

impl Finding {
    /// `None` if there is no report. `was_stopped` tells that we ended the run, which the sanitizer sees as an abort.
    pub fn read(errors: &str, was_stopped: bool) -> Option<Self> {
        let lines: Vec<&str> = errors.lines().collect();
        // A report has a heading and then a trace, and the run ends with it.
        let (at, (cause, words)) = (0..lines.len()).rev().find_map(|at| Some((at, heading(lines[at])?)))?;
        let (cause, words) = match cause {
            Cause::Abort if was_stopped => (Cause::OutOfTime, None),
            Cause::Abort => {
                last_words(&lines[..at]).map_or((Cause::Abort, None), |(cause, words)| (cause, Some(words)))
            }
            _ => (cause, Some(words.into())),
        };
        Some(Self { cause, words: words.as_deref().map(readable), trace: first_trace(&lines[at..])? })
    }
}

/// The cuts that Clang's check reported, in a run that went on after each.
pub fn cuts(errors: &str) -> Vec<Cut> {
    let lines: Vec<&str> = errors.lines().collect();
    let cut = |at: usize| {
        let (_, words) = heading(lines[at])?;
        // An unsigned number is a size or a hash, and is cut on purpose.
        let is_long_long = words.starts_with("implicit conversion from type ") && words.contains("-bit, signed) to ");
        let is_to_an_int =
            ["(32-bit, signed)", "(32-bit, unsigned)", "(16-bit, signed)"].iter().any(|end| words.ends_with(end));
        if !is_long_long || !is_to_an_int {
            return None;
        }
        Some(Cut { words: readable(words), trace: first_trace(&lines[at..])? })
    };
    (0..lines.len()).filter_map(cut).collect()
}

/// The first line of a sanitizer's report.
fn heading(line: &str) -> Option<(Cause, &str)> {
    if let Some((_, words)) = line.split_once("==ERROR: AddressSanitizer: ") {
        let without_addresses = words.split(" on address ").next()?.split(" (pc ").next()?;
        return Some((cause_of(words, ADDRESS_SANITIZER).unwrap_or(Cause::Unknown), without_addresses));
    }
    let (_, words) = line.split_once(FINDING)?;
    Some((cause_of(words, UNDEFINED_SANITIZER).unwrap_or(Cause::OtherRule), words))
}

fn first_trace(lines: &[&str]) -> Option<Vec<Frame>> {
    let start = lines.iter().position(|line| line.starts_with(FRAME_START))?;
    let frames = lines[start..].iter().map_while(|line| line.strip_prefix(FRAME_START));
    Some(frames.filter_map(|frame| frame.split_once(' ')).filter_map(|(line, file)| Frame::new(file, line)).collect())
}

/// Why the program aborted, from what the C or C++ library printed just before.
fn last_words(lines: &[&str]) -> Option<(Cause, String)> {
    let is_sanitizers = |line: &&str| *line == SIGNAL_NOTICE || line.bytes().all(|byte| byte == b'=');
    let lines = &lines[..lines.len() - lines.iter().rev().take_while(|line| is_sanitizers(line)).count()];
    assertion(lines.last()?).or_else(|| exception(lines)).or_else(|| debug_container(lines))
}

/// The C library's `assert`, which only the solution uses, and each C++ library's own have different forms.
fn assertion(line: &str) -> Option<(Cause, String)> {
    if let Some(start) = line.find("Assertion `").or(line.find("Assertion failed: ")) {
        return Some((Cause::Assertion, line[start..].into()));
    }
    let (start, label) =
        ["Assertion '", "assertion "].into_iter().find_map(|label| Some((line.find(label)?, label)))?;
    let (condition, remark) = line[start + label.len()..].split_once(" failed")?;
    let cause = cause_of(condition, LIBRARY_ASSERTIONS).or(cause_of(remark.trim_start_matches(": "), LIBRARY_REMARKS));
    let is_the_librarys = line[..start].contains("/c++/");
    is_the_librarys.then(|| (cause.unwrap_or(Cause::OtherRule), line[start..].into()))
}

fn exception(lines: &[&str]) -> Option<(Cause, String)> {
    let (thrown, what) = match lines {
        [.., thrown, what] if what.starts_with("  what():") => (*thrown, what.trim()),
        _ => (*lines.last()?, ""),
    };
    let labels = ["terminate called after throwing an instance of '", "uncaught exception of type "];
    let (start, label) = labels.into_iter().find_map(|label| Some((thrown.find(label)?, label)))?;
    let by_type = cause_of(&thrown[start + label.len()..], EXCEPTIONS);
    let cause = by_type.or(cause_of(what.trim_start_matches("what():").trim_start(), RANGE_CHECKS));
    Some((cause.unwrap_or(Cause::Exception), format!("{} {what}", &thrown[start..]).trim_end().into()))
}

/// libstdc++ names the function, and then words the error in a paragraph.
fn debug_container(lines: &[&str]) -> Option<(Cause, String)> {
    let report = &lines[lines.iter().rposition(|line| *line == "In function:")?..];
    let paragraph = report.iter().skip_while(|line| !line.starts_with("Error: ")).take_while(|line| !line.is_empty());
    let text = paragraph.flat_map(|line| line.split_whitespace()).collect::<Vec<_>>().join(" ");
    let words = text.strip_prefix("Error: ")?;
    Some((cause_of(words, DEBUG_CONTAINERS).unwrap_or(Cause::OtherRule), words.into()))
}

#[cfg(test)]
mod tests;
