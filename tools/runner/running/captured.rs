//! What is kept of a program's output, which may be endless.

use std::io::{self, Read};

use super::sanitizers;

/// Enough for a sanitizer's report.
const KEPT: usize = 1 << 20;
/// How much of the start of each stream is kept. Blanks on standard output are harmless, and a debug loop leaves many.
pub const START_OF_ERRORS: usize = 2 * KEPT;
pub const START_OF_OUTPUT: usize = 32 << 20;

#[derive(Default)]
pub struct Captured {
    pub start: Vec<u8>,
    pub end: Vec<u8>,
    /// A run may go on after a sanitizer's finding. These are the ones that came before `end`.
    pub findings: Vec<u8>,
    /// These count the whole stream.
    pub bytes: usize,
    pub line_ends: usize,
}

impl Captured {
    pub fn read(mut stream: impl Read, bytes_of_start: usize) -> io::Result<Self> {
        let (mut kept, mut block) = (Self::default(), [0; 1 << 16]);
        loop {
            let size = stream.read(&mut block)?;
            if size == 0 {
                return Ok(kept);
            }
            kept.bytes += size;
            kept.line_ends += block[..size].iter().filter(|&&byte| byte == b'\n').count();
            kept.start.extend(&block[..size.min(bytes_of_start - kept.start.len())]);
            kept.end.extend(&block[..size]);
            if kept.end.len() > 2 * KEPT {
                kept.findings.extend(sanitizers::findings(&kept.end, KEPT).flatten().take(KEPT - kept.findings.len()));
                kept.end.drain(..KEPT);
            }
        }
    }

    /// How much was written, for a verdict. It is `None` if `start` holds all of it.
    pub fn excess(&self) -> Option<String> {
        (self.bytes > self.start.len()).then(|| format!("{} bytes, which is more than the judge reads", self.bytes))
    }
}
