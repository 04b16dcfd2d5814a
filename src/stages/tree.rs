//! From a list of roads to a rooted tree, and the way down it.

use super::bad_road::first_fault;
use super::link::Link;
use super::peeling::peel;
use super::pieces::Pieces;
use super::{AHEAD, CACHED};
use crate::machine::memory::prefetch;
use crate::machine::slot::{Slot, TwoWords};
use crate::network::index;
use crate::{Error, Network};

/// Checks the roads, and roots each piece at its centre. `links` starts zeroed, and ends as the road from
/// each other city to its parent. Returns those cities, children before parents, from the longer `queue`.
pub(crate) fn root_tree<'a>(
    network: &Network,
    links: &mut [Slot<Link>],
    queue: &'a mut [u32],
    pieces: &mut Pieces,
) -> Result<&'a [u32], Error> {
    let queue = &mut queue[..=links.len()];
    for (festival, city) in network.festivals.into_iter().enumerate() {
        links[city] = Slot::new(links[city].get().marked(festival));
    }
    match fold_roads(network, links).and_then(|()| peel(network, links, queue, pieces)) {
        Some(peeled) => Ok(&queue[..peeled]),
        None => Err(first_fault(network, queue)),
    }
}

/// Overwrites each link in `order`, parents first, with what `step` makes of it and its parent's value.
/// The caller has written the roots.
#[inline(always)]
pub(super) fn descend<T: TwoWords>(slots: &mut [Slot<T>], order: &[u32], mut step: impl FnMut(Link, T) -> T) {
    let mut visit = |slots: &mut [Slot<T>], city: u32| {
        let link: Link = slots[city as usize].former();
        slots[city as usize] = Slot::new(step(link, slots[link.parent()].get()));
    };
    let mut last = order;
    if slots.len() > CACHED && order.len() > 2 * AHEAD {
        for ahead in order.windows(2 * AHEAD + 1).rev() {
            prefetch(slots, ahead[0] as usize);
            prefetch(slots, slots[ahead[AHEAD] as usize].former::<Link>().parent());
            visit(slots, ahead[2 * AHEAD]);
        }
        last = &order[..2 * AHEAD];
    }
    last.iter().rev().for_each(|&city| visit(slots, city));
}

/// Fails if a city or a length is out of range.
fn fold_roads(network: &Network, links: &mut [Slot<Link>]) -> Option<()> {
    let fold = |links: &mut [Slot<Link>], (ends, length): ([i32; 2], i32)| {
        let ([from, to], length) = (ends.map(index), (length > 0).then_some(length as u64)?);
        for (city, neighbour) in [(from, to), (to, from)] {
            let slot = links.get_mut(city)?;
            *slot = Slot::new(slot.get().with_road(neighbour, length));
        }
        Some(())
    };
    let mut first_left = 0;
    if links.len() > CACHED {
        for (road, (later, _)) in network.roads().zip(network.roads_from(2 * AHEAD)) {
            later.into_iter().for_each(|city| prefetch(links, index(city)));
            fold(links, road)?;
        }
        first_left = network.cities - 1 - 2 * AHEAD;
    }
    network.roads_from(first_left).try_for_each(|road| fold(links, road))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::machine::memory::Workspace;
    use crate::machine::slot::halves;

    /// Cutting changes no answer, so only this test would notice if it stopped. tests/chains.rs relies on it.
    #[test]
    fn only_a_long_chain_with_scattered_labels_is_cut() {
        for (cities, stride, expected) in [(110_000, 7919, 31), (110_000, 1, 1), (50_000, 7919, 1)] {
            let labels: Vec<i32> = (0..cities).map(|city| city * stride % cities).collect();
            let lengths = vec![1; labels.len() - 1];
            let network = Network::new(cities, [0, 1], &labels[..lengths.len()], &labels[1..], &lengths).unwrap();
            let (mut workspace, mut pieces) = (Workspace::new(labels.len(), 0).unwrap(), Pieces::new());
            let (links, spare) = workspace.parts();
            root_tree(&network, links, halves(spare), &mut pieces).unwrap();
            assert_eq!(pieces.roots().len(), expected);
        }
    }
}
