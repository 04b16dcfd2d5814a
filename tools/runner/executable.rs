//! Tells a compiled program from other files.

use std::fs;
use std::io::Read;
use std::path::Path;

/// It starts with the mark of ELF, of Mach-O or of a Windows program.
pub fn is_compiled(file: &Path) -> bool {
    let mut start = [0; 4];
    let is_read = fs::File::open(file).and_then(|mut file| file.read_exact(&mut start)).is_ok();
    is_read && [b"\x7FELF", b"\xCF\xFA\xED\xFE", b"MZ\x90\0"].contains(&&start)
}
