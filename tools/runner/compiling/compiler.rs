//! Builds a solution as the contest would.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::thread;

use anyhow::{bail, Context, Result};

use super::driver::{Attempt, Driver};
use super::hints::{self, Hint};
use super::linker::Linker;
use super::messages::{LinkFault, Messages};
use super::outcome::{Build, Rejected};
use super::symbols::Symbols;
use crate::runner::executable::is_compiled;

/// Turns a solution's own `main` into an ordinary function. Only `main` may go without a type, hence -fpermissive.
pub const WITHOUT_MAIN: [&str; 3] = ["-w", "-fpermissive", "-Dmain=solutions_own_main"];

pub struct Compiler {
    linker: Linker,
}

impl Compiler {
    /// `flags` reach the harness too.
    pub fn new(flags: &[String]) -> Result<Self> {
        Ok(Self { linker: Linker::new(Driver::new(flags)?) })
    }

    /// An error may be `Rejected` or `Unusable`.
    pub fn build(&self, source: &Path) -> Result<Build> {
        self.build_with(source, &[])
    }

    /// `options` are for the source alone.
    pub fn build_with(&self, source: &Path, options: &[&str]) -> Result<Build> {
        let (harness, compiled) = thread::scope(|scope| {
            let harness = scope.spawn(|| self.linker.harness());
            let compiled = self.compile(source, options);
            (harness.join(), compiled)
        });
        // Flags that fail on the harness fail on the solution too, and are not its fault.
        harness.ok().context("lost the grader's compilation")??;
        let (mut object, warnings) = compiled?;
        let mut linked = self.linker.link_function(&[object.as_os_str()])?;
        let has_main = linked.as_ref().is_err_and(|words| words.link_faults().contains(&LinkFault::Duplicate("main")));
        if has_main {
            (object, _) = self.compile(source, &WITHOUT_MAIN)?;
            linked = self.linker.link_function(&[object.as_os_str()])?;
        }
        let mut build = match linked {
            Ok(build) => build,
            Err(messages) => {
                let mut hints = hints::for_linking(&self.linker.driver, source, &object, &messages)?;
                if has_main && matches!(hints[..], [Hint::NoMaxScore]) {
                    hints.push(Hint::WholeProgram);
                }
                bail!(Rejected { hints, messages: messages.about(source) })
            }
        };
        if has_main {
            let fate = if self.linker.driver.flags.is_empty() {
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
        let Attempt { output, messages } = self.linker.driver.translate(source, &[options, &["-c"]].concat())?;
        match output {
            Some(object) => Ok((object, messages)),
            None => {
                bail!(Rejected { hints: hints::for_compiling(source, &messages), messages: messages.about(source) })
            }
        }
    }

    /// Links objects and libraries with the harness.
    pub fn link(&self, inputs: &[&OsStr]) -> Result<Build> {
        match self.linker.link_function(inputs)? {
            Ok(build) => Ok(build),
            Err(messages) => bail!(Rejected { messages, hints: Vec::new() }),
        }
    }
}
