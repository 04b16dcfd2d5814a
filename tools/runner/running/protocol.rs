//! What a tool and its supervisor say to each other.

use std::ffi::{OsStr, OsString};
use std::fmt;
use std::os::unix::process::ExitStatusExt;
use std::path::PathBuf;
use std::process::ExitStatus;
use std::time::Duration;

use anyhow::{bail, Context, Result};
use clap::ValueEnum;

use super::kind::RunKind;

/// The first argument, which makes a tool act as a supervisor.
pub const FLAG: &str = "--supervise";

/// The file beside a function's input that it gets as descriptor 3.
pub const REPORT: &str = ".report";

/// It travels as the supervisor's arguments, where an empty word stands for `None`.
pub struct Request {
    pub kind: RunKind,
    /// Of processor time.
    pub time_limit: Option<Duration>,
    pub input: PathBuf,
    pub program: OsString,
    pub arguments: Vec<OsString>,
}

impl Request {
    pub fn to_words(&self) -> Vec<OsString> {
        let time = self.time_limit.map_or(String::new(), |time| time.as_micros().to_string());
        let (subject, purpose) = (name_of(self.kind.subject), name_of(self.kind.purpose));
        let start = [subject, purpose, time.into(), self.input.clone().into(), self.program.clone()];
        [&start, &self.arguments[..]].concat()
    }

    pub fn from_words(words: &[OsString]) -> Result<Self> {
        let [subject, purpose, time, input, program, arguments @ ..] = words else { bail!("too few arguments") };
        let kind = RunKind { subject: variant(subject)?, purpose: variant(purpose)? };
        let time_limit = if time.is_empty() { None } else { Some(from_micros(&time.to_string_lossy())?) };
        Ok(Self { kind, time_limit, input: input.into(), program: program.clone(), arguments: arguments.into() })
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
    /// It is not seen of a program that maps its input, or opens /dev/stdin.
    pub has_read_input: bool,
}

impl Usage {
    pub fn time_with_sleep(&self) -> Duration {
        self.cpu + self.slept
    }
}

impl fmt::Display for Reply {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ended(status, Usage { cpu, wall, slept, peak_bytes, overhead, has_read_input }) => {
                let [cpu, wall, slept, overhead] = [cpu, wall, slept, overhead].map(Duration::as_micros);
                write!(out, "ended {} {cpu} {wall} {slept} {peak_bytes} {overhead} {has_read_input}", status.into_raw())
            }
            Self::Failed(cause) => write!(out, "failed {cause}"),
        }
    }
}

impl Reply {
    pub fn parse(text: &str) -> Result<Self> {
        match text.split(' ').collect::<Vec<_>>()[..] {
            ["ended", status, cpu, wall, slept, peak_bytes, overhead, has_read_input] => {
                let usage = Usage {
                    cpu: from_micros(cpu)?,
                    wall: from_micros(wall)?,
                    slept: from_micros(slept)?,
                    peak_bytes: peak_bytes.parse()?,
                    overhead: from_micros(overhead)?,
                    has_read_input: has_read_input.parse()?,
                };
                Ok(Self::Ended(ExitStatus::from_raw(status.parse()?), usage))
            }
            ["failed", ref cause @ ..] => Ok(Self::Failed(cause.join(" "))),
            _ => bail!("the supervisor was killed"),
        }
    }
}

fn name_of(variant: impl ValueEnum) -> OsString {
    variant.to_possible_value().expect("no variant is skipped").get_name().into()
}

fn variant<T: ValueEnum>(name: &OsStr) -> Result<T> {
    T::from_str(&name.to_string_lossy(), false).map_err(anyhow::Error::msg)
}

fn from_micros(word: &str) -> Result<Duration> {
    word.parse().map(Duration::from_micros).with_context(|| format!("{word} is no time"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[derive(Clone, Debug, PartialEq, ValueEnum)]
    enum Example {
        TwoWords,
    }

    #[test]
    fn a_variant_of_two_words_is_read_as_it_was_written() {
        assert_eq!(variant::<Example>(&name_of(Example::TwoWords)).unwrap(), Example::TwoWords);
    }
}
