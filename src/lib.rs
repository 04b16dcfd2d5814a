//! IOI 2023 "Closing Time", solved in linear time.
//!
//! Cities are joined by roads into a tree, and two of them hold festivals. Each city is given a
//! closing time, and the times may add up to a budget at most. A festival's crowd reaches a city if
//! it arrives at every city on the way no later than that city closes. The score is the number of
//! cities reached from one festival plus the number reached from the other.
//!
//! ```
//! // Four cities in a line, with a festival at each end.
//! let network = closing::Network::new(4, [0, 3], &[0, 1, 2], &[1, 2, 3], &[18, 1, 19])?;
//! assert_eq!(network.max_score(20)?, 3);
//!
//! let plan = network.plan(20)?;
//! assert_eq!(network.evaluate(&plan.closing_times)?, 3);
//! assert_eq!(network.min_budgets()?[3], 18);
//! # Ok::<(), closing::Error>(())
//! ```

#![deny(unsafe_code)]
#![warn(missing_docs, clippy::undocumented_unsafe_blocks)]

// Imports point one way: ffi, answers, stages, machine.
mod answers;
mod error;
#[allow(unsafe_code)]
pub mod ffi;
#[allow(unsafe_code)]
mod machine;
mod network;
mod stages;

pub use answers::Plan;
pub use error::Error;
pub use network::{Network, MAX_CITIES};
