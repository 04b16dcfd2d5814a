//! The highest score: the better of two cases, each a selection of the cheapest points.

use crate::machine::lanes::{is_less, Lanes};
use crate::machine::memory::Workspace;
use crate::network::checked_budget;
use crate::stages::cases::{cut_apart, cut_joined};
use crate::stages::distances::Distances;
use crate::stages::prices::Offer;
use crate::stages::selection::Cut;
use crate::{Error, Network};

impl Network<'_> {
    /// The highest score of any closing times that add up to `budget` at most. Takes O(N) time.
    ///
    /// # Errors
    ///
    /// Refuses a negative budget and bad roads, and reports a lack of memory.
    pub fn max_score(&self, budget: i64) -> Result<i32, Error> {
        let budget = checked_budget(budget)?;
        let mut workspace = Workspace::new(self.cities, 0)?;
        let (distances, spare) = Distances::new(self, &mut workspace)?;
        let mut best = 0;
        if let Some(cut) = cut_joined(&distances, budget, spare) {
            best = cut.points - usize::from(cut.ties % 2 == 1 && !odd_point_fits(&distances, cut));
            // Buying apart scores N at most, and is no better once it too would buy the whole path.
            if best >= self.cities || cut.price > distances.span {
                return Ok(best as i32);
            }
        }
        Ok(best.max(cut_apart(&distances, budget, spare).points) as i32)
    }
}

/// An odd number of ties may end on half a pair, which is not for sale at that price. Gives the last
/// tie back, and looks for any other way to gain one point.
fn odd_point_fits(distances: &Distances, cut: Cut) -> bool {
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
            for block in distances.cities.chunks(64) {
                if block
                    .iter()
                    .map(|city| u64::from(offers_one(Offer::joined(city.get(), distances.span))))
                    .sum::<u64>()
                    > 0
                {
                    return true;
                }
            }
            false
        },
    )
}
