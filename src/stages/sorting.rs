//! Sorts prices by their two leading digits, which settles nearly all of them, and then by comparing.

const MOST_DIGIT_BITS: u32 = 12;
/// Fewer prices are quicker to compare.
const FEW: usize = 512;

/// `scratch` is at least as long as `prices`.
pub(crate) fn sort(prices: &mut [u64], scratch: &mut [u64]) {
    if prices.len() < FEW {
        return prices.sort_unstable();
    }
    let digit_bits = (prices.len().ilog2() / 2 + 3).min(MOST_DIGIT_BITS);
    let bits = prices.iter().fold(1, |bits, price| bits | price).ilog2() + 1;
    let shift = bits.saturating_sub(2 * digit_bits);
    let scratch = &mut scratch[..prices.len()];
    order_by_digit(prices, scratch, shift, digit_bits);
    order_by_digit(scratch, prices, shift + digit_bits, digit_bits);

    // Whatever is still out of order shares both digits.
    let mut next = 1;
    while let Some(skipped) = prices[next - 1..].windows(2).position(|two| two[0] > two[1]) {
        let (before, after) = prices.split_at(next + skipped);
        let is_alike = |price: &&u64| *price >> shift == after[0] >> shift;
        let start = before.len() - before.iter().rev().take_while(is_alike).count();
        next = before.len() + after.iter().take_while(is_alike).count();
        prices[start..next].sort_unstable();
    }
}

/// Keeps the order of prices with the same digit. One copy keeps the archive small.
// Inlined, it costs `min_budgets` 3% more instructions.
#[inline(never)]
fn order_by_digit(from: &[u64], to: &mut [u64], shift: u32, digit_bits: u32) {
    // The remainder spares a bounds check.
    let mask = ((1 << digit_bits) - 1) % (1 << MOST_DIGIT_BITS);
    let digit = |price: u64| (price >> shift) as usize & mask;
    let mut starts = [0_u32; 1 << MOST_DIGIT_BITS];
    from.iter().for_each(|&price| starts[digit(price)] += 1);
    let mut total = 0;
    for start in &mut starts[..=mask] {
        total += std::mem::replace(start, total);
    }
    for &price in from {
        let start = &mut starts[digit(price)];
        to[*start as usize] = price;
        *start += 1;
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_width_of_price_is_sorted() {
        let mut rng = fastrand::Rng::with_seed(1);
        for (bits, size) in (0..60).flat_map(|bits| [0, 511, 512, 3000].map(|size| (bits, size))) {
            let mut prices: Vec<u64> = (0..size).map(|_| rng.u64(0..1 << bits) >> (rng.u32(0..3) * bits / 3)).collect();
            let mut expected = prices.clone();
            expected.sort_unstable();
            super::sort(&mut prices, &mut vec![7; size + 1]);
            assert_eq!(prices, expected);
        }
    }
}
