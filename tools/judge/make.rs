//! All that the judge does differently when make runs it. tools/rules.mk is the other side.

use std::env;
use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::Args;

use crate::command::{as_argument, quoted, this_program, Setting, StressCommand};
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

    /// Where failing inputs go, if not in the current folder, and the setting that moves them.
    pub fn output_folder(&self) -> (Option<&Path>, &'static str) {
        (self.build.as_deref(), if self.build.is_some() { "BUILD" } else { "--output" })
    }

    /// The path as an argument that works in the user's folder.
    pub fn path(&self, path: &Path) -> String {
        as_argument(&self.distant_checkout().unwrap_or_default().join(path))
    }

    pub fn seed(&self, seed: u64) -> String {
        match self.build {
            Some(_) => format!("SEED={seed}"),
            None => format!("seed {seed}"),
        }
    }

    pub fn seconds(&self, time: Duration) -> String {
        match self.build {
            Some(_) => format!("STRESS_SECONDS={}", time.as_secs()),
            None => format!("--seconds {}", time.as_secs()),
        }
    }

    /// The user fills in the number.
    pub fn any_subtask(&self) -> &'static str {
        match self.build {
            Some(_) => "SUBTASK=N",
            None => "--subtask N",
        }
    }

    /// make has only 0 and 2 to give, and its users count on 0 from a search that finds only slowness.
    pub fn status_of_slow_search(&self) -> Status {
        match self.build {
            Some(_) => Status::Passed,
            None => Status::Slow,
        }
    }

    pub fn spell(&self, command: &StressCommand) -> String {
        let Some(build) = &self.build else { return command.with_options(&self.path(&this_program())) };
        let mut line = String::from("make stress");
        let mut assign = |name: &str, value: &str| line += &format!(" {name}={}", quoted(&value.replace('$', "$$")));
        assign("SOLUTION", &command.file);
        for (setting, value) in &command.settings {
            assign(variable(*setting), value);
        }
        if let Some(compiler) = &command.compiler {
            assign("CXX", compiler);
        }
        if build != Path::new("build") {
            assign("BUILD", &build.to_string_lossy());
        }
        if let Some(checkout) = self.distant_checkout() {
            line += &format!(" -C {}", quoted(&checkout.to_string_lossy()));
        }
        line
    }

    /// The checkout, if make runs there and its user is elsewhere.
    fn distant_checkout(&self) -> Option<PathBuf> {
        let from = self.from.as_ref()?.canonicalize().ok()?;
        env::current_dir().ok().filter(|here| *here != from)
    }
}

fn variable(setting: Setting) -> &'static str {
    match setting {
        Setting::Input => "INPUT",
        Setting::TimeLimit => "TIME_LIMIT",
        Setting::Subtask => "SUBTASK",
        Setting::Flags => "SOLUTION_FLAGS",
    }
}
