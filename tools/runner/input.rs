//! Input files, by way of the one tolerant reader, which reader.cpp links in.

use std::ffi::{c_char, c_int, c_void, CString};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;

use anyhow::{ensure, Context, Result};

use super::harmless::Shown;
use crate::generators::{Case, Scenario};

type Take = unsafe extern "C" fn(context: *mut c_void, text: *const u8, size: usize);

extern "C" {
    fn closing_tools_report(
        path: *const c_char,
        scenario: c_int,
        extract: bool,
        distances: bool,
        take: Take,
        context: *mut c_void,
    ) -> bool;
}

fn report(file: &Path, scenario: usize, extract: bool, distances: bool) -> Result<String> {
    unsafe extern "C" fn take(context: *mut c_void, text: *const u8, size: usize) {
        *context.cast::<String>() = String::from_utf8_lossy(std::slice::from_raw_parts(text, size)).into();
    }
    let (path, mut text) = (CString::new(file.as_os_str().as_bytes())?, String::new());
    let context = (&mut text as *mut String).cast();
    // SAFETY: both pointers outlast the call, which gives `take` the context and `size` bytes, and throws nothing.
    let succeeded =
        unsafe { closing_tools_report(path.as_ptr(), scenario.try_into()?, extract, distances, take, context) };
    ensure!(succeeded, "{}: {text}", file.shown());
    Ok(text)
}

/// What explain prints for one scenario, counting from 1, or for all with 0.
pub fn explain(file: &Path, scenario: usize, distances: bool) -> Result<String> {
    report(file, scenario, false, distances)
}

/// The file in the contest's plain format, or what is wrong with it.
pub fn cleaned(file: &Path) -> Result<String> {
    report(file, 0, true, false)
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
