//! Finds test files in a folder, and reads them.
//!
//! It may use `generators` and the files beside runner's mod.rs, but neither of the other folders. Of its modules, each
//! uses only those listed before it: `input`, `links`, `layouts`, `folder`.

pub mod folder;
pub mod input;
mod layouts;
pub mod links;
