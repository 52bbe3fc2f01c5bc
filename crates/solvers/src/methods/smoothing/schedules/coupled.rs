//! Smoothing coupled to FISTA's momentum: the general rule in section 3.2 of the coupled-smoothing
//! paper. From beta_0 = 1, step k has mu_(k+1):
//!
//! ```text
//! beta+ = (1 + sqrt(1 + 4 beta^2)) / 2
//! mu+   = max(b mu / ((b + a / (a - 1)) (beta+ / beta)^2 - 1), c)
//! ```
//!
//! With c = 0, mu falls like exp(-k / M) / k^2 for M = b (a - 1). The paper's Algorithm 1 prints
//! a = 2 and b = 1, where mu at least halves at every step and the method stalls. Its tables fall as
//! 1/k^2, which takes an M in the thousands. Its Theorem 3.3 has the floor c = epsilon / L_f^2.

use super::harmonic::{first_smoothing, needs_solution, start_parameters};
use crate::parts::*;

pub(crate) static PART: Part<dyn Schedule> = Part {
    name: "coupled",
    source: include_str!("coupled.rs"),
    parameters: || {
        let floor = "epsilon, for the floor c = epsilon/L_f^2";
        let own = vec![
            Parameter::new("a", Range::Above(1.0), "of the rule").default(2.0),
            Parameter::new("b", Range::Above(0.0), "of the rule").default(1e4),
            Parameter::new("accuracy", Range::Above(0.0), floor).optional(),
        ];
        [own, start_parameters(100.0)].concat()
    },
    needs: Needs { solution: needs_solution, inner: Some("fista"), ..Needs::NOTHING },
    build,
};

struct Coupled {
    smoothing: f64,
    /// beta
    momentum: f64,
    a: f64,
    b: f64,
    /// c
    floor: f64,
}

fn build(setup: Setup, problem: &dyn Smoothed) -> Result<Box<dyn Schedule>, Unsupported> {
    let floor = setup.settings.optional("accuracy").unwrap_or(0.0) / radius_squared(problem)?;
    let (a, b, smoothing) =
        (setup.settings.number("a"), setup.settings.number("b"), first_smoothing(setup, problem)?);
    let mut schedule =
        Coupled { smoothing, momentum: 1.0, a, b, floor: floor.max(LEAST_SMOOTHING) };
    schedule.fall();
    Ok(Box::new(schedule))
}

impl Coupled {
    fn fall(&mut self) {
        let Self { a, b, momentum, .. } = *self;
        self.momentum = 0.5 * (1.0 + (1.0 + 4.0 * momentum * momentum).sqrt());
        let growth = (self.momentum / momentum).powi(2);
        self.smoothing =
            (b * self.smoothing / ((b + a / (a - 1.0)) * growth - 1.0)).max(self.floor);
    }
}

impl Schedule for Coupled {
    fn smoothing(&self) -> f64 {
        self.smoothing
    }

    fn advance(&mut self, _: &mut dyn Smoothed, _: &dyn Inner) -> bool {
        self.fall();
        false
    }
}
