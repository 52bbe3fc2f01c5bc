//! my-solver. As a start, the primal-dual method of Chambolle and Pock (2011):
//! u = prox of sigma f* at (u + sigma K y), x+ = prox of tau g at (x - tau K'u), y = 2 x+ - x.

use crate::prelude::*;

pub(super) fn method() -> Method {
    Method::new("my-solver", "what it is, in a line", include_str!("my_solver.rs"), start)
        .with(Parameter::new("ratio", Range::Above(0.0), "sqrt(tau / sigma)").default(1.0))
}

fn start(setup: Setup) -> Started {
    let (ratio, norm) = (setup.settings.number("ratio"), setup.operator_norm());
    let (tau, sigma) = (0.99 * ratio / norm, 0.99 / (ratio * norm));
    let (mut u, mut y) = (vec![0.0; setup.rows()], setup.start().to_vec());
    let (mut image, mut slope) = (u.clone(), y.clone());

    // A step moves x, and allocates nothing.
    stepping(setup, move |x| {
        setup.apply(&y, &mut image);
        add_scaled(&mut u, sigma, &image);
        image.copy_from_slice(&u);
        setup.loss().prox_conjugate(sigma, &image, &mut u);

        setup.adjoint(&u, &mut slope);
        for i in 0..x.len() {
            (y[i], slope[i]) = (x[i], x[i] - tau * slope[i]);
        }
        setup.penalty().prox(tau, &slope, x);
        for i in 0..x.len() {
            y[i] = 2.0 * x[i] - y[i];
        }
    })
}
