"""The scorer against values worked out by hand."""

import math

import numpy as np
import pytest
from scipy import sparse

from peers.rows import WrongResultError
from peers.scoring import Decomposition, Denoising, LinearModel, Target


def vector(*values):
    return np.array(values, dtype=np.float64)


def median():
    """(|1 - x| + |2 - x| + |6 - x|) / 3 + |x| / 6 is least at 2, where it is 2."""
    return LinearModel.absolute(sparse.csr_matrix(np.ones((3, 1))), vector(1, 2, 6), l1=1 / 6)


def target(accuracy, *, relative, point=2.0):
    return Target.bracketed(
        median(), (vector(point), vector(-1, 0.5, 1)), accuracy, relative=relative
    )


@pytest.mark.parametrize("labels", [(1, -1), (1, 0), (2, 1)])
def test_the_hinge_takes_the_larger_label_as_positive(labels):
    rows = sparse.csr_matrix([[1.0, 2.0], [3.0, 0.0]])
    problem = LinearModel.hinge(rows, vector(*labels), l1=0.1, l2=0.4)
    # The margins are 3 and 3, and then -1 and -3.
    assert problem.objective(vector(-1, 2)) == pytest.approx(0 + 0.3 + 1)
    assert problem.objective(vector(1, -1)) == pytest.approx(3 + 0.2 + 0.4)


def test_the_elastic_net_bound_meets_the_optimum():
    """max(0, 1 - x) + |x| / 2 + x^2 is least at 1/4, with the dual point 1."""
    rows = sparse.csr_matrix([[1.0], [-1.0]])
    problem = LinearModel.hinge(rows, vector(1, -1), l1=0.5, l2=2)
    assert problem.objective(vector(0.25)) == pytest.approx(15 / 16)
    assert problem.lower_bound(vector(1, 1)) == pytest.approx(15 / 16)
    # Clipped to (1, 0), whose slope the l1 term absorbs.
    assert problem.lower_bound(vector(7, -7)) == pytest.approx(0.5)


def test_an_l1_dual_point_is_clipped_and_scaled_down_but_never_up():
    problem = median()
    assert problem.objective(vector(2)) == pytest.approx(2)
    assert problem.lower_bound(vector(-1, 0.5, 1)) == pytest.approx(2)
    # Clipped to (1, 1, 1), whose slope is 6 times too large.
    assert problem.lower_bound(vector(1, 5, 1)) == pytest.approx(3 / 6)
    assert problem.lower_bound(vector(-1, 0, 1)) == pytest.approx(5 / 3)


def test_total_variation_is_isotropic_and_ends_at_the_border():
    picture = np.array([[0.0, 3.0, 3.0], [4.0, 3.0, 3.0]])
    problem = Denoising(picture, weight=2)
    assert problem.objective(picture.ravel()) == pytest.approx(math.hypot(3, 4) + 1)
    assert problem.objective(np.full(6, 3.0)) == pytest.approx(9 + 1)


@pytest.mark.parametrize(("shape", "dual"), [((2, 1), (1, 0, 0, 0)), ((1, 2), (0, 0, 1, 0))])
def test_the_denoising_bound_meets_the_optimum(shape, dual):
    """|x_2 - x_1| + 2 |x - (0, 1)|^2 is least at (1/4, 3/4)."""
    problem = Denoising(vector(0, 1).reshape(shape), weight=4)
    assert problem.objective(vector(0.25, 0.75)) == pytest.approx(0.75)
    assert problem.lower_bound(vector(*dual)) == pytest.approx(0.75)
    assert problem.lower_bound(0.5 * vector(*dual)) == pytest.approx(0.5 - 1 / 16)


def test_a_dual_field_is_projected_on_the_disc():
    problem = Denoising(np.array([[0.0, 1.0], [2.0, 0.0]]), weight=1)
    # (3, 4) at the first pixel becomes (0.6, 0.8), so the slope is (-1.4, 0.8, 0.6, 0).
    assert problem.lower_bound(vector(3, 0, 0, 0, 4, 0, 0, 0)) == pytest.approx(2 - 2.96 / 2)


def test_a_decomposition_and_its_bound():
    """For a matrix of ones and a weight of 3/4, the best low-rank part is the matrix."""
    problem = Decomposition(np.ones((2, 2)), weight=0.75)
    assert problem.objective(np.ones(4)) == pytest.approx(2)
    assert problem.objective(vector(2, 0, 0, -1)) == pytest.approx(3 + 0.75 * 5)
    # Clipped to 3/4, and then divided by its spectral norm, 3/2.
    assert problem.lower_bound(np.full((2, 2), 9.0)) == pytest.approx(2)
    assert problem.lower_bound(9 * np.eye(2)) == pytest.approx(1.5)


def test_an_error_is_absolute_or_over_the_optimum():
    absolute, relative, point = target(0.3, relative=False), target(0.3, relative=True), vector(3)
    assert (absolute.error(point), relative.error(point)) == pytest.approx((0.5, 0.25))
    assert (absolute.reached(point), relative.reached(point)) == (False, True)
    assert relative.check(point, "the peer") == pytest.approx(0.25)
    with pytest.raises(WrongResultError, match=r"the peer is off by 0\.5"):
        absolute.check(point, "the peer")
    with pytest.raises(WrongResultError, match="off by nan"):
        relative.check(vector(math.nan), "the peer")


def test_the_tolerance_is_over_the_last_objective_that_meets_the_target():
    assert target(0.5, relative=False).tolerance() == pytest.approx(0.5 / 2.5)
    assert target(0.5, relative=True).tolerance() == pytest.approx(1 / 3)


def test_a_reference_must_bracket_the_optimum_to_a_hundredth_of_the_target():
    # At 2.02 the objective is 0.01 above the bound.
    assert target(1.1, relative=False, point=2.02).optimum == pytest.approx(2.01)
    with pytest.raises(WrongResultError, match="cannot judge"):
        target(0.9, relative=False, point=2.02)


def test_a_point_under_the_bound_shows_a_wrong_reference():
    judge = target(0.3, relative=False)
    judge.bound = 2.25
    with pytest.raises(WrongResultError, match="below the lower bound"):
        judge.error(vector(2))


def test_a_false_objective_or_bound_is_refused():
    judge, point = target(0.3, relative=True), vector(3)
    judge.check_claims(point, objective=2.5, lower_bound=2)
    with pytest.raises(WrongResultError, match="its point scores"):
        judge.check_claims(point, objective=2.5 - 1e-9, lower_bound=2)
    with pytest.raises(WrongResultError, match="lower bound"):
        judge.check_claims(point, objective=2.5, lower_bound=2 + 1e-9)
