//! The highest score: the better of two cases, each a selection of the cheapest points.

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
    cheapest(prices.cells, |cell| [Offer::apart(cell).first], prices.near_sum, budget, spare)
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
    prices.joined_offers().any(|offer| {
        let bought = offer.points_below(cut.price);
        let add = bought < 2 && 2 * offer.price(bought) <= left;
        let exchange = bought > 0 && 2 * cut.price <= left + 2 * offer.price(bought - 1);
        add || exchange
    })
}
