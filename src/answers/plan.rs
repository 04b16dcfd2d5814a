//! Closing times that reach the highest score for the least spend.

use std::cmp::Reverse;

use crate::machine::lanes::{is_less, Lanes};
use crate::machine::memory::{reserved, Workspace};
use crate::machine::slot::halves;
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
        self.plan_with(budget, |score, times| {
            let mut closing_times = reserved(times.len())?;
            closing_times.extend(times.iter().map(|&time| time as i64));
            Ok(Plan { score, closing_times })
        })
    }

    /// Lends `store` the score and the closing times, so that the C ABI copies them only once.
    pub(crate) fn plan_with<R>(
        &self,
        budget: i64,
        store: impl FnOnce(i32, &[u64]) -> Result<R, Error>,
    ) -> Result<R, Error> {
        let budget = checked_budget(budget)?;
        let mut workspace = Workspace::new(self.cities, self.cities + self.cities / 2 + 1)?;
        let (distances, spare) = Distances::new(self, &mut workspace)?;
        let joined = cut_joined(&distances, budget, spare);
        // Buying apart scores N at most, and the joined case loses one point at most to an odd tie.
        let apart =
            joined.map_or(true, |cut| cut.points <= self.cities + 1).then(|| cut_apart(&distances, budget, spare));
        let (times, tied) = spare.split_at_mut(self.cities);

        let to_beat = apart.map(|cut| (cut.points, Reverse(budget - cut.unspent)));
        if let Some(cut) = joined.filter(|cut| apart.map_or(true, |apart| cut.points >= apart.points)) {
            buy_joined(&distances, cut, times, halves(tied));
            let (score, spent) = points_to_times(&distances, times);
            if Some((score, Reverse(spent))) > to_beat {
                return store(score as i32, times);
            }
        }
        let cut = apart.ok_or(Error::InternalError)?;
        buy_apart(&distances, cut, times);
        store(cut.points as i32, times)
    }
}

/// Writes each city's closing time. Any ties will do: a city is strictly dearer than those on the way to it.
fn buy_apart(distances: &Distances, cut: Cut, times: &mut [u64]) {
    let mut ties = cut.ties;
    for (time, city) in times.iter_mut().zip(distances.cities) {
        let near = city.get().near;
        let tie = near == cut.price && ties > 0;
        ties -= usize::from(tie);
        *time = near * u64::from(near < cut.price || tie);
    }
}

/// Turns each city's points into its closing time, and returns the sum of each.
fn points_to_times(distances: &Distances, times: &mut [u64]) -> (usize, u64) {
    Lanes::run(
        #[inline(always)]
        |_| {
            let (mut score, mut spent) = (0, 0);
            for (time, city) in times.iter_mut().zip(distances.cities) {
                let (points, Reach { near, gap }) = (*time, city.get());
                *time = if points == 0 { 0 } else { near } + if points == 2 { gap } else { 0 };
                score += points as usize;
                spent += *time;
            }
            (score, spent)
        },
    )
}

/// Writes each city's points. A whole branch shares one gap, so ties go to the city nearest a festival.
fn buy_joined(distances: &Distances, cut: Cut, points: &mut [u64], tied: &mut [u32]) {
    let (cities, span) = (distances.cities, distances.span);
    // Meanwhile a city's points at the cut's own price are kept above those that it has.
    let two_tied = Lanes::run(
        #[inline(always)]
        |_| {
            let mut seen = 0;
            for (points, city) in points.iter_mut().zip(cities) {
                let share = |price| u64::from(is_less(price, cut.price)) + 4 * u64::from(price == cut.price);
                let [lower, upper] = Offer::joined(city.get(), span).doubled();
                *points = share(lower) + share(upper);
                seen |= *points;
            }
            seen >= 8
        },
    );
    let mut count = 0;
    for (city, points) in points.iter().enumerate() {
        tied[count] = city as u32;
        count += usize::from(*points >= 4);
    }
    let (tied, nearness) = (&mut tied[..count], |&city: &u32| (cities[city as usize].get().near, city));
    if two_tied {
        tied.sort_unstable_by_key(nearness);
    } else if cut.ties < count {
        // Each takes one tie, so it matters only who is among the first.
        tied.select_nth_unstable_by_key(cut.ties, nearness);
    }

    let (mut ties, mut split_pair) = (cut.ties as u64, None);
    for city in tied.iter().map(|&city| city as usize) {
        let mut taken = ties.min(points[city] / 4);
        if ties == 1 && Offer::joined(cities[city].get(), span).is_pair() {
            (taken, split_pair) = (0, Some(city));
        }
        points[city] = points[city] % 4 + taken;
        ties -= taken;
    }
    if let (1, Some(pair)) = (ties, split_pair) {
        gain_odd_point(distances, cut, pair, points);
    }
}

/// Half a pair is not for sale. Either add the cheapest point left, or buy the pair and drop the
/// dearest point bought. Adding wins a draw, since the point to drop may be on the way to the pair.
fn gain_odd_point(distances: &Distances, cut: Cut, pair: usize, points: &mut [u64]) {
    let offer = |city: usize| Offer::joined(distances.cities[city].get(), distances.span);
    // Each is a price, a `near` and a city. The pair is still for sale and the festivals are bought, so both exist.
    let (mut cheapest, mut dearest) = ((u64::MAX, 0, 0), (0, 0, 0));
    for (city, &points) in points.iter().enumerate() {
        let (Offer { first, second }, near) = (offer(city), distances.cities[city].get().near);
        let [last, next] = [0, 1].map(|more| [0, first, second, u64::MAX][(points as usize + more) % 4]);
        if next <= cheapest.0 && points < 2 {
            cheapest = cheapest.min((next, near, city));
        }
        if last >= dearest.0 && points > 0 {
            dearest = dearest.max((last, near, city));
        }
    }
    let ((price, _, added), (refund, _, dropped)) = (cheapest, dearest);
    let exchange = offer(pair).both() - refund;
    if 2 * price.min(exchange) <= cut.unspent + cut.price {
        if price <= exchange {
            points[added] += 1;
        } else {
            points[pair] = 2;
            points[dropped] -= 1;
        }
    }
}
