//! The least budget for every score: the same two cases, with the prices sorted.

use crate::machine::memory::{reserved, Workspace};
use crate::stages::distances::Distances;
use crate::stages::prices::Offer;
use crate::stages::sorting::sort;
use crate::{Error, Network};

impl Network<'_> {
    /// For each score from 0 to 2N, the least budget that gives at least that score, saturating at
    /// `u64::MAX`. Takes O(N log N) time.
    ///
    /// # Errors
    ///
    /// Refuses bad roads, and reports a lack of memory.
    pub fn min_budgets(&self) -> Result<Vec<u64>, Error> {
        self.min_budgets_with(|from_one| {
            let mut budgets = reserved(1 + from_one.len())?;
            budgets.push(0);
            budgets.extend_from_slice(from_one);
            Ok(budgets)
        })
    }

    /// Lends `store` the budgets for the scores from 1, so that the C ABI copies them only once.
    pub(crate) fn min_budgets_with<R>(&self, store: impl FnOnce(&[u64]) -> Result<R, Error>) -> Result<R, Error> {
        let cities = self.cities;
        let mut workspace = Workspace::new(cities, 3 * cities)?;
        let (distances, spare) = Distances::new(self, &mut workspace)?;
        let path_cost = u64::try_from(distances.path_cost).unwrap_or(u64::MAX);
        let (apart, joined) = spare[..3 * cities].split_at_mut(cities);
        let (nears, (singles, pairs)) = (list_apart(&distances, apart), list_joined(&distances, joined));

        // The distances are done with, so their slots serve the sorts and then hold the budgets.
        let (budgets, spare) = workspace.words();
        let (apart, joined) = spare[..3 * cities].split_at_mut(cities);
        let (front, pairs) = joined.split_at_mut(2 * cities - pairs);
        let (nears, singles) = (&mut apart[..nears], &mut front[..singles]);
        for prices in [&mut *nears, singles, pairs] {
            sort(prices, budgets);
        }
        let (on_path, others) = budgets.split_at_mut(2 * cities - singles.len() - 2 * pairs.len());
        on_path.fill(path_cost);
        price_joined(path_cost, singles, pairs, others);
        let mut spent = 0_u64;
        for (budget, &near) in budgets.iter_mut().zip(&*nears) {
            spent = spent.saturating_add(near);
            *budget = spent.min(*budget);
        }
        store(budgets)
    }
}

/// Lists and counts the prices that matter apart. Whoever buys a dearer one has bought the path, and is no better off.
fn list_apart(distances: &Distances, nears: &mut [u64]) -> usize {
    let mut count = 0;
    for city in distances.cities {
        nears[count] = city.get().near;
        count += usize::from(2 * city.get().near <= distances.span);
    }
    count
}

/// Lists and counts the singles from the front, but for the path's first points, and the pairs from the back.
fn list_joined(distances: &Distances, prices: &mut [u64]) -> (usize, usize) {
    let (mut singles, mut pairs) = (0, 0);
    for city in distances.cities {
        // Each kind is written and only one is kept, because a branch would be unpredictable.
        let offer = Offer::joined(city.get(), distances.span);
        prices[singles..singles + 2].copy_from_slice(&[offer.second, offer.first]);
        prices[prices.len() - 1 - pairs] = if offer.is_pair() { offer.both() } else { offer.first };
        singles += usize::from(!offer.is_pair()) * (1 + usize::from(offer.first > 0));
        pairs += usize::from(offer.is_pair());
    }
    (singles, pairs)
}

/// Buys cheapest first, and records the cost of each score on the way.
fn price_joined(mut spent: u64, singles: &[u64], pairs: &[u64], budgets: &mut [u64]) {
    let (mut next_single, mut next_pair, mut dearest) = (0, 0, 0);
    while let Some(budgets) = budgets.get_mut(next_single + 2 * next_pair..).filter(|rest| !rest.is_empty()) {
        let single = singles.get(next_single).map_or(u64::MAX, |&price| price);
        match pairs.get(next_pair).filter(|&&pair| pair < single.saturating_mul(2)) {
            Some(&pair) => {
                // Halves of pairs never do better: each pair's gap is also a single, on the path.
                budgets[0] = spent.saturating_add(single.min(pair - dearest));
                spent = spent.saturating_add(pair);
                budgets[1] = spent;
                next_pair += 1;
            }
            None => {
                spent = spent.saturating_add(single);
                budgets[0] = spent;
                dearest = single;
                next_single += 1;
            }
        }
    }
}
