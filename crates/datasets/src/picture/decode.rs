//! From a picture's file to its numbers.

use std::fs::File;
use std::io::{Cursor, Read};
use std::path::Path;

use image::codecs::png::PngDecoder;
use image::metadata::Orientation;
use image::{ImageDecoder, ImageError, ImageFormat, ImageReader, Limits};

use super::samples::{Samples, value};
use super::{Failure, PictureFile, tagged};
use crate::memory;

const MOST_PIXELS: u64 = 100_000_000;
/// The most pixels at 16 bytes each, twice, since the TIFF decoder keeps a copy.
const MOST_BYTES: u64 = 32 * MOST_PIXELS;
pub(super) const SEVERAL: &str = "it has several pages or frames; save each alone";

pub(super) struct Decoded {
    pub(super) samples: Samples,
    pub(super) orientation: Orientation,
    pub(super) profile: Option<Vec<u8>>,
}

pub(super) fn read(path: &Path) -> Result<PictureFile, Failure> {
    let (mut file, mut bytes) = (File::open(path)?, Vec::new());
    file.by_ref().take(16).read_to_end(&mut bytes)?;
    let is_big_tiff = bytes.starts_with(b"II+\0") || bytes.starts_with(b"MM\0+");
    let format = image::guess_format(&bytes).ok().filter(ImageFormat::reading_enabled);
    let format = format.or(is_big_tiff.then_some(ImageFormat::Tiff));
    let format = format.ok_or("it is not PNG, TIFF, PGM, PPM or JPEG; convert it to one")?;
    file.take(MOST_BYTES).read_to_end(&mut bytes)?;

    let Decoded { samples, orientation, profile } = match format {
        ImageFormat::Tiff => tagged::read(bytes)?,
        _ => common(&bytes, format)?,
    };
    let mut file = samples.into_file(orientation)?;
    let mut note = |note: &str| file.notes.push(format!("{}: {note}", path.display()));
    if orientation != Orientation::NoTransforms {
        note("turned upright, as its EXIF data ask");
    }
    let (low, high) = file.picture.range();
    if (low, high) != (0.0, 1.0) {
        note(&format!("its values span [{low}, {high}] and are not scaled; white is 1"));
    }
    // A CMYK profile does not describe the RGB that the decoder gives.
    let space: &[u8] = if file.picture.channels == 1 { b"GRAY" } else { b"RGB " };
    file.profile = profile.filter(|profile| profile.get(16..20) == Some(space));
    Ok(file)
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
