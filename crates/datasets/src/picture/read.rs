//! From a picture's file to its numbers.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use image::ImageFormat;
use image::metadata::Orientation;

use super::decode::{Decoded, MOST_BYTES, common};
use super::{Failure, PictureFile, tagged};
use crate::Error;

impl PictureFile {
    /// Reads a PNG, TIFF, PNM or JPEG file, known by its first bytes.
    ///
    /// 8-bit values are divided by 255 and 16-bit values by 65535. Floating point is kept.
    ///
    /// # Errors
    ///
    /// If the file is unreadable or damaged, has several pages or over 100 million pixels, or
    /// holds a value that is not finite.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let refuse = |cause| Error::file(path, format!("cannot read the picture: {cause}"));
        read(path).map_err(refuse)
    }
}

/// The format of a picture that starts with these bytes.
pub(crate) fn format(head: &[u8]) -> Option<ImageFormat> {
    let is_big_tiff = head.starts_with(b"II+\0") || head.starts_with(b"MM\0+");
    let format = image::guess_format(head).ok().filter(ImageFormat::reading_enabled);
    format.or(is_big_tiff.then_some(ImageFormat::Tiff))
}

fn read(path: &Path) -> Result<PictureFile, Failure> {
    let (mut file, mut bytes) = (File::open(path)?, Vec::new());
    file.by_ref().take(16).read_to_end(&mut bytes)?;
    let format =
        format(&bytes).ok_or("it is not PNG, TIFF, PGM, PPM or JPEG; convert it to one")?;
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
