//! Looks for an input that a solution fails, and tells a hang from slowness.

use std::time::Duration;

use anyhow::Result;

use crate::generators::draw::stream;
use crate::generators::styles::batch;
use crate::generators::subtasks::{by_size, membership, total_cities, Subtask, CONTEST, SUBTASKS};
use crate::generators::test_set::{self, TestSet, Weight};
use crate::generators::{Case, Scenario};
use crate::progress;
use crate::saving::Output;
use crate::shrink::{Failing, Shrinker};
use crate::solution::Solution;
use crate::verdict::Kind;

/// Running out of time on more cities than this may be mere slowness.
const HANG_CITIES: usize = 100;

/// Each size to try, and its share of the time in hundredths. Most bugs show with a handful of cities.
#[rustfmt::skip]
const SMALL: [(usize, u32); 21] = [
    (2, 0), (3, 1), (4, 2), (5, 3), (6, 4), (7, 3), (8, 2), (10, 1), (12, 1), (14, 1), (16, 1), (18, 1), (20, 1),
    (25, 1), (32, 0), (50, 1), (100, 1), (200, 1), (500, 1), (1000, 1), (3000, 1),
];
const LARGE: [(usize, u32); 5] = [(6000, 3), (15_000, 5), (30_000, 8), (100_000, 4), (200_000, 4)];

pub struct Search<'a> {
    solution: &'a mut Solution,
    output: &'a Output,
    only: Option<usize>,
    time_limit: Duration,
    seconds: Duration,
    /// The time that the inputs which passed took.
    spent: Duration,
    /// The smallest tree that is too slow with few others.
    too_large: usize,
    pub findings: Findings,
}

#[derive(Default)]
pub struct Findings {
    pub failing: Option<Failing>,
    pub is_shrunk: bool,
    /// The smallest input that only takes too long.
    pub slow: Option<Failing>,
    /// The subtasks that slowness costs: on few scenarios, and on many.
    pub lost: [[bool; SUBTASKS.len()]; 2],
    /// The scenarios that passed, and the largest tree among them.
    pub tried: usize,
    pub largest: usize,
    pub was_cut_short: bool,
}

fn are_many(scenarios: &[Scenario]) -> bool {
    scenarios.len() > 20 || scenarios.len() > 4 && scenarios.iter().all(|scenario| scenario.case.cities() == 2)
}

impl<'a> Search<'a> {
    pub fn new(
        solution: &'a mut Solution,
        output: &'a Output,
        only: Option<usize>,
        [time_limit, seconds]: [Duration; 2],
    ) -> Self {
        let findings = Findings::default();
        Self { solution, output, only, time_limit, seconds, spent: Duration::ZERO, too_large: usize::MAX, findings }
    }

    fn subtask(&self) -> Subtask {
        self.only.map_or(CONTEST, |only| SUBTASKS[only])
    }

    /// Small trees, then the heavy built-in tests, and then all sizes again and again.
    pub fn run(&mut self, seed: u64) -> Result<()> {
        let grace = self.seconds + self.seconds.max(Duration::from_secs(5));
        self.try_sizes(&SMALL, seed, 0, grace)?;
        let test_set = TestSet::new(seed);
        let mut recipes = test_set::recipes();
        recipes
            .retain(|recipe| recipe.weight != Weight::Light && self.only.map_or(true, |only| only == recipe.subtask));
        recipes.sort_by_key(|recipe| recipe.weight);
        for recipe in recipes {
            if self.is_over(grace) {
                self.findings.was_cut_short = true;
                return Ok(());
            }
            let start = self.solution.clock();
            let scenarios = test_set.scenarios(&recipe);
            if !self.findings.lost[usize::from(are_many(&scenarios))][recipe.subtask] {
                self.attempt(scenarios, start)?;
            }
        }
        for subtask in self.only.map_or_else(by_size, |only| vec![only]) {
            if !self.is_over(grace) && !self.findings.lost[1][subtask] {
                let start = self.solution.clock();
                self.attempt(test_set.most_calls(SUBTASKS[subtask]), start)?;
            }
        }
        for pass in 1.. {
            // If even two cities take too long, nothing is left to try.
            if self.is_over(self.seconds) || self.too_large == 2 {
                break;
            }
            self.try_sizes(&LARGE, seed, pass, self.seconds)?;
            self.try_sizes(&SMALL, seed, pass, self.seconds)?;
        }
        Ok(())
    }

    fn is_over(&self, end: Duration) -> bool {
        self.findings.failing.is_some() || self.spent > end
    }

