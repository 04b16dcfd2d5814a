//! The checked builds of a solution.

use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::OnceLock;

use anyhow::Result;

use super::sources::Sources;
use super::warnings;
use crate::runner::compiling::compiler::Compiler;
use crate::runner::compiling::driver::Driver;
use crate::runner::compiling::messages::Messages;
use crate::runner::compiling::outcome::{Build, Rejected, Unusable};
use crate::runner::compiling::preprocessed::Preprocessed;
use crate::solution::SolutionFile;

/// These keep the lines and the callers, and compile in half the time of `-g -O1`.
const WITH_LINES: [&str; 4] = ["-g1", "-Og", "-fno-omit-frame-pointer", "-fno-optimize-sibling-calls"];
const SANITIZERS: [&str; 4] = [
    "-fsanitize=address,undefined",
    // A finding ends the run, whatever the user's flags say.
    "-fno-sanitize-recover=all",
    // A solution's own pool of memory often has no sized `delete` and no alignment. Neither costs it a point.
    "-fno-sized-deallocation",
    "-fno-sanitize=alignment",
];
/// Only Clang has this check. The run goes on after a finding, since the first cut may be a harmless one.
const CUTS: [&str; 2] = ["-fsanitize=implicit-signed-integer-truncation", "-fsanitize-recover=all"];

/// An input with more cities gets only the light checks, as those of iterators and orders are slow.
pub const MOST_SMALL_CITIES: usize = 1000;

/// How closely the C++ library checks its containers.
#[derive(Clone, Copy, PartialEq)]
pub enum Checks {
    /// Iterators and orders too. libstdc++ then checks a whole heap at each push, which large inputs cannot afford.
    Full,
    /// Indexes and empty containers.
    Light,
}

/// Makes each build once, on whichever thread asks first.
pub struct Checker<'a> {
    file: SolutionFile<'a>,
    flags: Vec<String>,
    source: OnceLock<Result<Source, NoBuild>>,
    with_full_checks: OnceLock<Result<Build, NoBuild>>,
    with_light_checks: OnceLock<Result<Build, NoBuild>>,
    expects_large_trees: AtomicBool,
}

/// What the preprocessor tells of the solution.
pub struct Source {
    pub files: Sources,
    pub library: Library,
    is_for_clang: bool,
    names_max_score: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Library {
    Gnu,
    /// libc++ from version 18.
    Hardened,
    Unchecked,
}

/// Why there is no such build, as a clause with the compiler's words.
pub struct NoBuild(pub String);

impl<'a> Checker<'a> {
    pub fn new(file: SolutionFile<'a>, flags: Vec<String>) -> Self {
        let (source, with_full_checks, with_light_checks, expects_large_trees) = Default::default();
        Self { file, flags, source, with_full_checks, with_light_checks, expects_large_trees }
    }

    /// Notes that a tree of this size may have to be checked. It tells whether `prepare` now has more to do.
    pub fn expect(&self, cities: usize) -> bool {
        cities > MOST_SMALL_CITIES && !self.expects_large_trees.swap(true, SeqCst)
    }

    fn expected(&self) -> &[Checks] {
        if self.expects_large_trees.load(SeqCst) {
            &[Checks::Full, Checks::Light]
        } else {
            &[Checks::Full]
        }
    }

    /// Makes the builds that are likely to be needed, or waits for the thread that is making them.
    pub fn prepare(&self) {
        for &checks in self.expected() {
            // A failure is kept, and is reported when the build is needed.
            let _ = self.build(checks);
        }
    }

    pub fn is_prepared(&self) -> bool {
        match self.source.get() {
            Some(Ok(source)) => self.expected().iter().all(|&checks| self.kept(source, checks).get().is_some()),
            Some(Err(_)) => true,
            None => false,
        }
    }

    pub(super) fn source(&self) -> Result<&Source, &NoBuild> {
        let source = self.source.get_or_init(|| match self.file.is_cpp() {
            true => self.preprocess().map_err(no_build),
            false => Err(NoBuild("that needs the solution's C++ source".into())),
        });
        source.as_ref()
    }

    pub(super) fn build(&self, checks: Checks) -> Result<(&Build, &Source), &NoBuild> {
        let source = self.source()?;
        let build = self.kept(source, checks).get_or_init(|| {
            let flags: Vec<&str> = SANITIZERS.into_iter().chain(source.library.flag(checks)).collect();
            self.compile(source, &flags).map_err(no_build)
        });
        Ok((build.as_ref()?, source))
    }

    fn kept(&self, source: &Source, checks: Checks) -> &OnceLock<Result<Build, NoBuild>> {
        if source.library.flag(checks) == source.library.flag(Checks::Full) {
            &self.with_full_checks
        } else {
            &self.with_light_checks
        }
    }

    pub(super) fn build_that_sees_cuts(&self) -> Option<Build> {
        self.source().ok().filter(|source| source.is_for_clang).and_then(|source| self.compile(source, &CUTS).ok())
    }

    pub(super) fn conversion_warnings(&self) -> Result<Messages> {
        Ok(Driver::new(&self.flags)?.translate(self.file.path, &warnings::FLAGS)?.messages)
    }

    fn preprocess(&self) -> Result<Source> {
        let preprocessed = Preprocessed::of(&Driver::new(&self.flags)?, self.file.path)?;
        Ok(Source {
            files: Sources::new(self.file.path, &preprocessed),
            library: Library::of(&preprocessed),
            is_for_clang: preprocessed.definition("__clang__").is_some(),
            names_max_score: preprocessed.mentions("max_score"),
        })
    }

    /// This starts before the contest's build has shown what the source is, so the likelier kind is tried first.
    fn compile(&self, source: &Source, checks: &[&str]) -> Result<Build> {
        let mut flags = self.flags.clone();
        // Other flags bring other warnings, which the user may have made errors.
        flags.extend(WITH_LINES.iter().chain(checks).chain(&["-w"]).map(|flag| flag.to_string()));
        let compiler = Compiler::new(&flags)?;
        if self.file.may_be_a_function() && source.names_max_score {
            match compiler.build_as_function(self.file.path) {
                Err(error) if error.downcast_ref().is_some_and(Rejected::lacks_max_score) => {}
                built => return built,
            }
        }
        compiler.build_as_whole_program(self.file.path)
    }
}

impl Library {
    fn of(source: &Preprocessed) -> Self {
        if source.definition("__GLIBCXX__").is_some() {
            Self::Gnu
        } else if source.definition("_LIBCPP_HARDENING_MODE_DEBUG").is_some() {
            Self::Hardened
        } else {
            Self::Unchecked
        }
    }

    /// The flag that turns on its own checks.
    fn flag(self, checks: Checks) -> Option<&'static str> {
        match (self, checks) {
            (Self::Gnu, Checks::Full) => Some("-D_GLIBCXX_DEBUG"),
            (Self::Gnu, Checks::Light) => Some("-D_GLIBCXX_ASSERTIONS"),
            (Self::Hardened, _) => Some("-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG"),
            (Self::Unchecked, _) => None,
        }
    }
}

fn no_build(error: anyhow::Error) -> NoBuild {
    if let Some(rejected) = error.downcast_ref::<Rejected>() {
        return NoBuild(format!("this solution does not build with the checks: {}", rejected.summary()));
    }
    let cause = error.downcast_ref().map_or(format!("{error:#}"), |Unusable(messages)| messages.summary());
    NoBuild(format!("a build with sanitizers does not work here: {cause}"))
}
