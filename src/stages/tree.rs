//! From a list of roads to a rooted tree, by peeling leaves.

use super::bad_road::first_fault;
use crate::machine::memory::prefetch;
use crate::machine::slot::{Slot, TwoWords};
use crate::network::index;
use crate::{Error, Network};

/// Cities that fit in a typical second-level cache. Prefetching pays only for more.
pub(super) const CACHED: usize = 1 << 15;
/// How many steps ahead a city is prefetched.
pub(super) const AHEAD: usize = 16;

/// A city's roads, folded into two words. Once a single road is left, the fold is that road.
#[derive(Clone, Copy)]
pub(crate) struct Link {
    /// The high half sums the neighbours, and the low half counts them.
    neighbours: u64,
    /// The high half is the XOR of the lengths. Bit `i`: festival `i` is here, or was peeled into here.
    lengths: u64,
}

impl TwoWords for Link {
    #[inline(always)]
    fn from_words([neighbours, lengths]: [u64; 2]) -> Self {
        Self { neighbours, lengths }
    }

    #[inline(always)]
    fn to_words(self) -> [u64; 2] {
        [self.neighbours, self.lengths]
    }
}

impl Link {
    fn degree(self) -> u32 {
        self.neighbours as u32
    }

    pub(crate) fn parent(self) -> usize {
        (self.neighbours >> 32) as usize
    }

    pub(crate) fn length(self) -> u64 {
        self.lengths >> 32
    }

    /// How much further this city is from a festival than its parent is, in two's complement.
    pub(super) fn step(self, festival: usize) -> u64 {
        // Negated if the festival is below. The table lets both steps share one vector instruction.
        static SIGNS: [[u64; 2]; 4] = [[0, 0], [!0, 0], [0, !0], [!0, !0]];
        let sign = SIGNS[self.lengths as usize & 3][festival];
        (self.length() ^ sign).wrapping_sub(sign)
    }
}

/// What a road adds to `neighbours` of the city at its other end.
fn road_to(city: usize) -> u64 {
    (city as u64) << 32 | 1
}

/// A network that is known to be a tree, rooted at its centre.
pub(crate) struct Tree<'a, 'b> {
    /// The road from each city but the root to its parent.
    pub(crate) links: &'a mut [Slot<Link>],
    /// Every city but the root, children before parents.
    pub(crate) order: &'b [u32],
    pub(crate) root: usize,
}

impl<'a, 'b> Tree<'a, 'b> {
    /// `links` must be zeroed, and `order` longer than it.
    pub(crate) fn new(network: &Network, links: &'a mut [Slot<Link>], order: &'b mut [u32]) -> Result<Self, Error> {
        let order = &mut order[..=links.len()];
        match fold_roads(network, links).and_then(|()| peel(links, order)) {
            Some(root) => Ok(Self { order: &order[..links.len() - 1], links, root }),
            None => Err(first_fault(network, order)),
        }
    }
}

/// Fails if a city or a length is out of range.
#[inline(never)]
fn fold_roads(network: &Network, links: &mut [Slot<Link>]) -> Option<()> {
    let large = links.len() > CACHED;
    for (road, (ends, length)) in network.roads().enumerate() {
        if large && road + 2 * AHEAD < network.from.len() {
            prefetch(links, index(network.from[road + 2 * AHEAD]));
            prefetch(links, index(network.to[road + 2 * AHEAD]));
        }
        if length < 1 {
            return None;
        }
        let [from, to] = ends.map(index);
        for (city, neighbour) in [(from, to), (to, from)] {
            let slot = links.get_mut(city)?;
            let Link { neighbours, lengths } = slot.get();
            *slot = Slot::new(Link {
                neighbours: neighbours.wrapping_add(road_to(neighbour)),
                lengths: lengths ^ (length as u64) << 32,
            });
        }
    }
    for (festival, city) in network.festivals.into_iter().enumerate() {
        let link = links[city].get();
        links[city] = Slot::new(Link { lengths: link.lengths | 1 << festival, ..link });
    }
    Some(())
}

/// Removes leaves until only the root is left, and returns it. Fails if the roads are no tree.
///
/// `queue` is written on every step and advanced only for a leaf, because a branch there would be
/// unpredictable. So it needs one entry more than there are cities.
#[inline(never)]
fn peel(links: &mut [Slot<Link>], queue: &mut [u32]) -> Option<usize> {
    let mut tail = 0;
    for (city, slot) in links.iter().enumerate() {
        queue[tail] = city as u32;
        tail += usize::from(slot.get().degree() == 1);
    }
    let mut head = 0;
    let large = links.len() > CACHED;
    while tail - head > 2 {
        if large && tail - head > 2 * AHEAD {
            prefetch(links, queue[head + 2 * AHEAD] as usize);
            prefetch(links, links[queue[head + AHEAD] as usize].get().parent());
        }
        let city = queue[head] as usize;
        let (parent, link) = remove_leaf(links, city, links[city].get())?;
        head += 1;
        queue[tail] = parent as u32;
        tail += usize::from(link.degree() == 1);
    }
    if tail - head < 2 {
        return (links.len() == 1).then_some(0);
    }
    // A tree with two leaves is a line. Its ends take turns in registers, which halves the wait.
    let [mut end, mut other] =
        [head, head + 1].map(|place| (queue[place] as usize, links[queue[place] as usize].get()));
    for slot in &mut queue[head..links.len() - 1] {
        if end.0 == other.0 {
            return None;
        }
        *slot = end.0 as u32;
        (end, other) = (other, remove_leaf(links, end.0, end.1)?);
    }
    Some(end.0)
}

/// Returns the leaf's parent and what is left of its roads. Fails if `city` is no leaf.
#[inline(always)]
fn remove_leaf(links: &mut [Slot<Link>], city: usize, leaf: Link) -> Option<(usize, Link)> {
    if leaf.degree() != 1 {
        return None;
    }
    let slot = &mut links[leaf.parent()];
    let Link { neighbours, lengths } = slot.get();
    *slot = Slot::new(Link { neighbours: neighbours.wrapping_sub(road_to(city)), lengths: lengths ^ leaf.lengths });
    Some((leaf.parent(), slot.get()))
}
