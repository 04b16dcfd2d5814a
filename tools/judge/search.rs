//! Looks for an input that a solution fails, and tells a hang from slowness.

use std::time::Duration;

use anyhow::Result;

use crate::arguments::Stress;
use crate::generators::draw::stream;
use crate::generators::step_kinds;
use crate::generators::styles::batch;
use crate::generators::subtasks::{by_size, total_cities, Subtask, SUBTASKS};
use crate::generators::test_set::{recipes, TestSet, Weight};
use crate::generators::{Case, Scenario};
use crate::line::Checker;
use crate::progress;
use crate::saving::Output;
use crate::shrink::{Ending, Failing, Shrinker, Shrunk};
use crate::slowness::Slowness;
use crate::solution::{Solution, Verdict};
use crate::verdict::Kind;

/// Running out of time on more cities than this may be mere slowness.
const HANG_CITIES: usize = 100;
/// A hang is not done in this many times the limit.
const HANG_PATIENCE: u32 = 3;
const TIME_TO_FIND_A_HANG: Duration = Duration::from_secs(2);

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

pub struct Search<'a> {
    solution: &'a mut Solution,
    output: &'a Output,
    options: &'a Stress,
    checker: &'a Checker,
    subtask: Subtask,
    /// The time that the inputs which passed took.
    spent: Duration,
    /// The smallest tree that is too slow with few others.
    too_large: usize,
    pub findings: Findings,
}

#[derive(Default)]
pub struct Findings {
    pub failing: Option<Shrunk>,
    pub slowness: Slowness,
    /// The scenarios that passed, and the largest tree among them.
    pub tried: usize,
    pub largest: usize,
    pub was_cut_short: bool,
}

impl<'a> Search<'a> {
    pub fn new(solution: &'a mut Solution, output: &'a Output, options: &'a Stress, checker: &'a Checker) -> Self {
        let (subtask, findings) = (options.judging.limits(), Findings::default());
        Self { solution, output, options, checker, subtask, spent: Duration::ZERO, too_large: usize::MAX, findings }
    }

