//! How many of the cheapest points fit in a budget, found without sorting.

use crate::lanes::{Lanes, Sum};
use crate::memory::Cell;

/// Above every price, and low enough for signed comparisons.
const PRICE_LIMIT: u64 = 1 << 60;
/// Cells priced at a time when gathering, so that their prices stay in the fastest cache.
const BLOCK: usize = 256;

/// Where the budget runs out: it buys every point cheaper than `price`, and `ties` at that price.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cut {
    pub(crate) points: usize,
    pub(crate) price: u64,
    pub(crate) ties: usize,
    pub(crate) unspent: u64,
}

/// The number of some points, and their total price.
#[derive(Clone, Copy, Default)]
struct Tally {
    count: usize,
    sum: u128,
}

impl Tally {
    #[inline(always)]
    fn up_to<const POINTS: usize>(pivot: u64, prices: impl Iterator<Item = [u64; POINTS]>) -> Self {
        let (mut count, mut sum) = (0, Sum::default());
        for prices in prices {
            for price in prices {
                let cheap = price as i64 <= pivot as i64;
                count += usize::from(cheap);
                sum.add(if cheap { price } else { 0 });
            }
        }
        Self { count, sum: sum.total() }
    }

    fn without(self, part: Self) -> Self {
        Self { count: self.count - part.count, sum: self.sum - part.sum }
    }
}

/// Points cheaper than `floor` are bought. Those up to `ceiling` are open, and do not all fit.
struct Search {
    floor: u64,
    ceiling: u64,
    open: Tally,
    bought: Tally,
    unspent: u64,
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
        let pivot = if self.stalls > 4 && self.stalls % 2 == 1 {
            self.floor + (self.ceiling - self.floor) / 2
        } else {
            (self.open.sum / count) as u64
        };
        Some(pivot.min(self.unspent))
    }

    /// `cheap` is the open points up to `pivot`.
    #[inline(always)]
    fn narrow(&mut self, pivot: u64, cheap: Tally) {
        let before = self.open.count;
        if cheap.sum <= u128::from(self.unspent) {
            self.unspent -= cheap.sum as u64;
            self.bought = Tally { count: self.bought.count + cheap.count, sum: self.bought.sum + cheap.sum };
            self.open = self.open.without(cheap);
            self.floor = pivot + 1;
        } else {
            self.open = cheap;
            self.ceiling = pivot;
        }
        self.stalls += u32::from(self.open.count > before - before / 4);
    }

    fn cut(&self) -> Cut {
        let ties = self.unspent / self.floor;
        Cut {
            points: self.bought.count + ties as usize,
            price: self.floor,
            ties: ties as usize,
            unspent: self.unspent % self.floor,
        }
    }
}

/// Buys the cheapest of the points that `prices` gives for each cell, which cost `total` in all.
#[inline(always)]
pub(crate) fn cheapest<const POINTS: usize>(
    cells: &[Cell],
    prices: impl Fn(Cell) -> [u64; POINTS] + Copy,
    total: u128,
    budget: u64,
    spare: &mut [u64],
) -> Cut {
    let points = POINTS * cells.len();
    if total <= u128::from(budget) {
        return Cut { points, price: PRICE_LIMIT, ties: 0, unspent: budget - total as u64 };
    }
    let open = Tally { count: points, sum: total };
    let mut search =
        Search { floor: 0, ceiling: PRICE_LIMIT, open, bought: Tally::default(), unspent: budget, stalls: 0 };
    let room = if points <= spare.len() { points } else { spare.len() - POINTS * BLOCK };
    Lanes::run(
        #[inline(always)]
        move |lanes| {
            while search.open.count > room {
                let Some(pivot) = search.pivot() else { return search.cut() };
                let cheap = Tally::up_to(pivot, cells.iter().map(|&cell| prices(cell)));
                search.narrow(pivot, cheap.without(search.bought));
            }
            let mut held = 0;
            for block in cells.chunks(BLOCK) {
                let slots = &mut spare[held..held + POINTS * block.len()];
                for (slot, &cell) in slots.chunks_exact_mut(POINTS).zip(block) {
                    slot.copy_from_slice(&prices(cell));
                }
                held += if search.open.count == points {
                    slots.len()
                } else {
                    lanes.keep(slots, search.floor, search.ceiling)
                };
            }
            while let Some(pivot) = search.pivot() {
                let held = &mut spare[..search.open.count];
                search.narrow(pivot, Tally::up_to(pivot, held.iter().map(|&price| [price])));
                lanes.keep(held, search.floor, search.ceiling);
            }
            search.cut()
        },
    )
}
