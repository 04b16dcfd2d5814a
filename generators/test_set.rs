//! The built-in tests: what each subtask gets, and why.

use super::budgets::Aim::{self, *};
use super::draw::{between, stream};
use super::shapes::{Lengths::*, Shape::*};
use super::styles::{Festivals::*, Style};
use super::subtasks::{Trees, MOST_CITIES, MOST_LENGTH, SUBTASKS};
use super::Scenario;

/// How to make one test: scenarios of these sizes, until they have `room` cities in all.
pub struct Recipe {
    pub name: String,
    /// From 0.
    pub subtask: usize,
    pub weight: Weight,
    style: Style,
    sizes: [usize; 2],
    room: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Weight {
    /// One of the subtask's few tests that most slow solutions fail.
    Heaviest,
    /// It tries a solution's speed, and the size of its arrays and numbers.
    Heavy,
    Light,
}

const LONGEST: i32 = MOST_LENGTH;

/// One tree of the greatest size. Time is lost on stars, on deep trees, and on long paths between the festivals.
/// The subtasks with large trees take only the first rows, to keep a run short.
const LARGEST: [(&str, Style); 14] = [
    ("line-far", Style::new(Line, Opposite, UpTo(LONGEST), Step(60, 90))),
    ("star", Style::new(Star, Anywhere, UpTo(LONGEST), Step(60, 100))),
    ("broom-far-k-most", Style::new(Broom, Opposite, UpTo(10), Most)),
    ("random", Style::new(Random, Anywhere, UpTo(LONGEST), Step(30, 80))),
    ("caterpillar-far-ties", Style::new(Caterpillar, Opposite, UpTo(2), Step(50, 90))),
    ("deep", Style::new(Deep, Anywhere, Clustered, Step(5, 50))),
    ("line-near-w-most", Style::new(Line, Cornered, Equal(LONGEST), Step(90, 100))),
    ("line-far-w-most-k-most", Style::new(Line, Opposite, Equal(LONGEST), Most)),
    ("fork-w-most", Style::new(Fork, Anywhere, Equal(LONGEST), Step(85, 100))),
    ("fork-odd-point", Style::new(Fork, Anywhere, Nearly(LONGEST), OddPoint)),
    ("star-near-w-one", Style::new(Star, Neighbours, Equal(1), Step(30, 90))),
    ("broom-near-k-most", Style::new(Broom, Cornered, Nearly(LONGEST), Most)),
    ("binary-near", Style::new(Binary, Neighbours, UpTo(1000), Step(30, 100))),
    ("line-k-zero", Style::new(Line, Anywhere, UpTo(LONGEST), Zero)),
];

/// Every test, those of the smallest subtasks first.
pub fn recipes() -> Vec<Recipe> {
    let mut order: Vec<usize> = (0..SUBTASKS.len()).collect();
    order.sort_by_key(|&subtask| (SUBTASKS[subtask].cities, SUBTASKS[subtask].trees == Trees::FarApart));
    order.into_iter().flat_map(recipes_for).collect()
}

fn recipes_for(subtask: usize) -> Vec<Recipe> {
    use Weight::*;
    let (limit, trees) = (SUBTASKS[subtask].cities, SUBTASKS[subtask].trees);
    let mut recipes = Vec::new();
    let mut add = |purpose: &str, count: usize, style: Style, sizes: [usize; 2], room: usize, weight: Weight| {
        for _ in 0..count {
            let name = format!("{}-{:03}-{purpose}", subtask + 1, recipes.len() + 1);
            recipes.push(Recipe { name, subtask, weight, style, sizes, room });
        }
    };
    let aiming = |aim: Aim| Style { aim: Some(aim), ..Style::ANY };

    // Small scenarios show faults of logic. A subtask with little room makes up for it with more files.
    let room = limit.min(3000);
    let files = (600 / room).max(1);
    add("two-cities-k-most", 1, aiming(Most), [2, 2], room.min(20), Light);
    add("k-zero", 1, aiming(Zero), [2, 8], room, Light);
    add("k-most", 2, aiming(Most), [2, 8], room, Light);
    add("odd-point", 2 * files, aiming(OddPoint), [4, 8], room, Light);
    add("crossing", files, aiming(Crossing), [3, 8], room, Light);
    add("ties", files, Style { lengths: Some(UpTo(2)), ..Style::ANY }, [3, 10], room, Light);
    add("steps", files, Style::ANY, [2, 7], room, Light);
    add("mixed-sizes", files.max(4), Style::ANY, [5, (room / 5).clamp(15, 100)], room, Light);

    add("most-scenarios", 1, Style::ANY, [2, 2], limit, Heaviest);
    let mut largest = &LARGEST[..];
    if limit < MOST_CITIES {
        add("full-size", 2 * files.max(8), Style::ANY, [limit; 2], limit, Light);
    } else if trees == Trees::FarApart {
        add("huge-distances", 1, Style::DISTANT, [4500, 12_000], limit / 2, Heavy);
        add("huge-distances", 1, Style { shape: Some(Line), ..Style::DISTANT }, [8000, 30_000], limit, Heavy);
        largest = &largest[..4];
    } else {
        add("huge-distances", 2, Style::DISTANT, [4500, 9000], limit / 2, Heavy);
        add("huge-distances", 2, Style::DISTANT, [15_000, 30_000], limit, Heavy);
        add("huge-odd-points", 1, Style { aim: Some(OddPoint), ..Style::DISTANT }, [15_000, 30_000], limit, Heavy);
        let pairs = Style { is_swept: true, ..Style::new(Tee, Anywhere, Nearly(LONGEST), Step(90, 99)) };
        add("huge-pairs", 1, pairs, [limit / 4; 2], limit, Heavy);
        add("mixed-sizes", 1, Style::ANY, [20, 2000], limit / 2, Heavy);
        largest = &largest[..11];
    }
    for (row, (purpose, style)) in largest.iter().enumerate() {
        let rest = purpose.find('-').map_or("", |dash| &purpose[dash..]);
        let purpose = if trees == Trees::Lines { format!("line{rest}") } else { purpose.to_string() };
        add(&format!("largest-{purpose}"), 1, *style, [limit; 2], limit, if row < 2 { Heaviest } else { Heavy });
    }
    recipes
}

impl Recipe {
    pub fn scenarios(&self, seed: u64) -> Vec<Scenario> {
        let number = self.name.bytes().fold(0_u64, |sum, byte| sum.wrapping_mul(131).wrapping_add(byte.into()));
        let (mut rng, [least, most]) = (stream(seed, number), self.sizes);
        let (mut scenarios, mut room) = (Vec::new(), self.room);
        while room >= least {
            let cities = between(&mut rng, least, most.min(room));
            let more = self.style.scenarios(&mut rng, SUBTASKS[self.subtask], cities);
            room -= cities * more.len();
            scenarios.extend(more);
        }
        scenarios
    }
}
