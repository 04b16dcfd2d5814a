//! The least budget for every score: the same two cases, with the prices sorted.

use crate::machine::memory::{filled, reserved, Workspace};
use crate::stages::distances::Distances;
use crate::stages::prices::Offer;
use crate::{Error, Network};

impl Network<'_> {
    /// For each score from 0 to 2N, the least budget that gives at least that score, saturating at
    /// `u64::MAX`. Takes O(N log N) time.
    ///
    /// # Errors
    ///
    /// Refuses bad roads, and reports a lack of memory.
    pub fn min_budgets(&self) -> Result<Vec<u64>, Error> {
        let mut workspace = Workspace::new(self.cities)?;
        let (distances, _) = Distances::new(self, &mut workspace)?;
        let mut budgets = filled(u64::MAX, 2 * self.cities + 1)?;
        budgets[0] = 0;
        price_apart(&distances, &mut budgets[1..=self.cities]);
        lower_to_joined(&distances, &mut budgets[1..])?;
        Ok(budgets)
    }
}

fn price_apart(distances: &Distances, budgets: &mut [u64]) {
    for (budget, city) in budgets.iter_mut().zip(distances.cities) {
        *budget = city.get().near;
    }
    budgets.sort_unstable();
    let mut spent = 0_u64;
    for budget in budgets {
        spent = spent.saturating_add(*budget);
        *budget = spent;
    }
}

fn lower_to_joined(distances: &Distances, budgets: &mut [u64]) -> Result<(), Error> {
    let offers = distances.cities.iter().map(|city| Offer::joined(city.get(), distances.span));
    let pair_count = offers.clone().filter(|offer| offer.is_pair()).count();
    let mut pairs = reserved(pair_count)?;
    let mut singles = reserved(2 * (distances.cities.len() - pair_count))?;
    for offer in offers {
        if offer.is_pair() {
            pairs.push(offer.both());
        } else {
            singles.extend([offer.first, offer.second]);
        }
    }
    pairs.sort_unstable();
    singles.sort_unstable();

    let mut spent = u64::try_from(distances.path_cost).unwrap_or(u64::MAX);
    let (mut next_single, mut next_pair, mut dearest) = (0, 0, 0);
    while let Some(budgets) = budgets.get_mut(next_single + 2 * next_pair..).filter(|rest| !rest.is_empty()) {
        let single = singles.get(next_single).map_or(u64::MAX, |&price| price);
        match pairs.get(next_pair).filter(|&&pair| pair < single.saturating_mul(2)) {
            Some(&pair) => {
                // Halves of pairs never do better: each pair's gap is also a single, on the path.
                let odd_point = single.min(pair - dearest);
                budgets[0] = budgets[0].min(spent.saturating_add(odd_point));
                spent = spent.saturating_add(pair);
                budgets[1] = budgets[1].min(spent);
                next_pair += 1;
            }
            None => {
                spent = spent.saturating_add(single);
                budgets[0] = budgets[0].min(spent);
                dearest = single;
                next_single += 1;
            }
        }
    }
    Ok(())
}
