//! The edges that leave a vertex: the inverse of its square matrix, one edge to a line.

use smoothbench_linalg::vector::{add_scaled, dot};
use smoothbench_linalg::{Aligned, sweep};

/// Along edge i, row i leaves its kink at speed 1 while the others stay on theirs.
pub(super) struct Edges {
    entries: Aligned,
    stride: usize,
    count: usize,
    /// The squared length of each, with a weight measured by the norm of its column.
    pub(super) squares: Vec<f64>,
    /// The dual variable of each row.
    pub(super) duals: Vec<f64>,
}

impl Edges {
    pub(super) fn new() -> Self {
        Self {
            entries: Aligned::zeros(0),
            stride: 0,
            count: 0,
            squares: Vec::new(),
            duals: Vec::new(),
        }
    }

    /// The length of the vectors that go with them: one more entry, and zeros up to whole lanes.
    pub(super) fn width(&self) -> usize {
        (self.count + 1).next_multiple_of(8)
    }

    pub(super) fn edge(&self, at: usize) -> &[f64] {
        &self.entries[at * self.stride..][..self.width()]
    }

    /// Makes room for one more edge.
    pub(super) fn reserve(&mut self) {
        if self.count + 2 > self.stride {
            // An odd number of cache lines, so that the lines do not share a set of the cache.
            let stride = (self.count * 3 / 2 + 32).next_multiple_of(16) + 8;
            let mut entries = Aligned::zeros(stride * stride);
            for at in 0..self.count {
                entries[at * stride..][..self.count].copy_from_slice(&self.edge(at)[..self.count]);
            }
            (self.entries, self.stride) = (entries, stride);
        }
    }

    /// Moves to the vertex at which `direction` meets the kink with this normal. The direction was
    /// edge `left`, or else one that brings in a new last weight. The edge that takes its place
    /// leaves that kink. `slopes` is the gradient of all that is not on a kink.
    pub(super) fn exchange(
        &mut self,
        left: Option<usize>,
        direction: &[f64],
        normal: &[f64],
        slopes: &[f64],
        norms: &[f64],
    ) {
        let (width, own, over) =
            (self.width(), left.unwrap_or(self.count), 1.0 / dot(normal, direction));
        self.count += usize::from(left.is_none());
        self.squares.resize(self.count, 0.0);
        self.duals.resize(self.count, 0.0);
        let used = Vec::from_iter((0..width).filter(|&at| normal[at] != 0.0));
        for (at, edge) in self.entries.chunks_exact_mut(self.stride).take(self.count).enumerate() {
            let edge = &mut edge[..width];
            let factor = if at == own {
                edge.fill(0.0);
                over
            } else if 6 * used.len() < width {
                -over * used.iter().map(|&at| normal[at] * edge[at]).sum::<f64>()
            } else {
                -over * dot(normal, edge)
            };
            let inputs = [direction.into(), slopes.into(), norms.into()];
            [self.duals[at], self.squares[at]] =
                sweep(width, inputs, [edge], move |[d, slope, norm], [old]| {
                    let new = old + factor * d;
                    ([new], [-slope * new, (norm * new) * (norm * new)])
                });
        }
    }

    /// Drops an edge and a weight. The last of each takes its place.
    pub(super) fn remove(&mut self, edge: usize, weight: usize) {
        let (last, stride) = (self.count - 1, self.stride);
        self.entries.copy_within(last * stride..(last + 1) * stride, edge * stride);
        self.entries[last * stride..][..stride].fill(0.0);
        for line in self.entries.chunks_exact_mut(stride).take(last) {
            line[weight] = line[last];
            line[last] = 0.0;
        }
        self.squares.swap_remove(edge);
        self.duals.swap_remove(edge);
        self.count = last;
    }

    /// Numbers for the weights, as wide as the edges.
    pub(super) fn padded(&self, numbers: impl Iterator<Item = f64>) -> Vec<f64> {
        let mut all = Vec::with_capacity(self.width());
        all.extend(numbers);
        all.resize(self.width(), 0.0);
        all
    }

    /// out += the sum of each edge times its factor. Returns how many were added.
    pub(super) fn add(
        &self,
        factors: impl Iterator<Item = (usize, f64)>,
        out: &mut [f64],
    ) -> usize {
        factors
            .filter(|own| own.1 != 0.0)
            .inspect(|&(at, factor)| add_scaled(out, factor, self.edge(at)))
            .count()
    }

    /// Changes the dual variables to take `excess` off K'u.
    pub(super) fn balance(&mut self, excess: &[f64]) {
        (0..self.count).for_each(|at| self.duals[at] -= dot(self.edge(at), excess));
    }
}