    fn try_sizes(&mut self, sizes: &[(usize, u32)], seed: u64, pass: u64, end: Duration) -> Result<()> {
        let (subtask, mut room) = (self.subtask(), 0);
        for &(cities, share) in sizes.iter().filter(|(cities, _)| *cities <= subtask.cities) {
            // Each size has its own inputs, however many runs the earlier ones had time for.
            let mut rng = stream(seed, pass << 32 | cities as u64);
            let next_size = self.spent + self.seconds.min(Duration::from_secs(10)) * share / 100;
            while self.spent <= next_size && cities < self.too_large && !self.is_over(end) {
                room = room.min(20_000).max(2 * cities).min(subtask.cities);
                let start = self.solution.clock();
                match self.attempt(batch(&mut rng, subtask, cities, room), start)? {
                    // Runs of some hundredths of a second spread the cost of starting, and stay far from the limit.
                    Some(time) if time < self.time_limit.min(Duration::from_secs(1)) / 30 => room *= 2,
                    Some(_) => room /= 2,
                    None if room > 2 * cities => room = 0,
                    None => self.too_large = cities,
                }
            }
        }
        Ok(())
    }

    /// The solution's time, if it passes. The input was made from `start` on.
    pub fn attempt(&mut self, scenarios: Vec<Scenario>, start: Duration) -> Result<Option<Duration>> {
        let largest = scenarios.iter().map(|scenario| scenario.case.cities()).max().unwrap_or(0);
        let (seconds, tried) = (self.spent.as_secs(), self.findings.tried);
        progress::show(&format!("{seconds} s: {tried} scenarios passed, trying {largest} cities"));
        let verdict = self.solution.try_on(&scenarios, self.time_limit)?;
        let Some(failure) = verdict.failure else {
            self.findings.tried += scenarios.len();
            self.findings.largest = self.findings.largest.max(largest);
            self.spent += self.solution.clock() - start;
            return Ok(Some(verdict.report.run.cpu + verdict.report.run.slept));
        };
        let failing = Failing { scenarios, failure };
        if failing.failure.kind == Kind::TimeLimit {
            self.note_slowness(&failing)?;
        } else {
            self.output.save(&failing.scenarios)?;
            let allowed = self.seconds.max(Duration::from_secs(10));
            let (smallest, is_shrunk) = self.shrink(failing, self.time_limit, allowed, Some(self.output))?;
            (self.findings.failing, self.findings.is_shrunk) = (Some(smallest), is_shrunk);
        }
        Ok(None)
    }

    fn shrink(
        &mut self,
        best: Failing,
        time_limit: Duration,
        allowed: Duration,
        output: Option<&Output>,
    ) -> Result<(Failing, bool)> {
        let (subtask, deadline) = (self.subtask(), self.solution.clock() + allowed);
        let smallest = Shrinker { solution: self.solution, output, subtask, time_limit, deadline, best }.shrink()?;
        Ok((smallest, self.solution.clock() < deadline))
    }

    fn note_slowness(&mut self, slow: &Failing) -> Result<()> {
        let lost = &mut self.findings.lost[usize::from(are_many(&slow.scenarios))];
        lost.iter_mut().zip(membership(&slow.scenarios)).for_each(|(lost, belongs)| *lost |= belongs);
        let known = self.findings.slow.as_ref().map(|known| total_cities(&known.scenarios));
        if known.map_or(true, |cities| total_cities(&slow.scenarios) < cities) {
            self.output.save(&slow.scenarios)?;
            self.findings.slow = Some(slow.clone());
        }
        if known.is_none() {
            self.look_for_hang(slow)?;
        }
        Ok(())
    }

    /// A slow solution speeds up as its input shrinks, so what just misses a short limit meets a long one.
    /// A hang does not.
    fn look_for_hang(&mut self, slow: &Failing) -> Result<()> {
        let least = Scenario { case: Case::new([0, 1], [[0, 1, 1]]), budget: 0 };
        let startup = self.solution.try_on(&[least], self.time_limit)?;
        let startup = if startup.failure.is_some() { Duration::ZERO } else { startup.report.run.cpu };
        let short = self.time_limit.min(Duration::from_millis(30) + 3 * startup);
        let (Failing { scenarios, .. }, _) = self.shrink(slow.clone(), short, Duration::from_secs(2), None)?;
        let is_small = total_cities(&scenarios) <= HANG_CITIES;
        let limit = if is_small { 3 * self.time_limit } else { self.time_limit };
        match self.solution.try_on(&scenarios, limit)?.failure {
            Some(failure) if is_small || failure.kind != Kind::TimeLimit => {
                self.output.save(&scenarios)?;
                (self.findings.failing, self.findings.is_shrunk) = (Some(Failing { scenarios, failure }), true);
            }
            Some(failure) => self.note_slowness(&Failing { scenarios, failure })?,
            None => {}
        }
        Ok(())
    }
}
