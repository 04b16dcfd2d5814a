//! Independent answers and checks, shared by the tests and the fuzzer.

// Each user takes only a part.
#![allow(dead_code, unused_imports)]

pub mod abi;
pub mod brute;
#[path = "../../generators/mod.rs"]
mod generators;

pub use generators::budgets::steps;
pub use generators::routes::routes;
pub use generators::{shapes, Case};

/// Holds `max_score`, `plan` and `evaluate` to `budgets`, the least budget for each score.
pub fn assert_consistent(case: &Case, budgets: &[u64], budget: i64) {
    let network = case.network();
    let score = brute::score_within(budgets, budget);
    let plan = network.plan(budget).unwrap();
    let scores = [
        network.max_score(budget).unwrap(),
        plan.score,
        network.evaluate(&plan.closing_times).unwrap(),
        brute::score(&routes(case), &plan.closing_times),
    ];
    let spent = plan.closing_times.iter().sum::<i64>() as u64;
    let shown = (case.cities() <= 50).then_some(case);
    assert_eq!((scores, spent), ([score; 4], budgets[score as usize]), "budget {budget}, {shown:?}");
}
