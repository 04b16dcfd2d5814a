//! The inputs on which a solution only took too long, and what that costs.

use std::time::Duration;

use anyhow::Result;

use super::trial::Failing;
use crate::arguments::Judging;
use crate::generators::subtasks::{
    has_too_many_pairs, membership, official_calls, BRUTE_FORCE, OFFICIAL_PAIRS, SUBTASKS,
};
use crate::generators::Scenario;
use crate::lists;
use crate::solution::Solution;

/// The question for a failure that needs an earlier scenario.
pub fn left_behind(solution: &Solution) -> &'static str {
    if solution.is_whole_program() {
        "does a call leave something behind for the next, or does it leave a part of a scenario unread, or read beyond it?"
    } else {
        "does a call leave something behind for the next?"
    }
}

#[derive(Default)]
pub struct Slowness {
    /// Each input that used up the full time limit, in the order in which they were met.
    inputs: Vec<SlowInput>,
    /// How many small scenarios got the right score in the triage of the first.
    pub small_scenarios: usize,
    pub cause: Option<Cause>,
}

struct SlowInput {
    failing: Failing,
    subtasks: [bool; SUBTASKS.len()],
    /// It is within subtask 5, but harder for a brute force than the official tests, so it does not count there.
    has_too_many_pairs: bool,
}

/// What an experiment points to. It made as many calls as were begun before the time ran out.
pub enum Cause {
    /// The same scenarios take far less time when each has a run of its own.
    LeftBehind { calls: usize, time: Duration },
    /// The calls take a good part of the limit even on two cities.
    CostOfACall { calls: usize, time: Duration },
}

impl Slowness {
    pub fn note(&mut self, slow: &Failing) {
        let mut subtasks = membership(&slow.scenarios);
        // A tree that was never begun cannot be why the time ran out.
        let has_too_many_pairs = subtasks[BRUTE_FORCE] && has_too_many_pairs(slow.begun());
        subtasks[BRUTE_FORCE] &= !has_too_many_pairs;
        self.inputs.push(SlowInput { failing: slow.clone(), subtasks, has_too_many_pairs });
    }

    pub fn first(&self) -> Option<&Failing> {
        self.inputs.first().map(|input| &input.failing)
    }

    /// The smallest input. One that the official tests could hold goes before any other.
    pub fn example(&self) -> Option<&Failing> {
        let rank = |input: &&SlowInput| {
            let scenarios = &input.failing.scenarios;
            (scenarios.len() > official_calls(scenarios), !input.subtasks[BRUTE_FORCE], input.failing.cities)
        };
        self.inputs.iter().min_by_key(rank).map(|input| &input.failing)
    }

    /// Whether the subtask is known to take too long with this many calls or fewer.
    pub fn is_known(&self, subtask: usize, calls: usize) -> bool {
        self.inputs.iter().any(|input| input.subtasks[subtask] && input.failing.scenarios.len() <= calls)
    }

    /// From each of the subtask's inputs, the scenario that ran out of time: alone, and with as many before it as the
    /// official tests could hold.
    pub fn with_fewer_calls(&self, subtask: usize) -> Vec<Vec<Scenario>> {
        let mut parts = Vec::new();
        for begun in self.inputs.iter().filter(|input| input.subtasks[subtask]).map(|input| input.failing.begun()) {
            for calls in [1, SUBTASKS[subtask].official_calls] {
                parts.push(begun[begun.len().saturating_sub(calls)..].to_vec());
            }
        }
        parts
    }

    /// Makes the most calls that a slow run began, on the least scenario.
    pub fn look_for_cost_of_a_call(&mut self, solution: &mut Solution, time_limit: Duration) -> Result<()> {
        let calls = self.inputs.iter().map(|input| input.failing.begun().len()).max().unwrap_or(0);
        if calls < 2 || self.cause.is_some() {
            return Ok(());
        }
        // A run of one call shows what is paid only once. That may be most of the limit, so the others get more.
        let mut time_of = |calls| solution.try_on(&vec![Scenario::least(); calls], 2 * time_limit);
        let (once, time) = (time_of(1)?.run.usage.cpu, time_of(calls)?.run.usage.cpu);
        self.cause = (time > once + time_limit / 4).then_some(Cause::CostOfACall { calls, time });
        Ok(())
    }

