//! The highest score: the better of two cases, each a selection of the cheapest points.

use crate::lanes::{is_less, Lanes};
use crate::memory::Workspace;
use crate::network::checked_budget;
use crate::prices::{Offer, Prices};
use crate::select::{cheapest, Cut};
use crate::{Error, Network};

impl Network<'_> {
    /// The highest score of any closing times that add up to `budget` at most. Takes O(N) time.
    ///
    /// # Errors
    ///
    /// Refuses a negative budget and bad roads, and reports a lack of memory.
    pub fn max_score(&self, budget: i64) -> Result<i32, Error> {
        let budget = checked_budget(budget)?;
        let mut workspace = Workspace::new(self.cities)?;
        let (prices, spare) = Prices::new(self, &mut workspace)?;
        let mut best = 0;
        if let Some(cut) = cut_joined(&prices, budget, spare) {
            best = cut.points - usize::from(cut.ties % 2 == 1 && !odd_point_fits(&prices, cut));
            // Buying apart scores N at most, and is no better once it too would buy the whole path.
            if best >= self.cities || cut.price > prices.span {
                return Ok(best as i32);
            }
        }
        Ok(best.max(cut_apart(&prices, budget, spare).points) as i32)
    }
}

/// The case in which no city is reached twice.
pub(crate) fn cut_apart(prices: &Prices, budget: u64, spare: &mut [u64]) -> Cut {
    cheapest(prices.cells, |[near, _]| [near], prices.near_sum, budget, spare)
}

/// The case in which the whole path is reached, in doubled prices. `None` if the path costs too much.
pub(crate) fn cut_joined(prices: &Prices, budget: u64, spare: &mut [u64]) -> Option<Cut> {
    let left = u128::from(budget).checked_sub(prices.path_cost)? as u64;
    let total = prices.near_sum + prices.gap_sum - prices.path_cost;
    let span = prices.span;
    Some(cheapest(prices.cells, move |cell| Offer::joined(cell, span).doubled(), 2 * total, 2 * left, spare))
}

/// An odd number of ties may end on half a pair, which is not for sale at that price. Gives the last
/// tie back, and looks for any other way to gain one point.
fn odd_point_fits(prices: &Prices, cut: Cut) -> bool {
    let left = cut.unspent + cut.price;
    let offers_one = move |offer: Offer| {
        let [lower, upper] = offer.doubled();
        let (has_first, has_second) = (is_less(lower, cut.price), is_less(upper, cut.price));
        let next = if has_first { offer.second } else { offer.first };
        let last = if has_second { offer.second } else { offer.first };
        (!has_second & !is_less(left, 2 * next)) | (has_first & !is_less(left + 2 * last, 2 * cut.price))
    };
    Lanes::run(
        #[inline(always)]
        |_| {
            // Whole blocks, because a loop that may stop at any city cannot be vectorised.
            for block in prices.cells.chunks(64) {
                if block.iter().map(|&cell| u64::from(offers_one(Offer::joined(cell, prices.span)))).sum::<u64>() > 0 {
                    return true;
                }
            }
            false
        },
    )
}
