//! Memory use, and each allocation failing in turn, seen through an allocator of our own.

mod common;

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use closing::ffi::closing_status::*;
use common::abi::{self, Call, Outputs, CALLS};
use common::shapes::{self, Lengths, Shape};
use fastrand::Rng;

#[derive(Clone, Copy, Default)]
struct Usage {
    fail_at: Option<usize>,
    allocations: usize,
    live: isize,
    peak: isize,
}

thread_local!(static USAGE: Cell<Option<Usage>> = const { Cell::new(None) });

struct Watched;

#[global_allocator]
static ALLOCATOR: Watched = Watched;

unsafe impl GlobalAlloc for Watched {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if let Some(mut usage) = USAGE.get() {
            let fail = usage.fail_at == Some(usage.allocations);
            usage.allocations += 1;
            usage.live += if fail { 0 } else { layout.size() as isize };
            USAGE.set(Some(Usage { peak: usage.peak.max(usage.live), ..usage }));
            if fail {
                return std::ptr::null_mut();
            }
        }
        System.alloc(layout)
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        USAGE.set(USAGE.get().map(|usage| Usage { live: usage.live - layout.size() as isize, ..usage }));
        System.dealloc(pointer, layout)
    }
}

fn watch<R>(fail_at: Option<usize>, work: impl FnOnce() -> R) -> (R, Usage) {
    USAGE.set(Some(Usage { fail_at, ..Usage::default() }));
    let result = work();
    (result, USAGE.take().unwrap())
}

#[test]
fn each_failed_allocation_is_reported_and_leaves_no_trace() {
    let mut failures = 0;
    for cities in [1, 50, 10_000, 150_000] {
        let case = shapes::ordered(&mut Rng::with_seed(1), Shape::Deep, Lengths::UpTo(3), cities);
        let budget = case.network().min_budgets().unwrap()[3 * case.cities() / 2] as i64;
        for call in CALLS {
            let mut outputs = Outputs::new(&case);
            let ((status, _), whole) = watch(None, || abi::call(call, &case, budget, &mut outputs));
            assert_eq!((status, whole.live), (CLOSING_OK, 0));
            for fail_at in 0..whole.allocations {
                let mut outputs = Outputs::new(&case);
                let ((status, error), usage) = watch(Some(fail_at), || abi::call(call, &case, budget, &mut outputs));
                assert_eq!((status, usage.live), (CLOSING_OUT_OF_MEMORY, 0), "{call:?} at allocation {fail_at}");
                assert!(abi::message(&error).starts_with("out of memory: could not allocate "));
                assert!(outputs == Outputs::new(&case));
                failures += 1;
            }
        }
    }
    assert!(failures >= 12, "only {failures} allocations were seen");
}

#[test]
fn the_rust_calls_survive_failing_to_allocate_their_results() {
    let case = shapes::any(&mut Rng::with_seed(3), 50);
    let network = case.network();
    assert_eq!(watch(Some(1), || network.plan(9)).0, Err(closing::Error::OutOfMemory { bytes: 8 * 50 }));
    assert_eq!(watch(Some(1), || network.min_budgets()).0, Err(closing::Error::OutOfMemory { bytes: 8 * 101 }));
}

/// Larger networks bypass the allocator: tests/programs/memory_limits.cpp covers them.
#[test]
fn max_score_takes_at_most_32_bytes_a_city() {
    for cities in [1, 2, 3, 100, 4096, 4097, 16_384, 39_000] {
        let case = shapes::any(&mut Rng::with_seed(2), cities);
        let mut outputs = Outputs::new(&case);
        let ((status, _), usage) = watch(None, || abi::call(Call::MaxScore, &case, 1000, &mut outputs));
        assert_eq!(status, CLOSING_OK);
        assert!((1..=32 * cities as isize).contains(&usage.peak), "{} bytes for {cities} cities", usage.peak);
    }
}
