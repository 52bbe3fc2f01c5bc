//! Vectors that start on a cache line, and large ones on huge pages.

use std::ops::{Deref, DerefMut};

/// A vector of fixed length that starts on a cache line. In a `Vec`, every 64-byte load straddles
/// two lines, which costs a long-running kernel about a fifth of its speed.
#[derive(Debug)]
pub struct Aligned {
    memory: Vec<f64>,
    offset: usize,
}

impl Aligned {
    /// This many zeros.
    pub fn zeros(length: usize) -> Self {
        let mut memory = zeros(length + 8);
        let offset = memory.as_ptr().align_offset(64).min(8);
        memory.truncate(offset + length);
        Self { memory, offset }
    }
}

/// A copy of `values` for reading in random order: on huge pages, if it is large.
pub fn random_access_copy<T: Copy>(values: &[T]) -> Vec<T> {
    let mut copy = Vec::with_capacity(values.len());
    prefer_huge_pages(&mut copy);
    copy.extend_from_slice(values);
    copy
}

/// This many zeros: on huge pages, if they are many, which makes their first use far quicker.
pub fn zeros(length: usize) -> Vec<f64> {
    let mut memory = vec![0.0; length];
    prefer_huge_pages(&mut memory);
    memory
}

/// With small pages, a random row of a large matrix costs a walk of the page tables. This is advice
/// for memory that has not been touched yet, and the system may ignore it.
#[allow(unsafe_code, unused_variables, clippy::ptr_arg)]
pub(crate) fn prefer_huge_pages<T>(memory: &mut Vec<T>) {
    #[cfg(target_os = "linux")]
    {
        const HUGE: usize = 1 << 21;
        let start = memory.as_mut_ptr().cast::<u8>();
        let skip = start.align_offset(HUGE);
        let length = (memory.capacity() * size_of::<T>()).saturating_sub(skip) / HUGE * HUGE;
        if length > 0 {
            // SAFETY: the range is inside the allocation, and this advice changes no contents.
            unsafe { libc::madvise(start.add(skip).cast(), length, libc::MADV_HUGEPAGE) };
        }
    }
}

impl From<&[f64]> for Aligned {
    fn from(values: &[f64]) -> Self {
        let mut copy = Self::zeros(values.len());
        copy.copy_from_slice(values);
        copy
    }
}

impl Clone for Aligned {
    fn clone(&self) -> Self {
        self[..].into()
    }
}

impl Deref for Aligned {
    type Target = [f64];

    #[inline(always)]
    fn deref(&self) -> &[f64] {
        &self.memory[self.offset..]
    }
}

impl DerefMut for Aligned {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [f64] {
        &mut self.memory[self.offset..]
    }
}
