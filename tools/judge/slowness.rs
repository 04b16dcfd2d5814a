//! The inputs on which a solution only took too long, and what that costs.

use crate::generators::subtasks::{
    has_too_many_pairs, membership, official_calls, total_cities, BRUTE_FORCE, OFFICIAL_PAIRS, SUBTASKS,
};
use crate::generators::Scenario;
use crate::points;
use crate::solution::Failing;
use crate::triage::{Evidence, QuickAlone};

#[derive(Default)]
pub struct Slowness {
    /// The smallest such input. One that the official tests could hold goes before any other.
    pub example: Option<Failing>,
    /// From the triage of the first such input.
    pub evidence: Evidence,
    /// For each subtask, the fewest calls in such an input.
    fewest_calls: [Option<usize>; SUBTASKS.len()],
    /// Whether one such input is only many tiny trees.
    is_slow_on_tiny_trees: bool,
    /// Whether one is within subtask 5, but harder for a brute force than its official tests.
    is_slow_on_many_pairs: bool,
}

fn are_many_and_tiny(scenarios: &[Scenario]) -> bool {
    scenarios.len() > 4 && scenarios.iter().all(|scenario| scenario.case.cities() <= 10)
}

impl Slowness {
    /// Tells whether this is the new example.
    pub fn note(&mut self, slow: &Failing) -> bool {
        let calls = slow.scenarios.len();
        let mut subtasks = membership(&slow.scenarios);
        if has_too_many_pairs(&slow.scenarios) {
            subtasks[BRUTE_FORCE] = false;
            self.is_slow_on_many_pairs = true;
        }
        for (fewest, belongs) in self.fewest_calls.iter_mut().zip(subtasks) {
            if belongs {
                *fewest = Some(fewest.map_or(calls, |known| known.min(calls)));
            }
        }
        self.is_slow_on_tiny_trees |= are_many_and_tiny(&slow.scenarios);
        let rank = |scenarios: &[Scenario]| (scenarios.len() > official_calls(scenarios), total_cities(scenarios));
        let is_better = self.example.as_ref().map_or(true, |known| rank(&slow.scenarios) < rank(&known.scenarios));
        if is_better {
            self.example = Some(slow.clone());
        }
        is_better
    }

    /// Whether the subtask is known to take too long with this many calls or fewer.
    pub fn is_known(&self, subtask: usize, calls: usize) -> bool {
        self.fewest_calls[subtask].is_some_and(|fewest| fewest <= calls)
    }

    pub fn print_cause(&self, example: &Failing) {
        let question = "does each clear or build a table for the largest N?";
        if let Some(QuickAlone { scenarios, time }) = self.evidence.quick_alone {
            println!(
                "An input ran out of time within {scenarios} scenarios, yet each of them passes alone, in {:.2} s in all: \
                 does a call leave something behind for the next?",
                time.as_secs_f64()
            );
        } else if are_many_and_tiny(&example.scenarios) {
            println!("The trees are tiny, but there are many calls: {question}");
        } else if self.is_slow_on_tiny_trees {
            println!("An input of tiny trees takes too long as well, with many calls: {question}");
        }
    }

    /// `is_whole` tells whether every subtask was tried to its limits.
    pub fn print_cost(&self, is_whole: bool) {
        let slow = (0..SUBTASKS.len()).filter(|&subtask| self.fewest_calls[subtask].is_some());
        let (lost, spared): (Vec<usize>, Vec<usize>) =
            slow.partition(|&subtask| self.is_known(subtask, SUBTASKS[subtask].official_calls));
        if let Some(names) = points::named(lost.iter().copied()) {
            println!("That costs {names}{}.", if is_whole { "" } else { ", at least" });
            println!("This assumes that the official tests hold such an input, and that their machine is no faster.");
        }
        if let Some(names) = points::named(spared.iter().copied()) {
            let most: Vec<String> =
                spared.iter().map(|&subtask| SUBTASKS[subtask].official_calls.to_string()).collect();
            println!("In {names} it was too slow only with more calls than the official tests make.");
            println!(
                "Such an input is legal, but the official tests stop short of it, at {} calls.",
                points::listed(&most)
            );
        }
        if self.is_slow_on_many_pairs && self.fewest_calls[BRUTE_FORCE].is_none() {
            println!(
                "In subtask {} it was too slow only on trees with more pairs of connected sets around X and Y \
                 than the official tests hold, which is {OFFICIAL_PAIRS}.",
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
