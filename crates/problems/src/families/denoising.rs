//! Total variation denoising (Rudin, Osher and Fatemi, 1992), discretised as by Chambolle and
//! Pock (2011) and in equation 34 of the HOPS paper:
//!
//! ```text
//! minimise TV(x) + (lambda / 2) |x - noisy|^2
//! ```
//!
//! TV is isotropic, and the channels of a pixel share one norm. Solvers start at the noisy picture.

use crate::error::{require, require_positive};
use crate::fused::VariationKernels;
use crate::limits::room_for;
use crate::random::Draw;
use crate::settings::{Parameter, Range, Settings};
use crate::{Data, Family, Input, Problem, ProblemError, View};
use smoothbench_linalg::{ByChannel, ImageGradient, Operator, random_access_copy, zeros};
use smoothbench_smoothers::{ElasticNet, GroupNorm};

/// Denoising of pictures of one shape. Pixels go row by row, the channels of each together.
#[derive(Clone, Copy, Debug)]
pub struct Denoising {
    height: usize,
    width: usize,
    channels: usize,
}

impl Denoising {
    /// For pictures of this shape.
    pub fn new(height: usize, width: usize, channels: usize) -> Self {
        Self { height, width, channels }
    }

    /// The problem of denoising `pixels`. A larger `lambda` stays closer to them.
    ///
    /// # Errors
    /// If the picture is empty, not finite or of another shape, `lambda` is not positive, or memory
    /// is short.
    pub fn problem(&self, pixels: &[f64], lambda: f64) -> Result<Problem, ProblemError> {
        let Self { height, width, channels } = *self;
        let size = height.checked_mul(width).and_then(|area| area.checked_mul(channels));
        require(size == Some(pixels.len()) && !pixels.is_empty(), || {
            format!(
                "{} numbers do not make a {height} x {width} x {channels} picture",
                pixels.len()
            )
        })?;
        require_positive(lambda)?;
        room_for(3.0 * pixels.len() as f64, || {
            format!("denoising a {height} x {width} x {channels} picture")
        })?;
        let mut noisy = zeros(pixels.len());
        self.order().apply(pixels, &mut noisy);
        let grid = ImageGradient::new(height, width, channels);
        let fidelity = ElasticNet::squared_distance(lambda, random_access_copy(&noisy))?;
        let norm = GroupNorm::new(height, 2 * channels, width);
        let problem = Problem::new(fidelity, norm, Box::new(grid))?.starting_at(noisy)?;
        let kernels = VariationKernels::new(self.order().shape, 1.0, false);
        Ok(problem.with_fused(kernels).by_channel(self.order()))
    }

    /// The pixels of a point of the problem, which keeps each channel of a row together.
    pub fn pixels(&self, point: &[f64]) -> Vec<f64> {
        let mut pixels = point.to_vec();
        self.order().adjoint(point, &mut pixels);
        pixels
    }

    fn order(&self) -> ByChannel {
        ByChannel { shape: [self.height, self.width, self.channels] }
    }
}

pub(super) fn family() -> Family {
    let about = "TV(x) + (lambda/2) |x - h|^2, where h is a picture with Gaussian noise added";
    Family::new("denoising", about, include_str!("denoising.rs"), build)
        .reading(Input::Picture)
        .with(Parameter::new("lambda", Range::Above(0.0), "the weight of the data term"))
        .with(Parameter::new("noise", Range::AtLeast(0.0), "its standard deviation").default(0.0))
}

fn build(settings: &Settings, data: Data, seed: u64) -> Result<Problem, ProblemError> {
    let Data::Picture { height, width, channels, pixels } = data else {
        return Err(ProblemError::new("denoising needs a picture"));
    };
    let (mut draw, noise) = (Draw::new(seed), settings.number("noise"));
    room_for(pixels.len() as f64, || format!("a noisy {height} x {width} x {channels} picture"))?;
    let noisy: Vec<f64> = pixels.iter().map(|pixel| pixel + noise * draw.normal()).collect();
    let model = Denoising::new(height, width, channels);
    Ok(model.problem(&noisy, settings.number("lambda"))?.with_views(move |x| {
        let shape = [height, width, channels];
        let views = [("noisy", noisy.clone()), ("denoised", model.pixels(x))];
        views.map(|(name, values)| View { name, shape, signed: false, values }).into()
    }))
}
