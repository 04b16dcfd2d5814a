//! The first small input of a whole program, which shows whether it starts, and how it reads.

use std::path::Path;
use std::time::Duration;

use anyhow::{bail, Result};

use super::reading::Reading;
use super::refusal::Refusal;
use super::whole_program::WholeProgram;
use crate::answers::{self, MARKER};
use crate::runner::compiling::symbols;
use crate::runner::executable::{interpreter_line, may_be_run};
use crate::runner::harmless::Shown;
use crate::runner::running::kind::Subject;
use crate::runner::running::run::Run;

/// An input of every subtask. A program that takes N for the count of scenarios prints too many scores.
const PROBE: &str = "2\n3 0 2 1\n0 1 1\n1 2 2\n3 0 2 2\n0 1 2\n1 2 3\n";
const PROBE_SCORES: [&str; 2] = ["3", "3"];
const FIRST_SCENARIO: &str = "3 0 2 1\n0 1 1\n1 2 2\n";

/// How well a program answered the probe, from worst to best. A wrong program reads one of the two forms too.
#[derive(PartialEq, PartialOrd)]
enum Answer {
    /// Given no marker, the contest's judging grader prints one of its own and SV.
    Refused,
    Unclear,
    TwoNumbers,
    Right,
}

/// Sets what it learns in `program`. A program that cannot be started is a `Refusal`.
pub fn probe(program: &mut WholeProgram, name: &Path, limit: Duration) -> Result<()> {
    let run = program.run(PROBE, limit)?;
    // A shell, `env` and the system's loader end with these if they cannot start a program.
    if matches!(run.status.code(), Some(126 | 127)) {
        bail!(Refusal::not_started(why_not_started(program, name, &run)));
    }
    program.startup = run.usage.time_with_sleep();
    if answer(&run) == Answer::Right {
        return Ok(());
    }
    let marked = program.run(&format!("{MARKER}\n{PROBE}"), limit)?;
    if answer(&marked) > answer(&run) {
        (program.reading, program.startup) = (Reading::AfterMarker, marked.usage.time_with_sleep());
    } else {
        program.reading = misreading(program, name, &run, limit)?;
    }
    Ok(())
}

/// For a program whose `run` on the probe was not right.
fn misreading(program: &WholeProgram, name: &Path, run: &Run, limit: Duration) -> Result<Reading> {
    // Mapping the input is not seen. But in a private folder, nothing else tells a program how many scores to print.
    let has_read =
        run.usage.has_read_input || answer(run) == Answer::TwoNumbers && program.kind.subject == Subject::Program;
    let object = program.build.as_ref().and_then(|build| build.object.as_deref());
    Ok(if has_read {
        let alone = program.run(FIRST_SCENARIO, limit)?;
        if alone.status.success() && answers::words(&answers::text(&alone.output.start)).eq([PROBE_SCORES[0]]) {
            Reading::WithoutTheCount
        } else {
            Reading::Usual
        }
    } else if symbols::calls_freopen_blindly(object.unwrap_or(name)) {
        Reading::CallsFreopen
    } else if run.status.success() {
        Reading::NothingSeen
    } else {
        // A true bug may come before the first read, such as a table that overflows.
        Reading::Usual
    })
}

fn answer(run: &Run) -> Answer {
    let text = answers::text(&run.output.start);
    let words: Vec<&str> = answers::words(&text).take(PROBE_SCORES.len() + 1).collect();
    if words == PROBE_SCORES {
        Answer::Right
    } else if words.len() == PROBE_SCORES.len() && words.iter().all(|word| word.parse::<i64>().is_ok()) {
        Answer::TwoNumbers
    } else if answers::word_after_marker(&text) == Some("SV") {
        Answer::Refused
    } else {
        Answer::Unclear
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
