//! Compares a whole program's output with each test's answer, with no limit on time.

use std::os::unix::process::ExitStatusExt;

use anyhow::{bail, Result};

use crate::answers;
use crate::runner::folder::{self, Test};
use crate::runner::process::{self, Limits};

pub fn check(program: &str, folder: &str) -> Result<bool> {
    let mut tests = folder::tests(folder)?;
    // Scripts rely on a folder of NAME.in files giving just those.
    let plain = |test: &Test| !test.name.contains('/') && test.input.extension().is_some_and(|end| end == "in");
    if tests.iter().any(plain) {
        tests.retain(plain);
    } else {
        tests = folder::without_repeats(tests);
    }
    let mut failed = 0;
    for test in &tests {
        match run(program, test) {
            Ok(()) => println!("ok    {}", test.name),
            Err(fault) => {
                failed += 1;
                println!("FAIL  {}: {fault:#}", test.name);
            }
        }
    }
    Ok(total(tests.len(), failed))
}

/// Prints the last line, and tells whether every test passed.
pub fn total(tests: usize, failed: usize) -> bool {
    println!("{} passed, {failed} failed", tests - failed);
    failed == 0
}

fn run(program: &str, test: &Test) -> Result<()> {
    let expected = answers::expected(test)?;
    // By way of the shell, for its exit status when there is no such program.
    let command = ["sh", "-c", "exec \"$0\"", program].map(AsRef::as_ref);
    let run = process::run(&command, &test.input, Limits::default())?;
    if !run.status.success() {
        let status = run.status.code().or(run.status.signal().map(|signal| 128 + signal)).unwrap_or(0);
        let first_line = String::from_utf8_lossy(&run.errors.start).lines().next().map(String::from);
        bail!("exit status {status}: {}", first_line.or(run.signal_name()).unwrap_or_default());
    }
    match answers::difference(&expected, &answers::words(&run.output.start)) {
        Some((_, difference)) => bail!(difference),
        None => Ok(()),
    }
}
