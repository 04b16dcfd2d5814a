//! Finds the tests in a folder, laid out as any of the usual judges do it.

use std::collections::{BTreeSet, HashSet};
use std::ffi::{OsStr, OsString};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{bail, ensure, Context, Result};
use walkdir::WalkDir;

use super::harmless::{readable, Shown};

pub struct Test {
    pub name: String,
    pub input: PathBuf,
    pub answer: Option<PathBuf>,
}

const LAYOUTS: &str = "NAME.in with NAME.ans or NAME.out (IOI, Kattis), \
    input/input0.txt with output/output0.txt (CMS), and 01 with 01.a (Polygon)";

/// Every test at or below `folder`, in the order of their paths. A note names what is left out.
pub fn tests(folder: &Path) -> Result<Vec<Test>> {
    ensure!(folder.is_dir(), "'{}' is not a folder; name the one that holds the tests", folder.shown());
    let visible = |name: &str| !name.starts_with('.') && name != "__MACOSX";
    let walk = WalkDir::new(folder).follow_links(true).sort_by_key(|entry| by_number(entry.file_name())).into_iter();
    let (mut tests, mut packed) = (Vec::new(), Vec::new());
    for entry in walk.filter_entry(|entry| entry.depth() == 0 || visible(&entry.file_name().to_string_lossy())) {
        let path = match entry {
            Ok(entry) if entry.file_type().is_dir() => continue,
            Ok(entry) => entry.into_path(),
            Err(error) if error.loop_ancestor().is_some() => continue,
            // A broken link is a test that will fail, and say why.
            Err(error) if error.path().is_some_and(Path::is_symlink) => error.path().context("no path")?.into(),
            Err(error) => bail!(readable(&error.to_string())),
        };
        let is_packed = [".gz", ".bz2", ".xz", ".zst", ".zip"].iter().any(|end| lower_name(&path).ends_with(end));
        let unpacked = path.with_extension("");
        if is_packed && !unpacked.exists() && as_test(folder, unpacked).is_some() {
            packed.push(path);
        } else {
            tests.extend(as_test(folder, path));
        }
    }
    if let Some(first) = packed.first() {
        eprintln!(
            "note: packed inputs are left out until you unpack them: {} in all, such as {}",
            packed.len(),
            first.shown()
        );
    }
    ensure!(!tests.is_empty(), "'{}' holds no .in file. The known layouts are {LAYOUTS}", folder.shown());
    Ok(without_bare_folders(folder, tests))
}

/// Puts 2 before 10.
fn by_number(name: &OsStr) -> (String, OsString) {
    let (mut key, mut digits) = (String::new(), String::new());
    for letter in name.to_string_lossy().chars().chain(['\0']) {
        if letter.is_ascii_digit() {
            digits.push(letter);
            continue;
        }
        if !digits.is_empty() {
            key += &format!("{:0>20}", std::mem::take(&mut digits));
        }
        key.push(letter);
    }
    (key, name.into())
}

/// A subfolder with no answer at all holds something else, such as the inputs that a validator must refuse.
fn without_bare_folders(root: &Path, tests: Vec<Test>) -> Vec<Test> {
    let folder = |test: &Test| test.input.parent().unwrap_or(root).to_path_buf();
    let answered: HashSet<PathBuf> = tests.iter().filter(|test| test.answer.is_some()).map(folder).collect();
    let is_kept = |test: &Test| answered.is_empty() || folder(test) == root || answered.contains(&folder(test));
    let (kept, bare): (Vec<Test>, Vec<Test>) = tests.into_iter().partition(is_kept);
    let names: BTreeSet<String> = bare.iter().map(|test| folder(test).shown()).collect();
    if !bare.is_empty() {
        eprintln!(
            "note: left out {}: no input there has an answer ({} in all)",
            Vec::from_iter(names).join(", "),
            bare.len()
        );
    }
    kept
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
    Some(Test { name: readable(&name), input, answer })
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
