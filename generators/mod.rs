//! Seeded networks and contest inputs for the tests, the benchmark, the fuzzer and the tools.
//! Each takes this folder in by `#[path]`.
//!
//! It may use the crate's public API and `fastrand`.

pub mod budgets;
pub mod contraction;
pub mod draw;
pub mod routes;
pub mod shapes;
pub mod step_kinds;
pub mod styles;
pub mod subtasks;
pub mod test_set;

use std::fmt;

/// One owned network.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Case {
    pub festivals: [i32; 2],
    pub from: Vec<i32>,
    pub to: Vec<i32>,
    pub lengths: Vec<i32>,
}

/// The rough form of a tree. Each measure counts roads.
pub struct Outline {
    /// The most at one city.
    pub degree: usize,
    /// From X to the city that is the most roads away.
    pub depth: usize,
    /// From X to Y.
    pub apart: usize,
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

    /// The same tree within the contest's rules that X < Y and U < V. It needs two cities.
    pub fn in_contest_form(&self) -> Self {
        let [first, second] = self.festivals;
        let second = if first == second { i32::from(first == 0) } else { second };
        let roads = self.roads().map(|[from, to, length]| [from.min(to), from.max(to), length]);
        Self::new([first.min(second), first.max(second)], roads)
    }

    /// The distance between the festivals.
    pub fn span(&self) -> i64 {
        routes::routes_from(self, self.festivals[0]).distance[self.festivals[1] as usize]
    }

    pub fn outline(&self) -> Outline {
        let (mut degrees, mut depths) = (vec![0; self.cities()], vec![0; self.cities()]);
        for (city, previous) in routes::routes_from(self, self.festivals[0]).steps {
            depths[city] = depths[previous] + 1;
            degrees[city] += 1;
            degrees[previous] += 1;
        }
        let apart = depths[self.festivals[1] as usize];
        let [degree, depth] = [degrees, depths].map(|values| values.into_iter().max().unwrap_or(0));
        Outline { degree, depth, apart }
    }

    /// Such as "a star".
    pub fn shape(&self) -> String {
        let Outline { degree, depth, apart } = self.outline();
        match degree {
            _ if self.cities() == 2 => "a single road".into(),
            0..=2 => format!("a line whose path from X to Y has {} cities", apart + 1),
            _ if degree == self.cities() - 1 => "a star".into(),
            _ => format!("a tree {depth} roads deep, with up to {degree} roads at a city"),
        }
    }

    pub fn network(&self) -> closing::Network<'_> {
        closing::Network::new(self.cities() as i32, self.festivals, &self.from, &self.to, &self.lengths).unwrap()
    }
}

/// One call's arguments. It prints as in an input file.
#[derive(Clone, Debug, PartialEq)]
pub struct Scenario {
    pub case: Case,
    pub budget: i64,
}

impl Scenario {
    /// The least work that a call can be given. It belongs to every subtask.
    pub fn least() -> Self {
        Self { case: Case::new([0, 1], [[0, 1, 1]]), budget: 0 }
    }
}

impl fmt::Display for Scenario {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { case, budget } = self;
        writeln!(out, "{} {} {} {budget}", case.cities(), case.festivals[0], case.festivals[1])?;
        case.roads().try_for_each(|[from, to, length]| writeln!(out, "{from} {to} {length}"))
    }
}

/// A whole input file, in the contest's plain format.
pub fn input_file(scenarios: &[Scenario]) -> String {
    format!("{}\n", scenarios.len()) + &scenarios.iter().map(Scenario::to_string).collect::<String>()
}
