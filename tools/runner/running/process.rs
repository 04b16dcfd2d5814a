//! Runs a program, with a large stack and within limits.

use std::ffi::OsString;
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::{env, fs, io, thread};

use anyhow::{bail, Context, Result};

use super::captured::{Captured, START_OF_ERRORS, START_OF_OUTPUT};
use super::kind::{Purpose, Subject};
use super::limits::most_sleep;
use super::protocol::{self, Reply, Request};
use super::run::Run;
use super::sanitizers;
use crate::runner::ending;

/// Their relative entries must keep their meaning in a private folder.
const SEARCH_PATHS: [&str; 3] = ["PATH", "PYTHONPATH", "LD_LIBRARY_PATH"];

pub fn run(request: &Request) -> Result<Run> {
    let Request { input, time_limit, .. } = request;
    let (socket, theirs) = UnixStream::pair()?;
    let mut supervisor = start_supervisor(request, theirs)?;
    let (output, errors) = supervisor.stdout.take().zip(supervisor.stderr.take()).context("no pipes")?;
    let errors = thread::spawn(|| Captured::read(errors, START_OF_ERRORS));
    // Every score is read, and the scores take less room than their scenarios.
    let output = Captured::read(output, START_OF_OUTPUT + fs::metadata(input).map_or(0, |file| file.len() as usize))?;
    let errors = errors.join().ok().context("lost standard error")??;
    supervisor.wait()?;
    // A run whose files a signal took away must get no verdict.
    ending::stop_here_if_ending();

    let (status, usage) = match Reply::parse(&io::read_to_string(socket)?)? {
        Reply::Ended(status, usage) => (status, usage),
        Reply::Failed(cause) => bail!(cause),
    };
    let timed_out = time_limit.is_some_and(|time| usage.cpu > time);
    let overslept = time_limit.is_some_and(|time| usage.slept > most_sleep(time));
    Ok(Run { status, timed_out, overslept, usage, output, errors })
}

/// Our copy of `socket` is closed on return, so that its other end sees the supervisor go.
fn start_supervisor(request: &Request, socket: UnixStream) -> io::Result<Child> {
    // The link in /proc still works once a new build has replaced the tool's file.
    let link = Path::new("/proc/self/exe");
    let mut supervisor = Command::new(if link.exists() { link.into() } else { env::current_exe()? });
    supervisor.arg(protocol::FLAG).args(request.to_words());
    if let Some(folder) = request.input.parent().filter(|_| request.kind.subject != Subject::Script) {
        supervisor.current_dir(folder).envs(SEARCH_PATHS.iter().filter_map(|name| Some((name, made_absolute(name)?))));
    }
    if request.kind.purpose == Purpose::Sanitized {
        supervisor.envs(sanitizers::environment());
    }
    // In a group of its own, the supervisor outlasts a Ctrl-C and cleans up.
    supervisor.process_group(0).stdin(OwnedFd::from(socket)).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()
}

/// The value of a search path. It is `None` if that is empty, or if the user's folder has no name that it can hold.
fn made_absolute(variable: &str) -> Option<OsString> {
    let (entries, here) = (env::var_os(variable).filter(|entries| !entries.is_empty())?, env::current_dir().ok()?);
    // The loader itself expands $ORIGIN.
    let absolute = |entry: PathBuf| if entry.to_string_lossy().starts_with('$') { entry } else { here.join(entry) };
    env::join_paths(env::split_paths(&entries).map(absolute)).ok()
}
