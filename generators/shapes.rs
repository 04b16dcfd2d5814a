//! Seeded generators, named after what they make.

use fastrand::Rng;

use super::draw::{one_in, pick, shuffle};
use super::Case;

#[derive(Clone, Copy, Debug)]
pub enum Shape {
    Line,
    Star,
    Random,
    Deep,
    Caterpillar,
    Broom,
    Binary,
    /// A path between the festivals, with long branches.
    Fork(Branches),
}

#[derive(Clone, Copy, Debug)]
pub enum Branches {
    /// A few, anywhere on a path of any length.
    Several,
    /// One near the middle of a short path, which makes the dearest pairs.
    One,
}

pub const SHAPES: [Shape; 8] = {
    use Shape::*;
    [Line, Star, Random, Deep, Caterpillar, Broom, Binary, Fork(Branches::Several)]
};

#[derive(Clone, Copy, Debug)]
pub enum Lengths {
    UpTo(i32),
    Equal(i32),
    /// Within a tenth below this.
    Nearly(i32),
    Clustered,
    #[allow(dead_code)] // The benchmark and the tests use it.
    Exponential,
}

impl Lengths {
    pub fn draw(self, rng: &mut Rng) -> i32 {
        match self {
            Self::UpTo(most) => rng.i32(1..=most),
            Self::Equal(length) => length,
            Self::Nearly(most) => rng.i32(most - most / 10..=most),
            Self::Clustered => pick(rng, &[1, 1_000, 999_990]) + rng.i32(0..10),
            Self::Exponential => (31.0 * rng.f64()).exp2() as i32,
        }
    }
}

/// A tree whose road `j` joins city `j + 1` to an earlier one. But for the forks, its festivals are anywhere.
pub fn ordered(rng: &mut Rng, shape: Shape, lengths: Lengths, cities: i32) -> Case {
    if let (Shape::Fork(branches), 3..) = (shape, cities) {
        return fork(rng, branches, lengths, cities);
    }
    let festivals = [rng.i32(0..cities), rng.i32(0..cities)];
    let roads = (1..cities).map(|city| {
        let parent = match shape {
            Shape::Line | Shape::Fork(_) => city - 1,
            Shape::Star => 0,
            Shape::Random => rng.i32(0..city),
            Shape::Deep => rng.i32((city - 8).max(0)..city),
            Shape::Caterpillar | Shape::Broom if city <= cities / 2 => city - 1,
            Shape::Caterpillar => rng.i32(0..=cities / 2),
            Shape::Broom => cities / 2,
            Shape::Binary => (city - 1) / 2,
        };
        [parent, city, lengths.draw(rng)]
    });
    Case::new(festivals, roads)
}

fn fork(rng: &mut Rng, branches: Branches, lengths: Lengths, cities: i32) -> Case {
    let (span, parents) = match branches {
        Branches::Several => several_branches(rng, cities),
        Branches::One => one_branch(rng, cities),
    };
    Case::new([0, span], parents.into_iter().zip(1..).map(|(parent, city)| [parent, city, lengths.draw(rng)]))
}

/// The roads on the path, and the parent of each city from 1.
fn one_branch(rng: &mut Rng, cities: i32) -> (i32, Vec<i32>) {
    let span = (cities / 8).max(1);
    let foot = rng.i32(span / 4..=span / 2);
    (span, (0..span).chain([foot]).chain(span + 1..cities - 1).collect())
}

/// Likewise.
fn several_branches(rng: &mut Rng, cities: i32) -> (i32, Vec<i32>) {
    let longest = if one_in(rng, 4) { 4 } else { cities * 2 / 3 };
    let span = rng.i32(1..=longest.min(cities - 2));
    let mut parents: Vec<i32> = (0..span).collect();
    while (parents.len() as i32) < cities - 1 {
        let first = parents.len() as i32 + 1;
        let last = if one_in(rng, 2) { cities - 1 } else { rng.i32(first..cities) };
        let [anywhere, inner] = [rng.i32(0..=span), rng.i32(span / 4..=span - span / 4)];
        parents.push(pick(rng, &[span / 2, inner, inner, anywhere]));
        // Some branches end in a tuft of leaves, all as far away as can be.
        let tip = if one_in(rng, 4) { rng.i32(first..=last) } else { last };
        parents.extend((first..last).map(|city| city.min(tip)));
    }
    (span, parents)
}

/// The same network with new labels, its roads in a new order, and their ends either way round.
pub fn shuffled(rng: &mut Rng, case: &Case) -> Case {
    let mut labels: Vec<i32> = (0..case.cities() as i32).collect();
    shuffle(rng, &mut labels);
    let mut roads: Vec<[i32; 3]> = case.roads().collect();
    shuffle(rng, &mut roads);
    for road in &mut roads {
        *road = [labels[road[0] as usize], labels[road[1] as usize], road[2]];
        road.swap(0, pick(rng, &[0, 1]));
    }
    Case::new(case.festivals.map(|city| labels[city as usize]), roads)
}

/// Any shape, most often with lengths that make ties.
#[allow(dead_code)] // The tests use it.
pub fn any(rng: &mut Rng, cities: i32) -> Case {
    use Lengths::*;
    let shape = pick(rng, &SHAPES);
    let lengths = pick(rng, &[Equal(1), UpTo(2), UpTo(3), UpTo(5), UpTo(20), UpTo(i32::MAX), Clustered, Exponential]);
    let case = ordered(rng, shape, lengths, cities);
    if one_in(rng, 4) {
        case
    } else {
        shuffled(rng, &case)
    }
}
