//! A city's roads, folded into two words.

use crate::machine::slot::TwoWords;

/// The XOR of a city's roads, and their number. Once a single road is left, the XOR is that road.
#[derive(Clone, Copy)]
pub(crate) struct Link {
    /// The high half is the length, and the low half the neighbour.
    road: u64,
    /// The high half holds the marks, and the low half counts the roads.
    counts: u64,
}

impl TwoWords for Link {
    #[inline(always)]
    fn from_words([road, counts]: [u64; 2]) -> Self {
        Self { road, counts }
    }

    #[inline(always)]
    fn to_words(self) -> [u64; 2] {
        [self.road, self.counts]
    }
}

impl Link {
    pub(super) fn with_road(self, neighbour: usize, length: u64) -> Self {
        Self { road: self.road ^ (length << 32 | neighbour as u64), counts: self.counts + 1 }
    }

    pub(super) fn without_road(self, neighbour: usize, length: u64) -> Self {
        Self { counts: self.counts - 1, ..self.with_road(neighbour, length) }
    }

    /// Takes away the road to a leaf, and takes over its marks.
    pub(super) fn without_leaf(self, city: usize, leaf: Self) -> Self {
        Self {
            road: self.road ^ leaf.road ^ (leaf.parent() ^ city) as u64,
            counts: (self.counts ^ leaf.counts ^ 1) - 1,
        }
    }

    pub(super) fn marked(self, mark: usize) -> Self {
        Self { counts: self.counts | 1 << 32 << mark, ..self }
    }

    pub(super) fn degree(self) -> u32 {
        self.counts as u32
    }

    pub(crate) fn parent(self) -> usize {
        self.road as u32 as usize
    }

    pub(crate) fn length(self) -> u64 {
        self.road >> 32
    }

    /// A bit for each marked city that is here or was peeled into here. Marks 0 and 1 are the festivals.
    pub(super) fn marks(self) -> u32 {
        (self.counts >> 32) as u32
    }

    /// How much further this city is from a festival than its parent is, in two's complement.
    /// `entry` is the bit of the mark by which that festival's crowd enters.
    #[inline(always)]
    pub(crate) fn step(self, entry: u32) -> u64 {
        let sign = u64::from(self.marks() & entry != 0).wrapping_neg();
        (self.length() ^ sign).wrapping_sub(sign)
    }
}
