//! Finds the tests in a folder, laid out as any of the usual judges do it.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use anyhow::{bail, ensure, Result};
use walkdir::{DirEntry, WalkDir};

use super::layouts::{self, Answers, LAYOUTS};
use super::{input, links};
use crate::generators::subtasks::CONTEST;
use crate::runner::harmless::{readable, Shown};

/// How many files a note names.
const MOST_NAMED: usize = 10;

pub struct Test {
    pub name: String,
    input: PathBuf,
    /// It has another ending than an input's, such as .in.gz.
    is_misnamed: bool,
    pub answer: Option<PathBuf>,
    /// Whether it is a fault to have none.
    pub needs_answer: bool,
}

impl Test {
    /// The file to read, past any links.
    pub fn input(&self) -> Result<PathBuf> {
        ensure!(!self.is_misnamed, "{} is not read until you unpack or rename it", self.input.shown());
        links::follow(&self.input)
    }
}

/// Every test at or below `folder`, once, in the order of their paths. A note names what is left out.
pub fn tests(folder: &Path) -> Result<Vec<Test>> {
    ensure!(folder.is_dir(), "'{}' is not a folder; name the one that holds the tests", folder.shown());
    let (files, mut answers) = (files(folder, &mut HashSet::new())?, Answers::default());
    let (mut tests, mut misnamed, mut broken_links) = (Vec::new(), Vec::new(), Vec::new());
    for file in &files {
        let test = |answer, is_misnamed| {
            let name = readable(&layouts::test_name(file.strip_prefix(folder).unwrap_or(file)));
            Test { name, input: file.clone(), is_misnamed, answer, needs_answer: true }
        };
        if let Some(names) = layouts::answer_names(file) {
            tests.push(test(answers.claim(file, &names), false));
        } else if let Some(twin) = layouts::plain_twin(file) {
            // Only an answer tells a test such as 1.in.gz from a file such as gen.in.py.
            match answers.claim_for_misnamed(file, &twin) {
                None => misnamed.push(file.clone()),
                answer => tests.push(test(answer, true)),
            }
        } else if links::follow(file).is_err() {
            broken_links.push(file);
        }
    }
    if tests.iter().all(|test| test.is_misnamed) {
        misnamed.extend(tests.drain(..).map(|test| test.input));
    }
    note("inputs with another ending are left out until you unpack or rename them", &misnamed);
    note("links that lead nowhere are left out", broken_links);
    note("answer files that belong to no input are left out", files.iter().filter(|file| answers.is_orphan(file)));
    ensure!(!tests.is_empty(), "'{}' holds no .in file. The known layouts are {LAYOUTS}", folder.shown());
    Ok(without_repeats(without_invalid_inputs(folder, tests)))
}

/// `walked` holds the folders that were seen, so that links in a circle end.
fn files(folder: &Path, walked: &mut HashSet<PathBuf>) -> Result<Vec<PathBuf>> {
    let name = |entry: &DirEntry| entry.file_name().to_string_lossy().into_owned();
    let is_visible = |entry: &DirEntry| !name(entry).starts_with('.') && name(entry) != "__MACOSX";
    let walk =
        WalkDir::new(folder).follow_links(true).sort_by(move |a, b| alphanumeric_sort::compare_str(name(a), name(b)));
    let (mut paths, mut linked_folders) = (Vec::new(), Vec::new());
    for entry in walk.into_iter().filter_entry(|entry| entry.depth() == 0 || is_visible(entry)) {
        match entry {
            Ok(entry) if entry.file_type().is_dir() => drop(walked.insert(links::real(entry.path()))),
            Ok(entry) => match links::follow(entry.path()) {
                Ok(end) if end.is_dir() => linked_folders.push(end),
                _ => paths.push(entry.into_path()),
            },
            Err(error) if error.loop_ancestor().is_some() => {}
            // A broken link is a test that will fail, and say why.
            Err(error) if error.path().is_some_and(Path::is_symlink) => paths.extend(error.path().map(Into::into)),
            Err(error) => bail!(readable(&error.to_string())),
        }
    }
    // The walk itself has followed only the system's links.
    for linked in linked_folders {
        if !walked.contains(&links::real(&linked)) {
            paths.extend(files(&linked, walked)?);
        }
    }
    Ok(paths)
}

fn note<'a>(fact: &str, paths: impl IntoIterator<Item = &'a PathBuf>) {
    let names: Vec<String> = paths.into_iter().map(|path| path.shown()).collect();
    if names.len() > MOST_NAMED {
        eprintln!("note: {fact}: {} and {} more", names[..MOST_NAMED].join(", "), names.len() - MOST_NAMED);
    } else if !names.is_empty() {
        eprintln!("note: {fact}: {}", names.join(", "));
    }
}

/// A subfolder with no answer at all may hold the inputs that a validator must refuse. Only its valid ones are tests.
fn without_invalid_inputs(root: &Path, mut tests: Vec<Test>) -> Vec<Test> {
    let folder = |test: &Test| test.input.parent().unwrap_or(root).to_path_buf();
    let answered: HashSet<PathBuf> = tests.iter().filter(|test| test.answer.is_some()).map(folder).collect();
    for test in &mut tests {
        test.needs_answer = answered.is_empty() || folder(test) == root || answered.contains(&folder(test));
    }
    let is_valid = |test: &Test| {
        let scenarios = test.input().and_then(|file| input::read(&file));
        scenarios.is_ok_and(|scenarios| CONTEST.breach(&scenarios).is_none())
    };
    let (kept, invalid): (Vec<Test>, Vec<Test>) =
        tests.into_iter().partition(|test| test.needs_answer || is_valid(test));
    note("invalid inputs in folders with no answers are left out", invalid.iter().map(|test| &test.input));
    kept
}

/// Keeps one name for a test that links share: its own, if that is among them.
fn without_repeats(tests: Vec<Test>) -> Vec<Test> {
    let identity = |test: &Test| (links::real(&test.input), test.answer.as_deref().map(links::real));
    let tests: Vec<_> = tests.into_iter().map(|test| (identity(&test), links::is_link(&test.input), test)).collect();
    let originals: HashSet<_> =
        tests.iter().filter(|(_, is_link, _)| !is_link).map(|(identity, ..)| identity.clone()).collect();
    let (mut seen, mut kept) = (HashSet::new(), Vec::new());
    for (identity, is_link, test) in tests {
        if !(is_link && originals.contains(&identity)) && seen.insert(identity) {
            kept.push(test);
        }
    }
    kept
}