    /// Small trees, then the built-in tests that are hard to come by at random, and then all sizes again and again.
    pub fn run(&mut self) -> Result<()> {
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

    /// Tries an input that the user gave.
    pub fn try_given(&mut self, scenarios: &[Scenario]) -> Result<()> {
        self.attempt(scenarios.to_vec(), self.solution.clock())?;
        Ok(())
    }

    fn try_step_kinds(&mut self, test_set: &TestSet, end: Duration) -> Result<()> {
        if self.is_over(end) || self.too_large <= step_kinds::MOST_CITIES {
            return Ok(());
        }
        let list = test_set.step_kinds.list(self.subtask.trees);
        // Runs are short, so that a solution which is slow to start each call gets through them too.
        let calls = self.subtask.official_calls.min(20);
        for scenarios in list[..list.len().min(STEP_KIND_SCENARIOS)].chunks(calls) {
            if self.is_over(end) || self.attempt(scenarios.to_vec(), self.solution.clock())?.is_none() {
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
            self.findings.was_cut_short = true;
            return Ok(());
        }
        let start = self.solution.clock();
        let scenarios = make();
        if !self.findings.slowness.is_known(subtask, scenarios.len()) {
            self.attempt(scenarios, start)?;
        }
        Ok(())
    }

    fn is_over(&self, end: Duration) -> bool {
        self.findings.failing.is_some() || self.spent > end
    }

    fn try_sizes(&mut self, sizes: &[Size], pass: u64, end: Duration) -> Result<()> {
        let (subtask, mut room) = (self.subtask, 0);
        // Runs of some hundredths of a second spread the cost of starting, and stay far from the limit.
        let wanted_time = self.options.judging.time_limit.min(Duration::from_secs(1)) / 30;
        for &Size { cities, share } in sizes.iter().filter(|size| size.cities <= subtask.cities) {
            // Each size has its own inputs, however many runs the earlier ones had time for.
            let mut rng = stream(self.options.judging.seed, pass << 32 | cities as u64);
            let next_size = self.spent + self.options.seconds.min(LONGEST_PASS) * share / 100;
            while self.spent <= next_size && cities < self.too_large && !self.is_over(end) {
                room = room.min(20_000).max(2 * cities).min(subtask.cities);
                let start = self.solution.clock();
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

    /// The checked build may be compiling meanwhile, and a busy neighbour makes a processor slower. So a run that
    /// takes too long beside it is made again after it.
    fn judge(&mut self, scenarios: &[Scenario]) -> Result<Verdict> {
        let (time_limit, was_alone) = (self.options.judging.time_limit, self.checker.is_prepared());
        let verdict = self.solution.try_on(scenarios, time_limit)?;
        if was_alone || !verdict.report.run.timed_out {
            return Ok(verdict);
        }
        self.checker.prepare();
        self.solution.try_on(scenarios, time_limit)
    }

    /// The solution's time, if it passes. The input was made from `start` on.
    fn attempt(&mut self, scenarios: Vec<Scenario>, start: Duration) -> Result<Option<Duration>> {
        let largest = scenarios.iter().map(|scenario| scenario.case.cities()).max().unwrap_or(0);
        let (seconds, tried) = (self.spent.as_secs(), self.findings.tried);
        progress::show(&format!("{seconds} s: {tried} scenarios passed, trying {largest} cities"));
        let verdict = self.judge(&scenarios)?;
        let Some(failure) = verdict.failure else {
            self.findings.tried += scenarios.len();
            self.findings.largest = self.findings.largest.max(largest);
            self.spent += self.solution.clock() - start;
            return Ok(Some(verdict.report.run.usage.cpu + verdict.report.run.usage.slept));
        };
        let failing = Failing { scenarios, failure };
        if failing.failure.kind == Kind::TimeLimit {
            self.note_slowness(&failing)?;
        } else {
            self.output.save(&failing.scenarios)?;
            let allowed = self.options.time_to_shrink();
            self.findings.failing =
                Some(self.shrink(failing, self.options.judging.time_limit, allowed, Some(self.output))?);
        }
        Ok(None)
    }

    fn shrink(
        &mut self,
        best: Failing,
        time_limit: Duration,
        allowed: Duration,
        output: Option<&Output>,
    ) -> Result<Shrunk> {
        let (subtask, deadline) = (self.subtask, self.solution.clock() + allowed);
        Shrinker { solution: self.solution, output, subtask, time_limit, deadline, best }.shrink()
    }

    fn note_slowness(&mut self, slow: &Failing) -> Result<()> {
        let is_first = self.findings.slowness.example.is_none();
        if self.findings.slowness.note(slow) {
            self.output.save(&slow.scenarios)?;
        }
        if is_first {
            self.look_for_hang(slow)?;
        }
        Ok(())
    }

    /// A slow solution speeds up as its input shrinks, so what just misses a short limit meets a long one.
    /// A hang does not.
    fn look_for_hang(&mut self, slow: &Failing) -> Result<()> {
        let least = Scenario { case: Case::new([0, 1], [[0, 1, 1]]), budget: 0 };
        let startup = self.solution.try_on(&[least], self.options.judging.time_limit)?;
        let startup = if startup.failure.is_some() { Duration::ZERO } else { startup.report.run.usage.cpu };
        let short = self.options.judging.time_limit.min(Duration::from_millis(30) + 3 * startup);
        let scenarios = self.shrink(slow.clone(), short, TIME_TO_FIND_A_HANG, None)?.failing.scenarios;
        let ending = Ending::at(&scenarios);
        let is_small = total_cities(&scenarios) <= HANG_CITIES;
        let limit =
            if is_small { HANG_PATIENCE * self.options.judging.time_limit } else { self.options.judging.time_limit };
        match self.solution.try_on(&scenarios, limit)?.failure {
            Some(failure) if is_small || failure.kind != Kind::TimeLimit => {
                self.output.save(&scenarios)?;
                self.findings.failing = Some(Shrunk { failing: Failing { scenarios, failure }, ending });
            }
            Some(failure) => self.note_slowness(&Failing { scenarios, failure })?,
            None => {}
        }
        Ok(())
    }
}
