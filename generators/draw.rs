//! Random choices that are the same on every machine. `fastrand`'s own depend on the size of a pointer.

use fastrand::Rng;

pub fn between(rng: &mut Rng, least: usize, most: usize) -> usize {
    rng.u32(least as u32..=most as u32) as usize
}

pub fn one_in(rng: &mut Rng, odds: u32) -> bool {
    rng.u32(0..odds) == 0
}

pub fn pick<T: Copy>(rng: &mut Rng, items: &[T]) -> T {
    items[between(rng, 0, items.len() - 1)]
}

pub fn shuffle<T>(rng: &mut Rng, items: &mut [T]) {
    for last in 1..items.len() {
        items.swap(last, between(rng, 0, last));
    }
}

/// The stream that a seed has for this name.
pub fn named_stream(seed: u64, name: &str) -> Rng {
    stream(seed, name.bytes().fold(0_u64, |sum, byte| sum.wrapping_mul(131).wrapping_add(byte.into())))
}

/// One of a seed's many independent streams.
pub fn stream(seed: u64, number: u64) -> Rng {
    let [seed, number] = [seed, !number].map(|value| Rng::with_seed(value).u64(..));
    Rng::with_seed(seed ^ number)
}
