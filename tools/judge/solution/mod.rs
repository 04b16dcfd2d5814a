//! Someone's solution, of any kind, and its runs within the contest's limits. Only this folder decides the kind.
//!
//! A `file` says what it is. A `whole_program`, which may be in `python`, first gets a `probe` of its `reading`.
//! One of the `other_languages` gets a `refusal`.
//!
//! It may use the files beside main.rs, `runner` and `generators`, but neither `score/` nor `stress/`.

mod file;
mod other_languages;
mod probe;
mod python;
mod reading;
mod refusal;
mod whole_program;

use std::env;
use std::path::Path;
use std::time::Duration;

use anyhow::{bail, ensure, Context, Result};

use crate::generators::{input_file, Scenario};
use crate::runner::compiling::compiler::Compiler;
use crate::runner::compiling::outcome::{Build, Rejected};
use crate::runner::harmless::Shown;
use crate::runner::running::harness::Harness;
use crate::runner::running::kind::{Purpose, Subject};
use crate::runner::running::limits::own_processor_time;
use crate::runner::running::sanitizers::NotStarted;
use crate::verdict::{self, Verdict};
use crate::{advice, progress};
use file::Language;
pub use file::{announce, SolutionFile};
use reading::Reading;
pub use refusal::Refusal;
use whole_program::WholeProgram;

/// Scenarios as a solution gets them, and our scores for them.
pub struct Input {
    pub text: String,
    pub scores: Vec<String>,
}

impl Input {
    pub fn new(scenarios: &[Scenario]) -> Result<Self> {
        let score = |Scenario { case, budget }: &Scenario| Ok(case.network().max_score(*budget)?.to_string());
        Ok(Self { text: input_file(scenarios), scores: scenarios.iter().map(score).collect::<Result<_>>()? })
    }
}

pub struct Solution {
    form: Form,
    /// What the user should know of how it is judged, a line each.
    pub notes: Vec<String>,
    /// What its runs took.
    spent: Duration,
}

enum Form {
    Function(Build, Harness),
    WholeProgram(WholeProgram),
}

impl Form {
    fn of(build: Build) -> Result<Self> {
        if build.kind.subject == Subject::Function {
            Ok(Self::Function(build, Harness::new()?))
        } else {
            WholeProgram::built(build).map(Self::WholeProgram)
        }
    }
}

/// Such as "0.05 s" and "12 MiB".
pub fn figures(cpu: Duration, peak_bytes: u64) -> [String; 2] {
    [format!("{:.2} s", cpu.as_secs_f64()), format!("{} MiB", peak_bytes.div_ceil(1 << 20))]
}

fn compile(file: &Path, build: impl FnOnce() -> Result<Build>) -> Result<Form> {
    progress::show(&format!("compiling {}", file.shown()));
    let build = build();
    progress::clear();
    match build {
        Err(error) if error.is::<Rejected>() => Err(error.context(format!("cannot compile {}", file.shown()))),
        other => Form::of(other?),
    }
}

impl Solution {
    /// An error may hold a `Refusal`.
    pub fn open(file: SolutionFile, compiler: &Compiler, time_limit: Duration) -> Result<Self> {
        let path = file.path;
        let run_by = |command, subject| WholeProgram::run_by(command, subject).map(Form::WholeProgram);
        let form = match file.language {
            Language::Cpp if file.may_be_a_function() => compile(path, || compiler.build(path))?,
            Language::Cpp => compile(path, || compiler.build_as_whole_program(path))?,
            Language::Compiled => run_by(vec![env::current_dir()?.join(path).into()], Subject::Program)?,
            Language::Python => run_by(python::command(path)?, Subject::Program)?,
            Language::Script => run_by(whole_program::script_command(path), Subject::Script)?,
            Language::OnPath => run_by(vec![path.into()], Subject::Script)?,
            Language::Folder => bail!(Refusal::of_folder(path)),
            Language::Other(name) => bail!(Refusal {
                reason: format!("not judged, as it is {name} source"),
                message: other_languages::advice(path, name)
            }),
        };
        let mut solution = Self { form, notes: Vec::new(), spent: Duration::ZERO };
        solution.notes = solution.build().map_or(Vec::new(), |build| build.remarks.clone());
        if let Form::WholeProgram(program) = &mut solution.form {
            solution
                .notes
                .insert(0, "note: it is judged as a whole program, though the contest wants a function".into());
            probe::probe(program, path, time_limit)?;
            if program.reading == Reading::AfterMarker {
                let note =
                    "note: each input gets the official marker line, as the program does better with it on a small one";
                solution.notes.push(note.into());
            }
        }
        Ok(solution)
    }

