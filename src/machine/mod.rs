//! All that depends on the processor or the system, and all unsafe code outside `ffi`.
//!
//! It knows nothing of the task, and uses only [`Error`](crate::Error) from the rest of the crate.

/// cbindgen:ignore
mod huge_pages;
pub(crate) mod lanes;
pub(crate) mod memory;
pub(crate) mod slot;

/// Whether to keep to plain heap memory and the instructions that every processor has.
const PORTABLE: bool = cfg!(feature = "portable");
