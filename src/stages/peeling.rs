//! Roots a tree by removing its leaves, which also checks that it is one.

use super::link::Link;
use super::pieces::Pieces;
use super::{AHEAD, CACHED};
use crate::machine::memory::prefetch;
use crate::machine::slot::Slot;
use crate::Network;

/// Chains with fewer cities in all stay in the cache, and are quicker to peel whole.
const WORTH_CUTTING: usize = 100_000;

/// Removes leaves until only roots are left, and counts those removed. Fails if the roads are no tree.
pub(super) fn peel(
    network: &Network,
    links: &mut [Slot<Link>],
    cities: &mut [u32],
    pieces: &mut Pieces,
) -> Option<usize> {
    let mut queue = Queue { cities, head: 0, tail: 0 };
    queue.push_leaves(links);
    if links.len() > CACHED {
        while queue.waiting() > 2 * AHEAD {
            let ahead = &queue.cities[queue.head..][..=2 * AHEAD];
            prefetch(links, ahead[2 * AHEAD] as usize);
            prefetch(links, links[ahead[AHEAD] as usize].get().parent());
            queue.peel_first(links, pieces)?;
        }
        // Few leaves and many cities mean long chains.
        if links.len() - queue.head > WORTH_CUTTING {
            pieces.cut(network, links, |city| queue.push_if(city, true));
        }
        while queue.waiting() > 2 {
            let next = queue.peel_first(links, pieces)?;
            prefetch(links, next.parent());
        }
    }
    while queue.waiting() > 2 {
        queue.peel_first(links, pieces)?;
    }
    queue.peel_line(links)?;
    while queue.waiting() > 0 {
        queue.peel_first(links, pieces)?;
    }
    (queue.head + pieces.roots().len() == links.len() && pieces.are_connected()).then_some(queue.head)
}

/// The peeled cities, and from `head` to `tail` those that have become leaves.
struct Queue<'a> {
    cities: &'a mut [u32],
    head: usize,
    tail: usize,
}

impl Queue<'_> {
    #[inline(always)]
    fn waiting(&self) -> usize {
        self.tail - self.head
    }

    /// Always writes, because a branch here would be unpredictable. So it needs one entry to spare.
    #[inline(always)]
    fn push_if(&mut self, city: usize, is_leaf: bool) {
        self.cities[self.tail] = city as u32;
        self.tail += usize::from(is_leaf);
    }

    #[inline(always)]
    fn push_leaves(&mut self, links: &[Slot<Link>]) {
        // Blocks of eight need one bounds check each.
        for (start, block) in (0..).step_by(8).zip(links.chunks_exact(8)) {
            let (room, mut count) = (&mut self.cities[self.tail..][..8], 0);
            for (city, slot) in (start..).zip(block) {
                room[count] = city;
                count += usize::from(slot.get().degree() == 1);
            }
            self.tail += count;
        }
        // The only city of a network is a root in waiting.
        for (city, slot) in links.iter().enumerate().skip(links.len() / 8 * 8) {
            self.push_if(city, slot.get().degree() == 1 || links.len() == 1);
        }
    }

    /// Returns what is left of the parent's roads.
    #[inline(always)]
    fn peel_first(&mut self, links: &mut [Slot<Link>], pieces: &mut Pieces) -> Option<Link> {
        let city = self.cities[self.head] as usize;
        let leaf = links[city].get();
        if leaf.degree() == 0 {
            // Its last neighbour was peeled into it while it waited.
            self.tail -= 1;
            self.cities[self.head] = self.cities[self.tail];
            return pieces.add_root(city, leaf).map(|()| leaf);
        }
        let parent = remove_leaf(links, city, leaf);
        self.head += 1;
        self.push_if(leaf.parent(), parent.degree() == 1);
        Some(parent)
    }

    /// A tree with two leaves is a line. Its ends take turns in registers, which halves the wait.
    #[inline(always)]
    fn peel_line(&mut self, links: &mut [Slot<Link>]) -> Option<()> {
        let &[end, other] = &self.cities[self.head..self.tail] else { return Some(()) };
        let [mut end, mut other] = [end, other].map(|city| (city as usize, links[city as usize].get()));
        if end.1.degree() == 0 || other.1.degree() == 0 {
            return Some(());
        }
        while end.1.parent() != other.0 {
            self.cities[self.head] = end.0 as u32;
            self.head += 1;
            (end, other) = (other, (end.1.parent(), remove_leaf(links, end.0, end.1)));
            if other.1.degree() != 1 {
                return None;
            }
        }
        self.tail = self.head;
        [end, other].into_iter().for_each(|(city, _)| self.push_if(city, true));
        Some(())
    }
}

/// Returns what is left of the parent's roads.
#[inline(always)]
fn remove_leaf(links: &mut [Slot<Link>], city: usize, leaf: Link) -> Link {
    let parent = &mut links[leaf.parent()];
    *parent = Slot::new(parent.get().without_leaf(city, leaf));
    parent.get()
}
