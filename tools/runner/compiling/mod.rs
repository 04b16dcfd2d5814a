//! Compiles a solution as the contest would, and explains why it cannot.
//!
//! It may use the files beside runner's mod.rs and `running/`, whose limits a build must fit, but not `reading/`. Of its
//! modules, each uses only those listed before it: `messages`, `driver`, `preprocessed`, `symbols`, `hints`, `outcome`,
//! `linker`, `compiler`.

pub mod compiler;
pub mod driver;
pub mod hints;
mod linker;
pub mod messages;
pub mod outcome;
pub mod preprocessed;
pub mod symbols;
