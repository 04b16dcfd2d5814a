//! The C ABI. cbindgen copies the comments here into `include/closing_c.h`; `make header` runs it.
//!
//! Rust callers should use [`Network`] instead. This folder may use only the public types.

// Every function has the same safety terms, stated once at the top of the header.
#![allow(non_camel_case_types, clippy::missing_safety_doc)]

mod status;

use std::ffi::c_char;
use std::io::Write;
use std::panic::{catch_unwind, AssertUnwindSafe};
use std::ptr::NonNull;

use crate::network::road_count;
use crate::{Error, Network};
pub use status::closing_status;

/// A tree of cities and roads, with its two festivals.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct closing_network {
    /// The number of cities, from 1 to CLOSING_MAX_CITIES. They are numbered from 0.
    pub n: i32,
    /// The city of one festival.
    pub x: i32,
    /// The city of the other festival. It may be less than x, or equal.
    pub y: i32,
    /// One end of each road: n - 1 entries. Like v and w, it may be NULL when n is 1.
    pub u: *const i32,
    /// The other end of each road: n - 1 entries.
    pub v: *const i32,
    /// The length of each road, from 1 to INT32_MAX: n - 1 entries.
    pub w: *const i32,
}

/// Why a call failed.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct closing_error {
    /// The fault, its place and its value, NUL-terminated: "road 3: city 9 is outside 0..6".
    pub message: [c_char; 256],
}

/// Finds the highest score of any closing times that add up to k at most.
///
/// k is from 0 to INT64_MAX. Takes O(n) time.
#[no_mangle]
pub unsafe extern "C" fn closing_max_score(
    network: *const closing_network,
    k: i64,
    score: *mut i32,
    error: *mut closing_error,
) -> closing_status {
    // SAFETY: the caller keeps the header's terms, and each pointer is checked for NULL.
    unsafe {
        guarded(network, error, |network| {
            required("score", score)?.write(network.max_score(k)?);
            Ok(())
        })
    }
}

/// Finds closing times that reach the highest score within k and, among those, have the smallest sum.
///
/// closing_times has n entries. The same input gives the same plan. Takes O(n log n) time at worst.
#[no_mangle]
pub unsafe extern "C" fn closing_plan(
    network: *const closing_network,
    k: i64,
    closing_times: *mut i64,
    score: *mut i32,
    error: *mut closing_error,
) -> closing_status {
    // SAFETY: as in `closing_max_score`.
    unsafe {
        guarded(network, error, |network| {
            let (closing_times, score) = (required("closing_times", closing_times)?, required("score", score)?);
            network.plan_with(k, |best, times| {
                closing_times.copy_from(times.as_ptr().cast(), times.len());
                score.write(best);
                Ok(())
            })
        })
    }
}

/// Finds the score of the given closing times, whatever their sum.
///
/// closing_times has n entries, none of them negative. Takes O(n) time.
#[no_mangle]
pub unsafe extern "C" fn closing_evaluate(
    network: *const closing_network,
    closing_times: *const i64,
    score: *mut i32,
    error: *mut closing_error,
) -> closing_status {
    // SAFETY: as in `closing_max_score`.
    unsafe {
        guarded(network, error, |network| {
            let closing_times = array("closing_times", closing_times, network.cities)?;
            required("score", score)?.write(network.evaluate(closing_times)?);
            Ok(())
        })
    }
}

/// Sets `budgets[s]` to the least k that gives a score of at least s, for each s from 0 to 2n.
///
/// budgets has 2n + 1 entries. They never decrease, and saturate at UINT64_MAX. Takes O(n log n) time.
#[no_mangle]
pub unsafe extern "C" fn closing_min_budgets(
    network: *const closing_network,
    budgets: *mut u64,
    error: *mut closing_error,
) -> closing_status {
    // SAFETY: as in `closing_max_score`.
    unsafe {
        guarded(network, error, |network| {
            let budgets = required("budgets", budgets)?;
            network.min_budgets_with(|from_one| {
                budgets.write(0);
                budgets.add(1).copy_from(from_one.as_ptr(), from_one.len());
                Ok(())
            })
        })
    }
}

/// Returns the library's version, such as "1.2.3". The string is static: do not free it.
#[no_mangle]
pub extern "C" fn closing_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The one panic boundary: runs `call` on the caller's network and reports how it went.
unsafe fn guarded(
    network: *const closing_network,
    error: *mut closing_error,
    call: impl FnOnce(Network) -> Result<(), Error>,
) -> closing_status {
    let outcome = catch_unwind(AssertUnwindSafe(|| call(borrowed(network)?)));
    let Err(fault) = outcome.unwrap_or(Err(Error::InternalError)) else { return closing_status::CLOSING_OK };
    if !error.is_null() {
        // Formatted on the stack, as the fault may be a lack of memory. The last byte stays NUL.
        let mut message = [0; 256];
        let _ = write!(&mut message[..255], "{fault}");
        error.write(closing_error { message: message.map(|byte| byte as c_char) });
    }
    fault.into()
}

unsafe fn borrowed<'a>(network: *const closing_network) -> Result<Network<'a>, Error> {
    let network = network.as_ref().ok_or(Error::NullPointer { name: "network" })?;
    let roads = road_count(network.n)?;
    let (from, to) = (array("u", network.u, roads)?, array("v", network.v, roads)?);
    Network::new(network.n, [network.x, network.y], from, to, array("w", network.w, roads)?)
}

unsafe fn array<'a, T>(name: &'static str, start: *const T, size: usize) -> Result<&'a [T], Error> {
    // An empty array may be NULL in C, but never in Rust.
    if size == 0 {
        return Ok(&[]);
    }
    Ok(std::slice::from_raw_parts(required(name, start.cast_mut())?, size))
}

fn required<T>(name: &'static str, pointer: *mut T) -> Result<*mut T, Error> {
    NonNull::new(pointer).map(NonNull::as_ptr).ok_or(Error::NullPointer { name })
}
