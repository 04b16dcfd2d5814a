//! Reads a compiler's warnings of a `long long` that may be cut to an `int`.

use super::finding::{Cut, Frame};
use crate::runner::compiling::messages::Messages;
use crate::runner::harmless::readable;

/// They make the compiler warn of each conversion, in the library's templates too, whatever the user's own flags say of form.
/// Only GCC's warnings lead back from a library header to the solution's line. Clang 19 overlooks a `constexpr` constant.
pub const FLAGS: [&str; 6] = [
    "-fsyntax-only",
    "-Wconversion",
    "-Wsystem-headers",
    "-Wno-error",
    "-ftemplate-backtrace-limit=0",
    "-fdiagnostics-color=never",
];

/// The likeliest to matter come first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Origin {
    /// A constant that does not fit, such as an infinity.
    Constant,
    LongLong,
    /// Either `int64_t`, or the harmless difference of two pointers.
    Long,
}

pub fn cuts(messages: &Messages) -> Vec<Cut> {
    by_origin(messages).into_iter().map(|(_, cut)| cut).collect()
}

pub fn cut_constants(messages: &Messages) -> Vec<Cut> {
    by_origin(messages).into_iter().filter(|(origin, _)| *origin == Origin::Constant).map(|(_, cut)| cut).collect()
}

fn by_origin(messages: &Messages) -> Vec<(Origin, Cut)> {
    let mut cuts: Vec<(Origin, Cut)> = Vec::new();
    // Before the first warning in a template, GCC lists the lines that led to it, innermost first.
    let mut callers: Vec<Frame> = Vec::new();
    for line in messages.own_lines() {
        if let Some((place, words)) = line.split_once(": warning: ") {
            if let Some(origin) = origin(words) {
                let trace = frame(place).into_iter().chain(callers.clone()).collect();
                cuts.push((origin, Cut { words: readable(words), trace }));
            }
        } else if let Some((place, _)) = line.split_once(":   required ") {
            callers.extend(frame(place));
        } else if line.contains(": In ") || line.ends_with(": At global scope:") {
            callers.clear();
        }
    }
    cuts.sort_by(|(left, _), (right, _)| left.cmp(right));
    cuts
}

fn origin(words: &str) -> Option<Origin> {
    let is_constant = words.ends_with("[-Woverflow]") && words.contains("conversion from ")
        || words.ends_with("[-Wconstant-conversion]")
        || words.starts_with("implicit conversion of out of range value ");
    if is_constant {
        return Some(Origin::Constant);
    }
    // In GCC's words, and in Clang's.
    let starts = ["conversion from ", "implicit conversion loses integer precision: "];
    let (from, rest) = starts.iter().find_map(|start| words.strip_prefix(start))?.split_once(" to ")?;
    let (to, values) = rest.split_once(" changes value from ").map_or((rest, None), |(to, values)| (to, Some(values)));
    if !["int", "unsigned int", "short", "short int"].contains(&plain_type(to)) {
        return None;
    }
    let is_between_iterators = from.contains("difference_type'") || from.contains("ptrdiff_t'");
    match plain_type(from) {
        _ if values.is_some() => Some(Origin::Constant),
        "long long" | "long long int" | "__int128" => Some(Origin::LongLong),
        "long" | "long int" if !is_between_iterators => Some(Origin::Long),
        _ => None,
    }
}

/// A compiler writes either `'long int'` or `'int64_t' {aka 'long int'}`.
fn plain_type(name: &str) -> &str {
    name.rsplit('\'').nth(1).unwrap_or(name).trim_start_matches("const ").trim_start_matches("volatile ")
}

/// From "file:line:column".
fn frame(place: &str) -> Option<Frame> {
    let (rest, _column) = place.rsplit_once(':')?;
    let (file, line) = rest.rsplit_once(':')?;
    Frame::new(file, line)
}

#[cfg(test)]
mod tests;
