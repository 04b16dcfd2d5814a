//! The first small input of a whole program, which shows whether it starts, and how it reads.

use std::path::Path;
use std::time::Duration;

use anyhow::{bail, Result};

use super::refusal::Refusal;
use super::whole_program::WholeProgram;
use crate::answers::{self, MARKER};
use crate::runner::executable::{interpreter_line, may_be_run};
use crate::runner::harmless::Shown;
use crate::runner::running::run::Run;

/// An input of every subtask. A program that takes N for the count of scenarios prints too many scores.
const PROBE: &str = "2\n3 0 2 1\n0 1 1\n1 2 2\n3 0 2 2\n0 1 2\n1 2 3\n";
const PROBE_SCORES: [&str; 2] = ["3", "3"];

/// How well a program read the probe, from worst to best. A wrong program reads one of the two forms too.
#[derive(PartialEq, PartialOrd)]
enum Reading {
    /// Given no marker, the contest's judging grader prints one of its own and SV.
    Refused,
    Unclear,
    TwoNumbers,
    Right,
}

/// Sets what it learns in `program`, and gives its notes. A program that cannot be started is a `Refusal`.
pub fn probe(program: &mut WholeProgram, name: &Path, limit: Duration) -> Result<Vec<String>> {
    let mut run = program.run(PROBE, limit)?;
    // A shell, `env` and the system's loader end with these if they cannot start a program.
    if matches!(run.status.code(), Some(126 | 127)) {
        bail!(Refusal::not_started(why_not_started(program, name, &run)));
    }
    let (mut notes, mut best) = (Vec::new(), reading(&run));
    if best != Reading::Right {
        let marked = program.run(&format!("{MARKER}\n{PROBE}"), limit)?;
        let with_marker = reading(&marked);
        if with_marker > best {
            (program.needs_marker, run, best) = (true, marked, with_marker);
            notes.push(
                "note: each input gets the official marker line, as the program does better with it on a small one",
            );
        }
    }
    if run.status.success() && best != Reading::Right && !run.usage.has_read_input {
        notes.push(
            "warning: on a small input it was not right, and was not seen to read standard input. \
             Does it open a file, as with freopen?",
        );
    }
    program.startup = run.usage.time_with_sleep();
    Ok(notes.into_iter().map(String::from).collect())
}

fn reading(run: &Run) -> Reading {
    let text = answers::text(&run.output.start);
    let words: Vec<&str> = answers::words(&text).take(PROBE_SCORES.len() + 1).collect();
    if words == PROBE_SCORES {
        Reading::Right
    } else if words.len() == PROBE_SCORES.len() && words.iter().all(|word| word.parse::<i64>().is_ok()) {
        Reading::TwoNumbers
    } else if answers::word_after_marker(&text) == Some("SV") {
        Reading::Refused
    } else {
        Reading::Unclear
    }
}

fn why_not_started(program: &WholeProgram, name: &Path, run: &Run) -> String {
    if !name.exists() && run.errors.start.starts_with(b"sh: ") {
        return format!("there is no program '{}'", name.shown());
    }
    if name.exists() && !may_be_run(name) && program.needs_a_run_bit() {
        return format!("'{}' is not an executable file", name.shown());
    }
    let has_crlf = name.is_file() && interpreter_line(name).is_some_and(|line| line.ends_with('\r'));
    let hint = if has_crlf { "\nhint: its #! line ends in CRLF. Was it saved with Windows line ends?" } else { "" };
    format!("cannot start '{}': {}{hint}", name.shown(), run.ending_with_first_words())
}
