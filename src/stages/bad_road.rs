//! Names the road at fault, once the fast path has found that there is one.

use crate::network::index;
use crate::{Error, Network};

/// The fault of the first road that has one. `groups` is room for one entry a city.
pub(crate) fn first_fault(network: &Network, groups: &mut [u32]) -> Error {
    let cities = network.cities;
    for (city, group) in groups.iter_mut().enumerate() {
        *group = city as u32;
    }
    for (road, (ends, length)) in network.roads().enumerate() {
        let [from, to] = ends;
        if let Some(city) = ends.into_iter().find(|&city| index(city) >= cities) {
            return Error::BadCity { road, city, cities };
        }
        if length < 1 {
            return Error::BadLength { road, length };
        }
        if from == to {
            return Error::Loop { road, city: from };
        }
        let [first, second] = ends.map(|city| leader(groups, index(city)));
        if first == second {
            return match network.roads().take(road).position(|(other, _)| other == ends || other == [to, from]) {
                Some(earlier) => Error::RepeatedRoad { road, earlier, ends },
                None => Error::Cycle { road, ends },
            };
        }
        groups[first] = second as u32;
    }
    Error::InternalError
}

/// Union-find with path halving.
fn leader(groups: &mut [u32], mut city: usize) -> usize {
    while groups[city] as usize != city {
        groups[city] = groups[groups[city] as usize];
        city = groups[city] as usize;
    }
    city
}
