//! Compares a whole program's output with each test's answer, with no limit on time.

use std::fs;
use std::path::Path;

use anyhow::{bail, Context, Result};

use super::marker::Feeder;
use super::{points, program};
use crate::runner::folder::{self, Test};
use crate::runner::harmless::Shown;
use crate::runner::input;
use crate::solution::Input;
use crate::{advice, answers};

/// Tells whether every test passed.
pub fn check(program: &Path, folder: &Path) -> Result<bool> {
    if program::is_source(program) {
        bail!("'{}' is a source file. Compile it, or run: {}", program.shown(), advice::score(program, Some(folder)));
    }
    let tests = folder::tests(folder)?;
    eprintln!("judging the program {} on {}", program.shown(), folder.shown());
    let (mut feeder, mut failed) = (Feeder::new(program), 0);
    for test in &tests {
        match fault(&mut feeder, test)? {
            None => println!("ok    {}", test.name),
            Some(fault) => {
                failed += 1;
                println!("FAIL  {}: {fault}", test.name);
            }
        }
    }
    points::print_total(tests.len(), failed);
    Ok(failed == 0)
}

/// Why the program fails the test, if it does. An error means that it could not be judged.
fn fault(feeder: &mut Feeder, test: &Test) -> Result<Option<String>> {
    let text = fs::read(&test.input).with_context(|| format!("cannot open {:?}", test.input));
    let ((path, expected), text) = match (answers::expected(test), text) {
        (Ok(answer), Ok(text)) => (answer, text),
        (Err(broken), _) | (_, Err(broken)) => return Ok(Some(format!("{broken:#}"))),
    };
    let outcome = feeder.run(&test.input, &text, expected.len())?;
    if outcome.crash.is_some() {
        return Ok(outcome.crash);
    }
    let Some((index, difference)) = answers::difference(&expected, &outcome.words) else { return Ok(None) };
    // A score that is missing may lie in the part that was not read.
    if let Some(excess) = outcome.excess.as_ref().filter(|_| index >= outcome.words.len()) {
        return Ok(Some(format!("too much on standard output: {excess}")));
    }
    if outcome.misses_marker() {
        return Ok(Some(format!("{difference} (it printed SV: does it need a marker that this file lacks?)")));
    }
    Ok(Some(match input::read(&test.input).and_then(|scenarios| Input::new(&scenarios)) {
        Ok(ours) if ours.scores != expected => format!("{difference} (our library disagrees with {})", path.shown()),
        _ => difference,
    }))
}
