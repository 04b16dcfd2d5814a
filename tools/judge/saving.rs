//! The files that the judge leaves for its user. None is ever half written.

use std::cell::Cell;
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use anyhow::{anyhow, ensure, Context, Result};
use tempfile::TempPath;

use crate::command::Setting;
use crate::generators::test_set::{recipes, TestSet};
use crate::generators::Scenario;
use crate::make::Caller;
use crate::progress;
use crate::runner::input;
use crate::runner::scratch::{hold_signals, Scratch};
use crate::solution::Input;

/// Where a failing input goes, and its answers.
pub struct Output {
    pub input: PathBuf,
    pub answers: PathBuf,
    folder: PathBuf,
    /// How the user names another place.
    setting: &'static str,
    has_saved: Cell<bool>,
}

impl Output {
    /// `wanted` is a file or a folder. Unless it is a file, the input is called `name`.
    pub fn new(wanted: Option<&Path>, caller: &Caller, name: &str) -> Result<Self> {
        let input = match wanted.or(caller.output_folder()) {
            Some(folder) if folder.is_dir() || folder.to_string_lossy().ends_with('/') => folder.join(name),
            Some(file) => file.into(),
            None => name.into(),
        };
        let answers = input.with_extension("ans");
        ensure!(input != answers, "cannot save an input as {}: that name is for its answers", input.display());
        let folder = input.parent().filter(|folder| *folder != Path::new("")).unwrap_or(".".as_ref()).into();
        let output =
            Self { input, answers, folder, setting: caller.name(Setting::Output), has_saved: Cell::new(false) };
        output.check_files()?;
        Ok(output)
    }

    /// Finds out before a search whether its result can be saved.
    pub fn check_folder(&self) -> Result<()> {
        Scratch::within(&self.folder)
            .context(format!("no place for a failing input ({} names another)", self.setting))?;
        Ok(())
    }

    fn check_files(&self) -> Result<()> {
        check_replaceable(&self.input, "an input", |path| input::cleaned(path).is_ok())
            .and_then(|()| check_replaceable(&self.answers, "a list of scores", is_list_of_scores))
            .map_err(|refusal| anyhow!("{refusal}; {} names another place", self.setting))
    }

    pub fn save(&self, scenarios: &[Scenario]) -> Result<()> {
        // The user may have put something there since the search began. After that, the files are our own.
        if !self.has_saved.replace(true) {
            self.check_files()?;
        }
        let staging = Scratch::within(&self.folder)?;
        let files = stage(&staging, scenarios, &self.input, &self.answers)?;
        let _whole = hold_signals();
        for (staged, path) in files {
            staged.persist(&path).map_err(|failed| failed.error).with_context(|| cannot_write(&path))?;
        }
        Ok(())
    }
}

/// A file is replaced only if it is empty, or by one of its own kind.
fn check_replaceable(path: &Path, kind: &str, is_of_kind: fn(&Path) -> bool) -> Result<()> {
    let Ok(found) = path.symlink_metadata() else { return Ok(()) };
    let refusal = |cause: &str| anyhow!("will not replace {}, as it is not {cause}", path.display());
    ensure!(found.is_file(), refusal("a plain file"));
    ensure!(found.len() == 0 || is_of_kind(path), refusal(kind));
    Ok(())
}

fn is_list_of_scores(path: &Path) -> bool {
    let is_score_or_blank = |line: &str| line.trim().bytes().all(|byte| byte.is_ascii_digit());
    fs::read_to_string(path).is_ok_and(|text| text.lines().all(is_score_or_blank))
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
        files.extend(stage(&staging, &test_set.scenarios(recipe), &input, &answers)?);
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
fn stage(staging: &Scratch, scenarios: &[Scenario], input: &Path, answers: &Path) -> Result<Vec<(TempPath, PathBuf)>> {
    let Input { text, scores } = Input::new(scenarios)?;
    let write = |text: &str| {
        let file =
            tempfile::Builder::new().permissions(PermissionsExt::from_mode(0o666)).tempfile_in(staging.path())?;
        fs::write(&file, text).map(|()| file.into_temp_path())
    };
    let files = [(text, input), (scores.join("\n") + "\n", answers)].into_iter();
    files.map(|(text, path)| Ok((write(&text).with_context(|| cannot_write(path))?, path.into()))).collect()
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}
