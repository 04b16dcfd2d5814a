//! Saves a failing input, and keeps the one that had its name.

use std::cell::RefCell;
use std::fs::{self, File};
use std::path::{Path, PathBuf};

use anyhow::{anyhow, ensure, Context, Result};
use rustix::fs::{flock, FlockOperation};

use crate::generators::Scenario;
use crate::pair::{self, Pair, Texts};
use crate::runner::ending::hold_signals;
use crate::runner::harmless::Shown;
use crate::runner::reading::input;
use crate::runner::scratch::{cannot_write, Scratch};

/// Where a failing input goes, and its answers.
pub struct Output {
    wanted: Pair,
    folder: PathBuf,
    saved: RefCell<Option<Saved>>,
}

struct Saved {
    place: Pair,
    texts: Texts,
    /// Where the files went that had the wanted name.
    earlier: Option<Pair>,
}

impl Output {
    /// `wanted` is a file or a folder. Unless it is a file, the input is called `name`.
    pub fn new(wanted: Option<&Path>, name: &str) -> Result<Self> {
        let wanted = Pair::new(match wanted {
            Some(folder) if folder.is_dir() || folder.to_string_lossy().ends_with('/') => folder.join(name),
            Some(file) => file.into(),
            None => name.into(),
        });
        let Pair { input, answers } = &wanted;
        ensure!(input != answers, "cannot save an input as {}: that name is for its answers", input.shown());
        let folder = input.parent().filter(|folder| *folder != Path::new("")).unwrap_or(".".as_ref()).into();
        let output = Self { wanted, folder, saved: RefCell::default() };
        output.check_files()?;
        Ok(output)
    }

    /// Finds out before a search whether its result can be saved.
    pub fn check_folder(&self) -> Result<()> {
        Scratch::within(&self.folder).context("no place for a failing input (--output names another)")?;
        Ok(())
    }

    fn check_files(&self) -> Result<()> {
        check_replaceable(&self.wanted.input, "an input", |path| input::cleaned(path).is_ok())
            .and_then(|()| check_replaceable(&self.wanted.answers, "a list of scores", is_list_of_scores))
            .map_err(|refusal| anyhow!("{refusal}; --output names another place"))
    }

    /// Where the last input was saved.
    pub fn place(&self) -> Pair {
        self.saved.borrow().as_ref().map_or(&self.wanted, |saved| &saved.place).clone()
    }

    /// It replaces only what this run saved before.
    pub fn save(&self, scenarios: &[Scenario]) -> Result<()> {
        let (texts, staging) = (pair::texts(scenarios)?, Scratch::within(&self.folder)?);
        let files = self.wanted.stage(&staging, &texts)?;
        let (_alone, _whole) = (lock(&self.folder), hold_signals());
        let (place, earlier) = match self.saved.take() {
            None => (self.wanted.clone(), self.move_aside()?),
            Some(saved) if saved.place.read() == saved.texts => (saved.place, saved.earlier),
            // Another run, or the user, has taken the name since.
            Some(saved) => (self.first_free_name()?, saved.earlier),
        };
        for ((staged, _), path) in files.into_iter().zip(place.paths()) {
            staged.persist(path).map_err(|failed| failed.error).with_context(|| cannot_write(path))?;
        }
        self.saved.replace(Some(Saved { place, texts, earlier }));
        Ok(())
    }

    fn move_aside(&self) -> Result<Option<Pair>> {
        // The user may have put something there since the search began.
        self.check_files()?;
        if self.wanted.read().iter().all(Vec::is_empty) {
            return Ok(None);
        }
        let free = self.first_free_name()?;
        for (from, to) in self.wanted.paths().into_iter().zip(free.paths()).filter(|(from, _)| from.exists()) {
            fs::rename(from, to).with_context(|| cannot_write(to))?;
        }
        Ok(Some(free))
    }

    fn first_free_name(&self) -> Result<Pair> {
        self.wanted.numbered().find(|pair| pair.taken_path().is_none()).context("no name is free")
    }

    /// Says where the earlier files are. Only after the last save is it known whether they are a mere copy.
    pub fn finish(&self) -> Result<()> {
        let Some(Saved { texts, earlier: Some(earlier), .. }) = &*self.saved.borrow() else { return Ok(()) };
        let _alone = lock(&self.folder);
        let moved = earlier.read();
        let is_kept_in = |other: &Texts| moved.iter().zip(other).all(|(text, kept)| text.is_empty() || text == kept);
        let twin = self.wanted.numbered().take_while(|pair| pair != earlier).find(|pair| is_kept_in(&pair.read()));
        if is_kept_in(texts) || twin.is_some() {
            earlier.paths().into_iter().filter(|path| path.exists()).try_for_each(fs::remove_file)?;
        }
        if !is_kept_in(texts) {
            let name = |pair: &Pair| if moved[0].is_empty() { pair.answers.clone() } else { pair.input.clone() };
            let (old, new) = (name(&self.wanted), name(twin.as_ref().unwrap_or(earlier)));
            println!("The earlier {} is kept as {}.", old.shown(), new.shown());
        }
        Ok(())
    }
}

/// Runs that share a folder take turns in it, where its file system has locks.
fn lock(folder: &Path) -> Option<File> {
    File::open(folder).ok().filter(|folder| flock(folder, FlockOperation::LockExclusive).is_ok())
}

/// A file gives up its name only if it is empty, or to one of its own kind.
fn check_replaceable(path: &Path, kind: &str, is_of_kind: fn(&Path) -> bool) -> Result<()> {
    let Ok(found) = path.symlink_metadata() else { return Ok(()) };
    let refusal = |cause: &str| anyhow!("will not replace {}, as it is not {cause}", path.shown());
    ensure!(found.is_file(), refusal("a plain file"));
    ensure!(found.len() == 0 || is_of_kind(path), refusal(kind));
    Ok(())
}

fn is_list_of_scores(path: &Path) -> bool {
    let is_score_or_blank = |line: &str| line.trim().bytes().all(|byte| byte.is_ascii_digit());
    fs::read_to_string(path).is_ok_and(|text| text.lines().all(is_score_or_blank))
}
