//! TIFF files, with the kinds that the image crate refuses: a palette, grey with alpha, and floating
//! point other than 32-bit colour.

use std::io::Cursor;

use image::ImageFormat;
use image::metadata::Orientation;
use tiff::ColorType::{Gray, Multiband, RGB, RGBA};
use tiff::decoder::{Decoder, Limits};
use tiff::tags::{ByteOrder, SampleFormat, Tag};

use super::Failure;
use super::decode::{self, Decoded, SEVERAL};
use super::samples::{Samples, value};
use crate::memory;

type Tiff<'a> = Decoder<Cursor<&'a [u8]>>;

/// Values of the tags PhotometricInterpretation and ExtraSamples (TIFF 6.0).
const GREY: u8 = 1;
const PALETTE: u16 = 3;
const MULTIPLIED_ALPHA: u16 = 1;
const PLAIN_ALPHA: u16 = 2;

pub(super) fn read(mut bytes: Vec<u8>) -> Result<Decoded, Failure> {
    let mut tiff = open(&bytes)?;
    if tiff.more_images() {
        return Err(SEVERAL.into());
    }
    decode::check_size(tiff.dimensions()?)?;
    let orientation = tiff.find_tag_unsigned(Tag::Orientation)?.and_then(Orientation::from_exif);
    let profile = tiff.get_tag_u8_vec(Tag::IccProfile).ok();
    let extra = tiff.find_tag_unsigned_vec::<u16>(Tag::ExtraSamples)?.unwrap_or_default();
    let has_alpha = matches!(extra[..], [MULTIPLIED_ALPHA | PLAIN_ALPHA]);

    let mut samples = if tiff.find_tag_unsigned(Tag::PhotometricInterpretation)? == Some(PALETTE) {
        let colours = tiff.get_tag_u16_vec(Tag::ColorMap)?;
        let place = interpretation_place(&mut tiff, &bytes).ok_or("its directory is damaged")?;
        // The decoder takes no palette, but gives the indices once the file calls them grey.
        bytes[place] = GREY;
        look_up(open(&bytes)?, &colours)?
    } else {
        match tiff.colortype()? {
            Multiband { bit_depth, num_samples: 2 } if has_alpha => plain(tiff, 2, bit_depth)?,
            Multiband { .. } => return Err("it has several bands; save each alone".into()),
            Gray(bits @ (32 | 64)) => plain(tiff, 1, bits)?,
            RGB(64) => plain(tiff, 3, 64)?,
            RGBA(64) => plain(tiff, 4, 64)?,
            _ => decode::common(&bytes, ImageFormat::Tiff)?.samples,
        }
    };
    if extra == [MULTIPLIED_ALPHA] && samples.stride % 2 == 0 {
        samples.divide_by_alpha();
    }
    Ok(Decoded { samples, orientation: orientation.unwrap_or(Orientation::NoTransforms), profile })
}

fn open(bytes: &[u8]) -> Result<Tiff<'_>, Failure> {
    let mut limits = Limits::default();
    limits.intermediate_buffer_size = limits.intermediate_buffer_size.max(bytes.len());
    Ok(Decoder::new(Cursor::new(bytes))?.with_limits(limits))
}

/// Where the low byte of the tag PhotometricInterpretation is.
fn interpretation_place(tiff: &mut Tiff, bytes: &[u8]) -> Option<usize> {
    let big_endian = tiff.byte_order() == ByteOrder::BigEndian;
    let is_big_tiff = bytes[2 + usize::from(big_endian)] == 43;
    let (first, size, offset) = if is_big_tiff { (8, 20, 12) } else { (2, 12, 8) };
    let start = usize::try_from(tiff.ifd_pointer()?.0).ok()?.checked_add(first)?;
    // Tag 262, of the type SHORT.
    let wanted = if big_endian { [1, 6, 0, 3] } else { [6, 1, 3, 0] };
    let entry = bytes.get(start..)?.chunks_exact(size).position(|own| own.starts_with(&wanted))?;
    Some(start + entry * size + offset + usize::from(big_endian))
}

/// The stored bytes of all planes, the height and the width.
fn raw(tiff: &mut Tiff) -> Result<(Vec<u8>, usize, usize), Failure> {
    let (width, height) = tiff.dimensions()?;
    let mut bytes = decode::zeros(tiff.image_buffer_layout()?.complete_len)?;
    tiff.read_image_bytes(&mut bytes)?;
    Ok((bytes, height as usize, width as usize))
}

fn plain(mut tiff: Tiff, stride: usize, bits: u8) -> Result<Samples, Failure> {
    let layout = tiff.image_buffer_layout()?;
    let kind = (layout.sample_format, bits);
    if !matches!(kind, (SampleFormat::Uint, 8 | 16) | (SampleFormat::IEEEFP, 32 | 64)) {
        return Err("save its samples in 8 or 16 unsigned bits, or in floating point".into());
    }
    let (bytes, height, width) = raw(&mut tiff)?;
    let area = height * width;
    let place = |at: usize| if layout.planes > 1 { at % stride * area + at / stride } else { at };
    let values = memory::filled(area * stride, |at| value(&bytes, bits, place(at)))?;
    Ok(Samples { height, width, stride, bits, values })
}

/// `colours` lists all reds, then all greens, then all blues.
fn look_up(mut tiff: Tiff, colours: &[u16]) -> Result<Samples, Failure> {
    let depth = match tiff.colortype()? {
        Gray(depth @ (1 | 2 | 4 | 8)) if colours.len() == 3 << depth => usize::from(depth),
        _ => return Err("its palette is damaged or of an unusual kind; convert it to PNG".into()),
    };
    let (bytes, height, width) = raw(&mut tiff)?;
    // Writers widen an 8-bit colour by a factor of 257, 256 or, against the standard, 1.
    let is_narrow =
        |factor: &u16| colours.iter().all(|own| own % factor == 0 && own / factor < 256);
    let factor = [257, 256, 1].into_iter().find(is_narrow);
    let (bits, white) = factor.map_or((16, 65535), |factor| (8, 255 * factor));
    let row_bits = (width * depth).next_multiple_of(8);
    let values = memory::filled(height * width * 3, |at| {
        let bit = at / 3 / width * row_bits + at / 3 % width * depth;
        let index = usize::from(bytes[bit / 8] << (bit % 8) >> (8 - depth));
        f64::from(colours[((at % 3) << depth) + index]) / f64::from(white)
    })?;
    Ok(Samples { height, width, stride: 3, bits, values })
}
