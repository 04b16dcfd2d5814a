//! The words of a command that we offer the user, and how a shell needs them written.

use std::env;
use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::Path;

/// This program, as it was called.
pub fn this_program() -> String {
    as_argument(env::args_os().next().unwrap_or_default().as_ref())
}

/// The path as one word that cannot be taken for an option.
pub fn as_argument(path: &Path) -> String {
    if path.as_os_str().as_bytes().starts_with(b"-") {
        quoted(Path::new(".").join(path))
    } else {
        quoted(path)
    }
}

pub fn quoted(word: impl AsRef<OsStr>) -> String {
    let Some(text) = word.as_ref().to_str().filter(|text| !text.contains(char::is_control)) else {
        return spelt_out(word.as_ref().as_bytes());
    };
    let is_plain =
        !text.is_empty() && text.chars().all(|letter| letter.is_alphanumeric() || "+,-./:=@_".contains(letter));
    match shlex::try_quote(text) {
        Ok(quoted) if !is_plain => quoted.into(),
        _ => text.into(),
    }
}

/// A word that is not safe to print. Every shell has printf, but drops a final line end from what that prints.
fn spelt_out(word: &[u8]) -> String {
    if let Some(start) = word.strip_suffix(b"\n") {
        return spelt_out(start) + r"$'\n'";
    }
    let spell = |&byte: &u8| match byte {
        b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | b'.' | b'/' => char::from(byte).to_string(),
        _ => format!(r"\{byte:03o}"),
    };
    format!(r#""$(printf '{}')""#, word.iter().map(spell).collect::<String>())
}
