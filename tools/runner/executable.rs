//! Tells compiled programs and scripts from other files.

use std::fs;
use std::io::Read;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

/// It starts with the mark of ELF, of Mach-O or of a Windows program.
pub fn is_compiled(file: &Path) -> bool {
    let mut start = [0; 4];
    let is_read = fs::File::open(file).and_then(|mut file| file.read_exact(&mut start)).is_ok();
    is_read && [b"\x7FELF", b"\xCF\xFA\xED\xFE", b"MZ\x90\0"].contains(&&start)
}

/// It is a file with a run bit.
pub fn may_be_run(file: &Path) -> bool {
    fs::metadata(file).is_ok_and(|found| found.is_file() && found.permissions().mode() & 0o111 != 0)
}

/// What follows the `#!` that starts a script, in as many bytes as Linux reads.
pub fn interpreter_line(file: &Path) -> Option<String> {
    let mut start = Vec::new();
    fs::File::open(file).ok()?.take(256).read_to_end(&mut start).ok()?;
    Some(String::from_utf8_lossy(start.strip_prefix(b"#!")?).split('\n').next()?.into())
}
