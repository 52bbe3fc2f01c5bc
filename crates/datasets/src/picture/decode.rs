//! Decoding within limits on size and memory.

use std::io::Cursor;

use image::codecs::png::PngDecoder;
use image::metadata::Orientation;
use image::{ImageDecoder, ImageError, ImageFormat, ImageReader, Limits};

use super::Failure;
use super::samples::{Samples, value};
use crate::memory;

pub(crate) const MOST_PIXELS: u64 = 100_000_000;
/// The most pixels at 16 bytes each, twice, since the TIFF decoder keeps a copy.
pub(super) const MOST_BYTES: u64 = 32 * MOST_PIXELS;
pub(super) const SEVERAL: &str = "it has several pages or frames; save each alone";

pub(super) struct Decoded {
    pub(super) samples: Samples,
    pub(super) orientation: Orientation,
    pub(super) profile: Option<Vec<u8>>,
}

/// Decodes with the image crate.
pub(super) fn common(bytes: &[u8], format: ImageFormat) -> Result<Decoded, Failure> {
    let mut reader = ImageReader::with_format(Cursor::new(bytes), format);
    let mut limits = Limits::default();
    limits.max_alloc = Some(MOST_BYTES);
    reader.limits(limits);
    let mut decoder = reader.into_decoder().map_err(explained)?;
    let (height, width) = check_size(decoder.dimensions())?;
    check_whole(bytes, format)?;
    let (orientation, profile) = (decoder.orientation()?, decoder.icc_profile()?);
    let colour = decoder.color_type();
    let stride = usize::from(colour.channel_count());
    let bits = 8 * (colour.bytes_per_pixel() / colour.channel_count());

    // Decoders abort when they lack memory. None needs more than the values, which come after it.
    let count = height * width * stride;
    let mut stored = zeros(decoder.total_bytes() as usize)?;
    std::hint::black_box(memory::room::<f64>(count)?);
    decoder.read_image(&mut stored).map_err(explained)?;
    let values = memory::filled(count, |at| value(&stored, bits, at))?;
    Ok(Decoded { samples: Samples { height, width, stride, bits, values }, orientation, profile })
}

/// The height and the width, if they are within the limit.
pub(super) fn check_size((width, height): (u32, u32)) -> Result<(usize, usize), Failure> {
    if !(1..=MOST_PIXELS).contains(&(u64::from(width) * u64::from(height))) {
        return Err(format!("it is {height} x {width}; use 1 to {MOST_PIXELS} pixels").into());
    }
    Ok((height as usize, width as usize))
}

/// A buffer that costs nothing until it is written, in case a header promises more than is there.
pub(super) fn zeros(count: usize) -> Result<Vec<u8>, Failure> {
    std::hint::black_box(memory::room::<u8>(count)?);
    Ok(vec![0; count])
}

fn explained(error: ImageError) -> Failure {
    match error {
        ImageError::Unsupported(_) => format!("{error}; convert it to PNG").into(),
        _ => error.into(),
    }
}

/// Refuses the files of which a decoder would give a part in silence.
fn check_whole(bytes: &[u8], format: ImageFormat) -> Result<(), Failure> {
    match format {
        ImageFormat::Png if PngDecoder::new(Cursor::new(bytes))?.is_apng()? => Err(SEVERAL.into()),
        ImageFormat::Jpeg if !reaches_end(bytes) => Err("the file is cut off".into()),
        _ => Ok(()),
    }
}

/// Whether a JPEG file has its end marker. Segments are stepped over, since a thumbnail in one has
/// an end marker of its own.
fn reaches_end(mut bytes: &[u8]) -> bool {
    loop {
        let step = match *bytes {
            [] => return false,
            [0xff, 0xd9, ..] => return true,
            [0xff, 0xc0..=0xcf | 0xda..=0xfe, high, low, ..] => {
                2 + usize::from(u16::from_be_bytes([high, low]))
            }
            _ => 1,
        };
        bytes = bytes.get(step..).unwrap_or_default();
    }
}
