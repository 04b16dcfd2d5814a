//! Builds a solution behind the harness, as the contest would, and tells its faults from the machine's.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};
use std::{fmt, thread};

use anyhow::{bail, Context, Result};

use super::driver::{Attempt, Driver};
use super::hints::{self, Hint};
use super::messages::{LinkFault, Messages};
use super::symbols::{LargeGlobals, Symbols};
use crate::runner::executable::is_compiled;
use crate::runner::running::kind::RunKind;
use crate::runner::scratch::Scratch;

/// Turns a solution's own `main` into an ordinary function. Only `main` may go without a type, hence -fpermissive.
pub const WITHOUT_MAIN: [&str; 3] = ["-w", "-fpermissive", "-Dmain=solutions_own_main"];

/// A solution with no fault. If it does not link, the cause is the machine or the flags.
const TRIVIAL_SOLUTION: &str = "#include \"closing.h\"
int max_score(int, int, int, long long, std::vector<int>, std::vector<int>, std::vector<int>) { return 0; }
";

pub struct Compiler {
    driver: Driver,
    harness: OnceLock<PathBuf>,
    trivial_solution: OnceLock<PathBuf>,
}

/// A solution that is compiled and linked.
#[derive(Clone)]
pub struct Build {
    pub path: PathBuf,
    pub kind: RunKind,
    /// The compiler's and the linker's.
    pub warnings: Messages,
    /// How the build departs from the contest's, a line each.
    pub remarks: Vec<String>,
    /// If it has a `main` that was ignored, what the contest would make of that.
    pub ignored_main: Option<&'static str>,
    pub large_globals: Option<LargeGlobals>,
    /// It holds the file at `path`.
    _folder: Arc<Scratch>,
}

/// A fault of the solution's, and not the machine's.
#[derive(Debug)]
pub struct Rejected {
    pub messages: Messages,
    pub hints: Vec<Hint>,
}

/// Even code of ours cannot be built.
#[derive(Debug)]
pub struct Unusable(pub Messages);

impl Compiler {
    /// `flags` reach the harness too.
    pub fn new(flags: &[String]) -> Result<Self> {
        Ok(Self { driver: Driver::new(flags)?, harness: OnceLock::new(), trivial_solution: OnceLock::new() })
    }

    /// An error may be `Rejected` or `Unusable`.
    pub fn build(&self, source: &Path) -> Result<Build> {
        self.build_with(source, &[])
    }

    /// `options` are for the source alone.
    pub fn build_with(&self, source: &Path, options: &[&str]) -> Result<Build> {
        let (harness, compiled) = thread::scope(|scope| {
            let harness = scope.spawn(|| self.harness());
            let compiled = self.compile(source, options);
            (harness.join(), compiled)
        });
        // Flags that fail on the harness fail on the solution too, and are not its fault.
        harness.ok().context("lost the grader's compilation")??;
        let (mut object, warnings) = compiled?;
        let mut linked = self.try_link(&[object.as_os_str()])?;
        let has_main = linked.as_ref().is_err_and(|words| words.link_faults().contains(&LinkFault::Duplicate("main")));
        if has_main {
            (object, _) = self.compile(source, &WITHOUT_MAIN)?;
            linked = self.try_link(&[object.as_os_str()])?;
        }
        let mut build = match linked {
            Ok(build) => build,
            Err(messages) => {
                let mut hints = hints::for_linking(&self.driver, source, &object, &messages)?;
                if has_main && matches!(hints[..], [Hint::NoMaxScore]) {
                    hints.push(Hint::WholeProgram);
                }
                bail!(Rejected { hints, messages: messages.about(source) })
            }
        };
        if has_main {
            let fate = if self.driver.flags.is_empty() {
                "the contest would not link it"
            } else {
                "the contest may refuse it, unless only your flags turn it on"
            };
            build
                .remarks
                .insert(0, format!("warning: the solution has a main of its own. It is ignored here, but {fate}"));
            build.ignored_main = Some(fate);
        }
        build.warnings = Messages(warnings.0 + &build.warnings.0).about(source);
        build.large_globals = Symbols::of(&object).and_then(|symbols| symbols.large_globals());
        Ok(build)
    }

