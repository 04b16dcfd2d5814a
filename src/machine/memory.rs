//! Working memory. Every allocation goes through here, so that none can abort the host.

use std::mem::size_of;

use super::huge_pages::HugePages;
use super::slot::{slots, Slot};
use crate::Error;

/// An empty vector with room for `capacity` items.
pub(crate) fn reserved<T>(capacity: usize) -> Result<Vec<T>, Error> {
    let mut items = Vec::new();
    match items.try_reserve_exact(capacity) {
        Ok(()) => Ok(items),
        Err(_) => Err(Error::OutOfMemory { bytes: capacity.saturating_mul(size_of::<T>()) }),
    }
}

/// One zeroed block: a slot for each city, then spare room of at least 4 bytes a city.
pub(crate) struct Workspace {
    words: Words,
    cities: usize,
}

enum Words {
    Heap(Vec<u64>),
    Huge(HugePages),
}

impl Workspace {
    /// `wanted` is the words of spare room that the call itself needs.
    pub(crate) fn new(cities: usize, wanted: usize) -> Result<Self, Error> {
        // A small network gets room for all of its prices, which spares the selection a few passes.
        let size = 2 * cities + wanted.max(cities / 2 + 1).max((2 * cities).min(8192));
        let words = match HugePages::new(size) {
            Some(pages) => Words::Huge(pages),
            None => {
                let mut words = reserved(size)?;
                words.resize(size, 0);
                Words::Heap(words)
            }
        };
        Ok(Self { words, cities })
    }

    pub(crate) fn parts<T>(&mut self) -> (&mut [Slot<T>], &mut [u64]) {
        let (cities, spare) = self.words();
        (slots(cities), spare)
    }

    /// The same parts, for a call that is done with the slots.
    pub(crate) fn words(&mut self) -> (&mut [u64], &mut [u64]) {
        let words = match &mut self.words {
            Words::Heap(words) => words,
            Words::Huge(pages) => pages.words(),
        };
        words.split_at_mut(2 * self.cities)
    }
}

/// Hints that `items[index]` is wanted soon. `index` may be out of range.
#[inline(always)]
pub(crate) fn prefetch<T>(items: &[T], index: usize) {
    if super::PORTABLE {
        return;
    }
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch reads nothing and never faults, whatever the address.
    unsafe {
        use std::arch::x86_64::{_mm_prefetch, _MM_HINT_T0};
        _mm_prefetch::<_MM_HINT_T0>(items.as_ptr().wrapping_add(index).cast());
    }
    #[cfg(target_arch = "aarch64")]
    // SAFETY: the same holds here.
    unsafe {
        let address = items.as_ptr().wrapping_add(index);
        std::arch::asm!("prfm pldl1keep, [{}]", in(reg) address, options(nostack, readonly, preserves_flags));
    }
    #[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
    let _ = (items, index);
}
