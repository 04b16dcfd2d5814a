//! How many of the cheapest points fit in a budget, found without sorting them.

use super::price_scan::{guess, room, sweep, write_prices, Tally, PRICE_LIMIT};
use crate::machine::lanes::Lanes;

/// Where the budget runs out: it buys every point cheaper than `price`, and `ties` at that price.
#[derive(Clone, Copy)]
pub(crate) struct Cut {
    pub(crate) points: usize,
    pub(crate) price: u64,
    pub(crate) ties: usize,
    pub(crate) unspent: u64,
}

/// Buys the cheapest of the points that `prices` gives for each city, which cost `total` in all.
#[inline(always)]
pub(crate) fn cheapest<City: Copy, const POINTS: usize>(
    cities: &[City],
    prices: impl Fn(City) -> [u64; POINTS] + Copy,
    total: u128,
    budget: u64,
    spare: &mut [u64],
) -> Cut {
    let all = Tally { count: POINTS * cities.len(), sum: total };
    if total <= u128::from(budget) {
        return Cut { points: all.count, price: PRICE_LIMIT, ties: 0, unspent: budget - total as u64 };
    }
    let mut search =
        Search { floor: 0, ceiling: PRICE_LIMIT, open: all, bought: Tally::default(), unspent: budget, stalls: 0 };
    Lanes::run(
        #[inline(always)]
        move |lanes| {
            // First get the open points into `spare`. One sweep nearly always does it.
            if all.count <= spare.len() {
                write_prices(cities, prices, spare);
            } else {
                let mut range = guess(cities, prices, budget, spare);
                loop {
                    let (below, within) = sweep(lanes, cities, prices, range, spare);
                    search.narrow_to(range, below, within);
                    let fits = search.open.count <= room(spare);
                    if fits && range == [search.floor, search.ceiling] {
                        break;
                    }
                    let Some(pivot) = search.pivot() else { return search.cut() };
                    range = [search.floor, if fits { search.ceiling } else { pivot }];
                }
            }
            // Dropping the settled prices costs more than a pass over them, so it waits until they are most.
            let (mut held, mut dropped) = (&mut spare[..search.open.count], search.bought);
            while let Some(pivot) = search.pivot() {
                if search.open.count < held.len() / 4 && held.len() > 32 {
                    let kept = lanes.keep(held, search.floor, search.ceiling);
                    (held, dropped) = (&mut held[..kept], search.bought);
                }
                search.narrow(pivot, Tally::below(pivot + 1, held).plus(dropped).minus(search.bought));
            }
            search.cut()
        },
    )
}

/// Points cheaper than `floor` are bought. Those up to `ceiling` are open, and do not all fit.
struct Search {
    floor: u64,
    ceiling: u64,
    open: Tally,
    bought: Tally,
    unspent: u64,
    /// Rounds that settled less than a quarter of the open points.
    stalls: u32,
}

impl Search {
    /// A price in `floor..ceiling` to split the open points at, or `None` once the cut is at `floor`.
    #[inline(always)]
    fn pivot(&mut self) -> Option<u64> {
        let count = self.open.count as u128;
        if self.open.sum == count * u128::from(self.ceiling) {
            self.floor = self.ceiling;
        }
        if self.open.sum == count * u128::from(self.floor) || self.unspent < self.floor {
            return None;
        }
        // The mean splits most inputs well. Halving the range, which can happen 60 times at most,
        // bounds the stalls on any other.
        let halve = self.stalls > 4 && self.stalls % 2 == 1;
        let pivot = if halve { (self.floor + self.ceiling) / 2 } else { (self.open.sum / count) as u64 };
        Some(pivot.min(self.unspent))
    }

    /// Keeps one side of `pivot` open. `cheap` is the open points that cost `pivot` at most.
    #[inline(always)]
    fn narrow(&mut self, pivot: u64, cheap: Tally) {
        let before = self.open.count;
        if cheap.sum <= u128::from(self.unspent) {
            self.unspent -= cheap.sum as u64;
            self.bought = self.bought.plus(cheap);
            self.open = self.open.minus(cheap);
            self.floor = pivot + 1;
        } else {
            self.open = cheap;
            self.ceiling = pivot;
        }
        self.stalls += u32::from(self.open.count > before - before / 4);
    }

    /// Narrows at both ends of a range that was swept.
    fn narrow_to(&mut self, [floor, ceiling]: [u64; 2], below: Tally, within: Tally) {
        if floor > self.floor {
            self.narrow(floor - 1, below.minus(self.bought));
        }
        if floor == self.floor && ceiling < self.ceiling {
            self.narrow(ceiling, within);
        }
    }

