//! Runs a process within limits, and tells how it ended.
//!
//! It may use the files beside runner's mod.rs, but neither of the other folders. Of its modules, each uses only those
//! listed before it: `kind`, `limits`, `sanitizers`, `captured`, `protocol`, `watched`, `supervisor`, `run`, `process`,
//! `harness`.

pub mod captured;
pub mod harness;
pub mod kind;
pub mod limits;
pub mod process;
pub mod protocol;
pub mod run;
pub mod sanitizers;
pub(super) mod supervisor;
mod watched;