    /// Another build of the same source, which gets its inputs in the same form.
    pub fn with_build(&self, build: Build) -> Result<Self> {
        let mut form = Form::of(build)?;
        if let (Form::WholeProgram(program), Form::WholeProgram(original)) = (&mut form, &self.form) {
            program.reading = original.reading;
        }
        Ok(Self { form, notes: Vec::new(), spent: Duration::ZERO })
    }

    fn build(&self) -> Option<&Build> {
        match &self.form {
            Form::Function(build, _) => Some(build),
            Form::WholeProgram(program) => program.build.as_ref(),
        }
    }

    pub fn print_warnings_and_notes(&self) {
        if let Some(build) = self.build() {
            eprint!("{}", build.warnings);
        }
        self.notes.iter().for_each(|note| eprintln!("{note}"));
    }

    /// What must be known beside its points, as a clause.
    pub fn caveat(&self) -> Option<String> {
        self.build()?.ignored_main.map(|fate| format!("its main was ignored, but {fate}"))
    }

    pub fn is_whole_program(&self) -> bool {
        matches!(self.form, Form::WholeProgram(_))
    }

    /// The hint for a whole program that seems to misread its input.
    pub fn misreading(&self) -> Option<&'static str> {
        match &self.form {
            Form::Function(..) => None,
            Form::WholeProgram(program) => program.reading.hint(),
        }
    }

    /// Only what we compiled is known to be C++.
    pub fn may_be_in_another_language(&self) -> bool {
        self.build().is_none()
    }

    pub fn is_sanitized(&self) -> bool {
        self.build().is_some_and(|build| build.kind.purpose == Purpose::Sanitized)
    }

    /// Whether its global arrays leave it no room to start.
    pub fn has_large_globals(&self) -> bool {
        self.build().is_some_and(|build| build.large_globals.is_some())
    }

    /// What each run takes before any real work. It is long for an interpreter.
    pub fn startup(&self) -> Duration {
        match &self.form {
            Form::Function(..) => Duration::ZERO,
            Form::WholeProgram(program) => program.startup,
        }
    }

    /// A saved input has no marker line, so a program that needs one is told how to get it.
    pub fn print_how_to_run_by_hand(&self, input: &Path) {
        match &self.form {
            Form::WholeProgram(WholeProgram { reading: Reading::AfterMarker, build: None, command, .. }) => {
                println!("by hand: {}", advice::run_with_marker(command, input))
            }
            Form::WholeProgram(WholeProgram { reading: Reading::AfterMarker, .. }) => {
                println!("by hand, once you have compiled it: {}", advice::run_with_marker(&["./a.out".into()], input))
            }
            _ => {}
        }
    }

    pub fn try_on(&mut self, scenarios: &[Scenario], time_limit: Duration) -> Result<Verdict> {
        self.judge(&Input::new(scenarios)?, time_limit)
    }

    pub fn judge(&mut self, Input { text, scores }: &Input, time_limit: Duration) -> Result<Verdict> {
        let verdict = match &mut self.form {
            Form::Function(build, harness) => {
                harness.load(text)?;
                let calls = harness.run(&build.path, build.kind.purpose, Some(time_limit));
                let calls = calls.context("cannot run the solution in the temporary folder (TMPDIR names another)")?;
                let failure = verdict::of_function(build, &calls, scores, time_limit);
                Verdict { failure, has_begun: calls.started > 0, run: calls.run }
            }
            Form::WholeProgram(program) => {
                let run = program.run(text, time_limit)?;
                let failure = verdict::of_whole_program(&run, program.kind.purpose, scores, time_limit);
                Verdict { failure, has_begun: run.usage.has_read_input, run }
            }
        };
        let Verdict { run, has_begun, .. } = &verdict;
        ensure!(!(self.is_sanitized() && !has_begun && NotStarted::shows_in(&run.errors.end)), NotStarted);
        self.spent += run.usage.time_with_sleep() + run.usage.overhead;
        Ok(verdict)
    }

    /// The processor time of the judge and of this solution, and its sleep. Searches go by this clock, so that they
    /// try as much on a busy machine as on a quiet one, and pay nothing for a compiler that runs beside them.
    pub fn clock(&self) -> Duration {
        own_processor_time() + self.spent
    }
}
