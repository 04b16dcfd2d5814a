//! Makes a failing input smaller for as long as it fails in the same way.

use std::ops::Range;
use std::time::Duration;

use anyhow::Result;
use fastrand::Rng;

use crate::generators::styles::{at_steps, batch};
use crate::generators::subtasks::{total_cities, Subtask};
use crate::generators::{Case, Scenario};
use crate::progress;
use crate::saving::Output;
use crate::solution::Solution;
use crate::verdict::{Failure, Kind};

/// How many generated inputs of each smaller size are tried.
const TRIES_OF_A_SIZE: usize = 6;
/// Nobody reads a larger tree, so it is not printed, and its numbers are not worth lowering.
pub const READABLE_CITIES: usize = 30;

#[derive(Clone)]
pub struct Failing {
    pub scenarios: Vec<Scenario>,
    pub failure: Failure,
}

pub struct Shrunk {
    pub failing: Failing,
    pub ending: Ending,
}

#[derive(Clone, Copy)]
pub enum Ending {
    Readable,
    /// It is still too large to read, but nothing smaller was found.
    Stalled,
    OutOfTime,
}

impl Ending {
    /// For shrinking that came to its end at this input.
    pub fn at(scenarios: &[Scenario]) -> Self {
        if total_cities(scenarios) > READABLE_CITIES {
            Self::Stalled
        } else {
            Self::Readable
        }
    }
}

pub struct Shrinker<'a> {
    pub solution: &'a mut Solution,
    /// Where each smaller input is saved at once.
    pub output: Option<&'a Output>,
    pub subtask: Subtask,
    pub time_limit: Duration,
    /// By the solution's clock.
    pub deadline: Duration,
    pub best: Failing,
}

