//! Arbitrary road lists through the C ABI, against a plain tree check and the brute force.

#![no_main]

#[path = "../tests/common/mod.rs"]
mod common;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    common::abi::check_arbitrary(bytes);
});
