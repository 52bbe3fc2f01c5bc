//! Accelerated proximal gradient steps on a Moreau envelope of f that tightens. For k = 1, 2, ...
//!
//! ```text
//! mu = c |K| / k,  t = mu / |K|^2,  u = prox of f*/mu at Ky/mu
//! x+ = prox of t g at (y - t K'u),  y = x+ + (k - 1)/(k + 1) (x+ - x)
//! ```

use smoothbench::prelude::*;

pub fn method() -> Method {
    let about = "acceleration on a Moreau envelope that tightens as 1/k";
    Method::new("variable-smoothing", about, include_str!("variable_smoothing.rs"), start)
        .with(Parameter::new("first", Range::Above(0.0), "c").default(1.0))
}

fn start(setup: Setup) -> Started {
    let (first, norm, mut k) = (setup.settings.number("first"), setup.operator_norm(), 0.0);
    let (mut image, mut dual) = (vec![0.0; setup.rows()], vec![0.0; setup.rows()]);
    let (mut y, mut slope) = (setup.start().to_vec(), setup.start().to_vec());
    stepping(setup, move |x| {
        k += 1.0;
        let smoothing = first * norm / k;
        setup.apply(&y, &mut image);
        scale(&mut image, 1.0 / smoothing);
        setup.loss().prox_conjugate(1.0 / smoothing, &image, &mut dual);
        setup.adjoint(&dual, &mut slope);

        let step = smoothing / (norm * norm);
        add_scaled(&mut y, -step, &slope);
        setup.penalty().prox(step, &y, &mut slope);
        for (i, &next) in slope.iter().enumerate() {
            (y[i], x[i]) = (next + (k - 1.0) / (k + 1.0) * (next - x[i]), next);
        }
    })
}
