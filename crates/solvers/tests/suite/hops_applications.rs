//! The families of the HOPS paper's section 4.3: certificates against conic solvers.

use crate::*;
use clarabel::solver::SupportedConeT::{NonnegativeConeT, PowerConeT, SecondOrderConeT};
use clarabel::solver::{SolverStatus, SupportedConeT};
use smoothbench_smoothers::{Cone, ConeDistance, Interval};

/// A conic program in x, which comes first, and further variables.
struct Program {
    /// The rows of K and the shift of f.
    data: Vec<(Vec<f64>, f64)>,
    cost: Vec<f64>,
    /// Affine expressions, as terms and a constant, that fill the cones in order.
    expressions: Vec<Expression>,
    cones: Vec<SupportedConeT<f64>>,
}

type Expression = (Vec<(usize, f64)>, f64);

impl Program {
    fn of(problem: &Problem) -> Self {
        let (rows, columns) = (problem.operator().rows(), problem.operator().columns());
        let data = (0..rows).map(|row| {
            let unit: Vec<f64> = (0..rows).map(|at| f64::from(at == row)).collect();
            let mut entries = vec![0.0; columns];
            problem.operator().adjoint(&unit, &mut entries);
            // The shift is the odd part of the conjugate.
            let [up, down] = [1.0, -1.0].map(|sign| {
                let unit: Vec<f64> = unit.iter().map(|entry| sign * entry).collect();
                problem.loss().conjugate_inside(1.0, &unit)
            });
            (entries, 0.5 * (up - down))
        });
        Self { data: data.collect(), cost: vec![0.0; columns], expressions: vec![], cones: vec![] }
    }

    fn variable(&mut self, cost: f64) -> (usize, f64) {
        self.cost.push(cost);
        (self.cost.len() - 1, 1.0)
    }

    /// sign (Kx - shift)_row plus some variables.
    fn residual(&self, row: usize, sign: f64, others: &[(usize, f64)]) -> Expression {
        let (entries, shift) = &self.data[row];
        let terms = entries.iter().map(|entry| sign * entry).enumerate();
        (terms.chain(others.iter().copied()).collect(), -sign * shift)
    }

    fn require(
        &mut self,
        cone: SupportedConeT<f64>,
        entries: impl IntoIterator<Item = Expression>,
    ) {
        self.cones.push(cone);
        self.expressions.extend(entries);
    }

    /// Adds the norm of these expressions to the cost.
    fn pay_norm(&mut self, entries: Vec<Expression>) {
        let norm = (vec![self.variable(1.0)], 0.0);
        self.require(SecondOrderConeT(entries.len() + 1), [vec![norm], entries].concat());
    }

    /// Adds the distance from the first residuals to a product of cones of this length.
    fn pay_distance(&mut self, cone: fn(usize) -> SupportedConeT<f64>, length: usize, rows: usize) {
        let moves: Vec<_> = (0..rows).map(|_| self.variable(0.0)).collect();
        let moved: Vec<_> = (0..rows).map(|row| self.residual(row, 1.0, &[moves[row]])).collect();
        moved.chunks(length).for_each(|block| self.require(cone(length), block.to_vec()));
        self.pay_norm(moves.iter().map(|&term| (vec![term], 0.0)).collect());
    }

    /// |x_i| <= limit
    fn confine(&mut self, (terms, constant): Expression) {
        for at in 0..self.data[0].0.len() {
            let side = |sign| ([&terms[..], &[(at, sign)]].concat(), constant);
            self.require(NonnegativeConeT(2), [1.0, -1.0].map(side));
        }
    }

    fn optimum(&self) -> f64 {
        let size = self.cost.len();
        let mut matrix = vec![vec![0.0; size]; self.expressions.len()];
        for (row, (terms, _)) in matrix.iter_mut().zip(&self.expressions) {
            terms.iter().for_each(|&(at, factor)| row[at] -= factor);
        }
        let right: Vec<f64> = self.expressions.iter().map(|expression| expression.1).collect();
        let square = vec![vec![0.0; size]; size];
        let found =
            conic::minimise((&square, &self.cost), (&matrix, &right), &self.cones, [1e-8; 2]);
        assert_eq!(found.status, SolverStatus::Solved);
        found.obj_val
    }
}

