//! An operator, a function, a smoother and a solver of another crate, written with the prelude alone.

use smoothbench::prelude::*;
use smoothbench::{Options, solve};

/// K = [-1 1]
struct Difference;

impl Operator for Difference {
    fn rows(&self) -> usize {
        1
    }

    fn columns(&self) -> usize {
        2
    }

    fn apply(&self, x: &[f64], out: &mut [f64]) {
        out[0] = x[1] - x[0];
    }

    fn adjoint(&self, u: &[f64], out: &mut [f64]) {
        out.copy_from_slice(&[-u[0], u[0]]);
    }

    fn compressed_rows(&self) -> Option<&Rows> {
        None
    }

    fn dense_rows(&self) -> Option<&Dense> {
        None
    }
}

/// f(z) = weight |z|, in one variable. It is its own smoother, by Huber's function.
#[derive(Clone, Copy)]
struct Absolute(f64);

impl Function for Absolute {
    fn dimension(&self) -> usize {
        1
    }

    fn value(&self, z: &[f64]) -> f64 {
        self.0 * z[0].abs()
    }

    fn subgradient(&self, z: &[f64], out: &mut [f64]) {
        out[0] = self.0.copysign(z[0]);
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        let (moved, reach) =
            (point.at(0) - step.uniform() * direction.at(0), step.uniform() * self.0);
        out[0] = moved - moved.clamp(-reach, reach);
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        out[0] = (point.at(0) + step.uniform() * direction.at(0)).clamp(-self.0, self.0);
    }

    fn feasible_scale(&self, u: &[f64]) -> f64 {
        (self.0 / u[0].abs()).min(1.0)
    }

    fn conjugate_inside(&self, _: f64, _: &[f64]) -> f64 {
        0.0
    }

    fn lipschitz(&self) -> f64 {
        self.0
    }

    fn smoother(&self, kind: Smoothing) -> Option<Box<dyn Smoother + '_>> {
        (kind == Smoothing::Quadratic).then(|| Box::new(*self) as _)
    }

    fn description(&self) -> Option<Description<'_>> {
        let slopes =
            Description::new("piecewise-linear").with("lower", -self.0).with("upper", self.0);
        Some(slopes.with("shift", Part::Numbers(Operand::Constant(0.0))))
    }
}

impl Smoother for Absolute {
    fn constants(&self) -> Constants {
        Constants { alpha: 1.0, beta: 0.5 * self.0 * self.0 }
    }

    fn gradient(&mut self, smoothing: f64, z: &[f64], out: &mut [f64]) -> f64 {
        out[0] = (z[0] / smoothing).clamp(-self.0, self.0);
        out[0] * (z[0] - 0.5 * smoothing * out[0])
    }

    fn barrier(&self) -> Option<&dyn Barrier> {
        None
    }
}

/// The method of Arrow and Hurwicz: a prox step on each side in turn.
struct Alternating<'a> {
    setup: Setup<'a>,
    point: Vec<f64>,
    dual: Vec<f64>,
}

impl Solver for Alternating<'_> {
    fn step(&mut self) {
        let Self { setup, point, dual } = self;
        let step = Step::from(0.5 / setup.operator_norm());
        with_scratch([point.len(), point.len(), dual.len(), dual.len()], |[x, slope, u, image]| {
            x.copy_from_slice(point);
            u.copy_from_slice(dual);
            setup.apply(x, image);
            setup.loss().ascend(step, Operand::Each(u), Operand::Each(image), dual);
            setup.adjoint(dual, slope);
            setup.penalty().descend(step, Operand::Each(x), Operand::Each(slope), point);
        });
    }

    fn point(&self) -> &[f64] {
        &self.point
    }

    fn dual(&self) -> Option<&[f64]> {
        Some(&self.dual)
    }

    fn ending(&self) -> Option<(Status, String)> {
        None
    }

    fn outlook(&self) -> Outlook {
        Outlook::WorthChecking
    }
}

fn start(setup: Setup) -> Started {
    Ok(Box::new(Alternating {
        setup,
        point: setup.start().to_vec(),
        dual: vec![0.0; setup.rows()],
    }))
}

#[test]
fn they_work_with_each_other_and_with_the_built_in_methods() {
    assert!(adjoint_error(&Difference, &[0.3, 2.0], &[-1.5]) < 1e-15);
    Method::new("alternating", "", "", start).register().unwrap();
    let fidelity = ElasticNet::squared_distance(1.0, vec![0.0, 1.0]).unwrap();
    let problem = Problem::new(fidelity, Absolute(0.25), Box::new(Difference)).unwrap();
    for solver in ["alternating", "auto", "hops-f"] {
        let mut options = Options::new();
        options.solver = solver;
        let found = solve(&problem, &options).unwrap();
        assert_eq!(found.status, Status::Reached, "{solver}");
        assert!((found.objective - 0.1875).abs() < 1e-6 && (found.point[0] - 0.25).abs() < 1e-3);
    }
}
