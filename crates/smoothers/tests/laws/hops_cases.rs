//! The functions of the HOPS paper's applications, by hand.

use crate::*;
use smoothbench_linalg::Operand;

#[test]
fn the_l1_ball_keeps_an_interior_point_and_shrinks_an_outer_one() {
    let function = InfinityNorm::new(2, 1.0).unwrap();
    let mut out = [f64::NAN; 2];
    for (point, nearest) in
        [([0.2, -0.1], [0.2, -0.1]), ([0.0; 2], [0.0; 2]), ([1.0, -1.5], [0.25, -0.75])]
    {
        function.ascend(1.0.into(), Operand::Each(&point), Operand::Constant(0.0), &mut out);
        assert_eq!(out, nearest);
    }
    function.prox(1.0, &[1.0, -1.5], &mut out);
    assert_eq!((out, function.value(&out)), ([0.75, -0.75], 0.75));
    assert!(function.value(&[f64::NAN, 1.0]).is_nan());
}

#[test]
fn distances_to_cones_are_as_by_hand() {
    for (cone, point, expected) in [
        (Cone::Orthant, [-3.0, 1.0, -4.0, 0.0], 5.0),
        (Cone::SecondOrder(4), [6.0, 3.0, 0.0, 4.0], 0.0),
        (Cone::SecondOrder(4), [1.0, 3.0, 0.0, 4.0], 8f64.sqrt()),
        (Cone::SecondOrder(2), [-4.0, 3.0, 1.0, 1.0], 5.0),
        // The eigenvalues are 3 and -1. Then the same with a skew part of norm sqrt(8).
        (Cone::Semidefinite(2), [1.0, 2.0, 2.0, 1.0], 1.0),
        (Cone::Semidefinite(2), [1.0, 4.0, 0.0, 1.0], 3.0),
    ] {
        let function = ConeDistance::new(cone, vec![1.0; 4]).unwrap();
        assert!((function.value(&point.map(|z| z + 1.0)) - expected).abs() < 1e-14, "{cone:?}");
        assert!(function.value(&[f64::NAN; 4]).is_nan(), "{cone:?}");
    }
    let uneven = ConeDistance::new(Cone::Semidefinite(2), vec![0.0; 6]).unwrap_err();
    assert_eq!(uneven.to_string(), "the shift has 6 entries, which do not make blocks of 4");
}

#[test]
fn a_capped_power_follows_its_tangent() {
    let function = CappedPower::new(2, 1.5, 1.0, 4.0).unwrap();
    assert_eq!(function.value(&[2.0, -5.0]), 1.0 + (8.0 + 3.0 * 2.0));
}
