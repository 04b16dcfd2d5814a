//! How many of the cheapest points fit in a budget, found without sorting.

use crate::lanes::{is_less, Lanes, Sum};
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
    fn below(limit: u64, prices: &[u64]) -> Self {
        let (mut count, mut sum) = (0, Sum::default());
        for &price in prices {
            count += usize::from(is_less(price, limit));
            sum.add(if is_less(price, limit) { price } else { 0 });
        }
        Self { count, sum: sum.total() }
    }

    fn plus(self, other: Self) -> Self {
        Self { count: self.count + other.count, sum: self.sum + other.sum }
    }

    fn minus(self, part: Self) -> Self {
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
            self.bought = self.bought.plus(cheap);
            self.open = self.open.minus(cheap);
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
    Lanes::run(
        #[inline(always)]
        move |lanes| {
            if points <= spare.len() {
                write_prices(cells, prices, spare);
            } else {
                let (mut floor, mut ceiling) = guess(cells, prices, budget, spare);
                loop {
                    let (below, within) = sweep(lanes, cells, prices, floor, ceiling, spare);
                    if floor > search.floor {
                        search.narrow(floor - 1, below.minus(search.bought));
                    }
                    if floor == search.floor && ceiling < search.ceiling {
                        search.narrow(ceiling, within);
                    }
                    let fits = search.open.count + POINTS * BLOCK <= spare.len();
                    if fits && (floor, ceiling) == (search.floor, search.ceiling) {
                        break;
                    }
                    let Some(pivot) = search.pivot() else { return search.cut() };
                    (floor, ceiling) = (search.floor, if fits { search.ceiling } else { pivot });
                }
            }
            while let Some(pivot) = search.pivot() {
                let held = &mut spare[..search.open.count];
                search.narrow(pivot, Tally::below(pivot + 1, held));
                lanes.keep(held, search.floor, search.ceiling);
            }
            search.cut()
        },
    )
}

#[inline(always)]
fn write_prices<const POINTS: usize>(cells: &[Cell], prices: impl Fn(Cell) -> [u64; POINTS], slots: &mut [u64]) {
    for (slot, &cell) in slots.chunks_exact_mut(POINTS).zip(cells) {
        slot.copy_from_slice(&prices(cell));
    }
}

/// A range of prices that probably holds the cut, and few other points, judged from a sample.
fn guess<const POINTS: usize>(cells: &[Cell], prices: impl Fn(Cell) -> [u64; POINTS], budget: u64, spare: &mut [u64]) -> (u64, u64) {
    let size = (cells.len() / 32).min(1024);
    let sample = &mut spare[..POINTS * size];
    for (draw, slot) in sample.chunks_exact_mut(POINTS).enumerate() {
        // Golden-ratio steps spread evenly, and fall in with no period of the labels.
        let fraction = u64::from((draw as u32).wrapping_mul(0x9E37_79B9));
        slot.copy_from_slice(&prices(cells[((fraction * cells.len() as u64) >> 32) as usize]));
    }
    sample.sort_unstable();
    let mut share = u128::from(budget) * size as u128 / cells.len() as u128;
    let rank = sample.iter().take_while(|&&price| share.checked_sub(price.into()).map(|left| share = left).is_some()).count();
    let margin = 4 + (3.0 * (rank as f32).sqrt()) as usize;
    let floor = rank.checked_sub(margin).map_or(0, |rank| sample[rank]);
    let ceiling = sample.get(rank + margin).map_or(PRICE_LIMIT, |&price| price);
    (floor.min(budget), ceiling.min(budget).min(PRICE_LIMIT))
}

/// One pass that tallies the points below `floor`, and those in `floor..=ceiling`. It leaves the
/// latter at the front of `spare` if they fit with a block to spare.
#[inline(always)]
fn sweep<const POINTS: usize>(lanes: Lanes, cells: &[Cell], prices: impl Fn(Cell) -> [u64; POINTS] + Copy, floor: u64, ceiling: u64, spare: &mut [u64]) -> (Tally, Tally) {
    let (mut below, mut within) = (Tally::default(), Tally::default());
    for block in cells.chunks(BLOCK) {
        let held = within.count.min(spare.len() - POINTS * BLOCK);
        let slots = &mut spare[held..held + POINTS * block.len()];
        write_prices(block, prices, slots);
        below = below.plus(Tally::below(floor, slots));
        let kept = lanes.keep(slots, floor, ceiling);
        within = within.plus(Tally::below(ceiling + 1, &slots[..kept]));
    }
    (below, within)
}
