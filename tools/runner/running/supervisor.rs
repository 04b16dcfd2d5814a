//! A small process between a tool and the program that it runs.
//!
//! It ends all that the program started, even when the tool is killed. And as a child's peak memory
//! starts at its parent's, only a small parent can measure it.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, Read, Seek, Write};
use std::os::fd::{AsFd, IntoRawFd};
use std::os::unix::net::UnixStream;
use std::os::unix::process::CommandExt;
use std::process::Command;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};
use std::{mem, thread};

use anyhow::{Context, Result};
use rustix::event::{poll, PollFd, PollFlags, Timespec};
use rustix::process::{getpid, kill_process, kill_process_group, wait, waitpid, Pid, Signal, WaitOptions};

use super::kind::{Purpose, RunKind, Subject};
use super::limits::{confine, most_sleep, own_processor_time, processor_time, usage_of, MEMORY};
use super::protocol::{Reply, Request, Usage, REPORT};
use super::watched::Snapshot;

/// How often the program is looked at.
const TICK: Duration = Duration::from_millis(10);
/// The kernel rounds a tick up, to 20 ms or so. In a longer one the judge was busy or stopped, and saw nothing.
const LONGEST_TICK: Duration = Duration::from_millis(30);

/// Standard input is a socket to the tool.
pub fn supervise(words: &[OsString]) -> Result<()> {
    let request = Request::from_words(words)?;
    let reply = run(&request).unwrap_or_else(|error| Reply::Failed(format!("{error:#}")));
    // Nobody is left to tell if this fails.
    let _ = socket_to_tool()?.write_all(reply.to_string().as_bytes());
    Ok(())
}

fn socket_to_tool() -> io::Result<UnixStream> {
    io::stdin().as_fd().try_clone_to_owned().map(UnixStream::from)
}

fn run(&Request { kind, time_limit, ref input, ref program, ref arguments }: &Request) -> Result<Reply> {
    if kind.subject == Subject::Function {
        let report = File::options().read(true).write(true).open(REPORT)?.into_raw_fd();
        // SAFETY: the report is the first file that we open, so nothing else of ours can be descriptor 3.
        unsafe {
            libc::dup2(report, 3);
            libc::fcntl(3, libc::F_SETFD, 0);
        }
    }
    let mut command = Command::new(program);
    // Where this is refused, a process that leaves its group survives.
    #[cfg(target_os = "linux")]
    let _ = rustix::process::set_child_subreaper(Some(getpid()));
    let prepare = move || {
        confine(kind, time_limit);
        #[cfg(target_os = "linux")]
        let _ = rustix::process::set_parent_process_death_signal(Some(Signal::KILL));
        Ok(())
    };
    // SAFETY: it only changes settings of the process, and allocates nothing.
    unsafe { command.pre_exec(prepare) };
    let mut input = File::open(input).with_context(|| format!("cannot open {input:?}"))?;
    command.args(arguments).process_group(0).stdin(input.try_clone()?);
    let tool = socket_to_tool()?;
    tool.set_read_timeout(time_limit.map(|_| TICK))?;
    let start = Instant::now();
    let mut child = command.spawn().with_context(|| format!("cannot run {program:?}"))?;

    let (process, watched) = (Pid::from_child(&child), Arc::new(Mutex::new(Usage::default())));
    let shared = Arc::clone(&watched);
    thread::spawn(move || watch(process, tool, kind, time_limit, &shared));
    let (status, wall) = (child.wait()?, start.elapsed());
    let (mut used, overhead) = (usage_of(libc::RUSAGE_CHILDREN), own_processor_time());
    // Each kill may find that nothing is left to kill.
    let _ = kill_process_group(process, Signal::KILL);
    kill_orphans();
    if kind.is_watched_with_children() {
        used = usage_of(libc::RUSAGE_CHILDREN);
    }
    // The system forgets a process that nobody waited for, so what was watched may be more.
    let watched = *watched.lock().unwrap_or_else(PoisonError::into_inner);
    let peak_bytes = watched.peak_bytes.max(used.ru_maxrss as u64 * if cfg!(target_os = "macos") { 1 } else { 1024 });
    let cpu = watched.cpu.max(processor_time(&used));
    let has_read_input = input.stream_position()? > 0;
    Ok(Reply::Ended(status, Usage { cpu, wall, slept: watched.slept, peak_bytes, overhead, has_read_input }))
}

/// Stops the program once it has used too much, or the tool is gone. The wall clock counts only for sleep, as it also
/// runs while the program waits for a processor.
fn watch(child: Pid, mut tool: UnixStream, kind: RunKind, time_limit: Option<Duration>, used: &Mutex<Usage>) {
    let (with_children, mut aborted) = (kind.is_watched_with_children(), false);
    let mut last_tick = Instant::now();
    // The tool never writes, so an error is a tick.
    while tool.read(&mut [0]).is_err() {
        let Some(time) = time_limit else { continue };
        let tick = mem::replace(&mut last_tick, Instant::now()).elapsed().min(LONGEST_TICK);
        let now = if with_children { Snapshot::of_family(child) } else { Snapshot::of(child) };
        let mut used = used.lock().unwrap_or_else(PoisonError::into_inner);
        used.cpu = used.cpu.max(now.cpu);
        used.peak_bytes = used.peak_bytes.max(now.resident_bytes);
        used.slept += sleep_within(tick, &now.states);
        let is_over = used.cpu > time || used.slept > most_sleep(time) || with_children && used.peak_bytes > MEMORY;
        if is_over && kind.purpose == Purpose::Sanitized && used.slept < 5 * most_sleep(time) {
            // The sanitizer then prints where the program was.
            if !aborted {
                let _ = kill_process(child, Signal::ABORT);
                aborted = true;
            }
        } else if is_over {
            break;
        }
    }
    let _ = kill_process(child, Signal::KILL);
}

fn sleep_within(tick: Duration, states: &str) -> Duration {
    // A full pipe is the tool's doing, as after Ctrl-Z.
    let (output, errors) = (io::stdout(), io::stderr());
    let mut pipes = [PollFd::new(&output, PollFlags::OUT), PollFd::new(&errors, PollFlags::OUT)];
    let is_held_up = poll(&mut pipes, Some(&Timespec::default())) != Ok(2);
    if is_held_up || states.contains(['R', 'D']) {
        Duration::ZERO
    } else if states.contains('S') {
        tick
    } else {
        // It was stopped by a signal, or this system does not tell. Either gets much patience.
        tick / 10
    }
}

/// On Linux, whatever left the program's group becomes our child once its parent is gone.
fn kill_orphans() {
    let ours = format!("\nPPid:\t{}\n", getpid().as_raw_nonzero());
    while wait(WaitOptions::NOHANG).is_ok() {
        let Ok(processes) = fs::read_dir("/proc") else { return };
        for process in processes.flatten() {
            let status = fs::read(process.path().join("status")).unwrap_or_default();
            let number = process.file_name().to_string_lossy().parse().ok().and_then(Pid::from_raw);
            if let Some(orphan) = number.filter(|_| String::from_utf8_lossy(&status).contains(&ours)) {
                let _ = kill_process(orphan, Signal::KILL);
                let _ = waitpid(Some(orphan), WaitOptions::empty());
            }
        }
    }
}
