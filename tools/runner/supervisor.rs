//! A small process between a tool and the program that it runs.
//!
//! It ends all that the program started, even when the tool is killed. And as a child's peak memory
//! starts at its parent's, only a small parent can measure it.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::os::fd::{AsFd, IntoRawFd};
use std::os::unix::net::UnixStream;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, ExitStatus};
use std::sync::atomic::{AtomicU32, Ordering::SeqCst};
use std::time::{Duration, Instant};
use std::{mem, ptr, thread};

use anyhow::{Context, Result};

use super::limits::{most_sleep, own_processor_time, processor_time, Limits, Memory};
use super::protocol::{Reply, Request, Usage};

/// How often the program is looked at.
const TICK_MILLIS: u32 = 10;

static SLEPT_MILLIS: AtomicU32 = AtomicU32::new(0);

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

fn run(Request { limits, input, report, program, arguments }: &Request) -> Result<Reply> {
    let limits = *limits;
    if let Some(report) = report {
        let report = File::options().read(true).write(true).open(report)?.into_raw_fd();
        // SAFETY: the report is the first file that we open, so nothing else of ours can be descriptor 3.
        unsafe {
            libc::dup2(report, 3);
            libc::fcntl(3, libc::F_SETFD, 0);
        }
    }
    let mut command = Command::new(program);
    // SAFETY: these calls change only settings of the process.
    unsafe {
        #[cfg(target_os = "linux")]
        libc::prctl(libc::PR_SET_CHILD_SUBREAPER, 1);
        command.pre_exec(move || {
            limits.confine();
            #[cfg(target_os = "linux")]
            libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL);
            Ok(())
        });
    }
    let input = File::open(input).with_context(|| format!("cannot open {input:?}"))?;
    command.args(arguments).process_group(0).stdin(input);
    let tool = socket_to_tool()?;
    tool.set_read_timeout(limits.time.map(|_| Duration::from_millis(TICK_MILLIS.into())))?;
    let start = Instant::now();
    let child = command.spawn().with_context(|| format!("cannot run {program:?}"))?.id() as i32;

    thread::spawn(move || watch(child, tool, limits));
    // SAFETY: zero is a valid `rusage`, and both pointers are to locals.
    let (mut status, mut used) = (0, unsafe { mem::zeroed() });
    if unsafe { libc::wait4(child, &mut status, 0, &mut used) } < 0 {
        return Err(io::Error::last_os_error().into());
    }
    let usage = Usage {
        cpu: processor_time(&used),
        wall: start.elapsed(),
        slept: slept(),
        peak_bytes: used.ru_maxrss as u64 * if cfg!(target_os = "macos") { 1 } else { 1024 },
        overhead: own_processor_time(),
    };
    kill(-child, libc::SIGKILL);
    kill_orphans();
    Ok(Reply::Ended(ExitStatus::from_raw(status), usage))
}

fn slept() -> Duration {
    Duration::from_millis(SLEPT_MILLIS.load(SeqCst).into())
}

/// Stops the program once it has run or slept for too long, or the tool is gone. It never reads the wall clock,
/// which also runs while the program waits for a processor.
fn watch(child: i32, mut tool: UnixStream, limits: Limits) {
    let mut aborted = false;
    // The tool never writes, so an error is a tick.
    while tool.read(&mut [0]).is_err() {
        let Some(time) = limits.time else { continue };
        SLEPT_MILLIS.fetch_add(sleep_this_tick(child), SeqCst);
        let is_over = used_time(child).is_some_and(|used| used > time) || slept() > most_sleep(time);
        if is_over && limits.memory == Memory::Sanitized && slept() < 5 * most_sleep(time) {
            // The sanitizer then prints where the program was.
            if !aborted {
                kill(child, libc::SIGABRT);
                aborted = true;
            }
        } else if is_over {
            break;
        }
    }
    kill(child, libc::SIGKILL);
}

/// The fields of a `stat` file in /proc, from the state on.
fn stat(folder: &str) -> Option<Vec<String>> {
    let text = String::from_utf8_lossy(&fs::read(format!("{folder}/stat")).ok()?).into_owned();
    Some(text.rsplit_once(") ")?.1.split(' ').map(String::from).collect())
}

fn used_time(child: i32) -> Option<Duration> {
    let ticks: u32 = stat(&format!("/proc/{child}"))?.get(11..13)?.iter().flat_map(|field| field.parse::<u32>()).sum();
    // SAFETY: it takes no pointer.
    Some(Duration::from_secs(ticks.into()) / unsafe { libc::sysconf(libc::_SC_CLK_TCK) } as u32)
}

fn sleep_this_tick(child: i32) -> u32 {
    // A full pipe is the tool's doing, as after Ctrl-Z.
    let mut pipes = [1, 2].map(|fd| libc::pollfd { fd, events: libc::POLLOUT, revents: 0 });
    // SAFETY: the pointer is to two local entries.
    let is_held_up = unsafe { libc::poll(pipes.as_mut_ptr(), 2, 0) } < 2;
    let threads = fs::read_dir(format!("/proc/{child}/task")).into_iter().flatten().flatten();
    let states: String = threads.flat_map(|thread| Some(stat(thread.path().to_str()?)?.swap_remove(0))).collect();
    if is_held_up || states.contains(['R', 'D']) {
        0
    } else if states.contains('S') {
        TICK_MILLIS
    } else {
        // It was stopped by a signal, or this system does not tell. Either gets much patience.
        TICK_MILLIS / 10
    }
}

fn kill(process: i32, signal: i32) {
    // SAFETY: it takes no pointer.
    unsafe { libc::kill(process, signal) };
}

/// On Linux, whatever left the program's group becomes our child once its parent is gone.
fn kill_orphans() {
    let ours = format!("\nPPid:\t{}\n", std::process::id());
    // SAFETY: a null status is allowed.
    let reap = |process, flags| unsafe { libc::waitpid(process, ptr::null_mut(), flags) };
    while reap(-1, libc::WNOHANG) >= 0 {
        let Ok(processes) = fs::read_dir("/proc") else { return };
        for process in processes.flatten() {
            let status = fs::read(process.path().join("status")).unwrap_or_default();
            if let (true, Ok(orphan)) =
                (String::from_utf8_lossy(&status).contains(&ours), process.file_name().to_string_lossy().parse())
            {
                kill(orphan, libc::SIGKILL);
                reap(orphan, 0);
            }
        }
    }
}
