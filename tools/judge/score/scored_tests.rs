//! The tests that are scored: those of a folder, or the built-in ones.

use std::fs;

use anyhow::{bail, ensure, Context, Result};

use super::official::is_left_out;
use crate::answers;
use crate::arguments::Score;
use crate::generators::subtasks::{membership, total_cities, CONTEST, SUBTASKS};
use crate::generators::test_set::{recipes, Recipe, TestSet};
use crate::runner::harmless::Shown;
use crate::runner::reading::{folder, input, links};
use crate::solution::Input;

pub struct Tests {
    pub list: Vec<Test>,
    pub test_set: TestSet,
    pub are_built_in: bool,
}

pub enum Test {
    File(folder::Test),
    BuiltIn(Recipe),
}

pub struct Loaded {
    pub input: Input,
    pub cities: usize,
    pub belongs: [bool; SUBTASKS.len()],
    /// Why it is in no subtask, if that is so.
    pub breach: Option<String>,
    /// What is wrong with its answer file. The scores in `input` are our own, so the test can still be run.
    pub bad_answers: Option<String>,
}

impl Tests {
    pub fn of(Score { tests, judging, .. }: &Score) -> Result<Self> {
        // Built-in tests that are sure to be too large for the subtask are left out, as they are slow to make.
        let may_fit = |recipe: &Recipe| recipe.least_cities() <= judging.limits().cities;
        let list = match tests {
            Some(folder) => folder::tests(folder)?.into_iter().map(Test::File).collect(),
            None => recipes().into_iter().filter(may_fit).map(Test::BuiltIn).collect(),
        };
        Ok(Self { list, test_set: TestSet::new(judging.seed), are_built_in: tests.is_none() })
    }
}

impl Test {
    pub fn name(&self) -> String {
        match self {
            Self::File(test) => test.name.clone(),
            Self::BuiltIn(recipe) => recipe.name(),
        }
    }

    /// An error means that the input cannot be read, which is no solution's fault.
    pub fn load(&self, test_set: &TestSet) -> Result<Loaded> {
        let scenarios = match self {
            Self::File(test) => input::read(&test.input()?)?,
            Self::BuiltIn(recipe) => test_set.scenarios(recipe),
        };
        let input = Input::new(&scenarios)?;
        let bad_answers = match self {
            Self::File(test) => check_answers(test, &input.scores).err().map(|fault| format!("{fault:#}")),
            Self::BuiltIn(_) => None,
        };
        let meets_limits = membership(&scenarios);
        let belongs = std::array::from_fn(|subtask| meets_limits[subtask] && !is_left_out(&scenarios, subtask));
        let breach = (!belongs.contains(&true))
            .then(|| CONTEST.breach(&scenarios).unwrap_or("it starts like an official test of subtask 1 alone".into()));
        Ok(Loaded { input, cities: total_cities(&scenarios), belongs, breach, bad_answers })
    }
}

fn check_answers(test: &folder::Test, scores: &[String]) -> Result<()> {
    let Some(path) = &test.answer else {
        ensure!(!test.needs_answer, "there is no .ans or .out file");
        return Ok(());
    };
    let bytes = fs::read(links::follow(path)?).with_context(|| format!("cannot read {}", path.shown()))?;
    let (path, text) = (path.shown(), answers::text(&bytes));
    let stated = answers::words(&text).count();
    ensure!(stated == scores.len(), "the answer file {path} has {stated} scores for {} scenarios", scores.len());
    if let Some((at, stated)) = answers::difference(scores, answers::words(&text)) {
        let (number, ours) = (at + 1, &scores[at]);
        bail!("the answer file {path} is wrong: it has {stated} for scenario {number}, but the score is {ours}");
    }
    Ok(())
}
