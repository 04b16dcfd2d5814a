//! What a solution printed on standard output, held against the right scores.

use crate::answers;

const MOST_LETTERS_QUOTED: usize = 60;

pub enum Printed {
    OnlyTheScores,
    /// Its scenario from 0, and the word that stands there as a verdict quotes it.
    WrongScore(usize, String),
    /// From this scenario on.
    MissingScore(usize),
    /// Every score is right, but other text is among them.
    Stray,
    /// This many words, among which the scores cannot be told from the rest.
    TooManyWords(usize),
}

/// Debug output must not pass for a wrong score, so the scores are looked for among it.
pub fn read(text: &str, scores: &[String]) -> Printed {
    let words = || text.split_whitespace();
    if words().eq(scores) {
        return Printed::OnlyTheScores;
    }
    // A print with no line end runs into the next score, and one with a label may hold a number of its own.
    let all_numbers = text.split(|letter: char| !letter.is_ascii_digit() && letter != '-').filter(|run| is_number(run));
    let plain_lines = text.lines().filter(|line| line.split_whitespace().all(is_number));
    let on_plain_lines = plain_lines.flat_map(str::split_whitespace);
    if words().take(scores.len()).eq(scores) || all_numbers.eq(scores) || on_plain_lines.clone().eq(scores) {
        return Printed::Stray;
    }
    let count = words().count();
    let difference = if on_plain_lines.clone().count() == scores.len() {
        answers::difference(scores, on_plain_lines)
    } else if count <= scores.len() {
        answers::difference(scores, words())
    } else {
        None
    };
    match difference {
        Some((index, _)) if index == count => Printed::MissingScore(index),
        Some((index, word)) => Printed::WrongScore(index, word),
        None => Printed::TooManyWords(count),
    }
}

/// A quotation from the first word that is not the score of its place to the end of its line.
pub fn first_stray(text: &str, scores: &[String]) -> Option<String> {
    let mut rest = text.trim_start();
    for score in scores {
        if rest.split_whitespace().next() != Some(score) {
            break;
        }
        rest = rest[score.len()..].trim_start();
    }
    let start: String = rest.lines().next()?.chars().take(MOST_LETTERS_QUOTED).collect();
    Some(format!("{:?}", start.trim_end()))
}

fn is_number(word: &str) -> bool {
    let digits = word.strip_prefix('-').unwrap_or(word);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}
