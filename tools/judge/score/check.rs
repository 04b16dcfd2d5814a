//! Compares a whole program's output with each test's answer, with no limit on time.

use std::os::unix::process::ExitStatusExt;
use std::path::Path;

use anyhow::{bail, Result};

use super::points;
use crate::answers;
use crate::runner::folder::{self, Test};
use crate::runner::limits::Limits;
use crate::runner::messages::harmless;
use crate::runner::{input, process};
use crate::solution::Input;

/// Tells whether every test passed.
pub fn check(program: &Path, folder: &Path) -> Result<bool> {
    let mut tests = folder::tests(folder)?;
    // Scripts rely on a folder of NAME.in files giving just those.
    let plain = |test: &Test| !test.name.contains('/') && test.input.extension().is_some_and(|end| end == "in");
    if tests.iter().any(plain) {
        tests.retain(plain);
    } else {
        tests = folder::without_repeats(tests);
    }
    eprintln!("judging the program {} on {}", program.display(), folder.display());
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
    points::print_total(tests.len(), failed);
    Ok(failed == 0)
}

fn run(program: &Path, test: &Test) -> Result<()> {
    let (path, expected) = answers::expected(test)?;
    // By way of the shell, for its exit status when there is no such program.
    let arguments = ["-c".as_ref(), "exec \"$0\"".as_ref(), program.as_os_str()];
    let run = process::run("sh".as_ref(), &arguments, &test.input, None, Limits::default())?;
    if !run.status.success() {
        let status = run.status.code().or(run.status.signal().map(|signal| 128 + signal)).unwrap_or(0);
        let mut lines = run.errors.start.split(|byte| b"\r\n".contains(byte)).map(harmless);
        let first_line = lines.find(|line| !line.is_empty());
        bail!("exit status {status}: {}", first_line.or(run.signal_name()).unwrap_or_default());
    }
    let Some((_, difference)) = answers::difference(&expected, &answers::words(&run.output.start, expected.len() + 1))
    else {
        return Ok(());
    };
    match input::read(&test.input).and_then(|scenarios| Input::new(&scenarios)) {
        Ok(ours) if ours.scores != expected => bail!("{difference} (our library disagrees with {})", path.display()),
        _ => bail!(difference),
    }
}
