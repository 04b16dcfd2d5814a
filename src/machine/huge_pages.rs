//! Zeroed memory straight from Linux, with few page faults: a huge page takes one where small pages take 512.

use std::ffi::{c_int, c_void};
use std::ptr::null_mut;

const HUGE_PAGE: usize = 2 << 20;
/// The largest that a small page is on these platforms.
const SMALL_PAGE: usize = 64 << 10;
/// Less than this is quicker to get from the heap, which a run of calls keeps warm.
const LEAST: usize = 768 << 10;

/// The platforms on which the constants below hold.
const SUPPORTED: bool =
    !super::PORTABLE && cfg!(all(target_os = "linux", any(target_arch = "x86_64", target_arch = "aarch64")));
const PROT_READ_WRITE: c_int = 0x3;
const MAP_PRIVATE_ANONYMOUS: c_int = 0x22;
const MAP_FIXED_POPULATE: c_int = 0x8010;
const MAP_FAILED: isize = -1;
const MADV_HUGEPAGE: c_int = 14;

extern "C" {
    fn mmap(start: *mut c_void, bytes: usize, access: c_int, flags: c_int, file: c_int, offset: i64) -> *mut c_void;
    fn madvise(start: *mut c_void, bytes: usize, advice: c_int) -> c_int;
    fn munmap(start: *mut c_void, bytes: usize) -> c_int;
}

/// A mapping of our own, so that the advice never lingers on the host's heap.
pub(super) struct HugePages {
    start: *mut c_void,
    bytes: usize,
}

impl HugePages {
    /// At least `least` words, and whole huge pages if `most` words allow. `None` if the heap should serve.
    pub(super) fn new(least: usize, most: usize) -> Option<Self> {
        if !SUPPORTED || 8 * least < LEAST {
            return None;
        }
        let whole = (8 * least).next_multiple_of(HUGE_PAGE);
        let bytes = if whole <= 8 * most { whole } else { (8 * least).next_multiple_of(SMALL_PAGE) };
        let huge = bytes - bytes % HUGE_PAGE;
        let pages = Self::map(bytes, if huge > 0 { HUGE_PAGE } else { SMALL_PAGE })?;
        // SAFETY: both ranges lie in our new mapping, and stay zeroed.
        unsafe {
            // If the advice is refused, small pages serve as well, only slower.
            if huge > 0 {
                madvise(pages.start, huge, MADV_HUGEPAGE);
            }
            // The small pages that are left come in one call, in place of a fault each.
            let (rest, flags) = (pages.start.cast::<u8>().add(huge).cast(), MAP_PRIVATE_ANONYMOUS | MAP_FIXED_POPULATE);
            (huge == bytes || mmap(rest, bytes - huge, PROT_READ_WRITE, flags, -1, 0) == rest).then_some(pages)
        }
    }

    /// Only an aligned range can be a huge page, and the kernel may put a mapping anywhere. So this
    /// maps more, and trims both ends before any of it is touched.
    fn map(bytes: usize, alignment: usize) -> Option<Self> {
        // SAFETY: a new anonymous mapping aliases nothing, and only its own ends are unmapped.
        unsafe {
            let mapped = mmap(null_mut(), bytes + alignment, PROT_READ_WRITE, MAP_PRIVATE_ANONYMOUS, -1, 0);
            if mapped as isize == MAP_FAILED {
                return None;
            }
            let before = (mapped as usize).wrapping_neg() % alignment;
            let start = mapped.cast::<u8>().add(before);
            if before > 0 {
                munmap(mapped, before);
            }
            munmap(start.add(bytes).cast(), alignment - before);
            Some(Self { start: start.cast(), bytes })
        }
    }

    pub(super) fn words(&mut self) -> &mut [u64] {
        // SAFETY: the mapping is `bytes` long, aligned, zeroed by the kernel, and ours alone.
        unsafe { std::slice::from_raw_parts_mut(self.start.cast(), self.bytes / 8) }
    }
}

impl Drop for HugePages {
    fn drop(&mut self) {
        if SUPPORTED {
            // SAFETY: this is the mapping that `map` made, and no borrow of it outlives `self`.
            unsafe { munmap(self.start, self.bytes) };
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_size_is_aligned_zeroed_and_within_bounds() {
        for least in (90_000..700_000).step_by(7001) {
            let most = least / 5 * 8;
            let pages = HugePages::new(least, most);
            assert_eq!(pages.is_some(), SUPPORTED && 8 * least >= LEAST);
            if let Some(mut pages) = pages {
                assert!(pages.bytes < HUGE_PAGE || pages.start as usize % HUGE_PAGE == 0, "{least} words");
                assert!((least..=most).contains(&pages.words().len()), "{least} words");
                assert!(pages.words().iter_mut().all(|word| std::mem::replace(word, 1) == 0));
            }
        }
    }
}
