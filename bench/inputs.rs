//! The benchmark's generated inputs.

use fastrand::Rng;

use crate::generators::routes::routes;
use crate::generators::shapes::{self, Lengths, Shape};
use crate::generators::{input_file, Case, Scenario};

pub struct Family {
    pub name: &'static str,
    make: fn(&mut Rng, i32) -> Vec<Case>,
}

const CONTEST: Lengths = Lengths::UpTo(1_000_000);

pub const FAMILIES: [Family; 11] = [
    Family { name: "line", make: |rng, cities| vec![shapes::ordered(rng, Shape::Line, CONTEST, cities)] },
    Family { name: "star", make: |rng, cities| vec![shapes::ordered(rng, Shape::Star, CONTEST, cities)] },
    Family { name: "random", make: |rng, cities| vec![shapes::ordered(rng, Shape::Random, CONTEST, cities)] },
    Family { name: "deep", make: |rng, cities| vec![shapes::ordered(rng, Shape::Deep, CONTEST, cities)] },
    Family { name: "caterpillar", make: |rng, cities| vec![shapes::ordered(rng, Shape::Caterpillar, CONTEST, cities)] },
    Family { name: "broom", make: |rng, cities| vec![shapes::ordered(rng, Shape::Broom, CONTEST, cities)] },
    Family { name: "equal", make: |rng, cities| vec![shapes::ordered(rng, Shape::Random, Lengths::Equal(7), cities)] },
    Family {
        name: "rise-fall",
        make: |rng, cities| {
            vec![Case { festivals: [0, cities - 1], ..shapes::ordered(rng, Shape::Line, CONTEST, cities) }]
        },
    },
    Family {
        name: "clustered",
        make: |rng, cities| vec![shapes::ordered(rng, Shape::Star, Lengths::Clustered, cities)],
    },
    Family {
        name: "exponential",
        make: |rng, cities| vec![shapes::ordered(rng, Shape::Star, Lengths::Exponential, cities)],
    },
    Family {
        name: "tiny",
        make: |rng, cities| (0..cities / 20).map(|_| shapes::ordered(rng, Shape::Random, CONTEST, 20)).collect(),
    },
];

/// Each budget as a share of the one that buys every point.
pub const BUDGETS: [(&str, f64); 3] = [("small", 0.001), ("middling", 0.3), ("ample", 0.9)];

impl Family {
    /// An input file of `repeats` networks with about `cities` cities each.
    pub fn input(&self, cities: i32, repeats: i32, shuffle: bool, share: f64) -> String {
        let mut rng = Rng::with_seed(2023);
        let cases: Vec<Case> = (0..repeats).flat_map(|_| (self.make)(&mut rng, cities)).collect();
        let scenarios = cases.into_iter().map(|case| {
            let case = if shuffle { shapes::shuffled(&mut rng, &case) } else { case }.in_contest_form();
            let [first, second] = routes(&case).map(|routes| routes.distance);
            let all: f64 = first.iter().zip(&second).map(|(first, second)| *first.max(second) as f64).sum();
            Scenario { case, budget: (all * share).min(1e18) as i64 }
        });
        input_file(&scenarios.collect::<Vec<_>>())
    }
}
