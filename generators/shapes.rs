//! Seeded generators, named after what they make.

use fastrand::Rng;

use super::Case;

#[derive(Clone, Copy, Debug)]
pub enum Shape {
    Line,
    Star,
    Random,
    Deep,
    Caterpillar,
    Broom,
}

pub const SHAPES: [Shape; 6] = [Shape::Line, Shape::Star, Shape::Random, Shape::Deep, Shape::Caterpillar, Shape::Broom];

#[derive(Clone, Copy, Debug)]
pub enum Lengths {
    UpTo(i32),
    Equal(i32),
    Clustered,
    Exponential,
}

/// A tree whose road `j` joins city `j + 1` to an earlier one, with festivals anywhere.
pub fn ordered(rng: &mut Rng, shape: Shape, lengths: Lengths, cities: i32) -> Case {
    let festivals = [rng.i32(0..cities), rng.i32(0..cities)];
    let roads = (1..cities).map(|city| {
        let parent = match shape {
            Shape::Line => city - 1,
            Shape::Star => 0,
            Shape::Random => rng.i32(0..city),
            Shape::Deep => rng.i32((city - 8).max(0)..city),
            Shape::Caterpillar | Shape::Broom if city <= cities / 2 => city - 1,
            Shape::Caterpillar => rng.i32(0..=cities / 2),
            Shape::Broom => cities / 2,
        };
        let length = match lengths {
            Lengths::UpTo(most) => rng.i32(1..=most),
            Lengths::Equal(length) => length,
            Lengths::Clustered => [1, 1_000, 999_990][rng.usize(0..3)] + rng.i32(0..10),
            Lengths::Exponential => (31.0 * rng.f64()).exp2() as i32,
        };
        [parent, city, length]
    });
    Case::new(festivals, roads)
}

/// The same network with new labels, its roads in a new order, and their ends either way round.
pub fn shuffled(rng: &mut Rng, case: &Case) -> Case {
    let mut labels: Vec<i32> = (0..case.cities() as i32).collect();
    rng.shuffle(&mut labels);
    let mut roads: Vec<[i32; 3]> = case.roads().collect();
    rng.shuffle(&mut roads);
    for road in &mut roads {
        *road = [labels[road[0] as usize], labels[road[1] as usize], road[2]];
        road.swap(0, rng.usize(0..2));
    }
    Case::new(case.festivals.map(|city| labels[city as usize]), roads)
}

/// Any shape, most often with lengths that make ties.
pub fn any(rng: &mut Rng, cities: i32) -> Case {
    use Lengths::*;
    let shape = rng.choice(SHAPES).unwrap();
    let lengths = [Equal(1), UpTo(2), UpTo(3), UpTo(5), UpTo(20), UpTo(i32::MAX), Clustered, Exponential];
    let lengths = rng.choice(lengths).unwrap();
    let case = ordered(rng, shape, lengths, cities);
    if rng.u8(0..4) == 0 {
        case
    } else {
        shuffled(rng, &case)
    }
}
