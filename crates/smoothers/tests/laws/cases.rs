//! Small values worked by hand, each of a kind that another library has had wrong.

use crate::*;
use smoothbench_linalg::Operand;

fn prox<const N: usize>(function: &dyn Function, step: f64, point: [f64; N]) -> [f64; N] {
    let mut out = [f64::NAN; N];
    function.prox(step, &point, &mut out);
    out
}

fn project(function: &dyn Function, point: [f64; 2]) -> [f64; 2] {
    let mut out = [f64::NAN; 2];
    function.ascend(1.0.into(), Operand::Each(&point), Operand::Constant(0.0), &mut out);
    out
}

#[test]
fn a_shift_moves_the_kink() {
    let function = PiecewiseLinear::absolute(2, 1.0, vec![1.0, -2.0]).unwrap();
    assert_eq!(function.value(&[1.0, -2.0]), 0.0);
    assert_eq!(prox(&function, 1.0, [3.0, -2.0]), [2.0, -2.0]);
}

#[test]
fn each_weight_belongs_to_its_coordinate() {
    let weights = vec![1.0, 2.0, 3.0];
    let absolute = PiecewiseLinear::absolute(3, weights.clone(), 0.0).unwrap();
    assert_eq!(prox(&absolute, 1.0, [4.0; 3]), [3.0, 2.0, 1.0]);
    assert_eq!(prox(&ElasticNet::new(3, weights, 0.0).unwrap(), 1.0, [4.0; 3]), [3.0, 2.0, 1.0]);
}

#[test]
fn hubers_function_is_as_by_hand() {
    let absolute = PiecewiseLinear::absolute(2, 1.0, 0.0).unwrap();
    let (mut huber, mut slope) = (absolute.smoother(Smoothing::Quadratic).unwrap(), [f64::NAN; 2]);
    assert_eq!(huber.gradient(2.0, &[1.0, -5.0], &mut slope), 0.25 + 4.0);
    assert_eq!(slope, [0.5, -1.0]);
    assert_eq!(huber.constants(), Constants { alpha: 1.0, beta: 0.5 * 2f64.sqrt().powi(2) });
}

fn disc_norms() -> [Box<dyn Function>; 2] {
    [Box::new(EuclideanNorm::new(vec![0.0; 2]).unwrap()), Box::new(GroupNorm::new(1, 2, 1))]
}

#[test]
fn a_projection_leaves_an_interior_point_alone() {
    for function in disc_norms() {
        for point in [[0.2, -0.1], [0.0, 0.0]] {
            assert_eq!(project(&*function, point), point);
        }
    }
}

#[test]
fn a_projected_point_is_feasible_despite_rounding() {
    for function in disc_norms() {
        for far in (0..2000).map(|seed| draw(seed, 1e3)) {
            assert_eq!(function.conjugate(&project(&*function, [far[0], far[1]])), 0.0);
        }
    }
}

#[test]
fn bad_parameters_are_named() {
    let message = |error: InvalidFunction| error.to_string();
    assert_eq!(
        message(ElasticNet::new(2, vec![1.0, -1.0], 0.0).unwrap_err()),
        "entry 2 of the l1 weight must be finite and at least 0, not -1"
    );
    let short = PiecewiseLinear::absolute(3, 1.0, vec![0.0]).unwrap_err();
    assert_eq!(message(short), "the shift has 1 entries, not 3");
    assert!(EuclideanNorm::new(vec![f64::NAN]).is_err() && NuclearNorm::new(0, 2, 1.0).is_err());
}

#[test]
fn hubers_prox_is_as_by_hand() {
    let (absolute, mut out) = (PiecewiseLinear::absolute(3, 1.0, 0.0).unwrap(), [f64::NAN; 3]);
    Moreau::new(&absolute).prox(1.0, 2.0, &[2.0, 3.0, 5.0], &mut out);
    assert!(smoothbench_linalg::vector::distance(&out, &[2.0 / 3.0, 1.0, 3.0]) < 1e-15);
}
