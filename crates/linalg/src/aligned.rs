//! Vectors that start on a cache line.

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
        let mut memory = vec![0.0; length + 8];
        let offset = memory.as_ptr().align_offset(64).min(8);
        memory.truncate(offset + length);
        Self { memory, offset }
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
