//! From a list of roads to a rooted tree and its distances, by peeling leaves.

use crate::faults::first_fault;
use crate::memory::{halves, prefetch, Cell, Workspace};
use crate::network::index;
use crate::{Error, Network};

/// Cells that fit in a typical second-level cache. Prefetching pays only for more.
const CACHED: usize = 1 << 15;
/// How many steps ahead a cell is prefetched.
const AHEAD: usize = 16;

/// A city's roads, folded into one cell. Once a single road is left, the fold is that road.
///
/// | word | high half | low half |
/// | --- | --- | --- |
/// | 0 | sum of the neighbours | number of roads |
/// | 1 | XOR of the lengths | bit `i`: festival `i` is in this city or one peeled into it |
#[derive(Clone, Copy)]
pub(crate) struct Link(Cell);

impl Link {
    fn degree(self) -> u32 {
        self.0[0] as u32
    }

    pub(crate) fn parent(self) -> usize {
        (self.0[0] >> 32) as usize
    }

    pub(crate) fn length(self) -> u64 {
        self.0[1] >> 32
    }

    /// How much further this city is from a festival than its parent is, in two's complement.
    fn step(self, festival: usize) -> u64 {
        // Negated if the festival is below. The table lets both steps share one vector instruction.
        static SIGNS: [Cell; 4] = [[0, 0], [!0, 0], [0, !0], [!0, !0]];
        let sign = SIGNS[self.0[1] as usize & 3][festival];
        (self.length() ^ sign).wrapping_sub(sign)
    }
}

/// What a road adds to word 0 of the city at its other end.
fn road_to(city: usize) -> u64 {
    (city as u64) << 32 | 1
}

/// A network that is known to be a tree, rooted at its centre.
pub(crate) struct Tree<'a> {
    cells: &'a mut [Cell],
    /// Every city but the root, children before parents.
    pub(crate) order: &'a [u32],
    pub(crate) root: usize,
}

impl<'a> Tree<'a> {
    pub(crate) fn new(network: &Network, workspace: &'a mut Workspace) -> Result<Self, Error> {
        let (cells, spare) = workspace.parts();
        let order = &mut halves(spare)[..=cells.len()];
        match fold_roads(network, cells).and_then(|()| peel(cells, order)) {
            Some(root) => Ok(Self { order: &order[..cells.len() - 1], cells, root }),
            None => Err(first_fault(network, order)),
        }
    }

    /// The road from a city other than the root to its parent.
    pub(crate) fn link(&self, city: usize) -> Link {
        Link(self.cells[city])
    }

    /// Overwrites each cell with the city's distance to each festival, less the root's, wrapping.
    #[inline(never)]
    pub(crate) fn spread_distances(self) {
        self.cells[self.root] = [0, 0];
        let large = self.cells.len() > CACHED;
        for (place, &city) in self.order.iter().enumerate().rev() {
            if large && place >= 2 * AHEAD {
                prefetch(self.cells, self.order[place - 2 * AHEAD] as usize);
                prefetch(self.cells, self.link(self.order[place - AHEAD] as usize).parent());
            }
            let link = self.link(city as usize);
            let above = self.cells[link.parent()];
            self.cells[city as usize] = [0, 1].map(|festival| above[festival].wrapping_add(link.step(festival)));
        }
    }
}

/// Fails if a city or a length is out of range.
#[inline(never)]
fn fold_roads(network: &Network, cells: &mut [Cell]) -> Option<()> {
    let large = cells.len() > CACHED;
    for (road, (ends, length)) in network.roads().enumerate() {
        if large && road + 2 * AHEAD < network.from.len() {
            prefetch(cells, index(network.from[road + 2 * AHEAD]));
            prefetch(cells, index(network.to[road + 2 * AHEAD]));
        }
        if length < 1 {
            return None;
        }
        let [from, to] = ends.map(index);
        for (city, neighbour) in [(from, to), (to, from)] {
            let cell = cells.get_mut(city)?;
            *cell = [cell[0].wrapping_add(road_to(neighbour)), cell[1] ^ (length as u64) << 32];
        }
    }
    for (festival, city) in network.festivals.into_iter().enumerate() {
        cells[city][1] |= 1 << festival;
    }
    Some(())
}

/// Removes leaves until only the root is left, and returns it. Fails if the roads are no tree.
///
/// `queue` is written on every step and advanced only for a leaf, because a branch there would be
/// unpredictable. So it needs one entry more than there are cities.
#[inline(never)]
fn peel(cells: &mut [Cell], queue: &mut [u32]) -> Option<usize> {
    let mut tail = 0;
    for (city, &cell) in cells.iter().enumerate() {
        queue[tail] = city as u32;
        tail += usize::from(Link(cell).degree() == 1);
    }
    let mut head = 0;
    let large = cells.len() > CACHED;
    while tail - head > 2 {
        if large && tail - head > 2 * AHEAD {
            prefetch(cells, queue[head + 2 * AHEAD] as usize);
            prefetch(cells, Link(cells[queue[head + AHEAD] as usize]).parent());
        }
        let city = queue[head] as usize;
        let (parent, link) = remove_leaf(cells, city, Link(cells[city]))?;
        head += 1;
        queue[tail] = parent as u32;
        tail += usize::from(link.degree() == 1);
    }
    if tail - head < 2 {
        return (cells.len() == 1).then_some(0);
    }
    // A tree with two leaves is a line. Its ends take turns in registers, which halves the wait.
    let [mut end, mut other] =
        [head, head + 1].map(|place| (queue[place] as usize, Link(cells[queue[place] as usize])));
    for slot in &mut queue[head..cells.len() - 1] {
        if end.0 == other.0 {
            return None;
        }
        *slot = end.0 as u32;
        (end, other) = (other, remove_leaf(cells, end.0, end.1)?);
    }
    Some(end.0)
}

/// Returns the leaf's parent and what is left of its roads. Fails if `city` is no leaf.
#[inline(always)]
fn remove_leaf(cells: &mut [Cell], city: usize, leaf: Link) -> Option<(usize, Link)> {
    if leaf.degree() != 1 {
        return None;
    }
    let parent = &mut cells[leaf.parent()];
    *parent = [parent[0].wrapping_sub(road_to(city)), parent[1] ^ leaf.0[1]];
    Some((leaf.parent(), Link(*parent)))
}
