//! A test on disk: an input file and its answers. Neither is ever half written.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use tempfile::TempPath;

use crate::generators::Scenario;
use crate::runner::scratch::{cannot_write, Scratch};
use crate::solution::Input;

#[derive(Clone, PartialEq)]
pub struct Pair {
    pub input: PathBuf,
    pub answers: PathBuf,
}

/// What the two files hold.
pub type Texts = [Vec<u8>; 2];

pub fn texts(scenarios: &[Scenario]) -> Result<Texts> {
    let Input { text, scores } = Input::new(scenarios)?;
    Ok([text, scores.join("\n") + "\n"].map(String::into_bytes))
}

impl Pair {
    pub fn new(input: PathBuf) -> Self {
        Self { answers: input.with_extension("ans"), input }
    }

    pub fn paths(&self) -> [&Path; 2] {
        [&self.input, &self.answers]
    }

    /// Such as failing-1.in, failing-2.in and so on, for failing.in.
    pub fn numbered(&self) -> impl Iterator<Item = Self> + '_ {
        (1..).map(|number| {
            let mut name = self.input.file_stem().unwrap_or_default().to_os_string();
            name.push(format!("-{number}"));
            if let Some(ending) = self.input.extension() {
                name.extend([".".as_ref(), ending]);
            }
            Self::new(self.input.with_file_name(name))
        })
    }

    /// A link that leads nowhere takes up its name too.
    pub fn taken_path(&self) -> Option<&Path> {
        self.paths().into_iter().find(|path| path.symlink_metadata().is_ok())
    }

    /// A file that is missing is empty.
    pub fn read(&self) -> Texts {
        self.paths().map(|path| if path.is_file() { fs::read(path).unwrap_or_default() } else { Vec::new() })
    }

    /// Writes the files under other names, and gives each with the path that it is meant for.
    pub fn stage(&self, staging: &Scratch, texts: &Texts) -> Result<Vec<(TempPath, PathBuf)>> {
        let write = |text: &[u8]| {
            let file =
                tempfile::Builder::new().permissions(PermissionsExt::from_mode(0o666)).tempfile_in(staging.path())?;
            fs::write(&file, text).map(|()| file.into_temp_path())
        };
        let files = texts.iter().zip(self.paths());
        files.map(|(text, path)| Ok((write(text).with_context(|| cannot_write(path))?, path.into()))).collect()
    }
}
