//! Symbolic links, and the text files that Git writes in their place where it makes none, as on Windows.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{bail, ensure, Result};

use crate::runner::harmless::Shown;

const LONGEST_TARGET: u64 = 1024;
/// A longer chain is taken for a loop, as Linux does.
const MOST_LINKS_IN_A_ROW: usize = 40;

pub fn is_link(path: &Path) -> bool {
    target(path).is_some()
}

/// The file or folder itself, or else the one that its links lead to.
pub fn follow(path: &Path) -> Result<PathBuf> {
    let mut end = path.to_path_buf();
    for _ in 0..MOST_LINKS_IN_A_ROW {
        let Some(next) = target(&end) else {
            let is_reached = end == path || end.exists();
            ensure!(is_reached, "{} is a link to {}, which cannot be reached", path.shown(), end.shown());
            return Ok(end);
        };
        end = next;
    }
    bail!("{} is a link that leads in a circle", path.shown())
}

/// One name for all the paths that lead to a file.
pub fn real(path: &Path) -> PathBuf {
    follow(path).ok().and_then(|end| end.canonicalize().ok()).unwrap_or(path.into())
}

fn target(path: &Path) -> Option<PathBuf> {
    let (folder, found) = (path.parent()?, path.symlink_metadata().ok()?);
    if found.is_symlink() {
        return Some(folder.join(fs::read_link(path).ok()?));
    }
    if !found.is_file() || found.len() > LONGEST_TARGET {
        return None;
    }
    // Git writes the target with no line end. A lone number is a score, even beside a Polygon input of that name.
    let text = fs::read_to_string(path).ok()?;
    let may_be_a_path =
        !text.contains('\n') && !text.starts_with('/') && !text.bytes().all(|byte| byte.is_ascii_digit());
    Some(folder.join(&text)).filter(|target| may_be_a_path && (text.starts_with("../") || target.exists()))
}
