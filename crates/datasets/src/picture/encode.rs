//! Writes new pixels with the depth, the alpha channel and the colour profile of their source.

use std::io::Cursor;
use std::path::Path;

use image::codecs::jpeg::JpegEncoder;
use image::codecs::png::PngEncoder;
use image::codecs::tiff::TiffEncoder;
use image::{ExtendedColorType, ImageEncoder, ImageFormat};
use tiff::encoder::colortype::Gray32Float;
use tiff::tags::Tag;

use super::{Failure, Picture, PictureFile};
use crate::Error;
use crate::format::has_extension;

const JPEG_QUALITY: u8 = 95;
const JPEG_LONGEST_SIDE: usize = 65535;

/// Makes files like a source picture's, in a format that is known to hold it.
#[derive(Debug)]
pub struct PictureWriter<'a> {
    /// What the format cannot keep, to be shown to the user.
    pub notes: Vec<String>,
    source: &'a PictureFile,
    path: &'a Path,
    format: ImageFormat,
    bits: u8,
    channels: usize,
    alpha: Option<&'a [f64]>,
}

impl PictureFile {
    /// A writer for the format that the extension of `path` names.
    ///
    /// # Errors
    ///
    /// If the extension is unknown, or the format would lose colour or transparency.
    pub fn writer<'a>(&'a self, path: &'a Path) -> Result<PictureWriter<'a>, Error> {
        let Picture { height, width, mut channels, .. } = self.picture;
        let refuse = |cause| Err(Error::file(path, cause));
        let is = |extensions: &[&str]| has_extension(path, extensions);
        let (format, most_bits) = match () {
            () if is(&["png"]) => (ImageFormat::Png, 16),
            () if is(&["tif", "tiff"]) => (ImageFormat::Tiff, 32),
            () if is(&["pgm", "ppm", "pnm"]) => (ImageFormat::Pnm, 16),
            () if is(&["jpg", "jpeg"]) => (ImageFormat::Jpeg, 8),
            () => return refuse("end the name in .png, .tif, .pgm, .ppm or .jpg"),
        };
        let mut notes = Vec::new();
        let mut note = |note: &str| notes.push(format!("{}: {note}", path.display()));
        let (bits, mut alpha) = (self.bits.min(most_bits), self.alpha.as_deref());
        if bits < self.bits {
            note(&format!("the file holds {bits} bits a sample, of the source's {}", self.bits));
        }
        if bits < 32 && self.picture.range() != (0.0, 1.0) {
            note("values outside [0, 1] are clipped; TIFF keeps them");
        }
        if matches!(format, ImageFormat::Pnm | ImageFormat::Jpeg)
            && let Some(values) = alpha.take()
        {
            if values.iter().any(|&value| value < 1.0) {
                return refuse(
                    "the format cannot hold the picture's transparency; use PNG or TIFF",
                );
            }
            note("the format has no alpha channel; the source's is wholly opaque and is left out");
        }
        if channels == 3 && is(&["pgm"]) {
            return refuse("PGM is grey and the picture has colour; use .ppm");
        }
        if channels == 1 && (is(&["ppm"]) || (format == ImageFormat::Tiff && alpha.is_some())) {
            note("grey is written as three equal channels");
            channels = 3;
        }
        if format == ImageFormat::Jpeg {
            if height.max(width) > JPEG_LONGEST_SIDE {
                return refuse("a side of a JPEG has at most 65535 pixels; use PNG or TIFF");
            }
            note("JPEG is lossy, so the file differs from the solution; PNG and TIFF only round");
        }
        if self.profile.is_some()
            && (format == ImageFormat::Pnm || channels != self.picture.channels)
        {
            note("the source's colour profile is left out");
        }
        Ok(PictureWriter { notes, source: self, path, format, bits, channels, alpha })
    }
}

