//! The schedules for an M-smooth g: Algorithms 3 and 4 of Xu, Yan, Lin and Yang (2016).
//!
//! That g is the problem's smooth term, which every inner method takes by its gradient, with
//! L = |A|^2 / mu + M. The error now has three parts, so smoothing gets a third of it:
//!
//! ```text
//! fixed-smooth:  mu = 2 epsilon / (3 D^2)
//! hops-smooth:   for s = 1, 2, ...: epsilon_s = epsilon_0 / b^s;  mu = 2 epsilon_s / (3 D^2)
//!                t_s = max(3 D |A|, sqrt(6 M epsilon_s)) b c / epsilon^(1 - theta)
//! ```
//!
//! The length t_s is that of Theorem 6, for the error bound dist(x, X*) <= c (F(x) - F*)^theta.
//! Its guarantee is 2 epsilon, so epsilon is half the target. Without c, stages have `stage_length`.

use super::hops;
use crate::parts::*;

pub(crate) static FIXED: Part<dyn Schedule> = Part {
    name: "fixed-smooth",
    source: include_str!("smooth_term.rs"),
    parameters: || {
        vec![Parameter::new("accuracy", Range::Above(0.0), "epsilon, if not the target").optional()]
    },
    needs: Needs { target: |settings| settings.optional("accuracy").is_none(), ..Needs::NOTHING },
    build: |setup, problem| {
        let accuracy = (setup.settings.optional("accuracy").or(setup.target))
            .ok_or_else(|| Unsupported::new("fixed smoothing needs a target or an `accuracy`"))?;
        Ok(Box::new(Thirds::new(setup, problem, accuracy, Length::Given(f64::INFINITY))?))
    },
};

pub(crate) static STAGES: Part<dyn Schedule> = Part {
    name: "hops-smooth",
    source: include_str!("smooth_term.rs"),
    parameters: || {
        let constant = "c of the error bound, with which Theorem 6 replaces `stage_length`";
        let bound = vec![
            Parameter::new("error_constant", Range::Above(0.0), constant).optional(),
            Parameter::new("error_exponent", Range::Within(0.0, 1.0), "its theta").default(1.0),
        ];
        [(hops::PART.parameters)(), bound].concat()
    },
    needs: Needs { target: length_needs_target, ..Needs::NOTHING },
    build: stages,
};

fn length_needs_target(settings: &Settings) -> bool {
    settings.optional("error_constant").is_some() && settings.number("error_exponent") < 1.0
}

enum Length {
    Given(f64),
    /// b c / epsilon^(1 - theta)
    Theorem(f64),
}

struct Thirds {
    /// epsilon_s
    accuracy: f64,
    factor: f64,
    length: Length,
    taken: f64,
    /// D^2
    radius_squared: f64,
    /// |A|^2
    norm_squared: f64,
    /// M
    smooth_term: f64,
}

fn stages(setup: Setup, problem: &dyn Smoothed) -> Result<Box<dyn Schedule>, Unsupported> {
    let (settings, factor) = (setup.settings, setup.settings.number("factor"));
    if length_needs_target(settings) && setup.target.is_none() {
        return Err(Unsupported::new("with theta below 1, the stage length needs a target"));
    }
    let power = setup
        .target
        .map_or(1.0, |target| (0.5 * target).powf(1.0 - settings.number("error_exponent")));
    let length = match settings.optional("error_constant") {
        Some(constant) => Length::Theorem(factor * constant / power),
        None => Length::Given(settings.number("stage_length")),
    };
    let first = Thirds::new(setup, problem, hops::initial_gap(setup)? / factor, length)?;
    Ok(Box::new(Thirds { factor, ..first }))
}

impl Thirds {
    fn new(
        setup: Setup,
        problem: &dyn Smoothed,
        accuracy: f64,
        length: Length,
    ) -> Result<Self, Unsupported> {
        let smooth_term = setup.problem.smoothness().smooth_term;
        if smooth_term == 0.0 {
            return Err(Unsupported::new(
                "this problem has no smooth term: try `apg-d` or `hops-d`",
            ));
        }
        Ok(Self {
            accuracy,
            factor: 1.0,
            length,
            taken: 0.0,
            radius_squared: radius_squared(problem)?,
            norm_squared: problem.constants().alpha,
            smooth_term,
        })
    }

    /// t_s
    fn length(&self) -> f64 {
        let nonsmooth = 9.0 * self.radius_squared * self.norm_squared;
        match self.length {
            Length::Given(length) => length,
            Length::Theorem(unit) => {
                unit * nonsmooth.max(6.0 * self.smooth_term * self.accuracy).sqrt()
            }
        }
    }
}

impl Schedule for Thirds {
    fn smoothing(&self) -> f64 {
        (2.0 * self.accuracy / (3.0 * self.radius_squared)).max(LEAST_SMOOTHING)
    }

    fn advance(&mut self, _: &mut dyn Smoothed, _: &dyn Inner) -> bool {
        self.taken += 1.0;
        let ends = self.taken >= self.length();
        if ends {
            (self.accuracy, self.taken) = (self.accuracy / self.factor, 0.0);
        }
        ends
    }
}
