//! f(z) = the sum over groups of |z_group|. Its conjugate is 0 where each group is in the unit ball.
//!
//! Composed with an image gradient, this is isotropic total variation.

use crate::function::scale_into;
use crate::{Description, Function, Step};
use smoothbench_linalg::vector::{at_least, largest};
use smoothbench_linalg::{Operand, sum, update, with_scratch};

/// The sum of the Euclidean norms of groups of coordinates.
///
/// A vector is a run of blocks, and a block is `members` lines of `width` numbers. A group is one
/// column of a block.
#[derive(Clone, Copy, Debug)]
pub struct GroupNorm {
    blocks: usize,
    members: usize,
    width: usize,
}

impl GroupNorm {
    /// # Panics
    /// If a size is zero.
    pub fn new(blocks: usize, members: usize, width: usize) -> Self {
        assert!(blocks > 0 && members > 0 && width > 0, "a group norm cannot be empty");
        Self { blocks, members, width }
    }

    fn squares(&self, block: &[f64], out: &mut [f64]) {
        out.fill(0.0);
        for line in block.chunks_exact(self.width) {
            update(out, [line], |square, [entry]| square + entry * entry);
        }
    }

    /// Multiplies each group by `factor` of its norm.
    fn rescale(&self, z: &mut [f64], factor: impl Fn(f64) -> f64 + Sync + Copy) {
        with_scratch([self.width], |[factors]| {
            for block in z.chunks_exact_mut(self.members * self.width) {
                self.squares(block, factors);
                update(factors, [] as [Operand; 0], move |square, []| factor(square.sqrt()));
                for line in block.chunks_exact_mut(self.width) {
                    update(line, [&*factors], |entry, [factor]| entry * factor);
                }
            }
        });
    }

    /// Folds `join` over the squared norms of each block's groups.
    fn fold(&self, z: &[f64], join: impl Fn(f64, &[f64]) -> f64) -> f64 {
        with_scratch([self.width], |[squares]| {
            z.chunks_exact(self.members * self.width).fold(0.0, |so_far, block| {
                self.squares(block, squares);
                join(so_far, squares)
            })
        })
    }
}

impl Function for GroupNorm {
    fn dimension(&self) -> usize {
        self.blocks * self.members * self.width
    }

    fn description(&self) -> Option<Description<'_>> {
        Some(Description::new("group-norm").with("members", self.members).with("width", self.width))
    }

    fn value(&self, z: &[f64]) -> f64 {
        self.fold(z, |total, squares| total + sum(self.width, [squares], |[square]| square.sqrt()))
    }

    fn subgradient(&self, z: &[f64], out: &mut [f64]) {
        out.copy_from_slice(z);
        self.rescale(out, |norm| if norm > 0.0 { 1.0 / norm } else { 0.0 });
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        step.take(point, -1.0, direction, out);
        let step = step.uniform();
        self.rescale(out, move |norm| 1.0 - step / at_least(norm, step));
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        self.ascend_weighted(1.0, step, point, direction, out);
    }

    fn ascend_weighted(
        &self,
        weight: f64,
        step: Step,
        point: Operand,
        direction: Operand,
        out: &mut [f64],
    ) {
        // A few blocks at a time, which are then still in the cache.
        let length = 1024usize.next_multiple_of(self.members * self.width);
        for (index, out) in out.chunks_mut(length).enumerate() {
            let at = index * length..index * length + out.len();
            let step = Step { weights: step.weights.part(at.clone()), ..step };
            step.take(point.part(at.clone()), 1.0, direction.part(at), out);
            self.rescale(out, move |norm| weight / at_least(norm, weight));
        }
    }

    fn feasible_scale(&self, u: &[f64]) -> f64 {
        scale_into(1.0, self.fold(u, |most, squares| largest(squares, most)).sqrt())
    }

    fn conjugate_inside(&self, _: f64, _: &[f64]) -> f64 {
        0.0
    }

    fn lipschitz(&self) -> f64 {
        ((self.blocks * self.width) as f64).sqrt()
    }
}
