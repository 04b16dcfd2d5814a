//! What a program may use.

use std::time::Duration;

use rustix::process::{getrlimit, setrlimit, Resource, Rlimit};

use super::kind::{Purpose, RunKind, Subject};

/// The contest's memory limit, which is also the most stack that any program gets.
pub const MEMORY: u64 = 2 << 30;
/// Less, so that endless recursion soon shows as such.
pub const SANITIZED_STACK: u64 = MEMORY / 4;
const UNLIMITED: u64 = u64::MAX;
/// How far past its time a program may run before the system ends it. A sanitizer needs longer, for its report.
const SPARE_SECONDS: u64 = 2;
const SPARE_SECONDS_IF_SANITIZED: u64 = 8;

/// How long a program with this much processor time may sleep: the contest's guard on the wall clock.
pub fn most_sleep(time: Duration) -> Duration {
    2 * time + Duration::from_secs(1)
}

/// Limits this process. It is safe between fork and exec.
pub fn confine(RunKind { subject, purpose }: RunKind, time_limit: Option<Duration>) {
    let set = |resource, wanted: u64| {
        let maximum = getrlimit(resource).maximum;
        let current = if wanted == UNLIMITED { maximum } else { Some(wanted.min(maximum.unwrap_or(UNLIMITED))) };
        // Within the hard limit, this cannot fail.
        let _ = setrlimit(resource, Rlimit { current, maximum });
    };
    let is_linux = cfg!(target_os = "linux");
    // On Linux only a limit of 1 also stops a dump that is piped to a handler.
    set(Resource::Core, is_linux.into());
    let stack = match purpose {
        // The limit on memory bounds the stack too. A limit of its own would be the size of each new thread's stack.
        Purpose::Judged if is_linux => UNLIMITED,
        Purpose::Judged | Purpose::Timed => MEMORY,
        Purpose::Sanitized => SANITIZED_STACK,
    };
    set(Resource::Stack, stack);
    if subject == Subject::Function && purpose == Purpose::Judged && is_linux {
        set(Resource::As, MEMORY);
    }
    if purpose == Purpose::Sanitized {
        turn_off_address_randomisation();
    }
    if let Some(time) = time_limit {
        // The supervisor stops it long before, if it can read the program's clock.
        let spare = if purpose == Purpose::Sanitized { SPARE_SECONDS_IF_SANITIZED } else { SPARE_SECONDS };
        set(Resource::Cpu, time.as_secs() + spare);
    }
}

/// Older sanitizers may not start with it. A container may refuse this, and then nothing changes.
fn turn_off_address_randomisation() {
    // SAFETY: neither call takes a pointer. The first only reads the setting.
    #[cfg(target_os = "linux")]
    unsafe {
        let current = libc::personality(0xFFFF_FFFF);
        libc::personality((current | libc::ADDR_NO_RANDOMIZE) as _);
    }
}

/// The most address space that this shell lets a program have, up to the contest's.
pub fn address_space() -> u64 {
    MEMORY.min(getrlimit(Resource::As).maximum.unwrap_or(UNLIMITED))
}

/// Likewise, the most stack.
pub fn stack() -> u64 {
    MEMORY.min(getrlimit(Resource::Stack).maximum.unwrap_or(UNLIMITED))
}

/// Says so when this shell's hard limit keeps programs from the contest's stack.
pub fn warn_of_small_stack() {
    if stack() < MEMORY {
        eprintln!("warning: the stack is held to {} MiB here (ulimit -Hs), so deep recursion may crash", stack() >> 20);
    }
}

/// That of this process, without its children.
pub fn own_processor_time() -> Duration {
    processor_time(&usage_of(libc::RUSAGE_SELF))
}

pub fn usage_of(who: i32) -> libc::rusage {
    // SAFETY: zero is a valid `rusage`, and the pointer is to a local.
    let mut usage = unsafe { std::mem::zeroed() };
    unsafe { libc::getrusage(who, &mut usage) };
    usage
}

pub fn processor_time(usage: &libc::rusage) -> Duration {
    let duration = |time: libc::timeval| Duration::new(time.tv_sec as u64, time.tv_usec as u32 * 1000);
    duration(usage.ru_utime) + duration(usage.ru_stime)
}
