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
    /// With the path not yet paid for: the distance to the nearer festival, then the gap to the other.
    #[inline(always)]
    pub(crate) fn apart([near, gap]: Cell) -> Self {
        Self { first: near, second: gap }
    }

    /// With the first point of each city on the path paid for.
    #[inline(always)]
    pub(crate) fn joined([near, gap]: Cell, span: u64) -> Self {
        Self { first: if 2 * near + gap == span { 0 } else { near }, second: gap }
    }

    #[inline(always)]
    pub(crate) fn both(self) -> u64 {
        self.first + self.second
    }

    /// The price of the next point, with `bought` points bought.
    pub(crate) fn price(self, bought: usize) -> u64 {
        [self.first, self.second][bought]
    }

    /// How many of the two doubled prices are below `price`.
    pub(crate) fn points_below(self, price: u64) -> usize {
        self.doubled().into_iter().filter(|&doubled| doubled < price).count()
    }

    /// Each point's price for ranking. If the second is the cheaper, the two are a pair and each
    /// costs half of both. Doubling keeps the halves whole.
    #[inline(always)]
    pub(crate) fn doubled(self) -> [u64; 2] {
        let lower = lesser(2 * self.first, self.both());
        [lower, 2 * self.both() - lower]
    }
}

/// Every city's `[near, gap]`. Each is below 2^58, as is their sum.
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

    /// Every city's offer once the path is paid for.
    #[inline(always)]
    pub(crate) fn joined_offers(&self) -> impl Iterator<Item = Offer> + 'a {
        let span = self.span;
        self.cells.iter().map(move |&cell| Offer::joined(cell, span))
    }
}
