//! The built-in tests: what each subtask gets, and why.

use std::ops::{Range, RangeInclusive};

use super::budgets::Aim::{self, *};
use super::draw::named_stream;
use super::shapes::{Branches, Lengths::*, Shape::*, SHAPES};
use super::step_kinds::StepKinds;
use super::styles::{Festivals::*, Style};
use super::subtasks::{
    by_size, has_too_many_pairs, official_calls, Subtask, Trees, MOST_CITIES, MOST_LENGTH, SUBTASKS,
};
use super::Scenario;
use Weight::*;

/// Makes the tests of one seed.
pub struct TestSet {
    pub seed: u64,
    pub step_kinds: StepKinds,
}

/// How to make one test.
pub struct Recipe {
    /// From 0.
    pub subtask: usize,
    purpose: String,
    /// Its place among the subtask's tests of the same purpose, from 1.
    number: usize,
    pub weight: Weight,
    source: Source,
}

enum Source {
    /// Scenarios of these sizes, with up to `room` cities in all.
    Drawn { style: Style, sizes: RangeInclusive<usize>, room: usize },
    /// These places in the list of `StepKinds`.
    Steps(Range<usize>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Weight {
    /// One of the subtask's few tests that most slow solutions fail.
    Heaviest,
    /// It tries a solution's speed, and the size of its arrays and numbers.
    Heavy,
    Light,
}

const LONGEST: i32 = MOST_LENGTH;
/// How often a test that is too hard for a brute force is drawn again before its trees get smaller.
const DRAWS_OF_A_SIZE: usize = 10;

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
    ("fork-odd-point", Style::new(Fork(Branches::Several), Anywhere, Nearly(LONGEST), OddPoint)),
    ("star-near-w-one", Style::new(Star, Neighbours, Equal(1), Step(30, 90))),
    ("fork-w-most", Style::new(Fork(Branches::Several), Anywhere, Equal(LONGEST), Step(85, 100))),
    ("broom-near-k-most", Style::new(Broom, Cornered, Nearly(LONGEST), Most)),
    ("binary-near", Style::new(Binary, Neighbours, UpTo(1000), Step(30, 100))),
    ("line-k-zero", Style::new(Line, Anywhere, UpTo(LONGEST), Zero)),
];

/// Every test that is scored, those of the smallest subtasks first.
pub fn recipes() -> Vec<Recipe> {
    by_size().into_iter().flat_map(recipes_for).collect()
}

fn recipes_for(subtask: usize) -> Vec<Recipe> {
    let mut list = List { subtask, limits: SUBTASKS[subtask], recipes: Vec::new() };
    list.add_small_trees();
    list.add_step_kinds();
    list.add_large_trees();
    list.add_large_budgets();
    list.recipes
}

/// One subtask's tests.
struct List {
    subtask: usize,
    limits: Subtask,
    recipes: Vec<Recipe>,
}

impl List {
    fn add(&mut self, purpose: &str, weight: Weight, source: Source) {
        let is_twin = |recipe: &&Recipe| recipe.purpose == purpose;
        let number = self.recipes.iter().filter(is_twin).count() + 1;
        self.recipes.push(Recipe { subtask: self.subtask, purpose: purpose.into(), number, weight, source });
    }

    fn draw(
        &mut self,
        purpose: &str,
        files: usize,
        weight: Weight,
        style: Style,
        sizes: RangeInclusive<usize>,
        room: usize,
    ) {
        for _ in 0..files {
            self.add(purpose, weight, Source::Drawn { style, sizes: sizes.clone(), room });
        }
    }

    /// Small scenarios show faults of logic.
    fn add_small_trees(&mut self) {
        let (limit, calls) = (self.limits.cities, self.limits.official_calls);
        let aiming = |aim: Aim| Style { aim: Some(aim), ..Style::ANY };
        // A subtask with few calls makes up for it with more files.
        let files = (20 / calls).max(1);
        let room = limit.min(8000);
        self.draw("two-cities-k-most", 1, Light, aiming(Most), 2..=2, room);
        self.draw("k-zero", 1, Light, aiming(Zero), 2..=16, room);
        self.draw("k-most", 2, Light, aiming(Most), 2..=16, room);
        self.draw("odd-point", files, Light, aiming(OddPoint), 4..=16, room);
        self.draw("crossing", files, Light, aiming(Crossing), 3..=16, room);
        self.draw("ties", files, Light, Style { lengths: Some(UpTo(2)), ..Style::ANY }, 3..=16, room);
        self.draw("steps", files, Light, Style::ANY, 2..=7, room);
        self.draw("mixed-sizes", files.max(4), Light, Style::ANY, 5..=(room / calls * 2).min(100), room);
    }

    /// Wrong greedy methods fail only at rare kinds of step.
    fn add_step_kinds(&mut self) {
        let calls = self.limits.official_calls;
        // A test counts for the larger subtasks too, so most of these are in the smallest.
        let files = match self.limits.trees {
            Trees::Any if self.limits.cities == 20 => 400,
            Trees::Lines if self.limits.cities == 50 => 100,
            Trees::FarApart => 0,
            _ => 1,
        };
        for file in 0..files {
            self.add("step-kinds", Light, Source::Steps(file * calls..(file + 1) * calls));
        }
    }

