//! Lists of scores, as people and programs write them.

use std::borrow::Cow;

use crate::runner::harmless::harmless;

/// The line that starts each official test. The contest's judging grader wants this very one.
pub const MARKER: &str = "cc61ad56a4797fb3f5c9529f73ce6fcedd85669b";

/// UTF-8, or what a byte-order mark names.
pub fn text(bytes: &[u8]) -> Cow<'_, str> {
    encoding_rs::UTF_8.decode(bytes).0
}

/// Without the judging grader's two leading lines, which are a marker and OK.
pub fn without_marker(text: &str) -> &str {
    let after_ok = text.split_once("OK").filter(|_| word_after_marker(text) == Some("OK"));
    after_ok.map_or(text, |(_, rest)| rest)
}

pub fn words(text: &str) -> impl Iterator<Item = &str> {
    without_marker(text).split_whitespace()
}

pub fn word_after_marker(text: &str) -> Option<&str> {
    let is_marker = |word: &&str| word.len() == MARKER.len() && word.bytes().all(|byte| byte.is_ascii_hexdigit());
    let mut words = text.split_whitespace();
    words.next().filter(is_marker).and(words.next())
}

/// The first score that is not among `words` in its place: its scenario from 0, and that word as a verdict quotes it.
pub fn difference<'a>(scores: &[String], mut words: impl Iterator<Item = &'a str>) -> Option<(usize, String)> {
    scores.iter().enumerate().find_map(|(index, score)| match words.next() {
        None => Some((index, "nothing".into())),
        Some(word) => (word != score).then(|| (index, shown(word))),
    })
}

/// A score in colour, or with a letter that cannot be seen, must not look like the right one.
fn shown(word: &str) -> String {
    let has_colours = console::strip_ansi_codes(word) != word;
    let letters = harmless(word.as_bytes()).escape_debug().to_string();
    letters + if has_colours { " (without its colour codes)" } else { "" }
}
