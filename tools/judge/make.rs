//! All that the judge does differently when make runs it. tools/rules.mk is the other side.

use std::env;
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

use clap::Args;

use crate::command::{as_argument, quoted, this_program, Setting};
use crate::runner::driver::DEFAULT_COMPILER;
use crate::status::Status;

// Who runs the judge: make if these are given, and otherwise the user. A doc comment would show in `--help`.
#[derive(Args)]
pub struct Caller {
    /// BUILD
    #[arg(long = "make-build", hide = true)]
    build: Option<PathBuf>,
    /// The user's folder, where `make -C` does not run
    #[arg(long = "make-from", hide = true)]
    from: Option<PathBuf>,
}

impl Caller {
    /// For make, a path starts at the checkout, or else at the user's folder.
    pub fn locate(&self, path: &mut PathBuf) {
        let Some(from) = &self.from else { return };
        if !path.exists() && from.join(&path).exists() {
            *path = from.join(&path);
        }
    }

    /// Where failing inputs go, if not in the current folder.
    pub fn output_folder(&self) -> Option<&Path> {
        self.build.as_deref()
    }

    /// The path as an argument that works in the user's folder.
    pub fn path(&self, path: &Path) -> PathBuf {
        as_argument(&self.distant_checkout().unwrap_or_default().join(path))
    }

    pub fn seed(&self, seed: u64) -> String {
        match self.build {
            Some(_) => format!("SEED={seed}"),
            None => format!("seed {seed}"),
        }
    }

    pub fn name(&self, setting: Setting) -> &'static str {
        let (option, variable) = setting.names();
        match self.build {
            Some(_) => variable,
            None => option,
        }
    }

    pub fn spell(&self, setting: Setting, value: impl AsRef<OsStr>) -> String {
        match self.build {
            Some(_) => assignment(self.name(setting), value),
            None => format!("{} {}", self.name(setting), quoted(value)),
        }
    }

    /// make has only 0 and 2 to give, and its users count on 0 from a search that finds only slowness.
    pub fn status_of_slow_search(&self) -> Status {
        match self.build {
            Some(_) => Status::Passed,
            None => Status::Slow,
        }
    }

    pub fn stress_command(&self, file: &Path, settings: &[(Setting, OsString)]) -> String {
        let compiler = env::var("CXX").ok().filter(|name| !name.is_empty() && name != DEFAULT_COMPILER);
        let settings = settings.iter().map(|(setting, value)| self.spell(*setting, value));
        let mut words = Vec::new();
        if let Some(build) = &self.build {
            words.push(format!("make stress {}", assignment("SOLUTION", self.path(file))));
            words.extend(settings);
            words.extend(compiler.map(|name| assignment("CXX", &name)));
            words.extend((build != Path::new("build")).then(|| assignment("BUILD", build)));
            words.extend(self.distant_checkout().map(|checkout| format!("-C {}", quoted(checkout))));
        } else {
            words.extend(compiler.map(|name| format!("CXX={}", quoted(&name))));
            words.push(format!("{} stress {}", quoted(self.path(&this_program())), quoted(self.path(file))));
            words.extend(settings);
        }
        words.join(" ")
    }

    /// The checkout, if make runs there and its user is elsewhere.
    fn distant_checkout(&self) -> Option<PathBuf> {
        let from = self.from.as_ref()?.canonicalize().ok()?;
        env::current_dir().ok().filter(|here| *here != from)
    }
}

fn assignment(variable: &str, value: impl AsRef<OsStr>) -> String {
    format!("{variable}={}", quoted(value.as_ref().to_string_lossy().replace('$', "$$")))
}
