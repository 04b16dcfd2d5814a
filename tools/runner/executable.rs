//! Tells compiled programs and scripts from other files.

use std::fs;
use std::io::Read;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

/// It starts with the mark of ELF, of Mach-O or of a Windows program.
pub fn is_compiled(file: &Path) -> bool {
    let start = start_of(file);
    [b"\x7FELF", b"\xCF\xFA\xED\xFE", b"MZ\x90\0"].iter().any(|mark| start.starts_with(*mark))
}

pub fn is_text(file: &Path) -> bool {
    !start_of(file).contains(&0)
}

/// It is a file with a run bit.
pub fn may_be_run(file: &Path) -> bool {
    fs::metadata(file).is_ok_and(|found| found.is_file() && found.permissions().mode() & 0o111 != 0)
}

/// What follows the `#!` that starts a script, if it names an interpreter.
pub fn interpreter_line(file: &Path) -> Option<String> {
    let line = encoding_rs::UTF_8.decode(&start_of(file)).0.strip_prefix("#!")?.split('\n').next()?.to_string();
    may_name_a_program(line.split_whitespace().next()?).then_some(line)
}

/// Rust's `#![allow(unused)]` names none, and nor do Python's `#! -*- coding: utf-8 -*-` and `#!coding=utf-8`.
fn may_name_a_program(word: &str) -> bool {
    word.starts_with('/') || !word.starts_with(['[', '-']) && !word.contains(['=', ':'])
}

/// As many bytes as Linux reads to tell what a file is, or none if it cannot be read.
fn start_of(file: &Path) -> Vec<u8> {
    let mut start = Vec::new();
    let _ = fs::File::open(file).and_then(|file| file.take(256).read_to_end(&mut start));
    start
}
