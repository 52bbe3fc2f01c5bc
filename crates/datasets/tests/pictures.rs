//! Picture files against values worked by hand.

use image::{DynamicImage, ImageBuffer};
use smoothbench_datasets::read_picture;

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
            let picture = read_picture(&path).unwrap();
            assert_eq!((picture.height, picture.width, picture.channels), shape);
            assert_eq!(picture.pixels, pixels);
        }
    }
}

#[test]
fn a_huge_picture_is_refused_from_its_header() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "P5 50000 50000 255 ").unwrap();
    assert!(read_picture(&file).unwrap_err().to_string().contains("it is 50000 x 50000"));
}
