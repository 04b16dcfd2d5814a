//! Private folders, which are removed however the tool ends.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

use anyhow::{Context, Result};

use super::ending::hold_signals;
use super::harmless::Shown;

pub struct Scratch(PathBuf);

impl Scratch {
    pub fn new() -> Result<Self> {
        Self::within(&env::temp_dir()).context("no temporary folder (TMPDIR names another)")
    }

    pub fn within(parent: &Path) -> Result<Self> {
        let mut folders = hold_signals();
        let mut builder = tempfile::Builder::new();
        builder.prefix(".closing-").permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
        let folder = builder.tempdir_in(parent).map_err(|error| io::Error::from(error.kind()));
        let path = folder.with_context(|| format!("cannot write in {}", parent.shown()))?.keep();
        folders.push(path.clone());
        Ok(Self(path))
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    pub fn join(&self, name: &str) -> PathBuf {
        self.0.join(name)
    }

    pub fn write(&self, name: &str, text: impl AsRef<[u8]>) -> Result<PathBuf> {
        let path = self.join(name);
        // Some file systems flush a file that is truncated and rewritten, which is slow.
        let _ = fs::remove_file(&path);
        fs::write(&path, text).with_context(|| cannot_write(&path))?;
        Ok(path)
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let mut folders = hold_signals();
        folders.retain(|folder| *folder != self.0);
        let _ = fs::remove_dir_all(&self.0);
    }
}

pub fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.shown())
}
