//! Lists and counts as a sentence gives them.

/// Such as "subtasks 3, 4 and 9". They are given from 0.
pub fn named(subtasks: impl Iterator<Item = usize>) -> Option<String> {
    let numbers: Vec<String> = subtasks.map(|subtask| (subtask + 1).to_string()).collect();
    let noun = if numbers.len() == 1 { "subtask" } else { "subtasks" };
    (!numbers.is_empty()).then(|| format!("{noun} {}", listed(&numbers)))
}

/// Such as "3, 4 and 9".
pub fn listed(items: &[String]) -> String {
    match items {
        [others @ .., last] if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => items.concat(),
    }
}

/// Such as "1 test" and "3 tests".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
