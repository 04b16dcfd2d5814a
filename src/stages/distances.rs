//! From a rooted tree to each city's distances from the festivals.

use super::link::Link;
use super::pieces::Pieces;
use super::tree::{descend, root_tree};
use crate::machine::lanes::{lesser, Lanes, Sum};
use crate::machine::memory::Workspace;
use crate::machine::slot::{halves, hand_over, Slot, TwoWords};
use crate::{Error, Network};

/// A city's distance to each festival, give or take a constant for its piece of the tree.
#[derive(Clone, Copy)]
pub(crate) struct Offsets([u64; 2]);

impl Offsets {
    /// Turns a rooted tree's links into offsets that share one constant. `note` is told each parent, last city first.
    #[inline(always)]
    pub(crate) fn measure<'a>(
        network: &Network,
        links: &'a mut [Slot<Link>],
        order: &[u32],
        pieces: &Pieces,
        note: impl FnMut(usize),
    ) -> &'a mut [Slot<Self>] {
        if pieces.is_whole() {
            return spread(links, order, pieces, |_| [1 << 0, 1 << 1], note);
        }
        let entries = [0, 1].map(|festival| pieces.entries(festival));
        let offsets =
            spread(links, order, pieces, |above| [entries[0][above.piece()], entries[1][above.piece()]], note);
        join(network, offsets, pieces);
        offsets
    }

    /// The constant: a festival is at distance 0 from itself.
    pub(crate) fn origin(network: &Network, offsets: &[Slot<Self>]) -> Self {
        Self([0, 1].map(|festival| offsets[network.festivals[festival]].get().0[festival]))
    }

    /// The two distances.
    #[inline(always)]
    pub(crate) fn from(self, origin: Self) -> [u64; 2] {
        [self.0[0] - origin.0[0], self.0[1] - origin.0[1]]
    }

    /// No distance reaches 2^58, so the top five bits name the piece all the way down.
    fn of_root(piece: usize) -> Self {
        Self([(piece as u64) << 59 | 1 << 58; 2])
    }

    /// Either amount may be negative, in two's complement.
    #[inline(always)]
    fn plus(self, [to_x, to_y]: [u64; 2]) -> Self {
        Self([self.0[0].wrapping_add(to_x), self.0[1].wrapping_add(to_y)])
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
        let order = root_tree(network, links, halves(spare), &mut pieces)?;
        let offsets = Offsets::measure(network, links, order, &pieces, |_| ());
        let origin = Offsets::origin(network, offsets);
        let [span, _] = offsets[network.festivals[1]].get().from(origin);
        let cities = hand_over::<Offsets, Reach>(offsets);
        let slots = &mut *cities;
        let [path_cost, near_sum, gap_sum] = Lanes::run(
            #[inline(always)]
            move |_| {
                let [mut path_cost, mut near_sum, mut gap_sum] = [Sum::default(); 3];
                for slot in slots {
                    let [to_x, to_y] = slot.former::<Offsets>().from(origin);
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

/// Goes down from the roots: a city is one step from its parent.
// Inlined, it costs `evaluate` 3% more instructions.
#[inline(never)]
fn spread<'a>(
    links: &'a mut [Slot<Link>],
    order: &[u32],
    pieces: &Pieces,
    entries: impl Fn(Offsets) -> [u32; 2],
    mut note: impl FnMut(usize),
) -> &'a mut [Slot<Offsets>] {
    let offsets = hand_over(links);
    for (piece, root) in pieces.roots().enumerate() {
        offsets[root] = Slot::new(Offsets::of_root(piece));
    }
    descend(offsets, order, |link, above: Offsets| {
        note(link.parent());
        above.plus(entries(above).map(|entry| link.step(entry)))
    });
    offsets
}

/// Gives all pieces the same constant.
fn join(network: &Network, offsets: &mut [Slot<Offsets>], pieces: &Pieces) {
    let [x_shifts, y_shifts] = [0, 1].map(|festival| {
        pieces.shifts(network, festival, |city| (offsets[city].get().piece(), offsets[city].get().0[festival]))
    });
    for slot in offsets {
        let piece = slot.get().piece();
        *slot = Slot::new(slot.get().plus([x_shifts[piece], y_shifts[piece]]));
    }
}
