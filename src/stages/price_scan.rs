//! Passes over prices: counting them, sampling them, and gathering those in a range.
//!
//! Prices are never stored in full. `prices` makes each city's `POINTS` prices when they are needed.

use super::spaced;
use crate::machine::lanes::{is_less, Lanes, Sum};

/// Above every price, and low enough for signed comparisons.
pub(crate) const PRICE_LIMIT: u64 = 1 << 60;
/// Cities priced at a time, so that their prices stay in the fastest cache.
const BLOCK: usize = 256;

/// The number of some points, and their total price.
#[derive(Clone, Copy, Default)]
pub(crate) struct Tally {
    pub(crate) count: usize,
    pub(crate) sum: u128,
}

impl Tally {
    #[inline(always)]
    pub(crate) fn below(limit: u64, prices: &[u64]) -> Self {
        let (mut count, mut sum) = (0, Sum::default());
        for &price in prices {
            count += usize::from(is_less(price, limit));
            sum.add(if is_less(price, limit) { price } else { 0 });
        }
        Self { count, sum: sum.total() }
    }

    pub(crate) fn plus(self, other: Self) -> Self {
        Self { count: self.count + other.count, sum: self.sum + other.sum }
    }

    pub(crate) fn minus(self, part: Self) -> Self {
        Self { count: self.count - part.count, sum: self.sum - part.sum }
    }
}

#[inline(always)]
pub(crate) fn write_prices<City: Copy, const POINTS: usize>(
    cities: &[City],
    prices: impl Fn(City) -> [u64; POINTS],
    slots: &mut [u64],
) {
    // All first prices, then all second ones: interleaving them would take slow shuffles.
    let (firsts, seconds) = slots[..POINTS * cities.len()].split_at_mut(cities.len());
    if POINTS == 1 {
        firsts.iter_mut().zip(cities).for_each(|(first, &city)| *first = prices(city)[0]);
    }
    for ((first, second), &city) in firsts.iter_mut().zip(seconds).zip(cities) {
        (*first, *second) = (prices(city)[0], prices(city)[POINTS - 1]);
    }
}

/// How many prices a sweep can gather in `spare`.
pub(crate) fn room(spare: &[u64]) -> usize {
    spare.len() - 2 * BLOCK
}

/// A narrow range of prices in which the budget probably runs out, judged from a sample.
/// A wrong guess costs only time.
pub(crate) fn guess<City: Copy, const POINTS: usize>(
    cities: &[City],
    prices: impl Fn(City) -> [u64; POINTS],
    budget: u64,
    spare: &mut [u64],
) -> [u64; 2] {
    let size = (cities.len() / 64).min(2048);
    let sample_room = room(spare) / (cities.len() / size);
    let sample = &mut spare[..POINTS * size];
    for (slot, city) in sample.chunks_exact_mut(POINTS).zip(spaced(cities.len())) {
        slot.copy_from_slice(&prices(cities[city]));
    }
    sample.sort_unstable();

    let share = u128::from(budget) * size as u128 / cities.len() as u128;
    let mut spent = 0;
    let rank = sample.iter().position(|&price| {
        spent += u128::from(price);
        spent > share
    });
    let rank = rank.unwrap_or(sample.len() - 1);
    // About three standard deviations of the rank.
    let margin = 4 + (3.0 * (rank as f32).sqrt()) as usize;
    let floor = rank.checked_sub(margin).map_or(0, |rank| sample[rank]);
    let ceiling = sample.get(rank + margin).map_or(PRICE_LIMIT, |&price| price).min(budget);
    let inside = sample.iter().filter(|price| (floor..=ceiling).contains(price)).count();
    // Too many to gather means heavy ties, and points at one price need only be counted.
    let range = if inside > sample_room { [sample[rank]; 2] } else { [floor, ceiling] };
    range.map(|price| price.min(budget))
}

/// Tallies the points below `floor`, and those in `floor..=ceiling`. Leaves the latter at the front
/// of `spare`, unless they exceed its `room` or the range is a single price.
#[inline(always)]
pub(crate) fn sweep<City: Copy, const POINTS: usize>(
    lanes: Lanes,
    cities: &[City],
    prices: impl Fn(City) -> [u64; POINTS] + Copy,
    [floor, ceiling]: [u64; 2],
    spare: &mut [u64],
) -> (Tally, Tally) {
    let (mut below, mut within) = (Tally::default(), Tally::default());
    for block in cities.chunks(BLOCK) {
        let held = within.count.min(room(spare));
        let slots = &mut spare[held..held + POINTS * block.len()];
        write_prices(block, prices, slots);
        if floor > 0 {
            below = below.plus(Tally::below(floor, slots));
        }
        if floor == ceiling {
            let count = slots.iter().filter(|&&price| price == floor).count();
            within = within.plus(Tally { count, sum: count as u128 * u128::from(floor) });
        } else {
            let kept = lanes.keep(slots, floor, ceiling);
            within = within.plus(Tally::below(ceiling + 1, &slots[..kept]));
        }
    }
    (below, within)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A bad guess changes no answer, so only this test would notice one.
    #[test]
    fn the_guess_is_narrow_and_holds_the_cut() {
        let cities: Vec<[u64; 2]> = (0..100_000).map(|city| [2 * city, 2 * city + 1]).collect();
        for cut in [1_000, 50_000, 100_000, 190_000] {
            let [floor, ceiling] = guess(&cities, |city| city, (0..cut).sum(), &mut vec![0; 50_000]);
            let gathered = ceiling.min(200_000) - floor;
            assert!((floor..=ceiling).contains(&cut) && gathered < 25_000, "{floor}..={ceiling} for {cut}");
        }
    }

    #[test]
    fn the_guess_is_one_price_when_ties_would_overflow_the_room() {
        let cities: Vec<[u64; 2]> = (0..100_000).map(|city| [city % 2, 2]).collect();
        // The budget ends where the ones give way to the twos, so the sample sees both.
        let range = guess(&cities, |city| city, 50_000, &mut vec![0; 50_000]);
        assert!(range == [1, 1] || range == [2, 2], "{range:?}");
    }
}
