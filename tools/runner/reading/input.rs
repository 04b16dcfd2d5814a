//! Input files, by way of the one tolerant reader, which reader.cpp links in.

use std::ffi::{c_char, c_int, c_void, CString};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;

use anyhow::{ensure, Context, Result};

use crate::generators::{Case, Scenario};
use crate::runner::harmless::Shown;

type Take = unsafe extern "C" fn(context: *mut c_void, text: *const u8, size: usize);

/// The twin of the one in explanation.h.
#[repr(C)]
#[derive(Default)]
pub struct Options {
    pub dot: bool,
    pub extract: bool,
    pub distances: bool,
    /// From 1, or 0 for all.
    pub scenario: c_int,
}

extern "C" {
    fn closing_tools_report(path: *const c_char, options: &Options, take: Take, context: *mut c_void) -> bool;
}

/// What explain prints.
pub fn explain(file: &Path, options: &Options) -> Result<String> {
    unsafe extern "C" fn take(context: *mut c_void, text: *const u8, size: usize) {
        *context.cast::<String>() = String::from_utf8_lossy(std::slice::from_raw_parts(text, size)).into();
    }
    let (path, mut text) = (CString::new(file.as_os_str().as_bytes())?, String::new());
    let context = (&mut text as *mut String).cast();
    // SAFETY: the pointers outlast the call, which gives `take` the context and `size` bytes, and throws nothing.
    let succeeded = unsafe { closing_tools_report(path.as_ptr(), options, take, context) };
    ensure!(succeeded, "{}: {text}", file.shown());
    Ok(text)
}

/// The file in the contest's plain format, or what is wrong with it.
pub fn cleaned(file: &Path) -> Result<String> {
    explain(file, &Options { extract: true, ..Options::default() })
}

pub fn read(file: &Path) -> Result<Vec<Scenario>> {
    let text = cleaned(file)?;
    let mut words = text.split_ascii_whitespace();
    let mut next = || anyhow::Ok(words.next().context("the cleaned input ends early")?.parse::<i64>()?);
    let mut scenarios = Vec::new();
    for _ in 0..next()? {
        let (cities, festivals, budget) = (next()?, [next()? as i32, next()? as i32], next()?);
        let roads = (1..cities).map(|_| Ok([next()? as i32, next()? as i32, next()? as i32]));
        scenarios.push(Scenario { case: Case::new(festivals, roads.collect::<Result<Vec<_>>>()?), budget });
    }
    Ok(scenarios)
}
