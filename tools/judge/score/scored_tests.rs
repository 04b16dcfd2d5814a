//! The tests that are scored: those of a folder, or the built-in ones.

use std::fs;
use std::path::Path;

use anyhow::{bail, ensure, Context, Result};

use super::groups::Groups;
use crate::answers;
use crate::generators::subtasks::{membership, total_cities, Subtask, SUBTASKS};
use crate::generators::test_set::{recipes, Recipe, TestSet};
use crate::runner::harmless::Shown;
use crate::runner::{folder, input};
use crate::solution::Input;

const ANY_SUBTASK: [bool; SUBTASKS.len()] = [true; SUBTASKS.len()];

pub enum Test {
    /// With the subtasks that it may count for.
    File(folder::Test, [bool; SUBTASKS.len()]),
    BuiltIn(Recipe),
}

pub struct Loaded {
    pub input: Input,
    pub cities: usize,
    pub belongs: [bool; SUBTASKS.len()],
    /// Why it is in no subtask, if that is so.
    pub breach: Option<String>,
}

/// Built-in tests that are sure to be too large for `limits` are left out, as they are slow to make.
pub fn list(folder: Option<&Path>, limits: Subtask) -> Result<Vec<Test>> {
    if let Some(folder) = folder {
        let tests = folder::tests(folder)?;
        let groups = Groups::among(&tests);
        if groups.is_some() {
            eprintln!(
                "note: there is a folder for each subtask, so a test counts only for those that hold it or link to it"
            );
        }
        let place = |test| {
            let subtasks = groups.as_ref().map_or(ANY_SUBTASK, |groups| groups.holding(&test));
            Test::File(test, subtasks)
        };
        return Ok(tests.into_iter().map(place).collect());
    }
    Ok(recipes().into_iter().filter(|recipe| recipe.least_cities() <= limits.cities).map(Test::BuiltIn).collect())
}

impl Test {
    pub fn name(&self) -> String {
        match self {
            Self::File(test, _) => test.name.clone(),
            Self::BuiltIn(recipe) => recipe.name(),
        }
    }

    /// An error is the test's own fault, and no solution's.
    pub fn load(&self, test_set: &TestSet) -> Result<Loaded> {
        let (scenarios, allowed) = match self {
            Self::File(test, subtasks) => (input::read(&test.input)?, *subtasks),
            Self::BuiltIn(recipe) => (test_set.scenarios(recipe), ANY_SUBTASK),
        };
        let input = Input::new(&scenarios)?;
        if let Self::File(test, _) = self {
            check_answers(test, &input.scores)?;
        }
        let meets_limits = membership(&scenarios);
        let belongs = std::array::from_fn(|subtask| allowed[subtask] && meets_limits[subtask]);
        let breach = match allowed.iter().rposition(|&is_allowed| is_allowed) {
            _ if belongs.contains(&true) => None,
            Some(last) => SUBTASKS[last].breach(&scenarios),
            None => Some("no subtask's folder holds it".into()),
        };
        Ok(Loaded { input, cities: total_cities(&scenarios), belongs, breach })
    }
}

fn check_answers(test: &folder::Test, scores: &[String]) -> Result<()> {
    let path = test.answer.as_ref().context("no .ans or .out file")?;
    let bytes = fs::read(path).with_context(|| format!("cannot read {}", path.shown()))?;
    let (path, text) = (path.shown(), answers::text(&bytes));
    let stated = answers::words(&text).count();
    ensure!(stated == scores.len(), "the answer file {path} has {stated} scores for {} scenarios", scores.len());
    if let Some((at, stated)) = answers::difference(scores, answers::words(&text)) {
        let (number, ours) = (at + 1, &scores[at]);
        bail!("the answer file {path} is wrong: it has {stated} for scenario {number}, but the score is {ours}");
    }
    Ok(())
}
