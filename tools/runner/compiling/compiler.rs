//! Builds a solution as the contest would.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::thread;

use anyhow::{bail, Context, Result};

use super::driver::{Attempt, Driver};
use super::hints;
use super::linker::{Linked, Linker};
use super::messages::{LinkFault, Messages};
use super::outcome::{Build, Rejected};
use super::symbols::Symbols;
use crate::runner::executable::is_compiled;
use crate::runner::running::kind::Subject;

/// Turns a solution's own `main` into an ordinary function. Only `main` may go without a type, hence -fpermissive.
const WITHOUT_MAIN: [&str; 3] = ["-w", "-fpermissive", "-Dmain=solutions_own_main"];

pub struct Compiler {
    linker: Linker,
}

impl Compiler {
    /// `flags` reach the harness too.
    pub fn new(flags: &[String]) -> Result<Self> {
        Ok(Self { linker: Linker::new(Driver::new(flags)?) })
    }

    /// A source that defines the contest's `max_score` is a function, and any other with a `main` is a whole program.
    /// An error may be `Rejected` or `Unusable`.
    pub fn build(&self, source: &Path) -> Result<Build> {
        let (object, warnings) = self.compile_beside_the_harness(source, &[])?;
        let linked = self.linker.link_function(&[object.as_os_str()])?;
        if !linked.as_ref().is_err_and(|words| words.link_faults().contains(&LinkFault::Duplicate("main"))) {
            return self.finish(source, &object, warnings, linked);
        }
        let lacks_max_score = |linked: &Linked| linked.as_ref().is_err_and(hints::lacks_max_score);
        // Some linkers stop at the second main, and only the next link shows whether max_score is missing too.
        if !lacks_max_score(&linked) {
            let (renamed, _) = self.compile(source, &WITHOUT_MAIN)?;
            let linked = self.linker.link_function(&[renamed.as_os_str()])?;
            if !lacks_max_score(&linked) {
                return Ok(self.with_ignored_main(self.finish(source, &renamed, warnings, linked)?));
            }
        }
        let mut build = self.finish(source, &object, warnings, self.linker.link_whole_program(object.as_os_str())?)?;
        let hints = hints::for_another_max_score(&self.linker.driver, source, &object)?;
        build.remarks.extend(hints.iter().map(|hint| format!("hint: {hint}")));
        Ok(build)
    }

    /// It takes one compilation even if the source has a `main`, but tells nothing of that, and gives no warnings.
    pub fn build_as_function(&self, source: &Path) -> Result<Build> {
        let (object, warnings) = self.compile_beside_the_harness(source, &WITHOUT_MAIN)?;
        self.finish(source, &object, warnings, self.linker.link_function(&[object.as_os_str()])?)
    }

    pub fn build_as_whole_program(&self, source: &Path) -> Result<Build> {
        // Flags that fail on the harness too are not the solution's fault.
        let (object, warnings) = self.compile(source, &[]).or_else(|fault| self.linker.harness().and(Err(fault)))?;
        self.finish(source, &object, warnings, self.linker.link_whole_program(object.as_os_str())?)
    }

    fn compile_beside_the_harness(&self, source: &Path, options: &[&str]) -> Result<(PathBuf, Messages)> {
        let (harness, compiled) = thread::scope(|scope| {
            let harness = scope.spawn(|| self.linker.harness());
            let compiled = self.compile(source, options);
            (harness.join(), compiled)
        });
        // Flags that fail on the harness fail on the solution too, and are not its fault.
        harness.ok().context("lost the grader's compilation")??;
        compiled
    }

    fn finish(&self, source: &Path, object: &Path, warnings: Messages, linked: Linked) -> Result<Build> {
        let mut build = match linked {
            Ok(build) => build,
            Err(messages) => {
                let hints = hints::for_linking(&self.linker.driver, source, object, &messages)?;
                bail!(Rejected { hints, messages: messages.about(source) })
            }
        };
        build.warnings = Messages(warnings.0 + &build.warnings.0).about(source);
        build.object = Some(object.into());
        if build.kind.subject == Subject::Function {
            build.large_globals = Symbols::of(object).and_then(|symbols| symbols.large_globals());
        }
        Ok(build)
    }

    fn with_ignored_main(&self, mut build: Build) -> Build {
        let fate = if self.linker.driver.flags.is_empty() {
            "the contest would not link it"
        } else {
            "the contest may refuse it, unless only your flags turn it on"
        };
        build.remarks.insert(0, format!("warning: the solution has a main of its own. It is ignored here, but {fate}"));
        Build { ignored_main: Some(fate), ..build }
    }

    /// The object file, and the warnings. `options` are for the source alone.
    pub fn compile(&self, source: &Path, options: &[&str]) -> Result<(PathBuf, Messages)> {
        if is_compiled(source) {
            let cause = "it is a compiled program, but its C++ source is wanted";
            bail!(Rejected { messages: Messages(cause.into()), hints: Vec::new() });
        }
        let Attempt { output, messages } = self.linker.driver.translate(source, &[options, &["-c"]].concat())?;
        match output {
            Some(object) => Ok((object, messages)),
            None => {
                bail!(Rejected { hints: hints::for_compiling(source, &messages), messages: messages.about(source) })
            }
        }
    }

    /// Links objects and libraries with the harness.
    #[allow(dead_code)] // The benchmark uses it.
    pub fn link(&self, inputs: &[&OsStr]) -> Result<Build> {
        match self.linker.link_function(inputs)? {
            Ok(build) => Ok(build),
            Err(messages) => bail!(Rejected { messages, hints: Vec::new() }),
        }
    }
}
