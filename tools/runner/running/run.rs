//! A run that is over, and the words for how it ended.

use std::ffi::CStr;
use std::os::unix::process::ExitStatusExt;
use std::process::ExitStatus;

use super::captured::Captured;
use super::protocol::Usage;
use crate::runner::harmless::harmless;

pub struct Run {
    pub status: ExitStatus,
    pub timed_out: bool,
    pub overslept: bool,
    pub usage: Usage,
    pub output: Captured,
    pub errors: Captured,
}

impl Run {
    /// How the program ended, and its last words.
    pub fn ending(&self) -> String {
        self.cause() + &self.last_words("")
    }

    /// Likewise for a program in any language.
    pub fn ending_with_first_words(&self) -> String {
        self.cause() + &self.first_and_last_words().map_or(String::new(), |words| format!(": {words}"))
    }

    /// Of standard error, if anything was written there. Some languages give the cause first, and some last.
    pub fn first_and_last_words(&self) -> Option<String> {
        let first = lines(&self.errors.start).next()?;
        let has_more = [&self.errors.start, &self.errors.end].iter().any(|text| lines(text).nth(1).is_some());
        Some(format!("{first}{}", if has_more { self.last_words(first.trim()) } else { String::new() }))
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
