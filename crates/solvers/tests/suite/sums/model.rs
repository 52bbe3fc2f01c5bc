//! A sum of terms as a conic program, from dense matrices that are written out here.

use clarabel::solver::SupportedConeT::{
    self, ExponentialConeT, NonnegativeConeT, SecondOrderConeT, ZeroConeT,
};
use smoothbench_problems::Kind;

/// A constant and the factors of some variables.
#[derive(Clone, Default)]
pub(super) struct Affine(pub(super) f64, pub(super) Vec<(usize, f64)>);

impl Affine {
    pub(super) fn plus(&self, factor: f64, other: &Self) -> Self {
        let more = other.1.iter().map(|&(at, own)| (at, factor * own));
        Self(self.0 + factor * other.0, self.1.iter().copied().chain(more).collect())
    }

    fn times(&self, factor: f64) -> Self {
        Self::default().plus(factor, self)
    }
}

fn constant(value: f64) -> Affine {
    Affine(value, Vec::new())
}

#[derive(Default)]
pub(super) struct Model {
    /// For each variable, its cost and that of half its square.
    costs: Vec<[f64; 2]>,
    rows: Vec<Affine>,
    cones: Vec<SupportedConeT<f64>>,
}

impl Model {
    pub(super) fn variable(&mut self, cost: f64, square: f64) -> Affine {
        self.costs.push([cost, square]);
        Affine(0.0, vec![(self.costs.len() - 1, 1.0)])
    }

    fn within(&mut self, cone: SupportedConeT<f64>, rows: impl IntoIterator<Item = Affine>) {
        self.cones.push(cone);
        self.rows.extend(rows);
    }

    /// A variable of this cost that is at least each of `all`.
    fn largest(&mut self, cost: f64, all: impl IntoIterator<Item = Affine>) {
        let top = self.variable(cost, 0.0);
        all.into_iter().for_each(|own| self.within(NonnegativeConeT(1), [top.plus(-1.0, &own)]));
    }

    fn bound_norm(&mut self, top: &Affine, z: &[Affine]) {
        self.within(SecondOrderConeT(z.len() + 1), [top].into_iter().chain(z).cloned());
    }

    fn norm(&mut self, cost: f64, z: &[Affine]) {
        let top = self.variable(cost, 0.0);
        self.bound_norm(&top, z);
    }

    /// Adds weight * kind(z), where x has the height, width and channels of `shape`.
    pub(super) fn add(&mut self, kind: Kind, weight: f64, z: &[Affine], shape: [usize; 3]) {
        let [height, width, channels] = shape;
        match kind {
            Kind::L2 => self.norm(weight, z),
            Kind::Max => self.largest(weight, z.iter().cloned()),
            Kind::Linf => self.largest(weight, z.iter().flat_map(|z| [z.clone(), z.times(-1.0)])),
            Kind::Group(size) => z.chunks(size).for_each(|group| self.norm(weight, group)),
            // The sum of the two singular values of a 2 x 2 matrix is the larger of two norms.
            Kind::Nuclear => {
                let top = self.variable(weight, 0.0);
                for sign in [1.0, -1.0] {
                    self.bound_norm(&top, &[z[0].plus(sign, &z[3]), z[1].plus(-sign, &z[2])]);
                }
            }
            Kind::TotalVariation => {
                for pixel in 0..height * width {
                    let steps =
                        [(pixel / width + 1 < height, width), (pixel % width + 1 < width, 1)];
                    let mut slopes = vec![constant(0.0)];
                    for at in pixel * channels..(pixel + 1) * channels {
                        let inside = steps.iter().filter(|step| step.0);
                        slopes.extend(
                            inside.map(|step| z[at + step.1 * channels].plus(-1.0, &z[at])),
                        );
                    }
                    self.norm(weight, &slopes);
                }
            }
            Kind::Simplex => {
                self.within(
                    ZeroConeT(1),
                    [z.iter().fold(constant(-1.0), |all, z| all.plus(1.0, z))],
                );
                self.within(NonnegativeConeT(z.len()), z.iter().cloned());
            }
            _ => z.iter().for_each(|z| self.add_entry(kind, weight, z)),
        }
    }

    fn add_entry(&mut self, kind: Kind, weight: f64, z: &Affine) {
        match kind {
            Kind::Squared => {
                let copy = self.variable(0.0, weight);
                self.within(ZeroConeT(1), [copy.plus(-1.0, z)]);
            }
            Kind::L1 => self.largest(weight, [z.clone(), z.times(-1.0)]),
            Kind::Hinge => self.largest(weight, [constant(0.0), constant(1.0).plus(-1.0, z)]),
            Kind::Quantile(level) => self.largest(weight, [z.times(-level), z.times(1.0 - level)]),
            Kind::Huber(width) => {
                let rest = z.plus(-1.0, &self.variable(0.0, weight / width));
                self.add_entry(Kind::L1, weight, &rest);
            }
            // exp(-t) + exp(-z - t) <= 1
            Kind::Logistic => {
                let (top, share) = (self.variable(weight, 0.0), self.variable(0.0, 0.0));
                let rest = constant(1.0).plus(-1.0, &share);
                self.within(ExponentialConeT(), [top.times(-1.0), constant(1.0), share]);
                self.within(
                    ExponentialConeT(),
                    [top.plus(1.0, z).times(-1.0), constant(1.0), rest],
                );
            }
            Kind::Box(lower, upper) => {
                let sides = [z.plus(-1.0, &constant(lower)), constant(upper).plus(-1.0, z)];
                for side in sides.into_iter().filter(|side| side.0.is_finite()) {
                    self.within(NonnegativeConeT(1), [side]);
                }
            }
            _ => unreachable!("{kind:?} is no sum over entries"),
        }
    }

    /// Clarabel's optimum and the largest entry of its point, or none if it finds no minimum.
    pub(super) fn minimum(&self) -> Option<(f64, f64)> {
        let count = self.costs.len();
        let dense = |factors: &[(usize, f64)]| {
            let mut row = vec![0.0; count];
            factors.iter().for_each(|&(at, factor)| row[at] -= factor);
            row
        };
        let square = Vec::from_iter((0..count).map(|at| dense(&[(at, -self.costs[at][1])])));
        let cost = Vec::from_iter(self.costs.iter().map(|own| own[0]));
        let (rows, right): (Vec<_>, Vec<_>) =
            self.rows.iter().map(|row| (dense(&row.1), row.0)).unzip();
        let found =
            crate::conic::attempt((&square, &cost), (&rows, &right), &self.cones, [1e-10; 2]);
        let reach = found.x.iter().fold(0.0, |most: f64, x| most.max(x.abs()));
        crate::conic::is_solved(&found).then_some((found.obj_val, reach))
    }
}