    /// The object file, and the warnings.
    pub fn compile(&self, source: &Path, options: &[&str]) -> Result<(PathBuf, Messages)> {
        if is_compiled(source) {
            let cause = "it is a compiled program, but its C++ source is wanted (`closing-judge check` runs a program)";
            bail!(Rejected { messages: Messages(cause.into()), hints: Vec::new() });
        }
        let Attempt { output, messages } = self.driver.translate(source, &[options, &["-c"]].concat())?;
        match output {
            Some(object) => Ok((object, messages)),
            None => {
                bail!(Rejected { hints: hints::for_compiling(source, &messages), messages: messages.about(source) })
            }
        }
    }

    /// Links objects and libraries with the harness.
    pub fn link(&self, inputs: &[&OsStr]) -> Result<Build> {
        match self.try_link(inputs)? {
            Ok(build) => Ok(build),
            Err(messages) => bail!(Rejected { messages, hints: Vec::new() }),
        }
    }

    /// Links statically if this machine can. The inner error is the linker's words on a fault of `inputs`.
    fn try_link(&self, inputs: &[&OsStr]) -> Result<Result<Build, Messages>> {
        let mut remarks = Vec::new();
        if !self.driver.has_sanitizers() {
            let cause = match self.link_with(&["-static".as_ref()], inputs)? {
                Ok(attempt) => return Ok(self.linked(attempt, remarks)),
                Err(Unusable(messages)) => messages.summary(),
            };
            remarks.push(format!("note: linked without the contest's -static, which fails here: {cause}"));
        }
        Ok(self.linked(self.link_with(&[], inputs)??, remarks))
    }

    fn linked(&self, Attempt { output, messages }: Attempt, remarks: Vec<String>) -> Result<Build, Messages> {
        let Some(path) = output else { return Err(messages) };
        Ok(Build {
            path,
            kind: if self.driver.has_sanitizers() { RunKind::SanitizedFunction } else { RunKind::Function },
            warnings: messages,
            remarks,
            ignored_main: None,
            large_globals: None,
            _folder: self.driver.folder.clone(),
        })
    }

    /// After a failure, a trivial solution shows whether anything can be linked in this way.
    fn link_with(&self, options: &[&OsStr], inputs: &[&OsStr]) -> Result<Result<Attempt, Unusable>> {
        let harness = self.harness()?.as_os_str();
        let link = |inputs: &[&OsStr]| self.driver.link(&[&[harness], inputs, options].concat());
        let attempt = link(inputs)?;
        if attempt.output.is_none() {
            let trivial = self.compile_ours(&self.trivial_solution, "closing-trivial.cpp", TRIVIAL_SOLUTION)?;
            if let Attempt { output: None, messages } = link(&[trivial.as_os_str()])? {
                return Ok(Err(Unusable(messages)));
            }
        }
        Ok(Ok(attempt))
    }

    fn harness(&self) -> Result<&PathBuf> {
        self.compile_ours(&self.harness, "closing-harness.cpp", include_str!("../harness.cpp"))
    }

    /// Compiles `text` the first time that it is needed.
    fn compile_ours<'a>(&self, object: &'a OnceLock<PathBuf>, name: &str, text: &str) -> Result<&'a PathBuf> {
        if let Some(object) = object.get() {
            return Ok(object);
        }
        let source = self.driver.folder.write(name, text)?;
        let Attempt { output, messages } = self.driver.translate(&source, &["-w", "-c"])?;
        let compiled = output.ok_or(Unusable(messages))?;
        Ok(object.get_or_init(|| compiled))
    }
}

impl Rejected {
    /// A few words for a table.
    pub fn reason(&self) -> &'static str {
        match self.hints.first() {
            Some(Hint::NoMaxScore) => "has no max_score that the grader can call",
            _ => "does not compile",
        }
    }

    /// The compiler's main line, and the hints.
    pub fn summary(&self) -> String {
        self.messages.summary() + &self.hint_lines()
    }

    fn hint_lines(&self) -> String {
        self.hints.iter().map(|hint| format!("\nhint: {hint}")).collect()
    }
}

impl fmt::Display for Rejected {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}{}", self.messages.to_string().trim_end(), self.hint_lines())
    }
}

impl std::error::Error for Unusable {}

impl fmt::Display for Unusable {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "the compiler or its flags fail on our own grader:\n{}", self.0.to_string().trim_end())
    }
}
