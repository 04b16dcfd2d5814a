//! One run of a program, with a large stack and within limits.

use std::ffi::{CStr, OsStr};
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::{env, fs, io, thread};

use anyhow::{bail, Context, Result};

use super::captured::{Captured, START_OF_ERRORS, START_OF_OUTPUT};
use super::limits::{most_sleep, Limits, Memory};
use super::protocol::{self, Reply, Request, Usage};
use super::sanitizers;
use crate::runner::harmless::harmless;
use crate::runner::scratch;

pub struct Run {
    pub status: ExitStatus,
    pub timed_out: bool,
    pub overslept: bool,
    pub usage: Usage,
    pub output: Captured,
    pub errors: Captured,
}

/// With a `report`, the program runs in that file's folder, and has it open as descriptor 3.
pub fn run(program: &OsStr, arguments: &[&OsStr], input: &Path, report: Option<&Path>, limits: Limits) -> Result<Run> {
    let request = Request {
        limits,
        input: input.into(),
        report: report.map(Path::to_path_buf),
        program: program.into(),
        arguments: arguments.iter().map(Into::into).collect(),
    };
    let (socket, theirs) = UnixStream::pair()?;
    let mut supervisor = start_supervisor(&request, theirs)?;
    let (output, errors) = supervisor.stdout.take().zip(supervisor.stderr.take()).context("no pipes")?;
    let errors = thread::spawn(|| Captured::read(errors, START_OF_ERRORS));
    // Every score is read, and the scores take less room than their scenarios.
    let output = Captured::read(output, START_OF_OUTPUT + fs::metadata(input).map_or(0, |file| file.len() as usize))?;
    let errors = errors.join().ok().context("lost standard error")??;
    supervisor.wait()?;
    // A run whose files a signal took away must get no verdict.
    scratch::stop_here_if_ending();

    let (status, usage) = match Reply::parse(&io::read_to_string(socket)?)? {
        Reply::Ended(status, usage) => (status, usage),
        Reply::Failed(cause) => bail!(cause),
    };
    let timed_out = limits.time.is_some_and(|time| usage.cpu > time);
    let overslept = limits.time.is_some_and(|time| usage.slept > most_sleep(time));
    Ok(Run { status, timed_out, overslept, usage, output, errors })
}

/// Our copy of `socket` is closed on return, so that its other end sees the supervisor go.
fn start_supervisor(request: &Request, socket: UnixStream) -> io::Result<Child> {
    // The link in /proc still works once a new build has replaced the tool's file.
    let link = Path::new("/proc/self/exe");
    let mut supervisor = Command::new(if link.exists() { link.into() } else { env::current_exe()? });
    supervisor.arg(protocol::FLAG).args(request.to_words());
    if let Some(folder) = request.report.as_deref().and_then(Path::parent) {
        supervisor.current_dir(folder);
    }
    if request.limits.memory == Memory::Sanitized {
        supervisor.envs(sanitizers::environment());
    }
    // In a group of its own, the supervisor outlasts a Ctrl-C and cleans up.
    supervisor.process_group(0).stdin(OwnedFd::from(socket)).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()
}

impl Run {
    pub fn was_stopped(&self) -> bool {
        self.timed_out || self.overslept
    }

    /// How the program ended, and its last words.
    pub fn ending(&self) -> String {
        self.cause() + &self.last_words("")
    }

    /// Likewise for a program in any language, some of which give the cause first.
    pub fn ending_with_first_words(&self) -> String {
        let Some(first) = lines(&self.errors.start).next() else { return self.cause() };
        let has_more = [&self.errors.start, &self.errors.end].iter().any(|text| lines(text).nth(1).is_some());
        format!("{}: {first}{}", self.cause(), if has_more { self.last_words(first.trim()) } else { String::new() })
    }

    /// Such as "Segmentation fault".
    fn cause(&self) -> String {
        let Some(signal) = self.status.signal() else {
            return format!("exit status {}", self.status.code().unwrap_or(0));
        };
        // SAFETY: strsignal returns a string for any signal, which is copied before its next call.
        let name = unsafe { CStr::from_ptr(libc::strsignal(signal)) }.to_string_lossy();
        let doubt = ", but not by the judge, so the fault may be this machine's, such as a lack of memory";
        format!("{name}{}", if signal == libc::SIGKILL { doubt } else { "" })
    }

    /// A clause with the end of standard error, where a failed assertion comes after any debug output.
    /// It leaves out a line that is `shown` already, and is empty if that leaves nothing.
    fn last_words(&self, shown: &str) -> String {
        let errors = String::from_utf8_lossy(&self.errors.end);
        let plain: Vec<_> = errors.lines().map(console::strip_ansi_codes).collect();
        let lines: Vec<&str> = plain.iter().map(|line| line.trim()).filter(|line| !line.is_empty()).collect();
        let words = match (lines.iter().rfind(|line| line.starts_with("SUMMARY: ")), &lines[..]) {
            (Some(sanitizers), _) => sanitizers.chars().take(300).collect(),
            (_, [.., thrown, what]) if what.starts_with("what():") && *thrown != shown => format!("{thrown} {what}"),
            (_, [.., last]) if *last != shown => last.to_string(),
            _ => return String::new(),
        };
        let end: String = words.chars().skip(words.chars().count().saturating_sub(300)).collect();
        format!("; standard error ends: {}", end.replace(char::is_control, " "))
    }
}

fn lines(text: &[u8]) -> impl Iterator<Item = String> + '_ {
    text.split(|byte| b"\r\n".contains(byte)).map(harmless).filter(|line| !line.is_empty())
}
