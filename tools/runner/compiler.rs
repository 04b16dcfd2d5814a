//! Builds a solution behind the harness, as the contest would, in a private folder.

use std::cell::Cell;
use std::ffi::OsStr;
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fmt, fs};

use anyhow::{anyhow, bail, ensure, Context, Result};

use super::limits::Memory;
use super::scratch::{self, Scratch};

pub const DEFAULT_COMPILER: &str = "g++";
const CONTEST_FLAGS: [&str; 5] = ["-DEVAL", "-std=gnu++17", "-O2", "-Wall", "-pipe"];
const HEADER: &str = include_str!("../../include/closing.h");

/// Its programs last as long as it does.
pub struct Compiler {
    command: Vec<String>,
    flags: Vec<String>,
    scratch: Scratch,
    outputs: Cell<usize>,
    harness: PathBuf,
}

pub struct Program {
    pub path: PathBuf,
    pub memory: Memory,
    /// The compiler's warnings and ours, as whole lines.
    pub warnings: String,
}

/// The compiler's messages, when the fault is the source's and not the machine's.
#[derive(Debug)]
pub struct Rejected(pub String);

impl fmt::Display for Rejected {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.0.trim_end())
    }
}

impl Compiler {
    /// The compiler is CXX. `flags` come last, so they win, and reach the harness too.
    pub fn new(flags: &[String]) -> Result<Self> {
        let named = env::var("CXX").ok().filter(|name| !name.trim().is_empty());
        let is_installed =
            |name| env::split_paths(&env::var_os("PATH").unwrap_or_default()).any(|at| at.join(name).exists());
        let command = match named {
            None => vec![if is_installed(DEFAULT_COMPILER) { DEFAULT_COMPILER } else { "c++" }.into()],
            Some(name) if Path::new(&name).is_file() => vec![name],
            Some(name) => shlex::split(&name).filter(|words| !words.is_empty()).context("CXX is not a command")?,
        };
        let scratch = Scratch::new()?;
        let source = scratch.join("closing-harness.cpp");
        fs::write(scratch.join("closing.h"), HEADER)
            .and_then(|()| fs::write(&source, include_str!("harness.cpp")))
            .with_context(|| format!("cannot write {}", source.display()))?;
        let mut compiler =
            Self { command, flags: flags.into(), scratch, outputs: Cell::new(0), harness: PathBuf::new() };
        (compiler.harness, _) = compiler.compile(&source, &["-w"]).map_err(|error| match error.downcast() {
            Ok(Rejected(words)) => anyhow!("the compiler or its flags fail on our own grader:\n{}", words.trim_end()),
            Err(error) => error,
        })?;
        Ok(compiler)
    }

    /// An error may be `Rejected`.
    pub fn build(&self, source: &Path) -> Result<Program> {
        let (object, mut warnings) = self.compile(source, &[])?;
        let mut linked = self.link(&[object.as_os_str()]);
        let complains = |linked: &Result<Program>, of: &[&str]| {
            let is_such = |line: &str| of.iter().all(|words| line.contains(words));
            linked.as_ref().is_err_and(|error| error.to_string().lines().any(is_such))
        };
        if complains(&linked, &["multiple definition", "main'"]) || complains(&linked, &["duplicate symbol", "main"]) {
            warnings +=
                "warning: the solution has a main of its own. It is ignored here, but the contest would not link it\n";
            linked = self.link(&[self.compile(source, &["-w", "-Dmain=solutions_own_main"])?.0.as_os_str()]);
        }
        if complains(&linked, &["max_score(int, int, int, long long"]) && complains(&linked, &["ndefined"]) {
            let wanted = HEADER.lines().find(|line| line.starts_with("int max_score")).unwrap_or_default();
            bail!(Rejected(format!(
                "it has no max_score with the signature that the grader calls:\n    {wanted}\n\
                 `#define int long long` changes that signature: write `signed` for each int in it, or drop the macro."
            )));
        }
        linked.map(|program| Program { warnings: warnings + &program.warnings, ..program })
    }

    /// The object file, and the warnings. Whatever its name, `source` is C++.
    pub fn compile(&self, source: &Path, options: &[&str]) -> Result<(PathBuf, String)> {
        // A leading "./" keeps a name from looking like an option.
        let is_odd = source.to_string_lossy().starts_with(['-', '@']);
        let source = if is_odd { Path::new(".").join(source) } else { source.into() };
        let options = options.iter().chain(&["-c", "-x", "c++"]).map(OsStr::new);
        self.run(&options.chain([source.as_os_str(), "-x".as_ref(), "none".as_ref()]).collect::<Vec<_>>())
    }

    /// Links objects and libraries with the harness, statically if that can be done.
    pub fn link(&self, inputs: &[&OsStr]) -> Result<Program> {
        let inputs = [&[self.harness.as_os_str()], inputs].concat();
        if self.command.iter().chain(&self.flags).any(|word| word.starts_with("-fsanitize=")) {
            return Ok(Program { path: self.run(&inputs)?.0, memory: Memory::Sanitized, warnings: String::new() });
        }
        let (path, warnings) = self.run(&[&inputs[..], &["-static".as_ref()]].concat()).or_else(|error| {
            let cause = error.to_string().lines().next().unwrap_or_default().to_string();
            let note = format!("note: linked without the contest's -static, which fails here: {cause}\n");
            anyhow::Ok((self.run(&inputs)?.0, note))
        })?;
        Ok(Program { path, memory: Memory::Contest, warnings })
    }

    /// Runs in the user's folder, where the paths in flags and messages start.
    fn run(&self, arguments: &[&OsStr]) -> Result<(PathBuf, String)> {
        let target = self.scratch.join(&format!("solution-{}", self.outputs.replace(self.outputs.get() + 1)));
        let mut command = Command::new(&self.command[0]);
        command.args(&self.command[1..]).args(CONTEST_FLAGS).arg("-I").arg(self.scratch.path());
        command.arg("-o").arg(&target).args(arguments).args(&self.flags);
        command.env("TMPDIR", self.scratch.path()).env("LC_ALL", "C").stdin(Stdio::null());
        let output =
            command.output().with_context(|| format!("cannot run {} (CXX names the C++ compiler)", self.command[0]))?;
        if output.status.signal() == Some(libc::SIGINT) {
            scratch::end_by(libc::SIGINT);
        }
        scratch::stop_here_if_ending();
        let words = String::from_utf8_lossy(&output.stderr).into_owned();
        let is_machines = output.status.code().is_none()
            || ["No space left", "signal terminated"].iter().any(|sign| words.contains(sign));
        ensure!(
            !is_machines,
            "the compiler could not finish on this machine ({}): {}",
            output.status,
            words.trim_end()
        );
        ensure!(output.status.success(), Rejected(words));
        Ok((target, words))
    }
}
