//! Building blocks for loops that run on several prices at once.

/// The instructions in use. Only `Lanes::run` makes one, so `avx2` is true only where AVX2 exists.
#[derive(Clone, Copy)]
pub(crate) struct Lanes {
    avx2: bool,
}

impl Lanes {
    /// Runs `work`, compiled for the widest instructions that this processor has. Only code that is
    /// inlined into `work` gains them, hence `#[inline(always)]` on all that it calls.
    #[inline(always)]
    pub(crate) fn run<R>(work: impl FnOnce(Self) -> R) -> R {
        #[cfg(target_arch = "x86_64")]
        if !super::PORTABLE && is_x86_feature_detected!("avx2") && is_x86_feature_detected!("popcnt") {
            // SAFETY: the processor has both features.
            return unsafe { avx2::run(work) };
        }
        work(Self { avx2: false })
    }

    /// Moves the prices in `floor..=ceiling` to the front, in order, and counts them.
    #[inline(always)]
    pub(crate) fn keep(self, prices: &mut [u64], floor: u64, ceiling: u64) -> usize {
        let (mut kept, seen) = match self.avx2 {
            #[cfg(target_arch = "x86_64")]
            // SAFETY: `run` found the features.
            true => unsafe { avx2::keep(prices, floor, ceiling) },
            _ => (0, 0),
        };
        for next in seen..prices.len() {
            let price = prices[next];
            prices[kept] = price;
            kept += usize::from(price.wrapping_sub(floor) <= ceiling - floor);
        }
        kept
    }
}

/// Compares two numbers below 2^63 as signed, which is the only way that AVX2 can.
#[inline(always)]
pub(crate) fn is_less(left: u64, right: u64) -> bool {
    (left as i64) < (right as i64)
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

#[cfg(target_arch = "x86_64")]
mod avx2 {
    use std::arch::x86_64::*;

    use super::Lanes;

    #[target_feature(enable = "avx2,popcnt")]
    pub(super) unsafe fn run<R>(work: impl FnOnce(Lanes) -> R) -> R {
        work(Lanes { avx2: true })
    }

    /// For each set of lanes to drop, the shuffle of half words that moves the others to the front.
    static SHUFFLES: [[u32; 8]; 16] = {
        let mut shuffles = [[0; 8]; 16];
        let mut dropped = 0;
        while dropped < 16 {
            let (mut half, mut kept) = (0, 0);
            while half < 8 {
                shuffles[dropped][kept] = half;
                kept += (dropped >> (half / 2) & 1) ^ 1;
                half += 1;
            }
            dropped += 1;
        }
        shuffles
    };

    /// `Lanes::keep` on whole fours of prices below 2^63. Returns how many it kept and how many it saw.
    #[inline]
    #[target_feature(enable = "avx2,popcnt")]
    pub(super) unsafe fn keep(prices: &mut [u64], floor: u64, ceiling: u64) -> (usize, usize) {
        let (floor, ceiling) = (_mm256_set1_epi64x(floor as i64), _mm256_set1_epi64x(ceiling as i64));
        let start = prices.as_mut_ptr();
        let (mut kept, mut seen) = (0, 0);
        // SAFETY: kept <= seen and seen + 4 <= prices.len(), so each load and store is in bounds.
        while seen + 4 <= prices.len() {
            let four = _mm256_loadu_si256(start.add(seen).cast());
            let outside = _mm256_or_si256(_mm256_sub_epi64(four, floor), _mm256_sub_epi64(ceiling, four));
            let dropped = _mm256_movemask_pd(_mm256_castsi256_pd(outside)) as usize;
            let shuffle = _mm256_loadu_si256(SHUFFLES[dropped].as_ptr().cast());
            _mm256_storeu_si256(start.add(kept).cast(), _mm256_permutevar8x32_epi32(four, shuffle));
            kept += 4 - dropped.count_ones() as usize;
            seen += 4;
        }
        (kept, seen)
    }
}

#[cfg(test)]
mod tests {
    use super::Lanes;

    #[test]
    fn the_portable_and_the_widest_keep_both_match_a_filter() {
        let mut rng = fastrand::Rng::with_seed(1);
        for size in 0..2000 {
            let scale = rng.u32(0..57);
            let mut price = || rng.u64(0..8) << scale;
            let prices: Vec<u64> = (0..size % 50).map(|_| price()).collect();
            let floor = price();
            let ceiling = floor + price();
            let expected: Vec<u64> = prices.iter().copied().filter(|price| (floor..=ceiling).contains(price)).collect();
            for lanes in [Lanes { avx2: false }, Lanes::run(|lanes| lanes)] {
                let mut prices = prices.clone();
                let kept = lanes.keep(&mut prices, floor, ceiling);
                assert_eq!(prices[..kept], expected);
            }
        }
    }
}
