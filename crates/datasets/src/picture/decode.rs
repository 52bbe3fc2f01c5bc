//! From a picture's file to its numbers.

use std::fs::File;
use std::io::{Cursor, Read};
use std::path::Path;

use image::codecs::png::PngDecoder;
use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits};
use tiff::decoder::Decoder as Tiff;
use tiff::tags::Tag;

use super::{Failure, Picture, PictureFile};

const MOST_PIXELS: u64 = 100_000_000;
/// The most pixels at 16 bytes each, twice, since the TIFF decoder keeps a copy.
const MOST_BYTES: u64 = 32 * MOST_PIXELS;

pub(super) fn read(path: &Path) -> Result<PictureFile, Failure> {
    let (mut file, mut bytes) = (File::open(path)?, Vec::new());
    file.by_ref().take(16).read_to_end(&mut bytes)?;
    let format = image::guess_format(&bytes).ok().filter(ImageFormat::reading_enabled);
    let format = format.ok_or("it is not PNG, TIFF, PGM, PPM or JPEG; convert it to one")?;
    file.take(MOST_BYTES).read_to_end(&mut bytes)?;

    let mut reader = ImageReader::with_format(Cursor::new(&bytes), format);
    let mut limits = Limits::default();
    limits.max_alloc = Some(MOST_BYTES);
    reader.limits(limits);
    let mut decoder = reader.into_decoder().map_err(explained)?;
    let (width, height) = decoder.dimensions();
    if !(1..=MOST_PIXELS).contains(&(u64::from(width) * u64::from(height))) {
        return Err(format!("it is {height} x {width}; use 1 to {MOST_PIXELS} pixels").into());
    }
    check_whole(&bytes, format)?;
    let orientation = decoder.orientation()?;
    let profile = match format {
        // The image crate passes over a profile that is large beside the picture.
        ImageFormat::Tiff => Tiff::new(Cursor::new(&bytes))?.get_tag_u8_vec(Tag::IccProfile).ok(),
        _ => decoder.icc_profile()?,
    };
    let mut image = DynamicImage::from_decoder(decoder).map_err(explained)?;
    image.apply_orientation(orientation);
    let mut file = numbers(image)?;
    if orientation != Orientation::NoTransforms {
        file.notes.push(format!("{}: turned upright, as its EXIF data ask", path.display()));
    }
    // A CMYK profile does not describe the RGB that the decoder gives.
    let space: &[u8] = if file.picture.channels == 1 { b"GRAY" } else { b"RGB " };
    file.profile = profile.filter(|profile| profile.get(16..20) == Some(space));
    Ok(file)
}

fn explained(error: ImageError) -> Failure {
    match error {
        ImageError::Unsupported(_) => format!("{error}; convert it to PNG").into(),
        _ => error.into(),
    }
}

/// Refuses the files of which a decoder would give a part in silence.
fn check_whole(bytes: &[u8], format: ImageFormat) -> Result<(), Failure> {
    let several = match format {
        ImageFormat::Tiff => Tiff::new(Cursor::new(bytes))?.more_images(),
        ImageFormat::Png => PngDecoder::new(Cursor::new(bytes))?.is_apng()?,
        ImageFormat::Jpeg if !reaches_end(bytes) => return Err("the file is cut off".into()),
        _ => false,
    };
    if several { Err("it has several pages or frames; save each alone".into()) } else { Ok(()) }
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

fn numbers(image: DynamicImage) -> Result<PictureFile, Failure> {
    let (height, width, colour) = (image.height() as usize, image.width() as usize, image.color());
    let stride = usize::from(colour.channel_count());
    let samples = match (image.as_flat_samples_u16(), image.as_flat_samples_f32()) {
        (Some(flat), _) => scaled(flat.samples, 65535.0)?,
        (_, Some(flat)) => scaled(flat.samples, 1.0)?,
        _ => scaled(image.as_bytes(), 255.0)?,
    };
    if let Some(value) = samples.iter().find(|&value| !(0.0..=1.0).contains(value)) {
        return Err(format!("it holds the value {value}; scale it to [0, 1]").into());
    }
    let channels = stride - usize::from(colour.has_alpha());
    let part = |from, to| samples.chunks(stride).flat_map(|all| &all[from..to]).copied().collect();
    let (pixels, alpha) = match colour.has_alpha() {
        true => (part(0, channels), Some(part(channels, stride))),
        false => (samples, None),
    };
    let bits = 8 * (colour.bytes_per_pixel() / colour.channel_count());
    let picture = Picture { height, width, channels, pixels };
    Ok(PictureFile { picture, notes: Vec::new(), alpha, bits, profile: None })
}

fn scaled<T: Copy + Into<f64>>(samples: &[T], white: f64) -> Result<Vec<f64>, Failure> {
    let mut values = Vec::new();
    values.try_reserve_exact(samples.len()).map_err(|_| "it does not fit in memory")?;
    values.extend(samples.iter().map(|&sample| sample.into() / white));
    Ok(values)
}
