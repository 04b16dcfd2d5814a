//! Finds the tests in a folder, laid out as any of the usual judges do it.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{ensure, Context, Result};
use walkdir::WalkDir;

pub struct Test {
    pub name: String,
    pub input: PathBuf,
    pub answer: Option<PathBuf>,
}

/// Every test at or below `folder`, in the order of their paths.
pub fn tests(folder: &str) -> Result<Vec<Test>> {
    ensure!(Path::new(folder).is_dir(), "'{folder}' is not a folder; use make score TESTS=folder");
    let visible = |name: &str| !name.starts_with('.') && name != "__MACOSX";
    let walk = WalkDir::new(folder).follow_links(true).sort_by_file_name().into_iter();
    let mut tests = Vec::new();
    for entry in walk.filter_entry(|entry| entry.depth() == 0 || visible(&entry.file_name().to_string_lossy())) {
        let path = match entry {
            Ok(entry) if entry.file_type().is_dir() => continue,
            Ok(entry) => entry.into_path(),
            Err(error) if error.loop_ancestor().is_some() => continue,
            // A broken link is a test that will fail, and say why.
            Err(error) if error.path().is_some_and(Path::is_symlink) => error.path().context("no path")?.into(),
            Err(error) => return Err(error.into()),
        };
        tests.extend(as_test(Path::new(folder), path));
    }
    ensure!(!tests.is_empty(), "'{folder}' holds no .in file");
    Ok(tests)
}

/// Keeps one name for a test that links share: its own, if that is among them.
pub fn without_repeats(mut tests: Vec<Test>) -> Vec<Test> {
    let real = |path: &PathBuf| path.canonicalize().unwrap_or(path.clone());
    let identity = |test: &Test| (real(&test.input), test.answer.as_ref().map(real));
    let originals: HashSet<_> = tests.iter().filter(|test| !test.input.is_symlink()).map(identity).collect();
    let mut seen = HashSet::new();
    tests.retain(|test| {
        !(test.input.is_symlink() && originals.contains(&identity(test))) && seen.insert(identity(test))
    });
    tests
}

fn as_test(root: &Path, input: PathBuf) -> Option<Test> {
    let file = lower_name(&input);
    let mut name = input.strip_prefix(root).ok()?.to_string_lossy().into_owned();
    let folder = input.parent()?;
    // Answers lie beside the inputs, or in a twin of their folder.
    let real_folder = folder.canonicalize().ok()?;
    let twin = match lower_name(&real_folder).as_str() {
        name @ ("in" | "input" | "inputs") => find(real_folder.parent()?, &name.replacen("in", "out", 1)),
        _ => None,
    };
    let answer = |names: &[String]| {
        let folders = [Some(folder), twin.as_deref()].into_iter().flatten();
        folders.flat_map(|folder| names.iter().flat_map(|name| find(folder, name))).next()
    };
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let answer = if file.ends_with(".in") {
        name.truncate(name.len() - ".in".len());
        let stem = input.file_stem()?.to_string_lossy();
        answer(&[format!("{stem}.ans"), format!("{stem}.out")])
    } else if let Some(rest) = file.strip_prefix("input").filter(|rest| rest.ends_with(".txt")) {
        answer(&[format!("output{rest}")])
    } else if is_number(&file) {
        answer(&[format!("{file}.a")])
    } else {
        return None;
    };
    Some(Test { name, input, answer })
}

fn lower_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// An entry of `folder`, in another letter case if need be.
fn find(folder: &Path, name: &str) -> Option<PathBuf> {
    let lower = name.to_lowercase();
    let listed =
        || fs::read_dir(folder).ok()?.flatten().map(|entry| entry.path()).find(|path| lower_name(path) == lower);
    Some(folder.join(name)).filter(|path| path.exists()).or_else(listed)
}
