//! Links a solution, statically if this machine can, and tells its faults from the machine's.

use std::ffi::OsStr;
use std::path::PathBuf;
use std::sync::OnceLock;

use anyhow::Result;

use super::driver::{Attempt, Driver};
use super::messages::Messages;
use super::outcome::{Build, Unusable};
use crate::runner::running::kind::{Purpose, RunKind, Subject};

/// A solution with no fault. If it does not link, the cause is the machine or the flags.
const TRIVIAL_SOLUTION: &str = "#include \"closing.h\"
int max_score(int, int, int, long long, std::vector<int>, std::vector<int>, std::vector<int>) { return 0; }
";

pub struct Linker {
    pub driver: Driver,
    harness: OnceLock<PathBuf>,
    trivial_solution: OnceLock<PathBuf>,
}

/// The error is the linker's words on a fault of its inputs.
pub type Linked = Result<Build, Messages>;

impl Linker {
    pub fn new(driver: Driver) -> Self {
        Self { driver, harness: OnceLock::new(), trivial_solution: OnceLock::new() }
    }

    pub fn link_function(&self, inputs: &[&OsStr]) -> Result<Linked> {
        self.link(&[&[self.harness()?.as_os_str()], inputs].concat(), Subject::Function)
    }

    pub fn link_whole_program(&self, object: &OsStr) -> Result<Linked> {
        self.link(&[object], Subject::Program)
    }

    fn link(&self, inputs: &[&OsStr], subject: Subject) -> Result<Linked> {
        let purpose = if self.driver.has_sanitizers() { Purpose::Sanitized } else { Purpose::Judged };
        let (kind, mut remarks) = (RunKind { subject, purpose }, Vec::new());
        if purpose == Purpose::Judged {
            let cause = match self.link_with(&["-static".as_ref()], inputs)? {
                Ok(attempt) => return Ok(self.build_of(attempt, kind, remarks)),
                Err(Unusable(messages)) => messages.summary(),
            };
            remarks.push(format!("note: linked without the contest's -static, which fails here: {cause}"));
        }
        Ok(self.build_of(self.link_with(&[], inputs)??, kind, remarks))
    }

    fn build_of(&self, Attempt { output, messages }: Attempt, kind: RunKind, remarks: Vec<String>) -> Linked {
        let Some(path) = output else { return Err(messages) };
        let _folder = self.driver.folder.clone();
        Ok(Build {
            path,
            object: None,
            kind,
            warnings: messages,
            remarks,
            ignored_main: None,
            large_globals: None,
            _folder,
        })
    }

    /// After a failure, a trivial solution shows whether anything can be linked in this way.
    fn link_with(&self, options: &[&OsStr], inputs: &[&OsStr]) -> Result<Result<Attempt, Unusable>> {
        let link = |inputs: &[&OsStr]| self.driver.link(&[inputs, options].concat());
        let attempt = link(inputs)?;
        if attempt.output.is_none() {
            let trivial = self.compile_ours(&self.trivial_solution, "closing-trivial.cpp", TRIVIAL_SOLUTION)?;
            if let Attempt { output: None, messages } = link(&[self.harness()?.as_os_str(), trivial.as_os_str()])? {
                return Ok(Err(Unusable(messages)));
            }
        }
        Ok(Ok(attempt))
    }

    pub fn harness(&self) -> Result<&PathBuf> {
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
