//! The budgets that are worth trying.

use fastrand::Rng;

use super::draw::{one_in, pick};
use super::routes::routes;
use super::Case;

/// Every budget at which the score steps up, one below each, and some beyond the last.
pub fn steps(budgets: &[u64]) -> Vec<i64> {
    let at = budgets.iter().filter_map(|&budget| i64::try_from(budget).ok());
    let mut steps: Vec<i64> = at.flat_map(|budget| [(budget - 1).max(0), budget]).collect();
    let last = steps[steps.len() - 1];
    steps.extend([last.saturating_add(last / 4), last.saturating_mul(2), i64::MAX]);
    steps.sort_unstable();
    steps.dedup();
    steps
}

/// Which budget a scenario gets.
#[derive(Clone, Copy, Debug)]
pub enum Aim {
    Zero,
    Most,
    /// Where the score steps up, within these hundredths of the scores that can be had.
    Step(usize, usize),
    /// Where a point costs more than the next, so that buying cheapest first goes wrong.
    OddPoint,
    /// Where keeping the crowds apart and letting them meet change places as the best.
    Crossing,
}

/// A budget up to `most`, or `None` if the tree has no such step.
pub fn aimed(rng: &mut Rng, case: &Case, aim: Aim, most: i64) -> Option<i64> {
    let least = case.network().min_budgets().expect("a generated tree is valid");
    let top = least.partition_point(|&budget| budget <= most as u64) - 1;
    let price = |score: usize| least[score] - least[score - 1];
    let scores: Vec<usize> = match aim {
        Aim::Zero => return Some(0),
        Aim::Most => return Some(most),
        Aim::Step(from, to) => ((top * from / 100).max(3)..=(top * to / 100).max(3).min(top)).collect(),
        Aim::OddPoint => {
            (3..top).filter(|&score| price(score) > price(score + 1)).flat_map(|s| [s, s, s + 1]).collect()
        }
        Aim::Crossing => {
            let apart = budgets_apart(case);
            let is_apart = |score: usize| apart.get(score) == Some(&least[score]);
            (3..top).filter(|&score| is_apart(score) != is_apart(score + 1)).flat_map(|s| [s, s + 1]).collect()
        }
    };
    let score = (!scores.is_empty()).then(|| pick(rng, &scores))?;
    // The step itself shows a solution that pays too much, and one below it one that pays too little.
    let short = if one_in(rng, 10) { rng.u64(0..=price(score)) } else { pick(rng, &[0, 1]) };
    Some(least[score].saturating_sub(short) as i64)
}

/// The least budget for each score, when no city is reached twice.
fn budgets_apart(case: &Case) -> Vec<u64> {
    let [first, second] = routes(case).map(|routes| routes.distance);
    let mut prices: Vec<u64> = first.iter().zip(&second).map(|(first, second)| *first.min(second) as u64).collect();
    prices.sort_unstable();
    let mut budgets = vec![0];
    for price in prices {
        budgets.push(budgets[budgets.len() - 1] + price);
    }
    budgets
}
