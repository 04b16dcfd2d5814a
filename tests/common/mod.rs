//! Generators and independent answers, shared by the tests, the benchmark and the fuzzer.

// Each user takes only a part.
#![allow(dead_code)]

pub mod abi;
pub mod brute;
pub mod shapes;

/// One owned network.
#[derive(Clone, Debug, Default)]
pub struct Case {
    pub festivals: [i32; 2],
    pub from: Vec<i32>,
    pub to: Vec<i32>,
    pub lengths: Vec<i32>,
}

impl Case {
    pub fn new(festivals: [i32; 2], roads: impl IntoIterator<Item = [i32; 3]>) -> Self {
        let mut case = Self { festivals, ..Self::default() };
        for [from, to, length] in roads {
            case.from.push(from);
            case.to.push(to);
            case.lengths.push(length);
        }
        case
    }

    pub fn cities(&self) -> usize {
        self.from.len() + 1
    }

    pub fn roads(&self) -> impl Iterator<Item = [i32; 3]> + '_ {
        (0..self.from.len()).map(|road| [self.from[road], self.to[road], self.lengths[road]])
    }

    pub fn network(&self) -> closing::Network<'_> {
        closing::Network::new(self.cities() as i32, self.festivals, &self.from, &self.to, &self.lengths).unwrap()
    }
}

/// Holds `max_score`, `plan` and `evaluate` to `budgets`, the least budget for each score.
pub fn assert_consistent(case: &Case, budgets: &[u64], budget: i64) {
    let network = case.network();
    let score = brute::score_within(budgets, budget);
    let plan = network.plan(budget).unwrap();
    let scores = [
        network.max_score(budget).unwrap(),
        plan.score,
        network.evaluate(&plan.closing_times).unwrap(),
        brute::score(&brute::routes(case), &plan.closing_times),
    ];
    let spent = plan.closing_times.iter().sum::<i64>() as u64;
    let shown = (case.cities() <= 50).then_some(case);
    assert_eq!((scores, spent), ([score; 4], budgets[score as usize]), "budget {budget}, {shown:?}");
}
