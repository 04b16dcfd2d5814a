//! What is kept of a program's output, which may be endless.

use std::io::{self, Read};

use super::sanitizers;

/// Enough for a sanitizer's report.
const KEPT: usize = 1 << 20;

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
    /// It keeps `more` bytes of the start than usual.
    pub fn read(mut stream: impl Read, more: usize) -> io::Result<Self> {
        let (mut kept, mut block) = (Self::default(), [0; 1 << 16]);
        loop {
            let size = stream.read(&mut block)?;
            if size == 0 {
                return Ok(kept);
            }
            kept.bytes += size;
            kept.line_ends += block[..size].iter().filter(|&&byte| byte == b'\n').count();
            if kept.start.len() < 2 * KEPT + more {
                kept.start.extend(&block[..size]);
            }
            kept.end.extend(&block[..size]);
            if kept.end.len() > 2 * KEPT {
                kept.findings.extend(sanitizers::findings(&kept.end, KEPT).flatten().take(KEPT - kept.findings.len()));
                kept.end.drain(..KEPT);
            }
        }
    }
}
