//! f(z) = the Euclidean distance from z - shift to a cone: section 4.3 of Xu, Yan, Lin and Yang (2016).
//!
//! It is the length of the projection on the polar cone, and its conjugate is `<shift, u>` on the
//! part of the unit ball that lies in the polar cone.

use crate::coefficients::Sign;
use crate::function::{ROUNDING, descend_by_ascent, scale_into};
use crate::{Description, Function, InvalidFunction, Part, Step};
use smoothbench_linalg::factor::{symmetric_eigen, working_memory};
use smoothbench_linalg::vector::{add_scaled, distance, dot, norm, scale};
use smoothbench_linalg::{Operand, map, with_scratch};

/// A product of equal cones, on consecutive blocks of a vector.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cone {
    /// No entry is negative.
    Orthant,
    /// In each block of this length, the first entry is at least the norm of the rest.
    SecondOrder(usize),
    /// Each block is a symmetric positive semidefinite matrix with this many rows, stored in full.
    Semidefinite(usize),
}

impl Cone {
    /// The length of a block.
    pub fn block(self) -> usize {
        match self {
            Self::Orthant => 1,
            Self::SecondOrder(length) => length,
            Self::Semidefinite(rows) => rows.saturating_mul(rows),
        }
    }

    fn project_on_polar(self, point: &mut [f64]) {
        let blocks = point.chunks_exact_mut(self.block());
        match self {
            Self::Orthant => point.iter_mut().for_each(|entry| *entry = negative_part(*entry)),
            Self::SecondOrder(_) => blocks.for_each(second_order_polar),
            Self::Semidefinite(rows) => blocks.for_each(|block| semidefinite_polar(rows, block)),
        }
    }
}

/// A NaN is kept.
fn negative_part(value: f64) -> f64 {
    if value > 0.0 { 0.0 } else { value }
}

fn second_order_polar(block: &mut [f64]) {
    let (height, radius) = (block[0], norm(&block[1..]));
    if radius <= height {
        block.fill(0.0);
    } else if radius > -height {
        block[0] = 0.5 * (height - radius);
        scale(&mut block[1..], 0.5 * (radius - height) / radius);
    }
}

/// Keeps the skew part, and the negative eigenvalues of the symmetric part.
fn semidefinite_polar(rows: usize, block: &mut [f64]) {
    with_scratch([block.len(), rows, block.len()], |[symmetric, values, vectors]| {
        for (at, entry) in symmetric.iter_mut().enumerate() {
            *entry = 0.5 * (block[at] + block[at % rows * rows + at / rows]);
        }
        add_scaled(block, -1.0, symmetric);
        symmetric_eigen(symmetric, values, Some(vectors));
        for (vector, &value) in vectors.chunks_exact(rows).zip(&*values) {
            for (at, entry) in block.iter_mut().enumerate() {
                *entry += negative_part(value) * (vector[at / rows] * vector[at % rows]);
            }
        }
    });
}

/// The distance to a shifted cone.
#[derive(Clone, Debug)]
pub struct ConeDistance {
    cone: Cone,
    shift: Vec<f64>,
}

impl ConeDistance {
    /// # Errors
    /// If a number is not finite, or the shift is not a whole number of the cone's blocks.
    pub fn new(cone: Cone, shift: Vec<f64>) -> Result<Self, InvalidFunction> {
        let (given, block) = (shift.len(), cone.block());
        if block == 0 || !given.is_multiple_of(block) {
            return Err(InvalidFunction(format!(
                "the shift has {given} entries, which do not make blocks of {block}"
            )));
        }
        Sign::Any.check_all("the shift", &shift)?;
        Ok(Self { cone, shift })
    }

    /// Writes z - shift minus its projection on the cone, and returns the length of that.
    fn violation(&self, z: &[f64], out: &mut [f64]) -> f64 {
        map(out, [z, &self.shift], |[z, shift]| z - shift);
        self.cone.project_on_polar(out);
        norm(out)
    }
}

impl Function for ConeDistance {
    fn dimension(&self) -> usize {
        self.shift.len()
    }

    fn working_memory(&self) -> f64 {
        let Cone::Semidefinite(rows) = self.cone else { return 0.0 };
        working_memory(rows, rows)
    }

    fn description(&self) -> Option<Description<'_>> {
        let cone = match self.cone {
            Cone::Orthant => "orthant",
            Cone::SecondOrder(_) => "second-order",
            Cone::Semidefinite(_) => "semidefinite",
        };
        Some(
            Description::new("cone-distance")
                .with("cone", Part::Name(cone))
                .with("block", self.cone.block())
                .with("shift", &self.shift[..]),
        )
    }

    fn value(&self, z: &[f64]) -> f64 {
        with_scratch([z.len()], |[violation]| self.violation(z, violation))
    }

    fn subgradient(&self, z: &[f64], out: &mut [f64]) {
        let length = self.violation(z, out);
        scale(out, if length > 0.0 { 1.0 / length } else { 0.0 });
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        descend_by_ascent(self, step, point, direction, out);
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        step.take(point, 1.0, direction, out);
        add_scaled(out, -step.uniform(), &self.shift);
        self.cone.project_on_polar(out);
        scale(out, scale_into(1.0, norm(out)));
    }

    fn feasible_scale(&self, u: &[f64]) -> f64 {
        with_scratch([u.len()], |[nearest]| {
            nearest.copy_from_slice(u);
            self.cone.project_on_polar(nearest);
            let in_polar = distance(nearest, u) <= ROUNDING * norm(u);
            if in_polar { scale_into(1.0, norm(u)) } else { 0.0 }
        })
    }

    fn conjugate_inside(&self, scale: f64, u: &[f64]) -> f64 {
        scale * dot(u, &self.shift)
    }

    fn lipschitz(&self) -> f64 {
        1.0
    }

    /// A block that is 0 stays so. The others move, and are projected back.
    fn dual_room(&self, u: &[f64], out: &mut [f64]) {
        let block = self.cone.block();
        out.chunks_exact_mut(block)
            .zip(u.chunks_exact(block))
            .for_each(|(out, u)| out.fill(norm(u)));
    }
}
