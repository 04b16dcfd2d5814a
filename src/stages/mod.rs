//! What the calls share. Data flows through `tree` (with `link`, `peeling` and `pieces`), `distances`, `prices`,
//! `cases`, and then `selection` (with `price_scan`) or `sorting`. `evaluate` goes from `distances` to `crowds`.
//!
//! A stage may use other stages, `machine` and the public types, but no call.

mod bad_road;
pub(crate) mod cases;
pub(crate) mod crowds;
pub(crate) mod distances;
pub(crate) mod link;
mod peeling;
pub(crate) mod pieces;
mod price_scan;
pub(crate) mod prices;
pub(crate) mod selection;
pub(crate) mod sorting;
pub(crate) mod tree;

/// Cities that fit in a typical second-level cache. Prefetching pays only for more.
const CACHED: usize = 1 << 15;
/// How many steps ahead a city is prefetched.
const AHEAD: usize = 16;

/// Places below `size`. Golden-ratio steps spread evenly, and fall in with no period of the labels.
fn spaced(size: usize) -> impl Iterator<Item = usize> {
    (0_u32..).map(move |draw| ((u64::from(draw.wrapping_mul(0x9E37_79B9)) * size as u64) >> 32) as usize)
}
