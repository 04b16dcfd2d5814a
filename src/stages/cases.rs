//! The two cases whose better one is the answer. docs/algorithm.md explains them.

use super::distances::Distances;
use super::prices::Offer;
use super::selection::{cheapest, Cut};

/// The case in which no city is reached twice.
pub(crate) fn cut_apart(distances: &Distances, budget: u64, spare: &mut [u64]) -> Cut {
    cheapest(distances.cities, |city| [city.get().near], distances.near_sum, budget, spare)
}

/// The case in which the whole path is reached, in doubled prices. `None` if the path costs too much.
pub(crate) fn cut_joined(distances: &Distances, budget: u64, spare: &mut [u64]) -> Option<Cut> {
    let &Distances { cities, span, path_cost, near_sum, gap_sum } = distances;
    let left = u128::from(budget).checked_sub(path_cost)? as u64;
    let total = near_sum + gap_sum - path_cost;
    Some(cheapest(cities, move |city| Offer::joined(city.get(), span).doubled(), 2 * total, 2 * left, spare))
}
