//! A synthetic picture with what denoising meets in a photograph: smooth shading (the sky), sharp
//! edges (discs and blocks), thin lines (poles), and regular and random texture (stripes, ground).

use super::random::Random;
use crate::Picture;

const HORIZON: f64 = 0.62;
const OBJECTS: usize = 15;

/// Lengths are shares of the picture's side, as [across, down].
struct Object {
    centre: [f64; 2],
    radius: [f64; 2],
    round: bool,
    striped: bool,
    tone: f64,
    shading: f64,
}

impl Object {
    fn draw(number: usize, random: &mut Random) -> Self {
        let centre = [random.between(0.08, 0.92), random.between(0.2, 0.8)];
        // Later objects lie on top, so they are smaller. The last three are poles.
        let size = 0.2 - 0.012 * number as f64;
        let radius = match OBJECTS - number {
            ..=3 => [0.005, random.between(0.15, 0.3)],
            _ => [(); 2].map(|()| size * random.between(0.5, 1.0)),
        };
        let (tone, shading) = (random.between(0.05, 0.9), random.between(-0.1, 0.1));
        let (round, striped) = (number % 3 == 1, number % 4 == 3);
        Self { centre, radius, round, striped, tone, shading }
    }

    fn tone_at(&self, across: f64, down: f64) -> Option<f64> {
        let x = (across - self.centre[0]) / self.radius[0];
        let y = (down - self.centre[1]) / self.radius[1];
        let reach = if self.round { x * x + y * y } else { x.abs().max(y.abs()) };
        let stripe = if self.striped { ((across + down) * 30.0).fract() - 0.5 } else { 0.0 };
        (reach < 1.0).then_some(self.tone + self.shading * (x + y) + 0.4 * stripe.abs())
    }
}

/// The scene for `name`, in 8-bit levels. All channels are equal.
pub(super) fn paint(name: &str, height: usize, width: usize, channels: usize) -> Picture {
    let mut random = Random::new("scene", name);
    let objects: Vec<_> = (0..OBJECTS).map(|number| Object::draw(number, &mut random)).collect();
    let mut pixels = Vec::with_capacity(height * width * channels);
    for row in 0..height {
        let mut grain = 0.0;
        for column in 0..width {
            let (across, down) = (column as f64 / width as f64, row as f64 / height as f64);
            grain = 0.6 * grain + 0.04 * random.bell();
            let backdrop = if down < HORIZON + 0.1 * across * (1.0 - across) {
                0.6 + 0.25 * down + 0.3 * across * (1.0 - across)
            } else {
                0.25 + 0.2 * down + grain
            };
            let front = objects.iter().rev().find_map(|object| object.tone_at(across, down));
            let level = (255.0 * front.unwrap_or(backdrop).clamp(0.0, 1.0)).round();
            pixels.extend(std::iter::repeat_n(level / 255.0, channels));
        }
    }
    Picture { height, width, channels, pixels }
}
