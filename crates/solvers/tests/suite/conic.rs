//! Clarabel, the independent solver of the tests.

use clarabel::algebra::CscMatrix;
use clarabel::solver::{
    DefaultSettings, DefaultSolution, DefaultSolver, IPSolver, SolverStatus, SupportedConeT,
};

/// As [`attempt`], which must succeed.
pub(crate) fn minimise(
    objective: (&[Vec<f64>], &[f64]),
    constraints: (&[Vec<f64>], &[f64]),
    cones: &[SupportedConeT<f64>],
    tolerances: [f64; 2],
) -> DefaultSolution<f64> {
    let found = attempt(objective, constraints, cones, tolerances);
    assert!(is_solved(&found), "{}", found.status);
    found
}

pub(crate) fn is_solved(found: &DefaultSolution<f64>) -> bool {
    matches!(found.status, SolverStatus::Solved | SolverStatus::AlmostSolved)
}

/// Minimises x'Px / 2 + q'x with right - rows x in the cones, to this gap and this infeasibility.
pub(crate) fn attempt(
    (square, cost): (&[Vec<f64>], &[f64]),
    (rows, right): (&[Vec<f64>], &[f64]),
    cones: &[SupportedConeT<f64>],
    [gap, infeasibility]: [f64; 2],
) -> DefaultSolution<f64> {
    let settings = DefaultSettings {
        verbose: false,
        tol_gap_abs: gap,
        tol_gap_rel: gap,
        tol_feas: infeasibility,
        ..DefaultSettings::default()
    };
    let (square, rows) = (CscMatrix::from(square).to_triu(), CscMatrix::from(rows));
    let mut solver = DefaultSolver::new(&square, cost, &rows, right, cones, settings).unwrap();
    solver.solve();

    solver.solution
}
