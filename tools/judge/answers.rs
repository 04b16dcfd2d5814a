//! Lists of scores, as people and programs write them.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

use crate::runner::folder::Test;
use crate::runner::harmless::{harmless, without_colours, Shown, MOST_BYTES_WITH_COLOURS};

/// The first `most` words, each cut to what a report can show. Dropping byte-order marks and NULs also turns UTF-16
/// digits into ASCII. The judging grader's two leading lines, a marker and OK, are dropped too.
pub fn words(bytes: &[u8], most: usize) -> Vec<String> {
    let text = |word: &[u8]| {
        let kept = word.iter().copied().filter(|byte| !b"\0\xEF\xBB\xBF\xFE\xFF".contains(byte));
        String::from_utf8_lossy(&Vec::from_iter(kept.take(MOST_BYTES_WITH_COLOURS))).into_owned()
    };
    let words = bytes.split(|byte| b" \t\r\n\xC2\xA0".contains(byte)).map(text).filter(|word| !word.is_empty());
    let leading = if words.clone().nth(1).is_some_and(|word| word == "OK") { 2 } else { 0 };
    words.skip(leading).take(most).collect()
}

/// A word as a verdict quotes it. A score in colour must not look like the right one.
pub fn shown(word: &str) -> String {
    let has_colours = without_colours(word.as_bytes()).len() < word.len();
    harmless(word.as_bytes()) + if has_colours { " (without its colour codes)" } else { "" }
}

/// The answer file, and its scores.
pub fn expected(test: &Test) -> Result<(&Path, Vec<String>)> {
    let path = test.answer.as_ref().context("no .ans or .out file")?;
    Ok((path, words(&fs::read(path).with_context(|| format!("cannot read {}", path.shown()))?, usize::MAX)))
}

/// The first scenario whose scores differ, from 0, and how.
pub fn difference(expected: &[String], got: &[String]) -> Option<(usize, String)> {
    let index = (0..expected.len().max(got.len())).find(|&index| expected.get(index) != got.get(index))?;
    let [expected, got] = [expected, got].map(|words| shown(words.get(index).map_or("nothing", String::as_str)));
    Some((index, format!("scenario {}: expected {expected}, got {got}", index + 1)))
}
