//! The adaptive smoothing of Tran-Dinh (2017), with its constant at 1: step k = 0, 1, ... has
//!
//! ```text
//! mu_k = mu_0 / (k + 1)
//! ```
//!
//! Its bound is least at the oracle value mu* = |K| |x_0 - x*| / sqrt(3 L_f^2), with L_f^2 = 2 beta.

use crate::parts::*;

pub(crate) static PART: Part<dyn Schedule> = Part {
    name: "harmonic",
    source: include_str!("harmonic.rs"),
    parameters: || start_parameters(1.0),
    needs: Needs { solution: needs_solution, ..Needs::NOTHING },
    build: |setup, problem| {
        Ok(Box::new(Harmonic { first: first_smoothing(setup, problem)?, steps: 1.0 }))
    },
};

/// The settings of every schedule that starts from a given mu_0, or from a multiple of mu*.
pub(super) fn start_parameters(factor: f64) -> Vec<Parameter> {
    vec![
        Parameter::new("initial_smoothing", Range::Above(0.0), "mu_0, in place of the oracle's")
            .optional(),
        Parameter::new("oracle_factor", Range::Above(0.0), "mu_0 over mu*, which needs x*")
            .default(factor),
    ]
}

pub(super) fn needs_solution(settings: &Settings) -> bool {
    settings.optional("initial_smoothing").is_none()
}

pub(super) fn first_smoothing(setup: Setup, problem: &dyn Smoothed) -> Result<f64, Unsupported> {
    if let Some(given) = setup.settings.optional("initial_smoothing") {
        return Ok(given);
    }
    let distance = setup
        .distance
        .ok_or_else(|| Unsupported::new("mu* needs x*: set `initial_smoothing` instead"))?;
    let best = distance * (problem.constants().alpha / (3.0 * radius_squared(problem)?)).sqrt();
    Ok((setup.settings.number("oracle_factor") * best).max(LEAST_SMOOTHING))
}

struct Harmonic {
    first: f64,
    /// k + 1
    steps: f64,
}

impl Schedule for Harmonic {
    fn smoothing(&self) -> f64 {
        self.first / self.steps
    }

    fn advance(&mut self, _: &mut dyn Smoothed, _: &dyn Inner) -> bool {
        self.steps += 1.0;
        false
    }
}
