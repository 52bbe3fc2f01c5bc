//! Picture files against values worked by hand.

use std::path::Path;

use image::codecs::png::PngEncoder;
use image::metadata::Orientation;
use image::{DynamicImage, ExtendedColorType, ImageBuffer, ImageEncoder};
use smoothbench_datasets::PictureFile;

const GREY: [f64; 6] = [0.0, 0.2, 0.4, 0.6, 0.8, 1.0];

/// A file of `samples/pictures.py`.
fn sample(name: &str) -> PictureFile {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples").join(name);
    PictureFile::read(path).unwrap()
}

/// The file with its own pixels, in the format of `name`.
fn copy(file: &PictureFile, name: &str) -> Vec<u8> {
    file.writer(Path::new(name)).unwrap().encode(&file.picture.pixels).unwrap()
}

fn read(bytes: impl AsRef<[u8]>) -> Result<PictureFile, String> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    PictureFile::read(&file).map_err(|error| error.to_string())
}

#[test]
fn palettes_and_double_precision_give_the_same_colours() {
    let colours: Vec<f64> = (0..6).flat_map(|at| [GREY[at], GREY[5 - at], 0.2]).collect();
    for name in ["palette.png", "palette.tif", "palette-big-endian.tif", "double-colour.tif"] {
        let picture = sample(name).picture;
        assert_eq!((picture.height, picture.width, &picture.pixels), (2, 3, &colours), "{name}");
    }
}

#[test]
fn grey_keeps_its_alpha() {
    for name in ["grey-alpha.tif", "grey-alpha-planes.tif"] {
        let file = sample(name);
        assert_eq!(file.picture.pixels, GREY, "{name}");
        let written = image::load_from_memory(&copy(&file, "copy.png")).unwrap().to_luma_alpha8();
        assert_eq!(*written, [0, 255, 51, 204, 102, 153, 153, 102, 204, 51, 255, 0]);
    }
    assert_eq!(sample("multiplied.tif").picture.pixels, GREY);
}

#[test]
fn floating_point_grey_is_kept_past_black_and_white() {
    let file = sample("float-grey.tif");
    assert_eq!(file.picture.pixels, [-0.5, 0.0, 0.5, 1.0, 1.5, 2.0]);
    assert!(file.notes[0].contains("span [-0.5, 2]"));
    assert_eq!(read(copy(&file, "copy.tif")).unwrap().picture, file.picture);

    assert!(file.writer(Path::new("copy.png")).unwrap().notes.concat().contains("clipped"));
    let clipped = image::load_from_memory(&copy(&file, "copy.png")).unwrap().to_luma16();
    assert_eq!(*clipped, [0, 0, 32768, 65535, 65535, 65535]);
}

#[test]
fn every_orientation_agrees_with_the_image_crate() {
    let samples: Vec<u8> = (0..18).collect();
    for code in 1..=8 {
        let mut exif = *b"II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0?\0\0\0\0\0\0\0";
        exif[18] = code;
        let mut bytes = Vec::new();
        let mut encoder = PngEncoder::new(&mut bytes);
        encoder.set_exif_metadata(exif.to_vec()).unwrap();
        encoder.write_image(&samples, 3, 2, ExtendedColorType::Rgb8).unwrap();
        let mut expected = image::load_from_memory(&bytes).unwrap();
        expected.apply_orientation(Orientation::from_exif(code).unwrap());
        let upright = copy(&read(bytes).unwrap(), "copy.png");
        assert_eq!(image::load_from_memory(&upright).unwrap(), expected, "{code}");
    }
}

#[test]
fn a_damaged_tiff_is_read_or_refused_without_a_panic() {
    let samples = [
        &include_bytes!("samples/palette.tif")[..],
        include_bytes!("samples/grey-alpha-planes.tif"),
        include_bytes!("samples/float-grey.tif"),
    ];
    for whole in samples {
        for (position, change) in (0..whole.len().min(200)).flat_map(|at| [(at, 1), (at, 6)]) {
            let mut bytes = whole.to_vec();
            bytes[position] ^= change;
            match read(bytes).map(|file| file.picture) {
                Ok(own) => assert_eq!(own.pixels.len(), own.height * own.width * own.channels),
                Err(error) => assert!(error.contains("cannot read the picture"), "{error}"),
            }
        }
    }
}

#[test]
fn depths_channels_and_order() {
    let folder = tempfile::tempdir().unwrap();
    let grey = DynamicImage::ImageLuma8(ImageBuffer::from_raw(1, 2, vec![51, 255]).unwrap());
    let deep = DynamicImage::ImageLuma16(ImageBuffer::from_raw(2, 1, vec![1, 65535]).unwrap());
    let samples = vec![0, 51, 102, 9, 153, 204, 255, 9];
    let colour = DynamicImage::ImageRgba8(ImageBuffer::from_raw(2, 1, samples).unwrap());
    for (image, shape, pixels) in [
        (grey, (2, 1, 1), vec![0.2, 1.0]),
        (deep, (1, 2, 1), vec![1.0 / 65535.0, 1.0]),
        (colour, (1, 2, 3), vec![0.0, 0.2, 0.4, 0.6, 0.8, 1.0]),
    ] {
        for format in [image::ImageFormat::Png, image::ImageFormat::Tiff] {
            let path = folder.path().join("misnamed.jpg");
            image.save_with_format(&path, format).unwrap();
            let picture = PictureFile::read(&path).unwrap().picture;
            assert_eq!((picture.height, picture.width, picture.channels), shape);
            assert_eq!(picture.pixels, pixels);
        }
    }
}

#[test]
fn a_huge_picture_is_refused_from_its_header() {
    assert!(read("P5 50000 50000 255 ").unwrap_err().contains("it is 50000 x 50000"));
}
