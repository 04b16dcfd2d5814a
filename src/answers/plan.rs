//! Closing times that reach the highest score for the least spend.

use std::cmp::Reverse;

use crate::machine::memory::{filled, reserved, Workspace};
use crate::network::checked_budget;
use crate::stages::cases::{cut_apart, cut_joined};
use crate::stages::distances::{Distances, Reach};
use crate::stages::prices::Offer;
use crate::stages::selection::Cut;
use crate::{Error, Network};

/// Closing times, and the score that they reach.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Plan {
    /// The highest score within the budget.
    pub score: i32,
    /// One time for each city.
    pub closing_times: Vec<i64>,
}

impl Network<'_> {
    /// Closing times that reach the highest score within `budget` and, among those, have the
    /// smallest sum. The same input gives the same plan. Takes O(N log N) time at worst.
    ///
    /// # Errors
    ///
    /// As for [`max_score`](Self::max_score).
    pub fn plan(&self, budget: i64) -> Result<Plan, Error> {
        let budget = checked_budget(budget)?;
        let mut workspace = Workspace::new(self.cities)?;
        let (distances, spare) = Distances::new(self, &mut workspace)?;
        let mut best = buy_apart(&distances, cut_apart(&distances, budget, spare))?;
        if let Some(cut) = cut_joined(&distances, budget, spare) {
            let merit = |points: &[u8]| (score(points), Reverse(closing_times(&distances, points).sum::<i64>()));
            let joined = buy_joined(&distances, cut)?;
            if merit(&joined) > merit(&best) {
                best = joined;
            }
        }
        let mut plan = Plan { score: score(&best), closing_times: reserved(self.cities)? };
        plan.closing_times.extend(closing_times(&distances, &best));
        Ok(plan)
    }
}

fn score(points: &[u8]) -> i32 {
    points.iter().map(|&points| i32::from(points)).sum()
}

fn closing_times<'a>(distances: &Distances<'a>, points: &'a [u8]) -> impl Iterator<Item = i64> + 'a {
    distances.cities.iter().zip(points).map(|(city, &points)| {
        let Reach { near, gap } = city.get();
        [0, near, near + gap][usize::from(points)] as i64
    })
}

/// Each city's points. Any ties will do: a city is strictly dearer than those on the way to it.
fn buy_apart(distances: &Distances, cut: Cut) -> Result<Vec<u8>, Error> {
    let mut points = filled(0, distances.cities.len())?;
    let mut ties = cut.ties;
    for (points, city) in points.iter_mut().zip(distances.cities) {
        let near = city.get().near;
        let tie = near == cut.price && ties > 0;
        ties -= usize::from(tie);
        *points = u8::from(near < cut.price || tie);
    }
    Ok(points)
}

/// Each city's points. A whole branch shares one gap, so ties go to the city nearest a festival.
fn buy_joined(distances: &Distances, cut: Cut) -> Result<Vec<u8>, Error> {
    let offer = |city: usize| Offer::joined(distances.cities[city].get(), distances.span);
    let near = |city: usize| distances.cities[city].get().near;
    let cities = 0..distances.cities.len();

    let mut points = reserved(cities.len())?;
    let mut tied = reserved(cities.len())?;
    for city in cities.clone() {
        let doubled = offer(city).doubled();
        points.push(doubled.iter().map(|&price| u8::from(price < cut.price)).sum::<u8>());
        if doubled.contains(&cut.price) {
            tied.push((near(city), city));
        }
    }
    tied.sort_unstable();

    let mut ties = cut.ties;
    let mut split_pair = None;
    for (_, city) in tied {
        let offered = offer(city).doubled().iter().filter(|&&price| price == cut.price).count();
        if ties == 1 && offer(city).is_pair() {
            split_pair = Some(city);
        } else {
            points[city] += offered.min(ties) as u8;
            ties -= offered.min(ties);
        }
    }
    let (1, Some(pair)) = (ties, split_pair) else { return Ok(points) };

    // Half a pair is not for sale. Either add the cheapest point left, or buy the pair and drop the
    // dearest point bought. Adding wins a draw, since the point to drop may be on the way to the pair.
    let rank = |city: usize, point: u8| (offer(city).price(point), near(city), city);
    let cheapest = cities.clone().filter(|&city| points[city] < 2).map(|city| rank(city, points[city])).min();
    let dearest = cities.filter(|&city| points[city] > 0).map(|city| rank(city, points[city] - 1)).max();
    let ((price, _, added), (refund, _, dropped)) = cheapest.zip(dearest).ok_or(Error::InternalError)?;
    let exchange = offer(pair).both() - refund;
    if 2 * price.min(exchange) <= cut.unspent + cut.price {
        if price <= exchange {
            points[added] += 1;
        } else {
            points[pair] = 2;
            points[dropped] -= 1;
        }
    }
    Ok(points)
}