    pub fn print_cause(&self, solution: &Solution) {
        match self.cause {
            Some(Cause::LeftBehind { calls, time }) => println!(
                "An input ran out of time within {calls} scenarios, yet each of them passes alone, in {:.2} s in all: {}",
                time.as_secs_f64(),
                left_behind(solution)
            ),
            Some(Cause::CostOfACall { calls, time }) => println!(
                "An input ran out of time within {calls} scenarios, and a run on trees of 2 cities used {:.2} s \
                 for as many calls: does each clear or build a table for the largest N?",
                time.as_secs_f64()
            ),
            None => {}
        }
        if let Some(bytes) = self.inputs.iter().find_map(|input| input.failing.debug_output.bytes_if_much()) {
            println!("A slow run wrote {bytes} bytes to standard error: is the printing why it is slow?");
        }
    }

    /// Whether the time ran out within as many calls as the subtask's official tests make. A second run of just those
    /// calls may pass, but only by chance.
    pub fn loses(&self, subtask: usize) -> bool {
        let calls = SUBTASKS[subtask].official_calls;
        self.inputs.iter().any(|input| input.subtasks[subtask] && input.failing.begun().len() <= calls)
    }

    /// `is_complete` tells whether every subtask was tried to its limits. With flags, the contest builds other code.
    pub fn print_cost(&self, judging: &Judging, has_flags: bool, is_complete: bool) {
        let slow = (0..SUBTASKS.len()).filter(|&subtask| judging.wants(subtask) && self.is_known(subtask, usize::MAX));
        let (lost, mut spared): (Vec<usize>, Vec<usize>) = slow.partition(|&subtask| self.loses(subtask));
        let is_slow_on_many_pairs = self.inputs.iter().any(|input| input.has_too_many_pairs);
        // Then it was not only the calls.
        spared.retain(|&subtask| subtask != BRUTE_FORCE || !is_slow_on_many_pairs);
        if let Some(names) = lists::named(lost.iter().copied()) {
            let extent = if is_complete || judging.subtask.is_some() { "" } else { ", at least" };
            let condition = if has_flags { ", if the contest's build is as slow" } else { "" };
            println!("That costs {names}{extent}{condition}.");
            println!("This assumes that the official tests hold such an input, and that their machine is no faster.");
        }
        if let Some(names) = lists::named(spared.iter().copied()) {
            let most: Vec<String> =
                spared.iter().map(|&subtask| SUBTASKS[subtask].official_calls.to_string()).collect();
            println!("In {names} it was too slow only with more calls than the official tests make.");
            println!(
                "Such an input is legal, but the official tests stop short of it, at {} calls.",
                lists::listed(&most)
            );
        }
        if is_slow_on_many_pairs && judging.wants(BRUTE_FORCE) && !self.loses(BRUTE_FORCE) {
            let or_calls =
                if self.is_known(BRUTE_FORCE, usize::MAX) { ", or with more calls than they make" } else { "" };
            println!(
                "In subtask {} it was too slow only on trees with more pairs of connected sets around X and Y \
                 than the official tests hold, which is {OFFICIAL_PAIRS}{or_calls}.",
                BRUTE_FORCE + 1
            );
        }
    }
}

pub fn print_example(Failing { scenarios, failure, .. }: &Failing) {
    let largest = scenarios.iter().max_by_key(|scenario| scenario.case.cities()).map(|scenario| &scenario.case);
    let (cities, shape) = largest.map_or((0, String::new()), |case| (case.cities(), case.shape()));
    let input = match scenarios.len() {
        1 => format!("one scenario of {cities} cities, {shape}"),
        count if cities == 2 => format!("{count} scenarios of 2 cities"),
        count => format!("{count} scenarios of up to {cities} cities, the largest {shape}"),
    };
    println!("too slow on this machine: {input}\n{failure}");
}
