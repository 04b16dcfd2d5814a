//! Imports point one way, as each folder's first lines say.

use std::fs;
use std::path::{Path, PathBuf};

use walkdir::WalkDir;

/// What a folder may not use. One that has no row takes that of the nearest folder above it.
const BANNED: [(&str, &[&str]); 11] = [
    ("src/ffi", &["answers::", "stages::", "machine::"]),
    ("src/answers", &["answers::", "ffi::", "super::"]),
    ("src/stages", &["answers::", "ffi::"]),
    ("src/machine", &["answers::", "ffi::", "stages::", "Network"]),
    ("tools/runner", &["compiling::", "reading::", "running::"]),
    ("tools/runner/compiling", &["reading::"]),
    ("tools/runner/reading", &["compiling::", "running::"]),
    ("tools/runner/running", &["compiling::", "reading::"]),
    ("tools/judge", &["score::", "stress::"]),
    ("tools/judge/score", &["stress::"]),
    ("tools/judge/stress", &["score::"]),
];

fn rust_files(folder: &str) -> impl Iterator<Item = PathBuf> {
    let paths = WalkDir::new(folder).into_iter().map(|entry| entry.unwrap().into_path());
    paths.filter(|path| path.extension().is_some_and(|ending| ending == "rs"))
}

#[test]
fn no_folder_uses_one_above_it_and_no_call_or_command_uses_another() {
    let joins_the_folders = |path: &Path| {
        path.parent().unwrap() == Path::new("src") || path.ends_with("main.rs") || path.ends_with("runner/mod.rs")
    };
    for path in rust_files("src").chain(rust_files("tools")).filter(|path| !joins_the_folders(path)) {
        let row = path.ancestors().find_map(|folder| BANNED.iter().find(|(name, _)| folder == Path::new(name)));
        let (_, names) = row.unwrap_or_else(|| panic!("{}: its folder needs a row in BANNED", path.display()));
        let text = fs::read_to_string(&path).unwrap();
        let code = text.split("#[cfg(test)]").next().unwrap().replace("std::ffi", "");
        for line in code.lines().filter(|line| !line.trim_start().starts_with("//")) {
            assert!(!names.iter().any(|name| line.contains(name)), "{}: {line}", path.display());
        }
    }
}

#[test]
fn the_judge_prints_no_path_as_it_is() {
    for path in rust_files("tools") {
        assert!(!fs::read_to_string(&path).unwrap().contains(".display()"), "{}: use shown", path.display());
    }
}
