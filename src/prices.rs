//! From distances to the price of each point. docs/algorithm.md explains the two cases.

use crate::lanes::{lesser, Lanes, Sum};
use crate::memory::{Cell, Workspace};
use crate::tree::Tree;
use crate::{Error, Network};

/// What a city's two points cost: `first`, and then `second` more.
#[derive(Clone, Copy)]
pub(crate) struct Offer {
    pub(crate) first: u64,
    pub(crate) second: u64,
}

impl Offer {
    /// A city's offer once the first point of each city on the path is paid for.
    #[inline(always)]
    pub(crate) fn joined([near, gap]: Cell, span: u64) -> Self {
        Self { first: if 2 * near + gap == span { 0 } else { near }, second: gap }
    }

    #[inline(always)]
    pub(crate) fn both(self) -> u64 {
        self.first + self.second
    }

    /// The price of the next point, with `bought` points bought.
    pub(crate) fn price(self, bought: u8) -> u64 {
        [self.first, self.second][usize::from(bought)]
    }

    /// The second point is the cheaper, so the two are best bought together.
    pub(crate) fn is_pair(self) -> bool {
        self.second < self.first
    }

    /// Each point's price for ranking. In a pair each costs half of both; doubling keeps that whole.
    #[inline(always)]
    pub(crate) fn doubled(self) -> [u64; 2] {
        let lower = lesser(2 * self.first, self.both());
        [lower, 2 * self.both() - lower]
    }
}

/// Every city's `[near, gap]`: its distance to the nearer festival, and how much further the other
/// is. Their sum is below 2^58.
pub(crate) struct Prices<'a> {
    pub(crate) cells: &'a [Cell],
    /// The distance between the festivals.
    pub(crate) span: u64,
    /// The sum of `near` over the path between the festivals.
    pub(crate) path_cost: u128,
    pub(crate) near_sum: u128,
    pub(crate) gap_sum: u128,
}

impl<'a> Prices<'a> {
    /// Checks the roads and prices the cities. Also returns the workspace's spare room.
    pub(crate) fn new(network: &Network, workspace: &'a mut Workspace) -> Result<(Self, &'a mut [u64]), Error> {
        Tree::new(network, workspace)?.spread_distances();
        let (cells, spare) = workspace.parts();
        // A festival is at distance 0 from itself, which fixes the offset that the tree left open.
        let origin = [0, 1].map(|festival| cells[network.festivals[festival]][festival]);
        let span = cells[network.festivals[1]][0].wrapping_sub(origin[0]);
        let [path_cost, near_sum, gap_sum] = Lanes::run(
            #[inline(always)]
            |_| {
                let [mut path_cost, mut near_sum, mut gap_sum] = [Sum::default(); 3];
                for cell in cells.iter_mut() {
                    let (to_x, to_y) = (cell[0].wrapping_sub(origin[0]), cell[1].wrapping_sub(origin[1]));
                    let near = lesser(to_x, to_y);
                    *cell = [near, to_x + to_y - 2 * near];
                    path_cost.add(if to_x + to_y == span { near } else { 0 });
                    near_sum.add(near);
                    gap_sum.add(cell[1]);
                }
                [path_cost, near_sum, gap_sum].map(Sum::total)
            },
        );
        Ok((Self { cells, span, path_cost, near_sum, gap_sum }, spare))
    }
}
