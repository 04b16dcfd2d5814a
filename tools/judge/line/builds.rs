//! The checked builds of a solution.

use std::path::Path;
use std::sync::OnceLock;

use anyhow::Result;

use super::sources::Sources;
use crate::runner::compiler::{Compiler, Program, Rejected, Unusable, WITHOUT_MAIN};
use crate::runner::preprocessed::Preprocessed;

const CHECKS: [&str; 8] = [
    // These compile in half the time of `-g -O1`, and keep the lines.
    "-g1",
    "-Og",
    "-fsanitize=address,undefined",
    "-fno-sanitize-recover=all",
    "-fno-omit-frame-pointer",
    "-fno-optimize-sibling-calls",
    // A solution's own pool of memory often has no sized `delete` and no alignment. Neither costs it a point.
    "-fno-sized-deallocation",
    "-fno-sanitize=alignment",
];

/// libstdc++'s debug containers check a whole heap at each push, which large inputs cannot afford.
#[derive(Clone, Copy, PartialEq)]
pub enum Inputs {
    Small,
    Large,
}

/// Makes each build once, on whichever thread asks first.
pub struct Checker<'a> {
    file: &'a Path,
    flags: Vec<String>,
    for_small_inputs: OnceLock<Result<Build, NoBuild>>,
    for_large_inputs: OnceLock<Result<Build, NoBuild>>,
}

pub struct Build {
    pub program: Program,
    pub sources: Sources,
    pub checks_containers: bool,
}

/// Each holds the compiler's words.
#[derive(Clone)]
pub enum NoBuild {
    /// The machine cannot make such a build of any solution.
    Unavailable(String),
    Rejected(String),
}

impl<'a> Checker<'a> {
    pub fn new(file: &'a Path, flags: Vec<String>) -> Self {
        Self { file, flags, for_small_inputs: OnceLock::new(), for_large_inputs: OnceLock::new() }
    }

    /// Makes the build that is most often needed, or waits for the thread that is making it.
    pub fn prepare(&self) {
        self.for_small_inputs.get_or_init(|| self.compile(Inputs::Small).map_err(no_build));
    }

    pub fn is_prepared(&self) -> bool {
        self.for_small_inputs.get().is_some()
    }

    pub(super) fn build(&self, inputs: Inputs) -> Result<&Build, &NoBuild> {
        let kept = match inputs {
            Inputs::Small => &self.for_small_inputs,
            Inputs::Large => &self.for_large_inputs,
        };
        kept.get_or_init(|| self.compile(inputs).map_err(no_build)).as_ref()
    }

    fn compile(&self, inputs: Inputs) -> Result<Build> {
        let source = Compiler::new(&self.flags)?.preprocess(self.file)?;
        let containers = container_checks(&source, inputs);
        let mut flags = self.flags.clone();
        flags.extend(CHECKS.into_iter().chain(containers).map(String::from));
        let program = Compiler::new(&flags)?.build_with(self.file, &WITHOUT_MAIN)?;
        Ok(Build { program, sources: Sources::new(self.file, &source), checks_containers: containers.is_some() })
    }
}

/// The flag that turns on the C++ library's own checks, if it has any.
fn container_checks(source: &Preprocessed, inputs: Inputs) -> Option<&'static str> {
    if source.definition("__GLIBCXX__").is_some() {
        return Some(if inputs == Inputs::Small { "-D_GLIBCXX_DEBUG" } else { "-D_GLIBCXX_ASSERTIONS" });
    }
    // libc++ has this mode from version 18.
    source.definition("_LIBCPP_HARDENING_MODE_DEBUG").map(|_| "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG")
}

fn no_build(error: anyhow::Error) -> NoBuild {
    if let Some(rejected) = error.downcast_ref::<Rejected>() {
        NoBuild::Rejected(rejected.summary())
    } else if let Some(Unusable(messages)) = error.downcast_ref() {
        NoBuild::Unavailable(messages.summary())
    } else {
        NoBuild::Unavailable(format!("{error:#}"))
    }
}