/// Both the certificate and HOPS must find this optimum, which must not be the trivial one.
fn assert_optimum(problem: &Problem, optimum: f64) {
    let (found, allowed) = (certify(problem, 1e-9).unwrap(), 2e-7 * optimum.max(1.0));
    assert!(optimum > 0.01 && optimum < problem.objective(problem.start()) - 0.01, "{optimum}");
    assert!((found.objective - optimum).abs() < allowed, "{} for {optimum}", found.objective);
    let homotopy = steps(problem, "hops-f", &[], 15_000).objective;
    assert!((homotopy - optimum).abs() < allowed, "{homotopy} for {optimum}");
}

#[test]
fn systems_with_no_solution_agree_with_clarabel() {
    for bound in [None, Some(0.5)] {
        for kind in ["polyhedron", "orthant", "second-order"] {
            let mut given = vec![("margin", Value::from(-1.0))];
            given.extend(bound.map(|bound| ("bound", bound.into())));
            given.extend((kind != "polyhedron").then(|| ("cone", kind.into())));
            let problem = drawn(if kind == "polyhedron" { kind } else { "cone" }, &given);
            let mut program = Program::of(&problem);
            let cone = if kind == "second-order" { SecondOrderConeT } else { NonnegativeConeT };
            program.pay_distance(cone, 4, 40);
            if kind == "polyhedron" {
                program.pay_norm((40..44).map(|row| program.residual(row, 1.0, &[])).collect());
            }
            bound.inspect(|&bound| program.confine((vec![], bound)));
            assert_optimum(&problem, program.optimum());
        }
    }
}

/// Clarabel is built without semidefinite cones. The value is from CVXPY with SCS at 1e-11, for
/// the least |(Kx - e) - S| over |x_i| <= 1 and two positive semidefinite blocks S.
#[test]
fn a_semidefinite_system_agrees_with_cvxpy() {
    let entries = wave(18 * 4, 1);
    let operator = Box::new(Dense::from_fn(18, 4, |i, j| entries[4 * i + j]));
    let loss = ConeDistance::new(Cone::Semidefinite(3), wave(18, 2)).unwrap();
    let problem = Problem::new(Interval::new(4, -1.0, 1.0).unwrap(), loss, operator).unwrap();
    assert_optimum(&problem, 2.662958906);
}

#[test]
fn a_positive_margin_makes_a_system_solvable() {
    let cones = ["orthant", "second-order", "semidefinite"];
    let cones = cones.map(|kind| drawn("cone", &[("cone", kind.into())]));
    for problem in cones.iter().chain([&drawn("polyhedron", &[])]) {
        assert!(problem.objective(problem.start()) > 1.0);
        assert!(
            steps(problem, "hops-f", &[("stage_length", 100.0.into())], 5000).objective < 1e-12
        );
    }
}

#[test]
fn l_infinity_penalties_agree_with_clarabel() {
    for (loss, lower) in [("hinge", 0.0), ("absolute", -1.0)] {
        let given = [("loss", loss.into()), ("penalty", "l-infinity".into())];
        let problem = drawn("empirical-loss", &given);
        let mut program = Program::of(&problem);
        for row in 0..40 {
            let paid = [program.variable(1.0)];
            let pieces = [lower, 1.0].map(|slope| program.residual(row, -slope, &paid));
            program.require(NonnegativeConeT(2), pieces);
        }
        let largest = program.variable(0.1);
        program.confine((vec![largest], 0.0));
        assert_optimum(&problem, program.optimum());
    }
}

/// Clarabel gets the plain powers, with no cap.
#[test]
fn lp_regression_agrees_with_clarabel() {
    for p in [1.2, 1.8] {
        let problem = drawn("lp-regression", &[("exponent", p.into()), ("rows", 20.0.into())]);
        let mut program = Program::of(&problem);
        for row in 0..20 {
            let paid = (vec![program.variable(1.0)], 0.0);
            program.require(
                PowerConeT(1.0 / p),
                [paid, (vec![], 1.0), program.residual(row, 1.0, &[])],
            );
        }
        assert_optimum(&problem, program.optimum());
    }
}
