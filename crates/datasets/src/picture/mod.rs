//! Pictures as numbers in [0, 1].

mod decode;
mod encode;

use std::path::Path;

use crate::Error;
pub use encode::PictureWriter;

type Failure = Box<dyn std::error::Error>;

/// A grey or colour picture.
#[derive(Clone, Debug, PartialEq)]
pub struct Picture {
    /// The number of rows.
    pub height: usize,
    /// The number of columns.
    pub width: usize,
    /// 1 for grey; 3 for red, green and blue.
    pub channels: usize,
    /// Values in [0, 1], row by row, channels interleaved.
    pub pixels: Vec<f64>,
}

/// A picture, and what else of its file a processed copy should keep.
#[derive(Clone, Debug)]
pub struct PictureFile {
    /// The picture, upright and without its alpha channel.
    pub picture: Picture,
    /// What the reader did to the picture, to be shown to the user.
    pub notes: Vec<String>,
    alpha: Option<Vec<f64>>,
    /// Of a sample: 8, 16, or 32 for floating point.
    bits: u8,
    /// The ICC colour profile.
    profile: Option<Vec<u8>>,
}

impl PictureFile {
    /// Reads a PNG, TIFF, PNM or JPEG file, known by its first bytes.
    ///
    /// 8-bit values are divided by 255 and 16-bit values by 65535.
    ///
    /// # Errors
    ///
    /// If the file is unreadable or damaged, has several pages or over 100 million pixels, or
    /// holds floating-point values outside [0, 1].
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let refuse = |cause| Error::file(path, format!("cannot read the picture: {cause}"));
        decode::read(path).map_err(refuse)
    }
}

/// The picture of [`PictureFile::read`] alone.
///
/// # Errors
///
/// As [`PictureFile::read`].
pub fn read_picture(path: impl AsRef<Path>) -> Result<Picture, Error> {
    PictureFile::read(path).map(|file| file.picture)
}
