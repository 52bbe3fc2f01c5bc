//! Smoothing by a self-concordant barrier b of the dual domain (Tran-Dinh, Li and Cevher, 2014):
//!
//! ```text
//! f_mu(z) = max over u of <z, u> - f*(u) - mu b(u),    with b = 0 at its minimiser, the centre
//! f_mu <= f <= f_mu + mu nu (1 + max(0, ln((f - f_c) / (mu nu))))                    (Lemma 2.1)
//! ```
//!
//! Here nu is the barrier's parameter, and f_c is the maximand at the centre. Because of the
//! logarithm, no beta has f <= f_mu + beta mu. A barrier's beta is nu, which bounds
//! (f(z) - `<z, u>` + f*(u)) / mu at the maximiser u. So a minimiser of the smoothed problem is
//! within beta mu of the optimum, as under any other smoother.
//!
//! The Hessian of each barrier here is least at the centre, which gives alpha. The slack to the
//! boundary is never computed as a difference, so it keeps its digits when u rounds to the boundary.

pub(crate) mod boxed;
pub(crate) mod round;

/// The bound of Lemma 2.1 on f - f_mu, from mu nu and f - f_c.
fn error(least: f64, above_centre: f64) -> f64 {
    least * (1.0 + (above_centre.ln() - least.ln()).max(0.0))
}

/// The maximiser t of `pull` t + mu ln(1 - t^2), and its slack 1 - t^2.
#[inline(always)]
fn on_segment(smoothing: f64, pull: f64) -> (f64, f64) {
    let larger = smoothing.max(pull.abs());
    let (smoothing, pull) = (smoothing / larger, pull / larger);
    let share = 1.0 / (smoothing + (smoothing * smoothing + pull * pull).sqrt());
    (pull * share, 2.0 * smoothing * share)
}

/// ln(slack), from whichever of the slack and 1 - slack has more digits.
#[inline(always)]
fn log_slack(slack: f64, square: f64) -> f64 {
    if square < 0.5 { (-square).ln_1p() } else { slack.ln() }
}

/// The inverse of the second derivative of -ln(1 - t^2).
#[inline(always)]
fn radial_curvature(slack: f64) -> f64 {
    0.5 * slack * slack / (2.0 - slack)
}
