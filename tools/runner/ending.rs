//! How a tool ends at a signal, or when it cannot print. Its private folders go with it, short of SIGKILL.

use std::io::{self, Write};
use std::path::PathBuf;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::{fs, panic, process, thread};

use anyhow::Result;
use libc::{SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM, SIG_IGN};
use signal_hook::{iterator::Signals, low_level::emulate_default_handler};

static FOLDERS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// The folders to remove. No signal ends the tool while they are held. Once one is ending it, this never returns.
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