impl PictureWriter<'_> {
    /// The bytes of the file with these pixels. Integer samples are clipped and rounded.
    ///
    /// # Errors
    ///
    /// If the pixels are not as many as the source's, or the encoder fails.
    pub fn encode(&self, pixels: &[f64]) -> Result<Vec<u8>, Error> {
        let refuse = |cause| Error::file(self.path, format!("cannot make the picture: {cause}"));
        self.bytes(pixels).map_err(refuse)
    }

    fn bytes(&self, pixels: &[f64]) -> Result<Vec<u8>, Failure> {
        let Picture { height, width, .. } = self.source.picture;
        if pixels.len() != self.source.picture.pixels.len() {
            return Err("the shapes differ".into());
        }
        let (samples, mut file) = (self.samples(pixels), Vec::new());
        match self.format {
            ImageFormat::Png => self.run(PngEncoder::new(&mut file), &samples)?,
            ImageFormat::Tiff if self.bits == 32 && self.channels == 1 => {
                self.floating_grey(&mut file, pixels)?;
            }
            ImageFormat::Tiff => self.run(TiffEncoder::new(Cursor::new(&mut file)), &samples)?,
            ImageFormat::Jpeg => {
                self.run(JpegEncoder::new_with_quality(&mut file, JPEG_QUALITY), &samples)?;
            }
            // The image crate writes no 16-bit PPM.
            _ => {
                let (kind, white) = (5 + self.channels / 3, (1_u32 << self.bits) - 1);
                file.extend(format!("P{kind}\n{width} {height}\n{white}\n").bytes().chain(samples));
            }
        }
        Ok(file)
    }

    /// The samples as bytes: big-endian for PNM, and in this machine's order for an encoder.
    fn samples(&self, pixels: &[f64]) -> Vec<u8> {
        let mut bytes = Vec::new();
        for (index, pixel) in pixels.chunks(self.source.picture.channels).enumerate() {
            let colour = pixel.iter().cycle().take(self.channels);
            for value in colour.chain(self.alpha.map(|alpha| &alpha[index])) {
                // A conversion to an integer clips.
                let deep = (value * 65535.0).round() as u16;
                match (self.bits, self.format) {
                    (8, _) => bytes.push((value * 255.0).round() as u8),
                    (16, ImageFormat::Pnm) => bytes.extend(deep.to_be_bytes()),
                    (16, _) => bytes.extend(deep.to_ne_bytes()),
                    _ => bytes.extend((*value as f32).to_ne_bytes()),
                }
            }
        }
        bytes
    }

    /// The image crate writes only colour in floating point.
    fn floating_grey(&self, file: &mut Vec<u8>, pixels: &[f64]) -> Result<(), Failure> {
        let Picture { height, width, .. } = self.source.picture;
        let mut encoder = tiff::encoder::TiffEncoder::new(Cursor::new(file))?;
        let mut page = encoder.new_image::<Gray32Float>(width as u32, height as u32)?;
        if let Some(profile) = &self.source.profile {
            page.encoder().write_tag(Tag::IccProfile, &profile[..])?;
        }
        Ok(page.write_data(&Vec::from_iter(pixels.iter().map(|&value| value as f32)))?)
    }

    fn run(&self, mut encoder: impl ImageEncoder, samples: &[u8]) -> Result<(), Failure> {
        use ExtendedColorType::{L8, L16, La8, La16, Rgb8, Rgb16, Rgb32F, Rgba8, Rgba16, Rgba32F};
        let Picture { height, width, channels, .. } = self.source.picture;
        let kinds = match self.bits {
            8 => [L8, La8, Rgb8, Rgba8],
            16 => [L16, La16, Rgb16, Rgba16],
            // Grey has a writer of its own.
            _ => [Rgb32F, Rgba32F, Rgb32F, Rgba32F],
        };
        if let Some(profile) = self.source.profile.as_ref().filter(|_| channels == self.channels) {
            encoder.set_icc_profile(profile.clone())?;
        }
        let kind = kinds[self.channels - usize::from(self.alpha.is_none())];
        Ok(encoder.write_image(samples, width as u32, height as u32, kind)?)
    }
}
