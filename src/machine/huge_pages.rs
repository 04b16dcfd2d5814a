//! Zeroed memory straight from Linux, with few page faults: a huge page takes one where small pages take 512.

use std::ffi::{c_int, c_void};
use std::ptr::null_mut;

const HUGE_PAGE: usize = 2 << 20;
/// Less than this is quicker to get from the heap, which a run of calls keeps warm.
const LEAST: usize = 768 << 10;

/// The platforms on which the constants below hold.
const SUPPORTED: bool =
    !super::PORTABLE && cfg!(all(target_os = "linux", any(target_arch = "x86_64", target_arch = "aarch64")));
const PROT_READ_WRITE: c_int = 0x3;
const MAP_PRIVATE_ANONYMOUS: c_int = 0x22;
const MAP_FAILED: isize = -1;
const MADV_HUGEPAGE: c_int = 14;
const MADV_POPULATE_WRITE: c_int = 23;

extern "C" {
    fn mmap(start: *mut c_void, bytes: usize, access: c_int, flags: c_int, file: c_int, offset: i64) -> *mut c_void;
    fn madvise(start: *mut c_void, bytes: usize, advice: c_int) -> c_int;
    fn munmap(start: *mut c_void, bytes: usize) -> c_int;
}

/// A mapping of our own, so that the advice never lingers on the host's heap.
pub(super) struct HugePages {
    mapped: *mut c_void,
    bytes: usize,
    start: *mut u64,
    words: usize,
}

impl HugePages {
    /// Room for `words`, in whole huge pages. `None` if the heap should serve.
    pub(super) fn new(words: usize) -> Option<Self> {
        if !SUPPORTED || 8 * words < LEAST {
            return None;
        }
        // Only an aligned range can be a huge page, so this maps one more. The ends are never touched.
        let whole = (8 * words).next_multiple_of(HUGE_PAGE);
        let bytes = whole + HUGE_PAGE;
        // SAFETY: a new anonymous mapping aliases nothing, and the advice is for a part of it, which stays zeroed.
        unsafe {
            let mapped = mmap(null_mut(), bytes, PROT_READ_WRITE, MAP_PRIVATE_ANONYMOUS, -1, 0);
            if mapped as isize == MAP_FAILED {
                return None;
            }
            let start = mapped.cast::<u8>().add((mapped as usize).wrapping_neg() % HUGE_PAGE).cast();
            // Either advice may be refused. Where there are only small pages, the second gets them all in one call.
            madvise(start, whole, MADV_HUGEPAGE);
            madvise(start, 8 * words, MADV_POPULATE_WRITE);
            Some(Self { mapped, bytes, start: start.cast(), words })
        }
    }

    pub(super) fn words(&mut self) -> &mut [u64] {
        // SAFETY: the words lie in the mapping, which is aligned, zeroed by the kernel, and ours alone.
        unsafe { std::slice::from_raw_parts_mut(self.start, self.words) }
    }
}

impl Drop for HugePages {
    fn drop(&mut self) {
        if SUPPORTED {
            // SAFETY: this is the mapping that `new` made, and no borrow of it outlives `self`.
            unsafe { munmap(self.mapped, self.bytes) };
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_size_is_aligned_and_zeroed() {
        for words in (90_000..700_000).step_by(7001) {
            let pages = HugePages::new(words);
            assert_eq!(pages.is_some(), SUPPORTED && 8 * words >= LEAST);
            if let Some(mut pages) = pages {
                assert_eq!((pages.start as usize % HUGE_PAGE, pages.words().len()), (0, words));
                assert!(pages.words().iter_mut().all(|word| std::mem::replace(word, 1) == 0));
            }
        }
    }
}
