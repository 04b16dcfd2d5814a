//! Seeded networks for the tests, the benchmark, the fuzzer and the tools. Each takes this folder in by `#[path]`.
//!
//! It may use the crate's public API and `fastrand`.

// Each user takes only a part.
#![allow(dead_code)]

pub mod budgets;
pub mod routes;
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
