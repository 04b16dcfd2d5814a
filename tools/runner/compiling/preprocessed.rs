//! A solution as the preprocessor sees it: its macros, and which files are its own.

use std::ffi::OsString;
use std::fs;
use std::os::unix::ffi::OsStringExt;
use std::path::{Path, PathBuf};

use anyhow::Result;

use super::driver::Driver;

/// Empty if the source cannot be preprocessed.
#[derive(Default)]
pub struct Preprocessed(String);

impl Preprocessed {
    pub fn of(driver: &Driver, source: &Path) -> Result<Self> {
        let Some(output) = driver.translate(source, &["-w", "-E", "-dD"])?.output else { return Ok(Self::default()) };
        Ok(Self(String::from_utf8_lossy(&fs::read(output)?).into()))
    }

    /// What the macro stands for, if it is defined anywhere.
    pub fn definition(&self, name: &str) -> Option<&str> {
        let start = format!("#define {name} ");
        self.0.lines().find_map(|line| line.strip_prefix(&start))
    }

    pub fn mentions(&self, name: &str) -> bool {
        self.0.contains(name)
    }

    /// The included files that are not the system's.
    /// Entering a file is marked `# 1 "name" 1`, and a 3 follows for one of the system's.
    pub fn own_headers(&self) -> Vec<PathBuf> {
        let names = self.0.lines().filter_map(|line| line.strip_prefix("# 1 \"")?.strip_suffix("\" 1"));
        names.map(unescaped).filter(|path| path.is_file()).collect()
    }
}

/// A name as it stands in a C string. Clang writes each byte beyond ASCII as three octal digits.
fn unescaped(name: &str) -> PathBuf {
    let (mut bytes, mut rest) = (Vec::new(), name.as_bytes());
    loop {
        let (byte, after) = match rest {
            [b'\\', high @ b'0'..=b'3', middle @ b'0'..=b'7', low @ b'0'..=b'7', after @ ..] => {
                ((high - b'0') * 64 + (middle - b'0') * 8 + (low - b'0'), after)
            }
            [b'\\', byte, after @ ..] | [byte, after @ ..] => (*byte, after),
            [] => return OsString::from_vec(bytes).into(),
        };
        bytes.push(byte);
        rest = after;
    }
}