impl Shrinker<'_> {
    pub fn shrink(mut self) -> Result<Shrunk> {
        if let Some(last) = self.best.failure.scenario {
            let scenarios = self.best.scenarios.clone();
            let fails_alone = self.attempt(scenarios[last..=last].to_vec())?;
            if !fails_alone {
                self.attempt(scenarios[..=last].to_vec())?;
            }
        }
        // Runs on a large input are slow, so each of the three stages is sure of a third of the time.
        let deadline = self.deadline;
        let third = deadline.saturating_sub(self.solution.clock()) / 3;
        self.deadline = deadline - 2 * third;
        self.cut_down()?;
        let was_cut_short = !self.has_time();
        self.deadline = deadline - third;
        let has_new_input = self.try_generated_inputs()?;
        self.deadline = deadline;
        if was_cut_short || has_new_input {
            self.cut_down()?;
        }
        let ending = if self.has_time() { Ending::at(&self.best.scenarios) } else { Ending::OutOfTime };
        Ok(Shrunk { failing: self.best, ending })
    }

    fn has_time(&self) -> bool {
        self.solution.clock() < self.deadline
    }

    /// A large failure may not survive any change, and yet a much smaller tree may show the same bug.
    fn try_generated_inputs(&mut self) -> Result<bool> {
        // Each run that takes too long is costly, and proves nothing about the bug in hand.
        if self.best.failure.kind.is_stopped() {
            return Ok(false);
        }
        let (mut rng, known) = (Rng::with_seed(0), total_cities(&self.best.scenarios));
        let mut cities = READABLE_CITIES;
        while cities < known {
            for _ in 0..TRIES_OF_A_SIZE {
                let room = (4 * cities).min(known - 1);
                if self.has_time() && self.attempt_one_of(&batch(&mut rng, self.subtask, cities, room))? {
                    return Ok(true);
                }
            }
            cities += cities / 2;
        }
        Ok(false)
    }

    /// Drops scenarios, contracts roads and lowers numbers, until nothing changes.
    fn cut_down(&mut self) -> Result<()> {
        loop {
            let before = self.best.scenarios.clone();
            self.in_chunks(
                |best| best.len(),
                |this, chunk| {
                    let mut scenarios = this.best.scenarios.clone();
                    scenarios.drain(chunk);
                    this.attempt(scenarios)
                },
            )?;
            for index in 0..self.best.scenarios.len() {
                self.shrink_scenario(index)?;
            }
            if self.best.scenarios == before {
                return Ok(());
            }
        }
    }

    fn shrink_scenario(&mut self, index: usize) -> Result<()> {
        let roads = |best: &[Scenario]| best[index].case.lengths.len();
        self.in_chunks(roads, |this, chunk| {
            contracted(&this.best.scenarios[index].case, chunk).map_or(Ok(false), |case| this.attempt_tree(index, case))
        })?;
        if self.best.scenarios[index].case.cities() > READABLE_CITIES {
            return Ok(());
        }
        let shorter: [fn(i32) -> i32; 3] = [|_| 1, |length| length / 2, |length| length - 1 - length / 16];
        for shorter in shorter {
            self.in_chunks(roads, |this, chunk| {
                let mut case = this.best.scenarios[index].case.clone();
                case.lengths[chunk].iter_mut().for_each(|length| *length = shorter(*length).max(1));
                this.attempt_tree(index, case)
            })?;
        }
        let mut step = self.best.scenarios[index].budget;
        while step > 0 && self.has_time() {
            let mut scenarios = self.best.scenarios.clone();
            scenarios[index].budget = (scenarios[index].budget - step).max(0);
            self.attempt(scenarios)?;
            step = if step == 1 { 0 } else { step - step / 2 };
        }
        Ok(())
    }

    /// Tries `change` on ever smaller parts of a list whose length is `count`.
    fn in_chunks(
        &mut self,
        count: impl Fn(&[Scenario]) -> usize,
        change: impl Fn(&mut Self, Range<usize>) -> Result<bool>,
    ) -> Result<()> {
        let mut size = count(&self.best.scenarios);
        while size > 0 {
            // Runs on a large input are slow, so it gets only a few misses at each size.
            let (mut start, mut misses) = (0, (5000 / total_cities(&self.best.scenarios)).max(2));
            while start < count(&self.best.scenarios) && misses > 0 && self.has_time() {
                let end = count(&self.best.scenarios).min(start + size);
                if !change(self, start..end)? {
                    (start, misses) = (end, misses - 1);
                }
            }
            size = if size == 1 { 0 } else { size.div_ceil(2) };
        }
        Ok(())
    }

    /// A changed tree steps up at other budgets, so those are tried too, in one run.
    fn attempt_tree(&mut self, index: usize, case: Case) -> Result<bool> {
        if case == self.best.scenarios[index].case {
            return Ok(false);
        }
        let mut scenarios = self.best.scenarios.clone();
        scenarios[index] =
            Scenario { budget: scenarios[index].budget.min(self.subtask.most_budget(&case)), case: case.clone() };
        if self.attempt(scenarios)? {
            return Ok(true);
        }
        let room = (self.subtask.cities.min(20_000) / case.cities()).min(200);
        if self.best.scenarios.len() > 1 || self.best.failure.kind == Kind::TimeLimit || room == 0 {
            return Ok(false);
        }
        self.attempt_one_of(&at_steps(&mut Rng::with_seed(0), self.subtask, &case, room))
    }

    /// Tries the scenarios in one run, and then the one that fails alone.
    fn attempt_one_of(&mut self, tries: &[Scenario]) -> Result<bool> {
        match self.solution.try_on(tries, self.time_limit)?.failure.and_then(|failure| failure.scenario) {
            Some(failed) => self.attempt(tries[failed..=failed].to_vec()),
            None => Ok(false),
        }
    }

    fn attempt(&mut self, scenarios: Vec<Scenario>) -> Result<bool> {
        if scenarios.is_empty() || scenarios == self.best.scenarios || self.subtask.breach(&scenarios).is_some() {
            return Ok(false);
        }
        let failure = self.solution.try_on(&scenarios, self.time_limit)?.failure;
        let Some(failure) = failure.filter(|failure| failure.kind == self.best.failure.kind) else { return Ok(false) };
        self.output.map_or(Ok(()), |output| output.save(&scenarios))?;
        progress::show(&format!("shrinking: {} cities", total_cities(&scenarios)));
        self.best = Failing { scenarios, failure };
        Ok(true)
    }
}

/// The tree with the two ends of each of these roads made one city. Labels keep their order, so a line stays one.
/// `None` if that would merge the festivals.
fn contracted(case: &Case, roads: Range<usize>) -> Option<Case> {
    let mut labels: Vec<usize> = (0..case.cities()).collect();
    for road in roads.clone() {
        let [first, second] = [case.from[road], case.to[road]].map(|city| {
            let mut city = city as usize;
            while labels[city] != city {
                labels[city] = labels[labels[city]];
                city = labels[city];
            }
            city
        });
        labels[first.max(second)] = first.min(second);
    }
    // Each city points to itself or to an earlier one, whose new label is known by then.
    let mut kept = 0;
    for city in 0..labels.len() {
        let stays = labels[city] == city;
        labels[city] = if stays { kept } else { labels[labels[city]] };
        kept += usize::from(stays);
    }
    let label = |city: i32| labels[city as usize] as i32;
    let [x, y] = case.festivals.map(label);
    let rest = case.roads().enumerate().filter(|(road, _)| !roads.contains(road));
    let rest = rest.map(|(_, [from, to, length])| [label(from), label(to), length]);
    (x != y).then(|| Case::new([x, y], rest).in_contest_form())
}
