//! Pictures as numbers, with 0 for black and 1 for white.

pub(crate) mod decode;
pub(crate) mod encode;
pub(crate) mod read;
mod samples;
mod tagged;

type Failure = Box<dyn std::error::Error>;

/// A grey or colour picture.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Picture {
    /// The number of rows.
    pub height: usize,
    /// The number of columns.
    pub width: usize,
    /// 1 for grey; 3 for red, green and blue.
    pub channels: usize,
    /// Row by row, channels interleaved. Only a floating-point file has values outside [0, 1].
    pub pixels: Vec<f64>,
}

impl Picture {
    /// The least interval that holds 0, 1 and every pixel.
    pub fn range(&self) -> (f64, f64) {
        self.pixels.iter().fold((0.0, 1.0), |(low, high), &x| (x.min(low), x.max(high)))
    }
}

/// A picture, and what else of its file a processed copy should keep.
#[derive(Clone, Debug)]
pub struct PictureFile {
    /// The picture, upright and without its alpha channel.
    pub picture: Picture,
    /// What the reader did to the picture, to be shown to the user.
    pub notes: Vec<String>,
    alpha: Option<Vec<f64>>,
    /// Of a sample: 8 or 16, or 32 or 64 for floating point.
    bits: u8,
    /// The ICC colour profile.
    profile: Option<Vec<u8>>,
}

impl PictureFile {
    /// A picture that comes from no file, to be written with so many bits a sample.
    pub(crate) fn plain(picture: Picture, bits: u8) -> Self {
        Self { picture, notes: Vec::new(), alpha: None, bits, profile: None }
    }
}
