//! Names the line of a bug, from what a build with sanitizers and checked containers reports.

use std::path::Path;
use std::time::Duration;
use std::{fmt, fs};

use anyhow::Result;

use crate::generators::subtasks::total_cities;
use crate::generators::Scenario;
use crate::runner::compiler::{Compiler, Unusable};
use crate::solution::Solution;
use crate::verdict::Kind;

const CHECKS: [&str; 6] =
    ["-g", "-O1", "-w", "-fsanitize=address,undefined", "-fno-sanitize-recover=all", "-fno-omit-frame-pointer"];

/// What a report holds, and what that means. The first that matches counts.
const CAUSES: [(&[&str], &str); 15] = [
    (&["empty container", "!this->empty()", "!empty()"], "this reads or pops an empty container"),
    (&["irreflexive", "strict weak"], "the comparison is no strict order: it must be false for equal items"),
    (&["not partitioned", "not sorted"], "this searches a range that is not sorted"),
    (
        &["out-of-bounds", "out of bounds", "buffer-", "insufficient space", "out_of_range", "size()'"],
        "an index is out of bounds",
    ),
    (&["signed integer overflow", "negation of"], "a signed number overflows"),
    (&["shift"], "a shift is out of range"),
    (&["division by zero", "FPE"], "this divides by zero"),
    (&["null pointer"], "this follows a null pointer"),
    (&["stack-overflow"], "the stack overflows: endless recursion, or too large a local array"),
    (&["use-after", "double-free"], "this uses memory that is gone, such as a reference into a vector that grew"),
    (&["iterator"], "this uses an iterator that is past the end or no longer valid"),
    (&["without returning"], "this function ends without returning a value"),
    (&["allocation size", "bad_alloc", "length_error", "max_size", "out of memory"], "this asks for too much memory"),
    (&["Assertion"], "an assertion fails"),
    (&["SEGV"], "this uses a bad pointer, or an index far out of bounds"),
];

pub enum Diagnosis {
    /// With the reason.
    Unavailable(String),
    Clean,
    Unfinished,
    Found(Finding),
}

pub struct Finding {
    pub scenario: Option<Scenario>,
    /// The place, the cause, the source line and its callers.
    text: String,
}

impl fmt::Display for Finding {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.text)
    }
}

/// Runs the inputs up to the first finding. If they are known to take too long, where they are stuck is one.
pub fn diagnose(file: &Path, flags: &[String], inputs: &[Vec<Scenario>], is_stuck: bool) -> Result<Diagnosis> {
    // The debug containers check a whole heap at each push, which large inputs cannot afford.
    let is_large = inputs.iter().any(|scenarios| total_cities(scenarios) > 1000);
    let containers = if is_large { "-D_GLIBCXX_ASSERTIONS" } else { "-D_GLIBCXX_DEBUG" };
    let flags: Vec<String> =
        flags.iter().map(String::as_str).chain(CHECKS).chain([containers]).map(String::from).collect();
    let mut solution = match Compiler::new(&flags).and_then(|compiler| compiler.build(file)) {
        Ok(program) => Solution::new(program)?,
        Err(error) => {
            let cause = error.downcast_ref().map(|Unusable(messages)| messages.summary());
            return Ok(Diagnosis::Unavailable(cause.unwrap_or(format!("{error:#}"))));
        }
    };
    for scenarios in inputs {
        let verdict = solution.try_on(scenarios, Duration::from_secs(if is_large && !is_stuck { 10 } else { 2 }))?;
        // What a run that ends well wrote is the solution's own debug output.
        let Some(failure) = verdict.failure.filter(|_| !verdict.report.run.status.success()) else { continue };
        let errors = String::from_utf8_lossy(&verdict.report.run.errors.end);
        let (lines, message) = (source_lines(&errors, file), message(&errors));
        let was_stopped = [Kind::TimeLimit, Kind::Asleep].contains(&failure.kind);
        let cause = match &message {
            Some(message) => {
                let known = CAUSES.iter().find(|(signs, _)| signs.iter().any(|sign| message.contains(sign)));
                known.map_or("the program stops here", |(_, cause)| cause)
            }
            None if was_stopped && !is_stuck => return Ok(Diagnosis::Unfinished),
            None if was_stopped && lines.len() > 200 && !is_large => "the recursion does not end",
            None if was_stopped && !lines.is_empty() => "it was here when the time ran out",
            None if was_stopped => return Ok(Diagnosis::Unfinished),
            None if !lines.is_empty() => "the program aborts here",
            None if failure.kind == Kind::Crash && verdict.report.started == 0 => {
                return Ok(Diagnosis::Unavailable(failure.to_string()))
            }
            None => continue,
        };
        let scenario = failure.scenario.map(|index| scenarios[index].clone());
        return Ok(Diagnosis::Found(Finding { scenario, text: describe(file, lines, cause, message) }));
    }
    Ok(Diagnosis::Clean)
}

/// The check's own words. An abort is only how other checks end, and how a hang is stopped.
fn message(errors: &str) -> Option<String> {
    let signs = ["runtime error: ", "\nError: ", "ERROR: AddressSanitizer: ", "terminate called ", "Assertion "];
    let (start, sign) = signs
        .iter()
        .filter_map(|sign| Some((errors.rfind(sign)?, *sign)))
        .filter(|&(at, sign)| !errors[at + sign.len()..].starts_with("ABRT"))
        .max()?;
    let text = &errors[start + if sign.ends_with(": ") { sign.len() } else { 0 }..];
    // The library's messages run over several lines.
    let end = if sign == "\nError: " { "\n\n" } else { "\n" };
    let words: Vec<&str> = text.split(end).next()?.split_whitespace().collect();
    let message = words.join(" ");
    Some(message.split(" on address ").next()?.split(" (pc ").next()?.chars().take(200).collect())
}

/// The lines of `file` in the report's first stack trace, innermost first.
fn source_lines(errors: &str, file: &Path) -> Vec<usize> {
    let name = format!("{}:", file.file_name().unwrap_or_default().to_string_lossy());
    let trace = errors.lines().map(str::trim_start).skip_while(|line| !line.starts_with("#0 0x"));
    let line_in = |frame: &str| {
        let (before, after) = frame.rsplit_once(&name)?;
        after.split(':').next()?.parse().ok().filter(|_| before.ends_with(['/', ' ']))
    };
    trace.take_while(|line| line.starts_with('#')).filter_map(line_in).collect()
}

fn describe(file: &Path, mut lines: Vec<usize>, cause: &str, message: Option<String>) -> String {
    let source = String::from_utf8_lossy(&fs::read(file).unwrap_or_default()).into_owned();
    let quote = |line: usize| source.lines().nth(line.saturating_sub(1)).unwrap_or_default().trim().chars().take(200);
    // In deep recursion the innermost line is chance, and the one that repeats is the call.
    if lines.len() > 200 && cause.contains("recursion") {
        lines.drain(..100);
    }
    let (mut text, mut seen) = (String::new(), Vec::new());
    for line in lines {
        if seen.len() < 4 && !seen.contains(&line) {
            let role = if seen.is_empty() { cause } else { "called from here" };
            text += &format!("{}:{line}: {role}\n    {}\n", file.display(), quote(line).collect::<String>());
            seen.push(line);
        }
    }
    if seen.is_empty() {
        text = format!("{}, at a line that the check could not name: {cause}\n", file.display());
    }
    text + &message.map_or(String::new(), |message| format!("The check says: {message}\n"))
}