    fn add_large_trees(&mut self) {
        let Subtask { cities: limit, trees, official_calls: calls, .. } = self.limits;
        // It is full, like the official ones, since a solution may keep a slow method for small trees.
        let each = limit / calls;
        self.draw("most-scenarios", 1, Heaviest, Style::ANY, each..=each, limit);
        let mut largest = &LARGEST[..];
        if limit < MOST_CITIES {
            for shape in SHAPES.into_iter().cycle().take(12) {
                self.add_largest("full-size", Light, Style { shape: Some(shape), ..Style::ANY });
            }
        } else if trees == Trees::FarApart {
            let line = Style { shape: Some(Line), ..Style::DISTANT };
            self.draw("huge-distances", 1, Heavy, Style::DISTANT, 4500..=12_000, limit / 2);
            self.draw("huge-distances", 1, Heavy, line, 8000..=30_000, limit);
            largest = &largest[..4];
        } else {
            let odd_points = Style { aim: Some(OddPoint), ..Style::DISTANT };
            let pairs = Style::new(Fork(Branches::One), Anywhere, Nearly(LONGEST), Step(90, 99));
            self.draw("huge-distances", 2, Heavy, Style::DISTANT, 4500..=9000, limit / 2);
            self.draw("huge-distances", 2, Heavy, Style::DISTANT, 15_000..=30_000, limit);
            self.draw("huge-odd-points", 1, Heavy, odd_points, 15_000..=30_000, limit);
            self.draw("huge-pairs", 1, Heavy, Style { is_swept: true, ..pairs }, limit / 4..=limit / 4, limit);
            self.draw("middle-sizes", 1, Heavy, Style::ANY, 20..=2000, limit / 4);
            largest = &largest[..10];
        }
        for (row, &(purpose, style)) in largest.iter().enumerate() {
            let rest = purpose.find('-').map_or("", |dash| &purpose[dash..]);
            let purpose = if trees == Trees::Lines { format!("line{rest}") } else { purpose.to_string() };
            let weight = if row < 2 { Heaviest } else { Heavy };
            self.add_largest(&format!("largest-{purpose}"), weight, style);
        }
    }

    /// Solutions have code of their own for crowds that stay apart and for crowds that meet, and either may cut the
    /// budget short. This line lets both win at the largest budgets. Its crowds meet at half of the highest score.
    fn add_large_budgets(&mut self) {
        let line = |aim: Aim| Style { is_in_order: true, ..Style::new(Line, Opposite, Equal(LONGEST), aim) };
        if self.limits.trees.are_far_apart() {
            self.add_largest("apart-k-large", Heavy, line(Most));
        } else {
            self.add_largest("apart-k-large", Heavy, line(Step(49, 49)));
            self.add_largest("meeting-k-large", Heavy, line(Step(97, 99)));
        }
    }

    fn add_largest(&mut self, purpose: &str, weight: Weight, style: Style) {
        let cities = self.limits.cities;
        self.draw(purpose, 1, weight, style, cities..=cities, cities);
    }
}

impl Recipe {
    /// Adding a test changes no other's name, and so no other's scenarios.
    pub fn name(&self) -> String {
        format!("{}-{:03}-{}", self.subtask + 1, self.number, self.purpose)
    }

    /// The test has at least this many cities, unless it is within the smallest subtask.
    pub fn least_cities(&self) -> usize {
        match &self.source {
            Source::Drawn { sizes, .. } => *sizes.start(),
            Source::Steps(places) => places.len(),
        }
    }
}

impl TestSet {
    pub fn new(seed: u64) -> Self {
        Self { seed, step_kinds: StepKinds::new(seed) }
    }

    /// No test holds more scenarios, or more pairs of connected sets, than the official ones do, in any subtask that
    /// it counts for.
    pub fn scenarios(&self, recipe: &Recipe) -> Vec<Scenario> {
        let subtask = SUBTASKS[recipe.subtask];
        let (style, sizes, room) = match &recipe.source {
            // These trees are too small to have many pairs.
            Source::Steps(places) => {
                return with_official_calls(self.step_kinds.scenarios(subtask.trees, places.clone()))
            }
            Source::Drawn { style, sizes, room } => (style, sizes, *room),
        };
        let mut rng = named_stream(self.seed, &recipe.name());
        // A bushy tree has too many pairs however it is drawn, so the sizes give way. Ten cities always fit.
        let mut largest = *sizes.end();
        loop {
            let sizes = largest.min(*sizes.start())..=largest;
            for _ in 0..DRAWS_OF_A_SIZE {
                let drawn = with_official_calls(style.fill(&mut rng, subtask, &sizes, room, subtask.official_calls));
                if !has_too_many_pairs(&drawn) {
                    return drawn;
                }
            }
            largest -= 1;
        }
    }

    /// The most scenarios that the statement allows. The official tests stop far short of that, so it is not scored.
    pub fn most_calls(&self, subtask: Subtask) -> Vec<Scenario> {
        Style::ANY.fill(&mut named_stream(self.seed, "most-calls"), subtask, &(2..=2), subtask.cities, usize::MAX)
    }
}

fn with_official_calls(mut scenarios: Vec<Scenario>) -> Vec<Scenario> {
    // With fewer scenarios, a test may count for a smaller subtask that is stricter still.
    while scenarios.len() > official_calls(&scenarios) {
        scenarios.truncate(official_calls(&scenarios));
    }
    scenarios
}
