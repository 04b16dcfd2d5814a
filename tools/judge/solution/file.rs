//! A file that was given as a solution, and what it says that it is.

use std::path::Path;

use anyhow::{ensure, Result};

use super::refusal::Refusal;
use super::{other_languages, python};
use crate::runner::executable::{interpreter_line, is_compiled, is_text, may_be_run};
use crate::runner::harmless::{readable, Shown};
use crate::runner::running::limits;

#[derive(Clone, Copy)]
pub struct SolutionFile<'a> {
    pub path: &'a Path,
    pub(super) language: Language,
    /// The user has said that it is no function.
    is_whole: bool,
}

/// What a file is. Its command and its working folder follow from this alone.
#[derive(Clone, Copy)]
pub(super) enum Language {
    /// Only its build tells a function from a whole program.
    Cpp,
    Compiled,
    Python,
    Script,
    /// It is no file, so a bare name is looked for on PATH.
    OnPath,
    Folder,
    /// With the language's name.
    Other(&'static str),
}

impl<'a> SolutionFile<'a> {
    /// With `is_whole`, it may also be a program on PATH.
    pub fn new(path: &'a Path, is_whole: bool) -> Result<Self> {
        ensure!(is_whole || !path.is_dir(), Refusal::of_folder(path));
        ensure!(is_whole || path.is_file(), "'{}' is not a file", path.shown());
        let language = if path.is_file() { language(path) } else { Language::OnPath };
        Ok(Self { path, language, is_whole })
    }

    /// A pattern such as `*` matches folders too. None may stop the others, or stand for a program on PATH.
    pub fn among_others(path: &'a Path, is_whole: bool) -> Result<Self> {
        if path.is_dir() {
            return Ok(Self { path, language: Language::Folder, is_whole });
        }
        Self::new(path, is_whole)
    }

    pub fn is_cpp(&self) -> bool {
        matches!(self.language, Language::Cpp)
    }

    pub fn may_be_a_function(&self) -> bool {
        self.is_cpp() && !self.is_whole
    }
}

/// Content outweighs the name. The name outweighs a run bit, as every file has one on a drive that Windows shares.
fn language(file: &Path) -> Language {
    if is_compiled(file) {
        return Language::Compiled;
    }
    if let Some(line) = interpreter_line(file) {
        return if python::is_named_in(&line) { Language::Python } else { Language::Script };
    }
    match file.extension().unwrap_or_default().to_string_lossy().to_lowercase().as_str() {
        "py" => Language::Python,
        "sh" => Language::Script,
        "" if may_be_run(file) && is_text(file) => Language::Script,
        "" if may_be_run(file) => Language::Compiled,
        ending => other_languages::with_ending(ending).map_or(Language::Cpp, Language::Other),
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
