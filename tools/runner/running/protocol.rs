//! What a tool and its supervisor say to each other.

use std::ffi::OsString;
use std::fmt;
use std::os::unix::process::ExitStatusExt;
use std::path::PathBuf;
use std::process::ExitStatus;
use std::time::Duration;

use anyhow::{bail, Context, Result};

use super::limits::{Limits, Memory};

/// The first argument, which makes a tool act as a supervisor.
pub const FLAG: &str = "--supervise";

/// It travels as the supervisor's arguments, where an empty word stands for `None`.
pub struct Request {
    pub limits: Limits,
    pub input: PathBuf,
    /// A file that the program gets as descriptor 3.
    pub report: Option<PathBuf>,
    pub program: OsString,
    pub arguments: Vec<OsString>,
}

impl Request {
    pub fn to_words(&self) -> Vec<OsString> {
        let time = self.limits.time.map_or(String::new(), |time| time.as_micros().to_string());
        let memory = match self.limits.memory {
            Memory::Free => "free",
            Memory::Contest => "contest",
            Memory::Resident => "resident",
            Memory::Sanitized => "sanitized",
        };
        let (input, report) = (self.input.clone(), self.report.clone().unwrap_or_default());
        let start = [time.into(), memory.into(), input.into(), report.into(), self.program.clone()];
        [&start, &self.arguments[..]].concat()
    }

    pub fn from_words(words: &[OsString]) -> Result<Self> {
        let [time, memory, input, report, program, arguments @ ..] = words else { bail!("too few arguments") };
        let time = if time.is_empty() { None } else { Some(from_micros(&time.to_string_lossy())?) };
        let memory = match memory.to_str() {
            Some("free") => Memory::Free,
            Some("contest") => Memory::Contest,
            Some("resident") => Memory::Resident,
            Some("sanitized") => Memory::Sanitized,
            _ => bail!("{memory:?} is no limit on memory"),
        };
        Ok(Self {
            limits: Limits { time, memory },
            input: input.into(),
            report: (!report.is_empty()).then(|| report.into()),
            program: program.clone(),
            arguments: arguments.into(),
        })
    }
}

/// It travels as text, on the socket that is the supervisor's standard input.
pub enum Reply {
    Ended(ExitStatus, Usage),
    /// Why the program could not be run.
    Failed(String),
}

#[derive(Clone, Copy, Default)]
pub struct Usage {
    pub cpu: Duration,
    pub wall: Duration,
    pub slept: Duration,
    pub peak_bytes: u64,
    /// The supervisor's own processor time.
    pub overhead: Duration,
}

impl Usage {
    pub fn time_with_sleep(&self) -> Duration {
        self.cpu + self.slept
    }
}

impl fmt::Display for Reply {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ended(status, Usage { cpu, wall, slept, peak_bytes, overhead }) => {
                let [cpu, wall, slept, overhead] = [cpu, wall, slept, overhead].map(Duration::as_micros);
                write!(out, "ended {} {cpu} {wall} {slept} {peak_bytes} {overhead}", status.into_raw())
            }
            Self::Failed(cause) => write!(out, "failed {cause}"),
        }
    }
}

impl Reply {
    pub fn parse(text: &str) -> Result<Self> {
        match text.split(' ').collect::<Vec<_>>()[..] {
            ["ended", status, cpu, wall, slept, peak_bytes, overhead] => {
                let usage = Usage {
                    cpu: from_micros(cpu)?,
                    wall: from_micros(wall)?,
                    slept: from_micros(slept)?,
                    peak_bytes: peak_bytes.parse()?,
                    overhead: from_micros(overhead)?,
                };
                Ok(Self::Ended(ExitStatus::from_raw(status.parse()?), usage))
            }
            ["failed", ref cause @ ..] => Ok(Self::Failed(cause.join(" "))),
            _ => bail!("the supervisor was killed"),
        }
    }
}

fn from_micros(word: &str) -> Result<Duration> {
    word.parse().map(Duration::from_micros).with_context(|| format!("{word} is no time"))
}
