//! The command `tests`, which writes every built-in test, or none.

use std::fs;
use std::path::Path;

use anyhow::{bail, Context, Result};

use crate::generators::test_set::{recipes, Recipe, TestSet};
use crate::pair::{self, Pair};
use crate::progress;
use crate::runner::ending::hold_signals;
use crate::runner::harmless::Shown;
use crate::runner::scratch::{cannot_write, Scratch};

pub fn write_tests(folder: &Path, seed: u64) -> Result<()> {
    let (recipes, test_set) = (recipes(), TestSet::new(seed));
    let place = |recipe: &Recipe| Pair::new(folder.join(recipe.name() + ".in"));
    for recipe in &recipes {
        if let Some(path) = place(recipe).taken_path() {
            bail!("{} exists, so nothing was written", path.shown());
        }
    }
    fs::create_dir_all(folder).with_context(|| format!("cannot make the folder {}", folder.shown()))?;
    let (staging, mut files) = (Scratch::within(folder)?, Vec::new());
    for recipe in &recipes {
        progress::show(&format!("writing {}", recipe.name()));
        files.extend(place(recipe).stage(&staging, &pair::texts(&test_set.scenarios(recipe))?)?);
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
    println!("wrote {} tests to {} (seed {seed})", recipes.len(), folder.shown());
    Ok(())
}
