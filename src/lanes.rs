//! The inner loops' building blocks.

#[inline(always)]
pub(crate) fn vectorised<R>(work: impl FnOnce() -> R) -> R {
    work()
}

/// The smaller of two numbers below 2^63.
#[inline(always)]
pub(crate) fn lesser(left: u64, right: u64) -> u64 {
    (left as i64).min(right as i64) as u64
}

/// An exact sum of fewer than 2^32 words, kept in two words with no carry between them.
#[derive(Clone, Copy, Default)]
pub(crate) struct Sum {
    wrapped: u64,
    high_halves: u64,
}

impl Sum {
    #[inline(always)]
    pub(crate) fn add(&mut self, value: u64) {
        self.wrapped = self.wrapped.wrapping_add(value);
        self.high_halves += value >> 32;
    }

    #[inline(always)]
    pub(crate) fn total(self) -> u128 {
        (u128::from(self.high_halves) << 32) + u128::from(self.wrapped.wrapping_sub(self.high_halves << 32))
    }
}

/// Moves the prices in `floor..=ceiling` to the front, in order, and counts them.
pub(crate) fn keep(prices: &mut [u64], floor: u64, ceiling: u64) -> usize {
    let mut kept = 0;
    for next in 0..prices.len() {
        let price = prices[next];
        prices[kept] = price;
        kept += usize::from(price.wrapping_sub(floor) <= ceiling - floor);
    }
    kept
}
