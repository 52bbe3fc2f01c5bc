//! A kernel as a list of shifted copies.

use crate::stencil::Load;

/// An output gains `weight` times the pixel so far down and to the right of it.
#[derive(Clone, Copy)]
pub(super) struct Tap {
    pub(super) down: isize,
    pub(super) right: isize,
    pub(super) weight: f64,
}

pub(super) struct Taps {
    pub(super) shape: [usize; 3],
    /// Those that are not zero, and can meet the picture. They go row by row.
    pub(super) list: Vec<Tap>,
    /// The most rows and columns by which one reaches.
    pub(super) reach: [usize; 2],
}

impl Taps {
    pub(super) fn new(shape: [usize; 3], kernel: &[f64], width: usize) -> Self {
        let middle = [kernel.len() / width, width].map(|side| (side / 2) as isize);
        let tap = |(at, &weight): (usize, &f64)| {
            let (row, column) = ((at / width) as isize, (at % width) as isize);
            Tap { down: middle[0] - row, right: middle[1] - column, weight }
        };
        let sizes = |tap: &Tap| [tap.down, tap.right].map(isize::unsigned_abs);
        let counts =
            |tap: &Tap| tap.weight != 0.0 && sizes(tap)[0] < shape[0] && sizes(tap)[1] < shape[1];
        let list: Vec<Tap> = kernel.iter().enumerate().map(tap).filter(counts).collect();
        let reach = [0, 1].map(|axis| list.iter().map(|tap| sizes(tap)[axis]).max().unwrap_or(0));
        Self { shape, list, reach }
    }

    /// In rising order of their offsets, where rows lie `stride` apart: those of the kernel, and
    /// those of its mirror image.
    pub(super) fn loads(&self, stride: usize) -> [Vec<Load>; 2] {
        [1, -1].map(|sign| {
            let offset =
                |tap: &Tap| tap.down * stride as isize + tap.right * self.shape[2] as isize;
            let mut loads =
                Vec::from_iter(self.list.iter().map(|tap| (sign * offset(tap), tap.weight)));
            loads.sort_by_key(|load| load.0);
            loads
        })
    }
}
