//! Seeded inputs for a stress run: trees within a subtask's limits, at the budgets where scores step up.

use anyhow::Result;
use fastrand::Rng;

use crate::generators::budgets::steps;
use crate::generators::shapes::{self, Lengths, Shape, SHAPES};
use crate::generators::{Case, Scenario};
use crate::subtasks::{Subtask, Trees, MOST_LENGTH};

/// Each size to try, and its share of the time in hundredths. Most bugs show with a handful of cities.
#[rustfmt::skip]
pub const SIZES: [(usize, u32); 25] = [
    (2, 0), (3, 1), (4, 2), (5, 3), (6, 4), (7, 3), (8, 2), (10, 1), (12, 1), (14, 1), (16, 1), (18, 1), (20, 1),
    (25, 1), (32, 1), (50, 1), (100, 1), (200, 1), (500, 1), (1000, 1), (3000, 2), (10_000, 1), (30_000, 1),
    (100_000, 2), (200_000, 10),
];

/// Scenarios with about `room` cities in all. One tree has `cities`, and the others that many or fewer.
/// They are shuffled, so that what one call leaves behind meets both larger and smaller trees.
pub fn batch(rng: &mut Rng, subtask: Subtask, cities: usize, mut room: usize) -> Result<Vec<Scenario>> {
    let mut scenarios = Vec::new();
    let mut size = cities;
    while size <= room {
        let case = tree(rng, subtask, size);
        let tries = at_steps(rng, subtask, &case, (room / size / 2).clamp(1, 64))?;
        room -= size * tries.len();
        scenarios.extend(tries);
        size = if rng.bool() { cities } else { rng.usize(2..=cities) }.min(room).max(2);
    }
    rng.shuffle(&mut scenarios);
    Ok(scenarios)
}

/// The tree at up to `most` budgets: where its score steps up, one below, and the largest allowed.
pub fn at_steps(rng: &mut Rng, subtask: Subtask, case: &Case, most: usize) -> Result<Vec<Scenario>> {
    let largest = subtask.most_budget(case);
    let mut budgets = steps(&case.network().min_budgets()?);
    budgets.retain(|&budget| budget < largest);
    budgets.push(largest);
    if budgets.len() > most {
        budgets = rng.choose_multiple(budgets, most);
        // Buying everything fills the most arrays.
        if rng.u8(0..4) == 0 {
            budgets[0] = largest;
        }
        budgets.sort_unstable();
    }
    Ok(budgets.into_iter().map(|budget| Scenario { case: case.clone(), budget }).collect())
}

fn tree(rng: &mut Rng, subtask: Subtask, cities: usize) -> Case {
    use Lengths::*;
    let short = [Equal(1), UpTo(2), UpTo(3), UpTo(5), UpTo(10), UpTo(30), UpTo(100)];
    let long = [UpTo(MOST_LENGTH), Equal(MOST_LENGTH), Clustered];
    // Short roads make ties, and long ones overflow.
    let lengths = if rng.u8(0..4) < if cities <= 20 { 3 } else { 1 } { &short[..] } else { &long };
    let lengths = lengths[rng.usize(..lengths.len())];
    if subtask.trees == Trees::Lines {
        return shapes::ordered(rng, Shape::Line, lengths, cities as i32).in_contest_form();
    }
    let shape = SHAPES[rng.usize(..SHAPES.len())];
    let case = shapes::ordered(rng, shape, lengths, cities as i32);
    if rng.u8(0..4) == 0 { case } else { shapes::shuffled(rng, &case) }.in_contest_form()
}
