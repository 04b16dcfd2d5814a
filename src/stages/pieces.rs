//! Cuts the long chains of a large tree, so that many can be peeled at once, and joins the pieces again.
//!
//! Each step along a chain waits for memory. More chains let those waits overlap.

use super::link::Link;
use super::spaced;
use crate::machine::slot::Slot;
use crate::network::index;
use crate::Network;

/// A link has this many marks: one for each festival, and then one for each cut road.
const MARKS: usize = 32;

/// A tree with some roads left out. Both ends of such a road bear its mark.
pub(crate) struct Pieces {
    /// The road of each mark from 2.
    roads: [u32; MARKS],
    cuts: usize,
    /// Each piece's root and all of its marks, as peeling finds them.
    roots: [(u32, u32); MARKS],
    rooted: usize,
}

impl Pieces {
    pub(crate) fn new() -> Self {
        Self { roads: [0; MARKS], cuts: 0, roots: [(0, 0); MARKS], rooted: 0 }
    }

    pub(crate) fn is_whole(&self) -> bool {
        self.cuts == 0
    }

    /// Cuts roads that peeling has yet to reach, and reports each city that becomes a leaf.
    pub(super) fn cut(&mut self, network: &Network, links: &mut [Slot<Link>], mut new_leaf: impl FnMut(usize)) {
        for road in spaced(network.cities - 1).take(1024) {
            let ([from, to], length) = network.road(road);
            let [from, to, mark] = [index(from), index(to), 2 + self.cuts];
            // A chain whose labels are close is in the cache already.
            if mark == MARKS || from.abs_diff(to) < 64 || [from, to].iter().any(|&city| links[city].get().degree() < 2)
            {
                continue;
            }
            for (city, other) in [(from, to), (to, from)] {
                links[city] = Slot::new(links[city].get().without_road(other, length as u64).marked(mark));
                if links[city].get().degree() == 1 {
                    new_leaf(city);
                }
            }
            self.roads[mark] = road as u32;
            self.cuts += 1;
        }
    }

    /// The cut roads in the order that a festival's crowd can pass them: each one's mark, from 2 to 31, and its ends.
    pub(crate) fn cut_roads<'a>(
        &'a self,
        network: &'a Network,
        festival: usize,
    ) -> impl Iterator<Item = (usize, [usize; 2])> + 'a {
        // The first piece is the festival's own.
        self.route(festival).skip(1).map(|(_, mark)| (mark, network.road(self.roads[mark] as usize).0.map(index)))
    }

    /// Fails if there are more roots than a tree would have.
    pub(super) fn add_root(&mut self, city: usize, link: Link) -> Option<()> {
        *self.roots[..=self.cuts].get_mut(self.rooted)? = (city as u32, link.marks());
        self.rooted += 1;
        Some(())
    }

    pub(super) fn roots(&self) -> impl ExactSizeIterator<Item = usize> + '_ {
        self.roots[..self.rooted].iter().map(|&(city, _)| city as usize)
    }

    /// Whether the cut roads join all the pieces.
    pub(super) fn are_connected(&self) -> bool {
        self.is_whole() || self.route(0).count() == self.cuts + 1
    }

    /// Each piece as a festival's crowd comes to it, with the mark by which it enters.
    fn route(&self, festival: usize) -> impl Iterator<Item = (usize, usize)> + '_ {
        let (mut passed, mut seen) = (1_u32 << festival, 0_u32);
        std::iter::from_fn(move || {
            let mut marks = self.roots[..self.rooted].iter().map(|&(_, marks)| marks).enumerate();
            let (piece, marks) = marks.find(|&(piece, marks)| seen >> piece & 1 == 0 && marks & passed != 0)?;
            let entry = (marks & passed).trailing_zeros();
            seen |= 1 << piece;
            passed |= marks;
            Some((piece, entry as usize))
        })
    }

    /// For each piece, the bit of the mark by which a festival's crowd enters it.
    pub(super) fn entries(&self, festival: usize) -> [u32; MARKS] {
        let mut entries = [0; MARKS];
        self.route(festival).for_each(|(piece, mark)| entries[piece] = 1 << mark);
        entries
    }

    /// For each piece, what to add to an offset to make it the distance from a festival.
    /// `locate` gives a city's piece, and its offset.
    pub(super) fn shifts(
        &self,
        network: &Network,
        festival: usize,
        locate: impl Fn(usize) -> (usize, u64),
    ) -> [u64; MARKS] {
        let mut shifts = [0_u64; MARKS];
        for (piece, mark) in self.route(festival) {
            shifts[piece] = if mark == festival {
                locate(network.festivals[festival]).1.wrapping_neg()
            } else {
                let (ends, length) = network.road(self.roads[mark] as usize);
                let [first, second] = ends.map(|city| locate(index(city)));
                let ((before, exit), (_, entry)) = if second.0 == piece { (first, second) } else { (second, first) };
                (exit.wrapping_add(shifts[before]) + length as u64).wrapping_sub(entry)
            };
        }
        shifts
    }
}
