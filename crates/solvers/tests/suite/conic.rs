//! Clarabel, the independent solver of the tests.

use clarabel::algebra::CscMatrix;
use clarabel::solver::{
    DefaultSettings, DefaultSolution, DefaultSolver, IPSolver, SolverStatus, SupportedConeT,
};

/// Minimises x'Px / 2 + q'x with right - rows x in the cones, to this gap and this infeasibility.
pub(crate) fn minimise(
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
    let status = solver.solution.status;
    assert!(matches!(status, SolverStatus::Solved | SolverStatus::AlmostSolved), "{status}");
    solver.solution
}
