//! One run of a program, with a large stack and within limits.

use std::ffi::{CStr, OsStr};
use std::io::{self, Read};
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{Command, ExitStatus, Stdio};
use std::time::Duration;
use std::{env, thread};

use anyhow::{bail, Context, Result};

use super::supervisor;

/// The contest's memory limit, which is also the most stack that any program gets.
pub const MEMORY: u64 = 2 << 30;

#[derive(Clone, Copy, Default)]
pub struct Limits {
    /// Processor time.
    pub time: Option<Duration>,
    /// Whether to hold the address space to `MEMORY`.
    pub memory: bool,
}

impl Limits {
    /// Stops a program that sleeps, yet leaves room for a busy machine.
    pub fn wall(self) -> Option<Duration> {
        self.time.map(|time| time.mul_f64(1.5).max(Duration::from_secs(1)))
    }
}

pub struct Run {
    pub status: ExitStatus,
    pub timed_out: bool,
    pub cpu: Duration,
    pub wall: Duration,
    pub peak_bytes: u64,
    pub output: Captured,
    pub errors: Captured,
}

/// Both ends of a stream, which may be endless.
#[derive(Default)]
pub struct Captured {
    pub start: Vec<u8>,
    pub end: Vec<u8>,
}

fn capture(mut stream: impl Read) -> io::Result<Captured> {
    let (mut captured, mut block) = (Captured::default(), [0; 1 << 16]);
    loop {
        let size = stream.read(&mut block)?;
        if size == 0 {
            return Ok(captured);
        }
        if captured.start.len() < 1 << 28 {
            captured.start.extend(&block[..size]);
        }
        captured.end.extend(&block[..size]);
        captured.end.drain(..captured.end.len().saturating_sub(4096));
    }
}

pub fn run(command: &[&OsStr], input: &Path, limits: Limits) -> Result<Run> {
    let (mut socket, theirs) = UnixStream::pair()?;
    // In a group of its own, the supervisor outlasts a Ctrl-C and cleans up.
    let mut supervisor = Command::new(env::current_exe()?)
        .args([supervisor::FLAG, &limits.time.map_or("none".into(), |time| time.as_micros().to_string())])
        .arg(limits.memory.to_string())
        .arg(input)
        .args(command)
        .process_group(0)
        .stdin(OwnedFd::from(theirs))
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()?;
    let (output, errors) = supervisor.stdout.take().zip(supervisor.stderr.take()).context("no pipes")?;
    let errors = thread::spawn(|| capture(errors));
    let (output, errors) = (capture(output)?, errors.join().ok().context("lost standard error")??);
    supervisor.wait()?;

    let reply: Vec<u64> = io::read_to_string(&mut socket)?.split(' ').flat_map(str::parse).collect();
    let [status, cpu, wall, peak_bytes] = reply[..] else {
        let cause = String::from_utf8_lossy(&errors.end);
        bail!("{}", cause.trim().split_once(": ").map_or("the supervisor was killed", |(_, cause)| cause));
    };
    let (status, [cpu, wall]) = (ExitStatus::from_raw(status as i32), [cpu, wall].map(Duration::from_micros));
    let timed_out = limits.time.is_some_and(|time| cpu > time || status.signal() == Some(libc::SIGPROF))
        || limits.wall().is_some_and(|limit| wall >= limit);
    Ok(Run { status, timed_out, cpu, wall, peak_bytes, output, errors })
}

impl Run {
    /// Such as "Segmentation fault".
    pub fn signal_name(&self) -> Option<String> {
        // SAFETY: strsignal returns a string for any signal, which is copied before its next call.
        self.status.signal().map(|signal| unsafe { CStr::from_ptr(libc::strsignal(signal)) }.to_string_lossy().into())
    }

    /// How the program ended, and its last words: a failed assertion comes after any debug output.
    pub fn ending(&self) -> String {
        let cause = self.signal_name().unwrap_or(format!("exit status {}", self.status.code().unwrap_or(0)));
        let errors = String::from_utf8_lossy(&self.errors.end);
        let lines: Vec<&str> = errors.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
        let words = match lines[..] {
            [] => return cause,
            [.., thrown, what] if what.starts_with("what():") => format!("{thrown} {what}"),
            [.., last] => last.to_string(),
        };
        let shown: String = words.chars().skip(words.chars().count().saturating_sub(300)).collect();
        format!("{cause}; standard error ends: {}", shown.replace(char::is_control, " "))
    }
}

/// Says so when this shell's hard limit keeps programs from the contest's stack.
pub fn warn_of_small_stack() {
    let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
    // SAFETY: the pointer is to a local.
    if unsafe { libc::getrlimit(libc::RLIMIT_STACK, &mut limit) } == 0 && limit.rlim_max < MEMORY as _ {
        eprintln!(
            "warning: the stack is held to {} MiB here (ulimit -Hs), so deep recursion may crash",
            limit.rlim_max >> 20
        );
    }
}
