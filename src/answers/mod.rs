//! One file for each call of [`Network`](crate::Network).
//!
//! A call may use `stages`, `machine` and the public types, but never another call.

mod budgets;
mod evaluate;
mod plan;
mod score;

pub use plan::Plan;
