//! Zeroed memory in Linux's transparent huge pages: one page fault where small pages take 512.

use std::ffi::{c_int, c_void};

const PAGE_WORDS: usize = (2 << 20) / 8;

/// The platforms on which the constants below hold.
const SUPPORTED: bool =
    !super::PORTABLE && cfg!(all(target_os = "linux", any(target_arch = "x86_64", target_arch = "aarch64")));
const PROT_READ_WRITE: c_int = 0x3;
const MAP_PRIVATE_ANONYMOUS: c_int = 0x22;
const MAP_FAILED: isize = -1;
const MADV_HUGEPAGE: c_int = 14;

extern "C" {
    fn mmap(start: *mut c_void, bytes: usize, access: c_int, flags: c_int, file: c_int, offset: i64) -> *mut c_void;
    fn madvise(start: *mut c_void, bytes: usize, advice: c_int) -> c_int;
    fn munmap(start: *mut c_void, bytes: usize) -> c_int;
}

/// A mapping of our own, so that the advice never lingers on the host's heap.
pub(crate) struct HugePages {
    start: *mut c_void,
    size: usize,
}

impl HugePages {
    /// From `least` to `most` words, in whole huge pages if that fits. `None` if `most` is less
    /// than a huge page, or there are none to be had.
    pub(crate) fn new(least: usize, most: usize) -> Option<Self> {
        if !SUPPORTED || most < PAGE_WORDS {
            return None;
        }
        let whole = least.next_multiple_of(PAGE_WORDS);
        let size = if whole <= most { whole } else { least };
        // SAFETY: a new anonymous mapping aliases nothing, and the advice changes none of its bytes.
        unsafe {
            let start = mmap(std::ptr::null_mut(), 8 * size, PROT_READ_WRITE, MAP_PRIVATE_ANONYMOUS, -1, 0);
            if start as isize == MAP_FAILED {
                return None;
            }
            // If the advice is refused, small pages serve as well, only slower.
            madvise(start, 8 * size, MADV_HUGEPAGE);
            Some(Self { start, size })
        }
    }

    pub(crate) fn words(&mut self) -> &mut [u64] {
        // SAFETY: the mapping is `size` words long, aligned, zeroed by the kernel, and ours alone.
        unsafe { std::slice::from_raw_parts_mut(self.start.cast(), self.size) }
    }
}

impl Drop for HugePages {
    fn drop(&mut self) {
        if SUPPORTED {
            // SAFETY: this is the mapping that `new` made, and no borrow of it outlives `self`.
            unsafe { munmap(self.start, 8 * self.size) };
        }
    }
}
