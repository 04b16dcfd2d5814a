//! Memory that passes from one type to the next, so that the stages touch few pages.

use std::marker::PhantomData;

/// What fits in a [`Slot`].
pub(crate) trait TwoWords: Copy {
    fn from_words(words: [u64; 2]) -> Self;
    fn to_words(self) -> [u64; 2];
}

/// Two words that hold a `T`.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct Slot<T>([u64; 2], PhantomData<T>);

impl<T: TwoWords> Slot<T> {
    #[inline(always)]
    pub(crate) fn new(value: T) -> Self {
        Self(value.to_words(), PhantomData)
    }

    #[inline(always)]
    pub(crate) fn get(self) -> T {
        T::from_words(self.0)
    }

    /// What a slot that was handed over still holds, until it is overwritten.
    #[inline(always)]
    pub(crate) fn former<Old: TwoWords>(self) -> Old {
        Old::from_words(self.0)
    }
}

pub(super) fn slots<T>(words: &mut [u64]) -> &mut [Slot<T>] {
    // SAFETY: a slot is two words, with a word's alignment, and any bits are valid in it.
    unsafe { std::slice::from_raw_parts_mut(words.as_mut_ptr().cast(), words.len() / 2) }
}

/// The same slots for the next type, which the caller must write into each.
pub(crate) fn hand_over<Old, New>(slots: &mut [Slot<Old>]) -> &mut [Slot<New>] {
    // SAFETY: every slot has the same layout, and any bits are valid in it.
    unsafe { std::slice::from_raw_parts_mut(slots.as_mut_ptr().cast(), slots.len()) }
}

/// The same memory as twice as many half words.
pub(crate) fn halves(words: &mut [u64]) -> &mut [u32] {
    // SAFETY: the bytes are the same, the alignment is looser, and any bits are a valid integer.
    unsafe { std::slice::from_raw_parts_mut(words.as_mut_ptr().cast(), 2 * words.len()) }
}
