//! A small process between a tool and the program that it runs.
//!
//! It ends all that the program started, even when the tool is killed. And as a child's peak memory
//! starts at its parent's, only a small parent can measure it.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::os::fd::AsFd;
use std::os::unix::net::UnixStream;
use std::os::unix::process::CommandExt;
use std::process::Command;
use std::time::{Duration, Instant};
use std::{mem, ptr, thread};

use anyhow::{bail, Context, Result};

use super::process::{Limits, MEMORY};

pub const FLAG: &str = "--supervise";

/// Takes the limits, the input file and the command. Standard input is a socket to the tool. The
/// reply is the wait status, the processor and wall time in microseconds, and the peak bytes.
pub fn supervise(arguments: &[OsString]) -> Result<()> {
    let [micros, memory, input, program, rest @ ..] = arguments else { bail!("too few arguments") };
    let time = micros.to_string_lossy().parse().ok().map(Duration::from_micros);
    let limits = Limits { time, memory: memory == "true" };
    let mut tool = UnixStream::from(io::stdin().as_fd().try_clone_to_owned()?);
    let mut command = Command::new(program);
    command.args(rest).process_group(0).stdin(File::open(input).with_context(|| format!("cannot open {input:?}"))?);
    // SAFETY: these change only settings of the process, and `confine` is safe between fork and exec.
    unsafe {
        #[cfg(target_os = "linux")]
        libc::prctl(libc::PR_SET_CHILD_SUBREAPER, 1);
        command.pre_exec(move || confine(limits));
    }
    let start = Instant::now();
    let child = command.spawn().with_context(|| format!("cannot run {program:?}"))?.id() as i32;

    let mut watched = tool.try_clone()?;
    watched.set_read_timeout(limits.wall())?;
    thread::spawn(move || {
        // The tool never writes, so this returns when it is gone or the time is up.
        while watched.read(&mut [0]).is_err_and(|error| error.kind() == io::ErrorKind::Interrupted) {}
        kill(child);
    });
    // SAFETY: zero is a valid `rusage`, and both pointers are to locals.
    let (mut status, mut usage) = (0, unsafe { mem::zeroed() });
    if unsafe { libc::wait4(child, &mut status, 0, &mut usage) } < 0 {
        return Err(io::Error::last_os_error().into());
    }
    let wall = start.elapsed().as_micros();
    kill(-child);
    kill_orphans();

    let cpu: i128 =
        [usage.ru_utime, usage.ru_stime].iter().map(|t| t.tv_sec as i128 * 1_000_000 + t.tv_usec as i128).sum();
    let peak = usage.ru_maxrss as u64 * if cfg!(target_os = "macos") { 1 } else { 1024 };
    // Nobody is left to tell if this fails.
    let _ = tool.write_all(format!("{status} {cpu} {wall} {peak}").as_bytes());
    Ok(())
}

fn confine(limits: Limits) -> io::Result<()> {
    let set = |resource, wanted: libc::rlim_t| {
        let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
        // SAFETY: the pointers are to a local.
        let failed = unsafe {
            libc::getrlimit(resource, &mut limit);
            limit.rlim_cur = wanted.min(limit.rlim_max);
            libc::setrlimit(resource, &limit) != 0
        };
        if failed {
            Err(io::Error::last_os_error())
        } else {
            Ok(())
        }
    };
    set(libc::RLIMIT_CORE, 0)?;
    if limits.memory && cfg!(target_os = "linux") {
        set(libc::RLIMIT_AS, MEMORY as _)?;
        // That bounds the stack too. A limit of its own would be the size of each new thread's stack.
        set(libc::RLIMIT_STACK, libc::RLIM_INFINITY)?;
    } else {
        set(libc::RLIMIT_STACK, MEMORY as _)?;
    }
    let time = limits.time.unwrap_or_default();
    let it_value = libc::timeval { tv_sec: time.as_secs() as _, tv_usec: time.subsec_micros() as _ };
    let timer = libc::itimerval { it_value, it_interval: libc::timeval { tv_sec: 0, tv_usec: 0 } };
    // SAFETY: the pointer is to a local. The timer outlasts exec, and ends the program with SIGPROF.
    unsafe {
        setitimer(libc::ITIMER_PROF, &timer, ptr::null_mut());
        #[cfg(target_os = "linux")]
        libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL);
    }
    Ok(())
}

extern "C" {
    // The libc crate lacks it for Linux.
    fn setitimer(which: libc::c_int, new: *const libc::itimerval, old: *mut libc::itimerval) -> libc::c_int;
}

fn kill(process: i32) {
    // SAFETY: it takes no pointer.
    unsafe { libc::kill(process, libc::SIGKILL) };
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
                kill(orphan);
                reap(orphan, 0);
            }
        }
    }
}
