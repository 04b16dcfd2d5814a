//! The files that the judge leaves for its user. None is ever half written.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use anyhow::{ensure, Context, Result};
use tempfile::TempPath;

use crate::generators::test_set::{recipes, TestSet};
use crate::generators::Scenario;
use crate::progress;
use crate::runner::scratch::{hold_signals, Scratch};
use crate::solution::Input;

/// Where a failing input goes, and its answers.
pub struct Output {
    pub input: PathBuf,
    pub answers: PathBuf,
    folder: PathBuf,
}

impl Output {
    /// `wanted` is a file or a folder. Unless it is a file, the input is called `name`.
    pub fn new(wanted: Option<&Path>, name: &str, solution: &Path) -> Result<Self> {
        let input = match wanted {
            Some(folder) if folder.is_dir() || folder.to_string_lossy().ends_with('/') => folder.join(name),
            other => other.unwrap_or(name.as_ref()).into(),
        };
        let answers = input.with_extension("ans");
        ensure!(input != answers, "cannot save an input as {}: that name is for its answers", input.display());
        for path in [&input, &answers].into_iter().filter(|path| path.exists()) {
            let is_solution = path.canonicalize()? == solution.canonicalize()?;
            ensure!(
                path.is_file() && !is_solution,
                "will not replace {}; --output names another place",
                path.display()
            );
        }
        let folder = input.parent().filter(|folder| *folder != Path::new("")).unwrap_or(".".as_ref());
        // Better to find out now than after a search.
        Scratch::within(folder).context("no place for a failing input (--output names another)")?;
        Ok(Self { folder: folder.into(), input, answers })
    }

    pub fn save(&self, scenarios: &[Scenario]) -> Result<()> {
        let staging = Scratch::within(&self.folder)?;
        let files = stage(&staging, scenarios, [&self.input, &self.answers])?;
        let _whole = hold_signals();
        for (staged, path) in files {
            staged.persist(&path).map_err(|failed| failed.error).with_context(|| cannot_write(&path))?;
        }
        Ok(())
    }
}

/// Writes every built-in test, or none.
pub fn write_tests(folder: &Path, seed: u64) -> Result<()> {
    let (recipes, test_set) = (recipes(), TestSet::new(seed));
    let paths = |name: &str| ["in", "ans"].map(|ending| folder.join(format!("{name}.{ending}")));
    for path in recipes.iter().flat_map(|recipe| paths(&recipe.name())) {
        ensure!(path.symlink_metadata().is_err(), "{} exists, so nothing was written", path.display());
    }
    fs::create_dir_all(folder).with_context(|| format!("cannot make the folder {}", folder.display()))?;
    let (staging, mut files) = (Scratch::within(folder)?, Vec::new());
    for recipe in &recipes {
        progress::show(&format!("writing {}", recipe.name()));
        let [input, answers] = paths(&recipe.name());
        files.extend(stage(&staging, &test_set.scenarios(recipe), [&input, &answers])?);
    }
    progress::clear();
    let (whole, mut written) = (hold_signals(), Vec::new());
    for (staged, path) in files {
        if let Err(failed) = staged.persist_noclobber(&path) {
            written.iter().try_for_each(fs::remove_file)?;
            return Err(failed.error).context(cannot_write(&path));
        }
        written.push(path);
    }
    drop(whole);
    println!("wrote {} tests to {} (seed {seed})", recipes.len(), folder.display());
    Ok(())
}

/// Writes an input and its answers under other names, and pairs each with the path that it is meant for.
fn stage(staging: &Scratch, scenarios: &[Scenario], paths: [&Path; 2]) -> Result<Vec<(TempPath, PathBuf)>> {
    let Input { text, scores } = Input::new(scenarios)?;
    let write = |text: &str| {
        let file =
            tempfile::Builder::new().permissions(PermissionsExt::from_mode(0o666)).tempfile_in(staging.path())?;
        fs::write(&file, text).map(|()| file.into_temp_path())
    };
    let files = [text, scores.join("\n") + "\n"].into_iter().zip(paths);
    files.map(|(text, path)| Ok((write(&text).with_context(|| cannot_write(path))?, path.into()))).collect()
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}
