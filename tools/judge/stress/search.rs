//! Chooses the inputs that stress tries, and shares the time among them.

use std::time::Duration;

use anyhow::Result;

use super::inquiry::{Findings, Inquiry};
use crate::arguments::Stress;
use crate::generators::draw::stream;
use crate::generators::step_kinds;
use crate::generators::styles::batch;
use crate::generators::subtasks::{by_size, largest_tree, SUBTASKS};
use crate::generators::test_set::{recipes, TestSet, Weight};
use crate::generators::Scenario;
use crate::progress;

/// A size of tree to try, and its share of the time in hundredths.
struct Size {
    cities: usize,
    share: u32,
}

const fn size(cities: usize, share: u32) -> Size {
    Size { cities, share }
}

/// Most bugs show with a handful of cities.
#[rustfmt::skip]
const SMALL: [Size; 21] = [
    size(2, 0), size(3, 1), size(4, 2), size(5, 3), size(6, 4), size(7, 3), size(8, 2), size(10, 1), size(12, 1),
    size(14, 1), size(16, 1), size(18, 1), size(20, 1), size(25, 1), size(32, 0), size(50, 1), size(100, 1),
    size(200, 1), size(500, 1), size(1000, 1), size(3000, 1),
];
const LARGE: [Size; 5] = [size(6000, 3), size(15_000, 5), size(30_000, 8), size(100_000, 4), size(200_000, 4)];
/// The shares are of the search's time, or of this if it is less, so that a long search soon meets every size.
const LONGEST_PASS: Duration = Duration::from_secs(10);
/// The list of the kinds of step is tried up to this many scenarios, or for this long.
const STEP_KIND_SCENARIOS: usize = 1000;
const STEP_KIND_TIME: Duration = Duration::from_secs(2);
/// The fixed inputs may overrun the search's time by as much again, and by this at least.
const LEAST_OVERRUN: Duration = Duration::from_secs(5);

struct Search<'a> {
    inquiry: Inquiry<'a>,
    options: &'a Stress,
    /// The time that the inputs which passed took.
    spent: Duration,
    /// The smallest tree that is too slow with few others.
    too_large: usize,
}

pub fn search(inquiry: Inquiry) -> Result<Findings> {
    let mut search = Search { options: inquiry.options, inquiry, spent: Duration::ZERO, too_large: usize::MAX };
    search.run()?;
    search.inquiry.conclude()
}

impl Search<'_> {
    /// Small trees, then the built-in tests that are hard to come by at random, and then all sizes again and again.
    fn run(&mut self) -> Result<()> {
        let seconds = self.options.seconds;
        let with_overrun = seconds + seconds.max(LEAST_OVERRUN);
        let test_set = TestSet::new(self.options.judging.seed);
        self.try_sizes(&SMALL, 0, with_overrun)?;
        self.try_heavy_tests(&test_set, Weight::Heaviest, with_overrun)?;
        self.try_step_kinds(&test_set, with_overrun.min(self.spent + STEP_KIND_TIME))?;
        self.try_heavy_tests(&test_set, Weight::Heavy, with_overrun)?;
        for pass in 1.. {
            // If even two cities take too long, nothing is left to try.
            if self.is_over(seconds) || self.too_large == 2 {
                break;
            }
            self.try_sizes(&LARGE, pass, seconds)?;
            self.try_sizes(&SMALL, pass, seconds)?;
        }
        Ok(())
    }

    fn try_step_kinds(&mut self, test_set: &TestSet, end: Duration) -> Result<()> {
        if self.is_over(end) || self.too_large <= step_kinds::MOST_CITIES {
            return Ok(());
        }
        let subtask = self.options.judging.limits();
        let list = test_set.step_kinds.list(subtask.trees);
        // Runs are short, so that a solution which is slow to start each call gets through them too.
        let calls = subtask.official_calls.min(20);
        for scenarios in list[..list.len().min(STEP_KIND_SCENARIOS)].chunks(calls) {
            if self.is_over(end) || self.attempt(scenarios.to_vec(), self.clock())?.is_none() {
                break;
            }
        }
        Ok(())
    }

    /// The heaviest include the most calls that each subtask allows.
    fn try_heavy_tests(&mut self, test_set: &TestSet, weight: Weight, end: Duration) -> Result<()> {
        let recipes = recipes();
        for subtask in self.options.judging.subtask.map_or_else(by_size, |only| vec![only]) {
            for recipe in recipes.iter().filter(|recipe| recipe.subtask == subtask && recipe.weight == weight) {
                self.try_heavy(subtask, || test_set.scenarios(recipe), end)?;
            }
            if weight == Weight::Heaviest {
                self.try_heavy(subtask, || test_set.most_calls(SUBTASKS[subtask]), end)?;
            }
        }
        Ok(())
    }

    fn try_heavy(&mut self, subtask: usize, make: impl FnOnce() -> Vec<Scenario>, end: Duration) -> Result<()> {
        if self.is_over(end) {
            self.inquiry.findings.was_cut_short = true;
            return Ok(());
        }
        let start = self.clock();
        let scenarios = make();
        if !self.inquiry.findings.slowness.is_known(subtask, scenarios.len()) {
            self.attempt(scenarios, start)?;
        }
        Ok(())
    }

    fn is_over(&self, end: Duration) -> bool {
        self.inquiry.findings.failing.is_some() || self.spent > end
    }

    fn try_sizes(&mut self, sizes: &[Size], pass: u64, end: Duration) -> Result<()> {
        let (subtask, mut room) = (self.options.judging.limits(), 0);
        // Runs of some hundredths of a second spread the cost of starting, and stay far from the limit.
        let time_limit = self.options.judging.time_limit;
        let usual_time = time_limit.min(Duration::from_secs(1)) / 30;
        // An interpreter may take longer than that to start.
        let wanted_time = usual_time.max(2 * self.inquiry.solution.startup()).min(time_limit / 3);
        for &Size { cities, share } in sizes.iter().filter(|size| size.cities <= subtask.cities) {
            // Each size has its own inputs, however many runs the earlier ones had time for.
            let mut rng = stream(self.options.judging.seed, pass << 32 | cities as u64);
            let next_size = self.spent + self.options.seconds.min(LONGEST_PASS) * share / 100;
            while self.spent <= next_size && cities < self.too_large && !self.is_over(end) {
                room = room.min(20_000).max(2 * cities).min(subtask.cities);
                let start = self.clock();
                match self.attempt(batch(&mut rng, subtask, cities, room), start)? {
                    Some(time) if time < wanted_time => room *= 2,
                    Some(_) => room /= 2,
                    None if room > 2 * cities => room = 0,
                    None => self.too_large = cities,
                }
            }
        }
        Ok(())
    }

    /// The solution's time, if it passes. The input was made from `start` on.
    fn attempt(&mut self, scenarios: Vec<Scenario>, start: Duration) -> Result<Option<Duration>> {
        let (seconds, tried, largest) = (self.spent.as_secs(), self.inquiry.findings.tried, largest_tree(&scenarios));
        progress::show(&format!("{seconds} s: {tried} scenarios passed, trying {largest} cities"));
        let time = self.inquiry.attempt(scenarios)?;
        if time.is_some() {
            self.spent += self.clock() - start;
        }
        Ok(time)
    }

    fn clock(&self) -> Duration {
        self.inquiry.solution.clock()
    }
}
