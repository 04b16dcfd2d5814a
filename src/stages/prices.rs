//! From distances to the price of each point.

use super::distances::Reach;
use crate::machine::lanes::lesser;

/// What a city's two points cost: `first`, and then `second` more.
#[derive(Clone, Copy)]
pub(crate) struct Offer {
    pub(crate) first: u64,
    pub(crate) second: u64,
}

impl Offer {
    /// A city's offer once the first point of each city on the path is paid for.
    #[inline(always)]
    pub(crate) fn joined(Reach { near, gap }: Reach, span: u64) -> Self {
        Self { first: if 2 * near + gap == span { 0 } else { near }, second: gap }
    }

    #[inline(always)]
    pub(crate) fn both(self) -> u64 {
        self.first + self.second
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
