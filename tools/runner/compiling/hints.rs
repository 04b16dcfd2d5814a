//! What we add after a compiler's own words. Each hint is given only once its cause has been seen.

use std::path::{Path, PathBuf};
use std::{fmt, fs};

use anyhow::Result;

use super::driver::{Driver, HEADER};
use super::messages::{LinkFault, Messages};
use super::preprocessed::Preprocessed;
use super::symbols::{LargeGlobals, Symbols};
use crate::runner::harmless::{readable, Shown};
use crate::runner::running::limits::MEMORY;

/// How a linker starts the name of the function that the grader calls.
const WANTED_START: &str = "max_score(int, int, int, long long, std::";

#[derive(Debug)]
pub enum Hint {
    Utf16(PathBuf),
    /// Its name ends in .c, and right C may be wrong C++.
    CompiledAsCpp,
    NoMaxScore,
    /// The signature of the max_score that it has instead.
    OtherMaxScore(String),
    NoMain,
    IntMacro,
    DebugMacro,
    References,
    NeverDefined(String),
    NameTaken(String),
    /// With their size, if that is known.
    LargeGlobals(Option<LargeGlobals>),
}

pub fn for_compiling(source: &Path, messages: &Messages) -> Vec<Hint> {
    let mut suspects = [Some(source), messages.file_of_first_error()].into_iter().flatten();
    suspects.find(|file| is_utf16(file)).map(|file| Hint::Utf16(file.into())).or(for_c(source)).into_iter().collect()
}

fn for_c(source: &Path) -> Option<Hint> {
    (source.extension()? == "c").then_some(Hint::CompiledAsCpp)
}

/// It starts with a byte-order mark, or with ASCII letters that take two bytes each.
fn is_utf16(file: &Path) -> bool {
    let bytes = fs::read(file).unwrap_or_default();
    matches!(
        bytes[..],
        [0xFF, 0xFE, ..]
            | [0xFE, 0xFF, ..]
            | [b'\t'..=b'~', 0, b'\t'..=b'~', 0, ..]
            | [0, b'\t'..=b'~', 0, b'\t'..=b'~', ..]
    )
}

pub fn lacks_max_score(messages: &Messages) -> bool {
    messages.link_faults().iter().any(is_wanted)
}

fn is_wanted(fault: &LinkFault) -> bool {
    matches!(fault, LinkFault::Undefined(name) if name.starts_with(WANTED_START))
}

/// For a whole program, which may have been meant as a function.
pub fn for_another_max_score(driver: &Driver, source: &Path, object: &Path) -> Result<Vec<Hint>> {
    let symbols = Symbols::of(object);
    let Some(signature) = symbols.as_ref().and_then(Symbols::max_score) else { return Ok(Vec::new()) };
    Ok([Hint::NoMaxScore].into_iter().chain(for_signature(signature, &Preprocessed::of(driver, source)?)).collect())
}

/// One hint for each kind of fault.
pub fn for_linking(driver: &Driver, source: &Path, object: &Path, messages: &Messages) -> Result<Vec<Hint>> {
    let (faults, symbols) = (messages.link_faults(), Symbols::of(object));
    let mut hints = Vec::new();
    if faults.iter().any(is_wanted) {
        hints.push(Hint::NoMaxScore);
        if let Some(signature) = symbols.as_ref().and_then(Symbols::max_score) {
            hints.extend(for_signature(signature, &Preprocessed::of(driver, source)?));
        }
    }
    if faults.contains(&LinkFault::Undefined("main")) {
        hints.push(Hint::NoMain);
    }
    if faults.contains(&LinkFault::OutOfReach) {
        hints.push(Hint::LargeGlobals(symbols.as_ref().and_then(Symbols::large_globals)));
    }
    hints.extend(faults.iter().find_map(|fault| match fault {
        LinkFault::Undefined(name) if !is_wanted(fault) && *name != "main" => Some(Hint::NeverDefined(readable(name))),
        _ => None,
    }));
    hints.extend(faults.iter().find_map(|fault| match fault {
        LinkFault::Duplicate(name) if symbols.as_ref()?.has(name) => Some(Hint::NameTaken(readable(name))),
        _ => None,
    }));
    hints.extend(for_c(source));
    Ok(hints)
}

fn for_signature(signature: &str, source: &Preprocessed) -> Vec<Hint> {
    let mut hints = vec![Hint::OtherMaxScore(readable(signature))];
    let has_every_int = signature.contains("(int, int, int, ") && signature.matches("vector<int").count() == 3;
    if !has_every_int && source.definition("int").is_some() {
        hints.push(Hint::IntMacro);
    }
    if signature.contains("std::__debug::") && source.definition("_GLIBCXX_DEBUG").is_some() {
        hints.push(Hint::DebugMacro);
    }
    if signature.contains('&') {
        hints.push(Hint::References);
    }
    hints
}

impl fmt::Display for Hint {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Utf16(file) => {
                write!(out, "{} is saved as UTF-16, which compilers do not read. Save it as UTF-8.", file.shown())
            }
            Self::CompiledAsCpp => {
                write!(out, "it was compiled as C++. If it is C, compile it yourself, and judge that program.")
            }
            Self::NoMaxScore => {
                let wanted = HEADER.lines().find(|line| line.starts_with("int max_score")).unwrap_or_default();
                write!(out, "it has no max_score with the signature that the grader calls:\n    {wanted}")
            }
            Self::OtherMaxScore(signature) => write!(out, "it defines this one instead:\n    {signature}"),
            Self::NoMain => {
                write!(out, "it has no main. To judge a function, run `closing-judge score` without --whole.")
            }
            Self::IntMacro => write!(
                out,
                "a macro such as `#define int long long` changes that signature. \
                 Write `signed` for each int in it, or drop the macro."
            ),
            Self::DebugMacro => write!(
                out,
                "`#define _GLIBCXX_DEBUG` makes std::vector another type than the grader's. \
                 Drop it: stress makes those checks by itself."
            ),
            Self::References => write!(out, "the grader passes each argument by value, so drop each `&`."),
            Self::NeverDefined(name) => write!(out, "`{name}` is used, but nothing that is linked defines it."),
            Self::NameTaken(name) => {
                write!(out, "a library that is linked with it has its own `{name}`. Rename yours, or make it `static`.")
            }
            Self::LargeGlobals(Some(globals)) => write!(out, "{globals}."),
            Self::LargeGlobals(None) => {
                write!(out, "the global arrays are too large to link, and the memory limit is {} MiB.", MEMORY >> 20)
            }
        }
    }
}
