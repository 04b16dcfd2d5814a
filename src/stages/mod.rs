//! What the calls share. Data flows through `tree`, `distances`, `prices`, `cases` and `selection`.
//!
//! A stage may use other stages, `machine` and the public types, but no call.

mod bad_road;
pub(crate) mod cases;
pub(crate) mod distances;
mod price_scan;
pub(crate) mod prices;
pub(crate) mod selection;
pub(crate) mod tree;