    fn cut(&self) -> Cut {
        let ties = (self.unspent / self.floor) as usize;
        Cut { points: self.bought.count + ties, price: self.floor, ties, unspent: self.unspent % self.floor }
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;

    fn assert_matches_sorting(cities: &[[u64; 2]], budgets: impl Fn(u128) -> Vec<u128>) {
        let mut sorted = cities.concat();
        sorted.sort_unstable();
        let total: u128 = sorted.iter().map(|&price| u128::from(price)).sum();
        for budget in budgets(total).into_iter().map(|budget| budget.min(u64::MAX.into()) as u64) {
            let (mut points, mut unspent) = (0, budget);
            while points < sorted.len() && sorted[points] <= unspent {
                unspent -= sorted[points];
                points += 1;
            }
            // So little room that a sweep often overflows it.
            let cut = cheapest(cities, |city| city, total, budget, &mut [0; 700]);
            assert_eq!((cut.points, cut.unspent), (points, unspent), "budget {budget}");
            assert_eq!(sorted.partition_point(|&price| price < cut.price) + cut.ties, points, "budget {budget}");
            assert!(sorted[points - cut.ties..points].iter().all(|&price| price == cut.price));
        }
    }

    #[test]
    fn every_spread_of_prices_matches_sorting() {
        let spreads: [fn(&mut Rng) -> u64; 7] = [
            |_| 5,
            |rng| rng.u64(0..4),
            |rng| rng.u64(0..300),
            |rng| rng.u64(0..1 << 59),
            |rng| 1 << rng.u32(0..59),
            |rng| (rng.u64(0..3) << 40) + rng.u64(0..3),
            // Rare dear points that a sample misses.
            |rng| if rng.u32(0..500) == 0 { rng.u64(0..1 << 40) } else { rng.u64(0..100) },
        ];
        for seed in 0..700 {
            let mut rng = Rng::with_seed(seed);
            let spread = spreads[seed as usize % spreads.len()];
            let size = if rng.bool() { rng.usize(1..400) } else { rng.usize(400..4000) };
            let cities: Vec<[u64; 2]> = (0..size).map(|_| [spread(&mut rng), spread(&mut rng)]).collect();
            let (share, shift) = (rng.u128(0..1000), rng.u32(0..60));
            assert_matches_sorting(&cities, |total| {
                vec![0, total, total.saturating_sub(1), total * share / 1000, total >> shift, u128::MAX]
            });
        }
    }

    /// Counts work rather than time. Each outlier here hides the smaller ones from the mean.
    #[test]
    fn lopsided_prices_are_looked_at_a_bounded_number_of_times() {
        const MIDDLE: u64 = 1 << 50;
        let (above, below) = (|power| MIDDLE + (1u64 << power), |power| MIDDLE - (1u64 << power));
        let outliers: [Vec<u64>; 3] = [
            (0..58).map(above).collect(),
            (0..50).map(below).collect(),
            (0..50).flat_map(|power| [above(power), below(power)]).collect(),
        ];
        for (outliers, points) in
            outliers.iter().flat_map(|outliers| [60, 5_000, 9_990].map(|points| (outliers, points)))
        {
            let mut open: Vec<u64> = (0..10_000).map(|place| MIDDLE + place % 3).chain(outliers.clone()).collect();
            open.sort_unstable();
            let (all, unspent) = (Tally::below(PRICE_LIMIT, &open), open[..points].iter().sum());
            let mut search =
                Search { floor: 0, ceiling: PRICE_LIMIT, open: all, bought: Tally::default(), unspent, stalls: 0 };
            let mut seen = 0;
            while let Some(pivot) = search.pivot() {
                seen += open.len();
                assert!(seen <= 16 * all.count, "looked at {seen} prices to buy {points}");
                search.narrow(pivot, Tally::below(pivot + 1, &open));
                open.retain(|price| (search.floor..=search.ceiling).contains(price));
            }
            assert_eq!(search.cut().points, points);
        }
    }

    /// The worst-case bound rests on this, though no known input needs it.
    #[test]
    fn repeated_stalls_halve_the_range() {
        let open = Tally { count: 1000, sum: 1000 * 900_000 };
        let mut search =
            Search { floor: 0, ceiling: 1 << 20, open, bought: Tally::default(), unspent: 1 << 29, stalls: 0 };
        let mut halved = Vec::new();
        for _ in 0..8 {
            halved.push(search.pivot() == Some((search.floor + search.ceiling) / 2));
            search.narrow(search.floor + 10, Tally { count: 1, sum: u128::from(search.floor) });
        }
        assert_eq!(halved, [false, false, false, false, false, true, false, true]);
    }
}
