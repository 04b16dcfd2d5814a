//! One run of a program, with a large stack and within limits.

use std::ffi::{CStr, OsStr};
use std::io::{self, Read};
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::{env, thread};

use anyhow::{bail, Context, Result};

use super::limits::{most_sleep, Limits, Memory};
use super::messages::without_colours;
use super::protocol::{self, Reply, Request, Usage};
use super::{sanitizers, scratch};

pub struct Run {
    pub status: ExitStatus,
    pub timed_out: bool,
    pub overslept: bool,
    pub usage: Usage,
    pub output: Captured,
    pub errors: Captured,
}

/// Both ends of a stream, which may be endless.
#[derive(Default)]
pub struct Captured {
    pub start: Vec<u8>,
    pub end: Vec<u8>,
    /// These count the whole stream.
    pub bytes: usize,
    pub line_ends: usize,
}

fn capture(mut stream: impl Read) -> io::Result<Captured> {
    /// Enough for a sanitizer's report.
    const END: usize = 1 << 20;
    let (mut captured, mut block) = (Captured::default(), [0; 1 << 16]);
    loop {
        let size = stream.read(&mut block)?;
        if size == 0 {
            return Ok(captured);
        }
        captured.bytes += size;
        captured.line_ends += block[..size].iter().filter(|&&byte| byte == b'\n').count();
        if captured.start.len() < 1 << 28 {
            captured.start.extend(&block[..size]);
        }
        captured.end.extend(&block[..size]);
        if captured.end.len() > 2 * END {
            captured.end.drain(..END);
        }
    }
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
    let errors = thread::spawn(|| capture(errors));
    let (output, errors) = (capture(output)?, errors.join().ok().context("lost standard error")??);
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

    /// Such as "Segmentation fault".
    pub fn signal_name(&self) -> Option<String> {
        // SAFETY: strsignal returns a string for any signal, which is copied before its next call.
        self.status.signal().map(|signal| unsafe { CStr::from_ptr(libc::strsignal(signal)) }.to_string_lossy().into())
    }

    /// How the program ended, and its last words.
    pub fn ending(&self) -> String {
        let mut cause = self.signal_name().unwrap_or(format!("exit status {}", self.status.code().unwrap_or(0)));
        if self.status.signal() == Some(libc::SIGKILL) {
            cause += ", but not by the judge, so the fault may be this machine's, such as a lack of memory";
        }
        match self.last_words() {
            Some(words) => format!("{cause}; standard error ends: {words}"),
            None => cause,
        }
    }

    /// A failed assertion comes after any debug output.
    pub fn last_words(&self) -> Option<String> {
        let errors = String::from_utf8_lossy(&without_colours(&self.errors.end)).into_owned();
        let lines: Vec<&str> = errors.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
        let words = match (lines.iter().rfind(|line| line.starts_with("SUMMARY: ")), &lines[..]) {
            (Some(sanitizers), _) => sanitizers.chars().take(300).collect(),
            (_, []) => return None,
            (_, [.., thrown, what]) if what.starts_with("what():") => format!("{thrown} {what}"),
            (_, [.., last]) => last.to_string(),
        };
        let shown: String = words.chars().skip(words.chars().count().saturating_sub(300)).collect();
        Some(shown.replace(char::is_control, " "))
    }
}
