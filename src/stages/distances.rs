//! From a rooted tree to each city's distances from the festivals.

use super::tree::{Link, Tree, AHEAD, CACHED};
use crate::machine::lanes::{lesser, Lanes, Sum};
use crate::machine::memory::{prefetch, Workspace};
use crate::machine::slot::{halves, hand_over, Slot, TwoWords};
use crate::{Error, Network};

/// A city's distance to each festival, less the root's, wrapping.
#[derive(Clone, Copy)]
struct Offsets([u64; 2]);

impl TwoWords for Offsets {
    #[inline(always)]
    fn from_words(words: [u64; 2]) -> Self {
        Self(words)
    }

    #[inline(always)]
    fn to_words(self) -> [u64; 2] {
        self.0
    }
}

/// A city's distance to the nearer festival, and how much further the other is. The sum is below 2^58.
#[derive(Clone, Copy)]
pub(crate) struct Reach {
    pub(crate) near: u64,
    pub(crate) gap: u64,
}

impl TwoWords for Reach {
    #[inline(always)]
    fn from_words([near, gap]: [u64; 2]) -> Self {
        Self { near, gap }
    }

    #[inline(always)]
    fn to_words(self) -> [u64; 2] {
        [self.near, self.gap]
    }
}

pub(crate) struct Distances<'a> {
    pub(crate) cities: &'a [Slot<Reach>],
    /// The distance between the festivals.
    pub(crate) span: u64,
    /// The sum of `near` over the path between the festivals.
    pub(crate) path_cost: u128,
    pub(crate) near_sum: u128,
    pub(crate) gap_sum: u128,
}

impl<'a> Distances<'a> {
    /// Checks the roads and measures the cities. Also returns the workspace's spare room.
    pub(crate) fn new(network: &Network, workspace: &'a mut Workspace) -> Result<(Self, &'a mut [u64]), Error> {
        let (links, spare) = workspace.parts();
        let offsets = spread(Tree::new(network, links, halves(spare))?);
        // A festival is at distance 0 from itself, which fixes what the offsets leave open.
        let [at_x, at_y] = network.festivals.map(|city| offsets[city].get().0);
        let origin = [at_x[0], at_y[1]];
        let span = at_y[0].wrapping_sub(origin[0]);
        let cities = hand_over::<Offsets, Reach>(offsets);
        let [path_cost, near_sum, gap_sum] = Lanes::run(
            #[inline(always)]
            |_| {
                let [mut path_cost, mut near_sum, mut gap_sum] = [Sum::default(); 3];
                for slot in cities.iter_mut() {
                    let Offsets(offsets) = slot.former();
                    let (to_x, to_y) = (offsets[0].wrapping_sub(origin[0]), offsets[1].wrapping_sub(origin[1]));
                    let near = lesser(to_x, to_y);
                    let gap = to_x + to_y - 2 * near;
                    *slot = Slot::new(Reach { near, gap });
                    path_cost.add(if to_x + to_y == span { near } else { 0 });
                    near_sum.add(near);
                    gap_sum.add(gap);
                }
                [path_cost, near_sum, gap_sum].map(Sum::total)
            },
        );
        Ok((Self { cities, span, path_cost, near_sum, gap_sum }, spare))
    }
}

/// Goes down from the root: a city is one step from its parent.
#[inline(never)]
fn spread<'a>(Tree { links, order, root }: Tree<'a, '_>) -> &'a mut [Slot<Offsets>] {
    let slots = hand_over::<Link, Offsets>(links);
    slots[root] = Slot::new(Offsets([0, 0]));
    let large = slots.len() > CACHED;
    for (place, &city) in order.iter().enumerate().rev() {
        if large && place >= 2 * AHEAD {
            prefetch(slots, order[place - 2 * AHEAD] as usize);
            prefetch(slots, slots[order[place - AHEAD] as usize].former::<Link>().parent());
        }
        let link: Link = slots[city as usize].former();
        let Offsets(above) = slots[link.parent()].get();
        slots[city as usize] =
            Slot::new(Offsets([0, 1].map(|festival| above[festival].wrapping_add(link.step(festival)))));
    }
    slots
}
