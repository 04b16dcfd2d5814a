//! What real tools printed on our own small programs, for the unit tests. tests/recorded/record.sh wrote it.

use std::fs;

pub const GCC: [&str; 2] = ["gcc-12", "gcc-14"];
pub const CLANG: [&str; 2] = ["clang-14", "clang-19"];
pub const COMPILERS: [&str; 4] = [GCC[0], GCC[1], CLANG[0], CLANG[1]];
pub const LINKERS: [&str; 4] = ["ld", "gold", "lld", "mold"];

pub struct Recording {
    /// The line of the program's fault, where its heading gives one.
    pub line: Option<usize>,
    pub text: String,
}

/// The section of this file that is headed "### CASE" or "### CASE LINE".
pub fn recording(file: &str, case: &str) -> Recording {
    let path = format!("{}/tests/recorded/{file}.txt", env!("CARGO_MANIFEST_DIR"));
    let all = fs::read_to_string(&path).unwrap();
    for (heading, text) in all.split("### ").filter_map(|section| section.split_once('\n')) {
        let mut words = heading.split(' ');
        if words.next() == Some(case) {
            assert!(!text.is_empty(), "{path} recorded nothing for {case}");
            return Recording { line: words.next().map(|line| line.parse().unwrap()), text: text.into() };
        }
    }
    panic!("{path} has no {case}");
}
