//! Decoded samples of any format, and their way to a [`PictureFile`].

use image::metadata::Orientation;

use super::{Failure, Picture, PictureFile};
use crate::memory;

/// A picture as its file stores it: row by row, with any alpha last in each pixel.
pub(super) struct Samples {
    pub(super) height: usize,
    pub(super) width: usize,
    /// Of a pixel: 1 or 3, and one more with alpha.
    pub(super) stride: usize,
    pub(super) bits: u8,
    pub(super) values: Vec<f64>,
}

/// The value of the sample at `index` in the machine's byte order. Integers end at 1.
pub(super) fn value(bytes: &[u8], bits: u8, index: usize) -> f64 {
    match bits {
        8 => f64::from(bytes[index]) / 255.0,
        16 => f64::from(u16::from_ne_bytes(bytes.as_chunks().0[index])) / 65535.0,
        32 => f32::from_ne_bytes(bytes.as_chunks().0[index]).into(),
        _ => f64::from_ne_bytes(bytes.as_chunks().0[index]),
    }
}

impl Samples {
    /// Turns colours that are stored multiplied by their alpha into plain ones.
    pub(super) fn divide_by_alpha(&mut self) {
        for pixel in self.values.chunks_exact_mut(self.stride) {
            if let [colour @ .., alpha] = pixel
                && *alpha > 0.0
            {
                colour.iter_mut().for_each(|value| *value /= *alpha);
            }
        }
    }

    /// The upright picture, with its alpha set apart.
    pub(super) fn into_file(self, orientation: Orientation) -> Result<PictureFile, Failure> {
        if let Some(value) = self.values.iter().find(|value| !value.is_finite()) {
            return Err(format!("it holds the value {value}; make every pixel finite").into());
        }
        // EXIF numbers the orientations from 1 to 8, and the last four exchange the axes.
        let code = orientation.to_exif();
        let (height, width) =
            if code > 4 { (self.width, self.height) } else { (self.height, self.width) };
        let stored = |pixel: usize| {
            let (down, across) = (pixel / width, pixel % width);
            let (row, column) = if code > 4 { (across, down) } else { (down, across) };
            let row = if matches!(code, 3 | 4 | 6 | 7) { self.height - 1 - row } else { row };
            let column =
                if matches!(code, 2 | 3 | 7 | 8) { self.width - 1 - column } else { column };
            (row * self.width + column) * self.stride
        };
        let part = |first: usize, count: usize| {
            let sample = |at: usize| self.values[stored(at / count) + first + at % count];
            memory::filled(height * width * count, sample)
        };
        let channels = if self.stride < 3 { 1 } else { 3 };
        let alpha = (self.stride > channels).then(|| part(channels, 1)).transpose()?;
        let pixels = if alpha.is_none() && code == 1 { self.values } else { part(0, channels)? };
        let picture = Picture { height, width, channels, pixels };
        Ok(PictureFile { picture, notes: Vec::new(), alpha, bits: self.bits, profile: None })
    }
}
