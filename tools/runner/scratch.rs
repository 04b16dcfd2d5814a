//! Private folders, which are removed however the tool ends, short of SIGKILL.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::{env, fs, panic, process, thread};

use anyhow::{Context, Result};
use libc::{SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM, SIG_IGN};
use signal_hook::{iterator::Signals, low_level::emulate_default_handler};

use super::harmless::Shown;

static FOLDERS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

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

/// No signal ends the tool while this is held. Once one is ending it, this never returns.
pub fn hold_signals() -> MutexGuard<'static, Vec<PathBuf>> {
    FOLDERS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Returns at once, unless a signal is ending the tool.
pub fn stop_here_if_ending() {
    let _held = hold_signals();
}

pub fn end_by(signal: i32) -> ! {
    let _held = remove_all();
    let _ = emulate_default_handler(signal);
    process::exit(128 + signal)
}

/// No new folder is made while the result is held.
fn remove_all() -> MutexGuard<'static, Vec<PathBuf>> {
    let folders = hold_signals();
    for folder in folders.iter() {
        // A program that still runs may add a file meanwhile.
        for _attempt in 0..100 {
            if fs::remove_dir_all(folder).is_ok() {
                break;
            }
        }
    }
    folders
}

pub fn remove_on_signals() -> Result<()> {
    // SAFETY: it takes no pointer. A signal that was ignored, as under nohup, stays so.
    let is_heeded = |&signal: &i32| unsafe { libc::signal(signal, SIG_IGN) } != SIG_IGN;
    let mut signals = Signals::new([SIGINT, SIGTERM, SIGHUP, SIGQUIT].into_iter().filter(is_heeded))?;
    thread::spawn(move || signals.forever().next().map(end_by));
    // Once this is caught, a write beyond `ulimit -f` is an error like any other.
    if is_heeded(&libc::SIGXFSZ) {
        signal_hook::flag::register(libc::SIGXFSZ, Arc::new(false.into()))?;
    }
    Ok(())
}

/// `println!` panics if it cannot write. The tool then ends like others: quietly at a closed pipe, or with one line.
pub fn end_when_printing_fails(name: &'static str) {
    let usual = panic::take_hook();
    panic::set_hook(Box::new(move |info| match info.to_string().split_once("failed printing to ") {
        Some((_, cause)) if cause.contains("Broken pipe") => end_by(SIGPIPE),
        Some((_, cause)) => {
            let _held = remove_all();
            let _ = writeln!(io::stderr(), "{name}: cannot write to {cause}");
            process::exit(2)
        }
        None => usual(info),
    }));
}
