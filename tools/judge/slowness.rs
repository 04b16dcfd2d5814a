//! The inputs on which a solution only took too long, and what that costs.

use crate::generators::subtasks::{membership, official_calls, total_cities, SUBTASKS};
use crate::generators::Scenario;
use crate::points;
use crate::shrink::Failing;

#[derive(Default)]
pub struct Slowness {
    /// The smallest such input. One that the official tests could hold goes before any other.
    pub example: Option<Failing>,
    /// For each subtask, the fewest calls in such an input.
    fewest_calls: [Option<usize>; SUBTASKS.len()],
    /// Whether one such input is only many tiny trees.
    is_slow_on_tiny_trees: bool,
}

fn are_many_and_tiny(scenarios: &[Scenario]) -> bool {
    scenarios.len() > 4 && scenarios.iter().all(|scenario| scenario.case.cities() <= 10)
}

impl Slowness {
    /// Tells whether this is the new example.
    pub fn note(&mut self, slow: &Failing) -> bool {
        let calls = slow.scenarios.len();
        for (fewest, belongs) in self.fewest_calls.iter_mut().zip(membership(&slow.scenarios)) {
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
        if are_many_and_tiny(&example.scenarios) {
            println!("The trees are tiny, so the cause is the many calls: {question}");
        } else if self.is_slow_on_tiny_trees {
            println!("Tiny trees take too long as well, so one cause is the many calls: {question}");
        }
    }

    /// `is_whole` tells whether every subtask was tried to its limits.
    pub fn print_cost(&self, is_whole: bool) {
        let slow = (0..SUBTASKS.len()).filter(|&subtask| self.fewest_calls[subtask].is_some());
        let (lost, spared): (Vec<usize>, Vec<usize>) =
            slow.partition(|&subtask| self.is_known(subtask, SUBTASKS[subtask].official_calls));
        if let Some(names) = points::named(lost.iter().copied()) {
            println!("That costs {names}{}.", if is_whole { "" } else { ", at least" });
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
    }
}

pub fn print_example(Failing { scenarios, failure }: &Failing) {
    let largest = scenarios.iter().max_by_key(|scenario| scenario.case.cities()).map(|scenario| &scenario.case);
    let (cities, shape) = largest.map_or((0, String::new()), |case| (case.cities(), case.shape()));
    let input = match scenarios.len() {
        1 => format!("one scenario of {cities} cities, {shape}"),
        count if cities == 2 => format!("{count} scenarios of 2 cities"),
        count => format!("{count} scenarios of up to {cities} cities, the largest {shape}"),
    };
    println!("too slow on this machine: {input}\n{failure}");
}
