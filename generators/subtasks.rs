//! The contest's limits, and which subtasks an input belongs to.

use super::routes::routes;
use super::{Case, Scenario};

pub const MOST_CITIES: usize = 200_000;
pub const MOST_BUDGET: i64 = 1_000_000_000_000_000_000;
pub const MOST_LENGTH: i32 = 1_000_000;

#[derive(Clone, Copy, PartialEq)]
pub enum Trees {
    Any,
    /// Road `i` joins cities `i` and `i + 1`.
    Lines,
    /// The festivals are more than 2K apart.
    FarApart,
    /// No subtask asks for both, but an input may be both.
    FarApartLines,
}

impl Trees {
    /// The narrowest kind that holds every scenario.
    pub fn of(scenarios: &[Scenario]) -> Self {
        let holds = |&trees: &Self| Subtask { trees, ..CONTEST }.breach(scenarios).is_none();
        [Self::FarApartLines, Self::Lines, Self::FarApart].into_iter().find(holds).unwrap_or(Self::Any)
    }

    pub fn are_lines(self) -> bool {
        matches!(self, Self::Lines | Self::FarApartLines)
    }

    pub fn are_far_apart(self) -> bool {
        matches!(self, Self::FarApart | Self::FarApartLines)
    }
}

#[derive(Clone, Copy)]
pub struct Subtask {
    pub points: u32,
    pub trees: Trees,
    /// The most cities in all of an input's scenarios.
    pub cities: usize,
    /// The most scenarios in any official test of this size. The statement allows more.
    pub official_calls: usize,
}

pub const SUBTASKS: [Subtask; 9] = [
    Subtask { points: 8, trees: Trees::FarApart, cities: MOST_CITIES, official_calls: 200 },
    Subtask { points: 9, trees: Trees::Lines, cities: 50, official_calls: 2 },
    Subtask { points: 12, trees: Trees::Lines, cities: 500, official_calls: 25 },
    Subtask { points: 14, trees: Trees::Lines, cities: 3000, official_calls: 66 },
    Subtask { points: 9, trees: Trees::Any, cities: 20, official_calls: 2 },
    Subtask { points: 11, trees: Trees::Any, cities: 100, official_calls: 5 },
    Subtask { points: 10, trees: Trees::Any, cities: 500, official_calls: 25 },
    Subtask { points: 10, trees: Trees::Any, cities: 3000, official_calls: 66 },
    Subtask { points: 17, trees: Trees::Any, cities: MOST_CITIES, official_calls: 2411 },
];

/// The last subtask adds nothing to the contest's own limits.
pub const CONTEST: Subtask = SUBTASKS[8];
/// Subtask 5, from 0, and the most pairs of connected sets in any of its official tests.
pub const BRUTE_FORCE: usize = 4;
pub const OFFICIAL_PAIRS: u64 = 7_017_852;

pub fn total_cities(scenarios: &[Scenario]) -> usize {
    scenarios.iter().map(|scenario| scenario.case.cities()).sum()
}

/// Its number of cities.
pub fn largest_tree(scenarios: &[Scenario]) -> usize {
    scenarios.iter().map(|scenario| scenario.case.cities()).max().unwrap_or(0)
}

/// For each subtask, whether the input is within its limits.
pub fn membership(scenarios: &[Scenario]) -> [bool; SUBTASKS.len()] {
    SUBTASKS.map(|subtask| subtask.breach(scenarios).is_none())
}

/// The subtasks from 0, the easiest first.
pub fn by_size() -> Vec<usize> {
    let mut order: Vec<usize> = (0..SUBTASKS.len()).collect();
    order.sort_by_key(|&subtask| SUBTASKS[subtask].cities);
    order
}

/// The most scenarios that an official test of this input's size holds, or one of subtask 1 if it belongs there.
pub fn official_calls(scenarios: &[Scenario]) -> usize {
    let applies = |subtask: &Subtask| match subtask.trees {
        Trees::FarApart | Trees::FarApartLines => subtask.breach(scenarios).is_none(),
        Trees::Any | Trees::Lines => total_cities(scenarios) <= subtask.cities,
    };
    SUBTASKS.into_iter().filter(applies).map(|subtask| subtask.official_calls).fold(CONTEST.official_calls, usize::min)
}

/// Subtask 5 is meant for a brute force over pairs of connected sets, one around X and one around Y. This tells
/// whether the input belongs there, and yet holds more such pairs than any official test does.
pub fn has_too_many_pairs(scenarios: &[Scenario]) -> bool {
    total_cities(scenarios) <= SUBTASKS[BRUTE_FORCE].cities
        && scenarios.iter().map(|scenario| pairs_of_sets(&scenario.case)).sum::<u64>() > OFFICIAL_PAIRS
}

fn pairs_of_sets(case: &Case) -> u64 {
    let mut pairs = 1;
    for (festival, routes) in case.festivals.into_iter().zip(routes(case)) {
        // For each city, the connected sets that start there and lead away from the festival.
        let mut sets = vec![1; case.cities()];
        for &(city, previous) in routes.steps.iter().rev() {
            sets[previous] *= 1 + sets[city];
        }
        pairs *= sets[festival as usize];
    }
    pairs
}

impl Subtask {
    pub fn most_budget(self, case: &Case) -> i64 {
        if self.trees.are_far_apart() {
            (case.span() - 1) / 2
        } else {
            MOST_BUDGET
        }
    }

    /// The first limit that the input breaks.
    pub fn breach(self, scenarios: &[Scenario]) -> Option<String> {
        if total_cities(scenarios) > self.cities {
            return Some(format!("the sum of N is above {}", self.cities));
        }
        scenarios.iter().zip(1..).find_map(|(Scenario { case, budget }, number)| {
            let is_line = || case.roads().zip(0..).all(|([from, to, _], road)| [from, to] == [road, road + 1]);
            let cause = if case.festivals[0] >= case.festivals[1] {
                "X is not below Y"
            } else if case.roads().any(|[from, to, _]| from > to) {
                "a road's U is not below its V"
            } else if case.lengths.iter().any(|&length| length > MOST_LENGTH) {
                "a length is above 10^6"
            } else if *budget > MOST_BUDGET {
                "K is above 10^18"
            } else if *budget > self.most_budget(case) {
                "X and Y are not more than 2K apart"
            } else if self.trees.are_lines() && !is_line() {
                "road i does not join cities i and i + 1"
            } else {
                return None;
            };
            Some(format!("scenario {number}: {cause}"))
        })
    }

    pub fn limit(self) -> String {
        match self.trees {
            Trees::FarApart => "distance(X, Y) > 2K".into(),
            Trees::FarApartLines => "a line, distance(X, Y) > 2K".into(),
            Trees::Lines => format!("a line, sum of N <= {}", self.cities),
            Trees::Any => format!("sum of N <= {}", self.cities),
        }
    }
}
