//! A file that was given as a solution, and what it says that it is.

use std::path::Path;

use anyhow::{ensure, Result};

use super::other_languages::OtherLanguage;
use crate::runner::executable::{interpreter_line, is_compiled, may_be_run};
use crate::runner::harmless::{readable, Shown};
use crate::runner::running::limits;

const CPP_ENDINGS: [&str; 5] = ["c", "cc", "cpp", "cxx", "c++"];

#[derive(Clone, Copy)]
pub struct SolutionFile<'a> {
    pub path: &'a Path,
    pub(super) language: Language,
}

#[derive(Clone, Copy)]
pub(super) enum Language {
    /// Only its build tells a function from a whole program.
    Cpp,
    /// The user has said that it is a whole program.
    WholeCpp,
    Python,
    /// It is run as it is.
    Program,
    /// It is no executable file here, so a bare name is looked for on PATH.
    OnPath,
    Other(&'static OtherLanguage),
}

impl<'a> SolutionFile<'a> {
    /// With `is_whole`, it may also be a program on PATH.
    pub fn new(path: &'a Path, is_whole: bool) -> Result<Self> {
        ensure!(is_whole || path.is_file(), "'{}' is not a file", path.shown());
        Ok(Self { path, language: language(path, is_whole) })
    }

    pub fn is_cpp(&self) -> bool {
        matches!(self.language, Language::Cpp | Language::WholeCpp)
    }

    pub fn may_be_a_function(&self) -> bool {
        matches!(self.language, Language::Cpp)
    }
}

/// The name of a source outweighs a run bit, as every file has one on a drive that Windows shares.
fn language(path: &Path, is_whole: bool) -> Language {
    if !path.is_file() {
        return Language::OnPath;
    }
    if is_compiled(path) || interpreter_line(path).is_some() {
        return Language::Program;
    }
    let ending = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    if let Some(other) = OtherLanguage::with_ending(&ending) {
        return Language::Other(other);
    }
    match ending.as_str() {
        "py" => Language::Python,
        "sh" => Language::Program,
        "" if may_be_run(path) => Language::Program,
        "" if is_whole => Language::OnPath,
        other if is_whole && may_be_run(path) && !CPP_ENDINGS.contains(&other) => Language::Program,
        _ if is_whole => Language::WholeCpp,
        _ => Language::Cpp,
    }
}

/// Says what is about to be run.
pub fn announce(files: &[SolutionFile], against: &str, flags: &[String]) {
    eprintln!("note: this is no sandbox, so the solution can do all that you can");
    if !flags.is_empty() {
        let flags = readable(&flags.join(" "));
        if files.iter().any(SolutionFile::is_cpp) {
            eprintln!("note: for C++, the findings are those of a build with {flags}, and the contest's may differ");
        } else {
            eprintln!("note: no C++ source is compiled, so {flags} is not used");
        }
    }
    let names: Vec<String> = files.iter().map(|file| file.path.shown()).collect();
    eprintln!("judging {} {against}", names.join(", "));
    limits::warn_of_small_stack();
}
