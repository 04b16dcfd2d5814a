//! Gives a whole program each test in the form that it reads: with the official marker line, or without it.

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::Result;

use super::program::{self, Outcome};
use crate::runner::scratch::Scratch;

/// An input of every subtask. A program that takes N for the count of scenarios prints too many scores.
const PROBE: &str = "2\n3 0 2 1\n0 1 1\n1 2 2\n3 0 2 2\n0 1 2\n1 2 3\n";
const PROBE_SCORES: [&str; 2] = ["3", "3"];
/// A program may never end on a form that it does not read, but it may also be slow to start.
const PROBE_SECONDS: [u64; 3] = [1, 3, 10];

#[derive(Clone, Copy, PartialEq)]
enum Form {
    Marked,
    Plain,
    /// The program failed the probe in both forms, so a test is tried without the marker, and with it if need be.
    Unknown,
}

pub struct Feeder<'a> {
    program: &'a Path,
    /// It is found out at the first test that has a marker.
    form: Option<Form>,
    has_left_marker_out: bool,
}

impl<'a> Feeder<'a> {
    pub fn new(program: &'a Path) -> Self {
        Self { program, form: None, has_left_marker_out: false }
    }

    /// `text` is what `file` holds.
    pub fn run(&mut self, file: &Path, text: &[u8], scenarios: usize) -> Result<Outcome> {
        let as_it_is = || program::run(self.program, file, scenarios, None);
        let Some((marker, rest)) = split_at_marker(text) else { return as_it_is() };
        let form = self.form.map_or_else(|| self.probe(marker), Ok)?;
        self.form = Some(form);
        if form == Form::Marked {
            return as_it_is();
        }
        let folder = Scratch::new()?;
        let plain = program::run(self.program, &folder.write("input", rest)?, scenarios, None)?;
        if form == Form::Unknown && !plain.has_scores(scenarios) {
            let marked = as_it_is()?;
            if marked.has_scores(scenarios) || plain.misses_marker() {
                return Ok(marked);
            }
        }
        if !self.has_left_marker_out {
            eprintln!("note: the tests' marker line is left out, as the program failed a small input with it");
            self.has_left_marker_out = true;
        }
        Ok(plain)
    }

    fn probe(&self, marker: &[u8]) -> Result<Form> {
        let (_folder, marked, plain) = match write_probes(marker) {
            Ok(probes) => probes,
            Err(cause) => {
                eprintln!(
                    "note: each test is given as it is, which fails a program that cannot read the marker line. \
                     The small input that would tell cannot be written: {cause:#}"
                );
                return Ok(Form::Marked);
            }
        };
        let mut form = Form::Unknown;
        for time in PROBE_SECONDS.map(Duration::from_secs) {
            let marked = program::run(self.program, &marked, PROBE_SCORES.len(), Some(time))?;
            let plain = program::run(self.program, &plain, PROBE_SCORES.len(), Some(time))?;
            if plain.words == PROBE_SCORES && marked.words != PROBE_SCORES {
                return Ok(Form::Plain);
            } else if marked.has_scores(PROBE_SCORES.len()) || plain.misses_marker() {
                return Ok(Form::Marked);
            } else if plain.has_scores(PROBE_SCORES.len()) {
                return Ok(Form::Plain);
            } else if !marked.was_stopped {
                return Ok(Form::Unknown);
            }
            // This stands if more time does not help. A test has no limit, so the form that ends is the safer one.
            form = if plain.was_stopped { Form::Unknown } else { Form::Plain };
        }
        Ok(form)
    }
}

/// A private folder, and the probe in it with the marker and without.
fn write_probes(marker: &[u8]) -> Result<(Scratch, PathBuf, PathBuf)> {
    let folder = Scratch::new()?;
    let marked = folder.write("marked", [marker, PROBE.as_bytes()].concat())?;
    let plain = folder.write("plain", PROBE)?;
    Ok((folder, marked, plain))
}

/// The marker with its line end, and the rest.
fn split_at_marker(text: &[u8]) -> Option<(&[u8], &[u8])> {
    let text = text.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(text);
    let digits = text.iter().take_while(|byte| byte.is_ascii_hexdigit()).count();
    let spaces = text[digits..].iter().take_while(|byte| byte.is_ascii_whitespace()).count();
    (digits == 40 && spaces > 0).then(|| text.split_at(digits + spaces))
}
