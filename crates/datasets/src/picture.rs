//! Pictures as numbers in [0, 1].

use std::path::Path;

use image::{DynamicImage, ImageDecoder, ImageReader};

use crate::Error;

const MOST_PIXELS: u64 = 100_000_000;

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

/// Reads a PNG, TIFF, PNM or JPEG file, known by its first bytes.
///
/// 8-bit values are divided by 255 and 16-bit values by 65535. An alpha channel is left out.
///
/// # Errors
///
/// If the file is unreadable or damaged, has over 100 million pixels, or holds floating-point
/// values outside [0, 1].
pub fn read_picture(path: impl AsRef<Path>) -> Result<Picture, Error> {
    let path = path.as_ref();
    decode(path).map_err(|cause| Error::file(path, format!("cannot read the picture: {cause}")))
}

fn decode(path: &Path) -> Result<Picture, Box<dyn std::error::Error>> {
    let decoder = ImageReader::open(path)?.with_guessed_format()?.into_decoder()?;
    let (width, height) = decoder.dimensions();
    if !(1..=MOST_PIXELS).contains(&(u64::from(width) * u64::from(height))) {
        return Err(format!("it is {height} x {width}; use 1 to {MOST_PIXELS} pixels").into());
    }
    let image = DynamicImage::from_decoder(decoder)?;
    let colour = image.color();
    let pixels = match (colour.has_color(), colour.bytes_per_pixel() / colour.channel_count()) {
        (false, 1) => scaled(&image.into_luma8(), 255.0),
        (true, 1) => scaled(&image.into_rgb8(), 255.0),
        (false, 2) => scaled(&image.into_luma16(), 65535.0),
        (true, 2) => scaled(&image.into_rgb16(), 65535.0),
        _ => scaled(&image.into_rgb32f(), 1.0),
    };
    if let Some(value) = pixels.iter().find(|&value| !(0.0..=1.0).contains(value)) {
        return Err(format!("it holds the value {value}; scale it to [0, 1]").into());
    }
    let (height, width) = (height as usize, width as usize);
    Ok(Picture { height, width, channels: pixels.len() / (height * width), pixels })
}

fn scaled<T: Copy + Into<f64>>(samples: &[T], white: f64) -> Vec<f64> {
    samples.iter().map(|&sample| sample.into() / white).collect()
}
