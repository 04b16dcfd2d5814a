//! From a rooted tree to each city's distances from the festivals.

use super::link::Link;
use super::pieces::{Cuts, Pieces};
use super::tree::{descend, root_tree};
use crate::machine::lanes::{lesser, Lanes, Sum};
use crate::machine::memory::Workspace;
use crate::machine::slot::{halves, hand_over, Slot, TwoWords};
use crate::{Error, Network};

/// A city's distance to each festival, give or take a constant for its piece of the tree.
#[derive(Clone, Copy)]
struct Offsets([u64; 2]);

impl Offsets {
    /// No distance reaches 2^58, so the top five bits name the piece all the way down.
    fn of_root(piece: usize) -> Self {
        Self([(piece as u64) << 59 | 1 << 58; 2])
    }

    #[inline(always)]
    fn piece(self) -> usize {
        (self.0[0] >> 59) as usize
    }
}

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
        let mut pieces = Pieces::new();
        let order = root_tree(network, links, halves(spare), &mut pieces, Cuts::Allowed)?;
        let distances = if pieces.is_whole() {
            let offsets = spread(links, order, &pieces, |_| [1 << 0, 1 << 1]);
            // A festival is at distance 0 from itself.
            let shift = [0, 1].map(|festival| offsets[network.festivals[festival]].get().0[festival].wrapping_neg());
            Self::measure(offsets, network, move |_| shift)
        } else {
            let entries = [0, 1].map(|festival| pieces.entries(festival));
            let offsets = spread(links, order, &pieces, |above| [entries[0][above.piece()], entries[1][above.piece()]]);
            let shifts = [0, 1].map(|festival| {
                pieces.shifts(network, festival, |city| (offsets[city].get().piece(), offsets[city].get().0[festival]))
            });
            Self::measure(offsets, network, |offsets| [shifts[0][offsets.piece()], shifts[1][offsets.piece()]])
        };
        Ok((distances, spare))
    }

    #[inline(always)]
    fn measure(
        offsets: &'a mut [Slot<Offsets>],
        network: &Network,
        shift: impl Fn(Offsets) -> [u64; 2] + Copy,
    ) -> Self {
        let distances = move |offsets: Offsets| {
            let (Offsets([to_x, to_y]), [x_shift, y_shift]) = (offsets, shift(offsets));
            [to_x.wrapping_add(x_shift), to_y.wrapping_add(y_shift)]
        };
        let [span, _] = distances(offsets[network.festivals[1]].get());
        let cities = hand_over::<Offsets, Reach>(offsets);
        let slots = &mut *cities;
        let [path_cost, near_sum, gap_sum] = Lanes::run(
            #[inline(always)]
            move |_| {
                let [mut path_cost, mut near_sum, mut gap_sum] = [Sum::default(); 3];
                for slot in slots {
                    let [to_x, to_y] = distances(slot.former());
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
        Self { cities, span, path_cost, near_sum, gap_sum }
    }
}

/// Goes down from the roots: a city is one step from its parent.
#[inline(never)]
fn spread<'a>(
    links: &'a mut [Slot<Link>],
    order: &[u32],
    pieces: &Pieces,
    entries: impl Fn(Offsets) -> [u32; 2],
) -> &'a mut [Slot<Offsets>] {
    let offsets = hand_over(links);
    for (piece, root) in pieces.roots().enumerate() {
        offsets[root] = Slot::new(Offsets::of_root(piece));
    }
    descend(
        offsets,
        order,
        |_| (),
        |_, link, above: Offsets| {
            Offsets([0, 1].map(|festival| above.0[festival].wrapping_add(link.step(entries(above)[festival]))))
        },
    );
    offsets
}
