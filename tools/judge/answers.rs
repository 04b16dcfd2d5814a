//! Lists of scores, as people and programs write them.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

use crate::runner::folder::Test;

/// Dropping byte-order marks and NULs also turns UTF-16 digits into ASCII. The judging grader's two
/// leading lines, a marker and OK, are dropped too.
pub fn words(bytes: &[u8]) -> Vec<String> {
    let kept: Vec<u8> = bytes.iter().copied().filter(|byte| !b"\0\xEF\xBB\xBF\xFE\xFF".contains(byte)).collect();
    let words = kept.split(|byte| b" \t\r\n\xC2\xA0".contains(byte)).filter(|word| !word.is_empty());
    let mut words: Vec<String> = words.map(|word| String::from_utf8_lossy(word).into_owned()).collect();
    if words.get(1).is_some_and(|word| word == "OK") {
        words.drain(..2);
    }
    words
}

/// The answer file, and its scores.
pub fn expected(test: &Test) -> Result<(&Path, Vec<String>)> {
    let path = test.answer.as_ref().context("no .ans or .out file")?;
    Ok((path, words(&fs::read(path).with_context(|| format!("cannot read {}", path.display()))?)))
}

/// The first scenario whose scores differ, from 0, and how.
pub fn difference(expected: &[String], got: &[String]) -> Option<(usize, String)> {
    let index = (0..expected.len().max(got.len())).find(|&index| expected.get(index) != got.get(index))?;
    let [expected, got] = [expected, got].map(|words| words.get(index).map_or("nothing", String::as_str));
    Some((index, format!("scenario {}: expected {expected}, got {got}", index + 1)))
}
