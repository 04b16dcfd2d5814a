//! Runs the C++ compiler with the contest's flags, and keeps what it makes in a private folder.

use std::env;
use std::ffi::OsStr;
use std::io::{self, Read};
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::Arc;

use anyhow::{ensure, Context, Result};

use super::messages::Messages;
use crate::runner::ending;
use crate::runner::scratch::Scratch;

pub const DEFAULT_COMPILER: &str = "g++";
pub const HEADER: &str = include_str!("../../../include/closing.h");
const CONTEST_FLAGS: [&str; 5] = ["-DEVAL", "-std=gnu++17", "-O2", "-Wall", "-pipe"];
/// Sanitizers do not work in a static program, and name no line in a stripped one.
const AGAINST_SANITIZERS: [&str; 7] =
    ["-static", "--static", "-static-pie", "-s", "--strip-all", "-Wl,-s", "-Wl,--strip-all"];
/// How much of a compiler's messages is read. They can be endless.
const MOST_BYTES: u64 = 16 << 20;

pub struct Driver {
    command: Vec<String>,
    pub flags: Vec<String>,
    pub folder: Arc<Scratch>,
    outputs: AtomicUsize,
}

/// One run of the compiler that came to its end.
#[derive(Clone)]
pub struct Attempt {
    /// `None` if the compiler refused.
    pub output: Option<PathBuf>,
    pub messages: Messages,
}

impl Driver {
    /// The compiler is CXX. `flags` come after the contest's, so they win.
    pub fn new(flags: &[String]) -> Result<Self> {
        let is_installed =
            |name| env::split_paths(&env::var_os("PATH").unwrap_or_default()).any(|at| at.join(name).exists());
        let command = match env::var("CXX").ok().filter(|name| !name.trim().is_empty()) {
            None => vec![if is_installed(DEFAULT_COMPILER) { DEFAULT_COMPILER } else { "c++" }.into()],
            Some(name) if Path::new(&name).is_file() => vec![name],
            Some(name) => shlex::split(&name).filter(|words| !words.is_empty()).context("CXX is not a command")?,
        };
        let mut driver =
            Self { command, flags: flags.into(), folder: Arc::new(Scratch::new()?), outputs: AtomicUsize::new(0) };
        if driver.has_sanitizers() {
            // Any options before the compiler's name are those of a wrapper, as in `timeout -s KILL 60 g++`.
            let name = driver.command.iter().position(|word| names_a_compiler(word));
            let options = driver.command.split_off(name.unwrap_or(0));
            driver.command.extend(fit_for_sanitizers(options));
            driver.flags = fit_for_sanitizers(driver.flags);
        }
        driver.folder.write("closing.h", HEADER)?;
        Ok(driver)
    }

    pub fn has_sanitizers(&self) -> bool {
        self.command.iter().chain(&self.flags).any(|word| word.starts_with("-fsanitize="))
    }

    /// Compiles or preprocesses, as `options` say. Whatever its name, `source` is C++.
    pub fn translate(&self, source: &Path, options: &[&str]) -> Result<Attempt> {
        // A leading "./" keeps a name from looking like an option.
        let is_odd = source.to_string_lossy().starts_with(['-', '@']);
        let source = if is_odd { Path::new(".").join(source) } else { source.into() };
        self.run(|command| command.args(&self.flags).args(options).args(["-x", "c++"]).arg(&source))
    }

    /// The flags follow the inputs, since they may name libraries.
    pub fn link(&self, inputs: &[&OsStr]) -> Result<Attempt> {
        self.run(|command| command.args(inputs).args(&self.flags))
    }

    /// Runs in the user's folder, where the paths in flags and messages start. An error is the machine's.
    fn run(&self, add_arguments: impl FnOnce(&mut Command) -> &mut Command) -> Result<Attempt> {
        let output = self.folder.join(&format!("solution-{}", self.outputs.fetch_add(1, Ordering::Relaxed)));
        let mut command = Command::new(&self.command[0]);
        command.args(&self.command[1..]).args(CONTEST_FLAGS).arg("-I").arg(self.folder.path()).arg("-o").arg(&output);
        if self.has_sanitizers() {
            // A finding ends the run, unless a later flag says otherwise.
            command.arg("-fno-sanitize-recover=all");
        }
        add_arguments(&mut command).env("TMPDIR", self.folder.path()).env("LC_ALL", "C");
        command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::piped());
        let mut compiler =
            command.spawn().with_context(|| format!("cannot run {} (CXX names the C++ compiler)", self.command[0]))?;
        let messages = read_start(compiler.stderr.take().context("no pipe")?)?;
        let status = compiler.wait()?;
        if status.signal() == Some(libc::SIGINT) {
            ending::end_by(libc::SIGINT);
        }
        ending::stop_here_if_ending();
        let is_machines = status.code().is_none() || !status.success() && messages.blame_the_machine();
        ensure!(
            !is_machines,
            "the compiler could not finish on this machine ({status}): {}",
            messages.to_string().trim_end()
        );
        Ok(Attempt { output: status.success().then_some(output), messages })
    }
}

fn names_a_compiler(word: &str) -> bool {
    let name = word.rsplit('/').next().unwrap_or(word);
    let is_usual = name == "cc" || ["++", "gcc", "clang"].iter().any(|part| name.contains(part));
    let sets_a_variable = word.split_once('=').is_some_and(|(variable, _)| !variable.contains('/'));
    is_usual && !sets_a_variable && !word.starts_with('-') && !Path::new(word).is_dir()
}

fn fit_for_sanitizers(words: Vec<String>) -> Vec<String> {
    let (mut words, mut kept) = (words.into_iter(), Vec::new());
    while let Some(word) = words.next() {
        // An option such as -Xlinker passes the next word on, so the two stay or go together. -Xclang=WORD does not.
        let passes_on = word.starts_with("-X") && word != "-X" && !word.contains('=') || word == "--for-linker";
        let passed = if passes_on { words.next() } else { None };
        if !AGAINST_SANITIZERS.contains(&passed.as_ref().unwrap_or(&word).as_str()) {
            kept.push(word);
            kept.extend(passed);
        }
    }
    kept
}

fn read_start(mut stream: impl Read) -> io::Result<Messages> {
    let mut bytes = Vec::new();
    stream.by_ref().take(MOST_BYTES).read_to_end(&mut bytes)?;
    io::copy(&mut stream, &mut io::sink())?;
    Ok(Messages(String::from_utf8_lossy(&bytes).into()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_an_option_that_passes_a_word_on_goes_with_it() {
        for (given, kept) in [
            ("-Xlinker -s -O1", "-O1"),
            ("-Xlinker -X -s", "-Xlinker -X"),
            ("-X -s -O1", "-X -O1"),
            ("-X -Xlinker -s", "-X"),
            ("-Xclang=-fcolor-diagnostics -Xlinker -s", "-Xclang=-fcolor-diagnostics"),
        ] {
            assert_eq!(fit_for_sanitizers(given.split(' ').map(String::from).collect()).join(" "), kept);
        }
    }

    #[test]
    fn a_variables_value_is_no_compiler() {
        assert!(!names_a_compiler("CC=gcc"));
        assert!(!names_a_compiler("CC=/usr/bin/gcc"));
        assert!(names_a_compiler("/opt/arch=x86/g++"));
    }
}
