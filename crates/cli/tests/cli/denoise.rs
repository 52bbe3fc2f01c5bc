//! `denoise`: the solution, and what its files keep.

use image::codecs::png::PngEncoder;
use image::{DynamicImage, ExtendedColorType, ImageBuffer, ImageEncoder, Rgba};

use crate::folder::{Folder, assert_has, assert_near};

/// Three rows of two pixels, in which no two samples are alike.
fn varied() -> DynamicImage {
    let pixel = |x, y| Rgba([0, 1, 2, 3].map(|channel| (2503 * (8 * y + 4 * x + channel)) as u16));
    ImageBuffer::from_fn(2, 3, pixel).into()
}

#[test]
fn the_channels_of_a_picture_one_pixel_wide_are_coupled() {
    // The step between the pixels is (0.6, 0.8, 0), and each moves along it by 1 / lambda.
    let folder = Folder::empty();
    folder.write("in.ppm", "P3 1 2 255  0 0 51  153 204 51\n");
    let answer = folder.run("denoise in.ppm --lambda 4 --tol 1e-10 --out out.png --json", 0).json();
    assert_near(&answer["solution"], &[0.15, 0.2, 0.2, 0.45, 0.6, 0.2], 1e-4);
    assert_near(&answer["objective"], &[0.75], 1e-9);
    let written = image::open(folder.path("out.png")).unwrap();
    assert_eq!((written.width(), written.as_bytes()), (1, &[38, 51, 51, 115, 153, 51][..]));
}

#[test]
fn depth_and_alpha_are_kept() {
    let (folder, all) = (Folder::empty(), varied());
    let kinds: [(DynamicImage, &[&str]); 7] = [
        (all.to_luma8().into(), &["png", "tif", "pgm"]),
        (all.to_luma16().into(), &["png", "tif", "pgm"]),
        (all.to_luma_alpha8().into(), &["png"]),
        (all.to_rgb8().into(), &["png", "tif", "ppm"]),
        (all.to_rgb16().into(), &["png", "tif", "ppm"]),
        (all.to_rgba8().into(), &["png", "tif"]),
        (all.clone(), &["png", "tif"]),
    ];
    for (source, extensions) in kinds {
        source.save(folder.path("in.png")).unwrap();
        for extension in extensions {
            folder.run(&format!("denoise in.png --lambda 1e7 --out out.{extension}"), 0);
            assert_eq!(image::open(folder.path(&format!("out.{extension}"))).unwrap(), source);
        }
    }
    folder.run("denoise in.png --lambda 0.1 --out flat.png", 0);
    let flat = image::open(folder.path("flat.png")).unwrap().into_rgba16();
    assert!(flat[(0, 0)][0].abs_diff(flat[(1, 2)][0]) < 100);
    assert!(flat.pixels().zip(all.to_rgba16().pixels()).all(|(new, old)| new[3] == old[3]));
}

#[test]
fn a_format_that_holds_less_is_named() {
    let folder = Folder::empty();
    varied().save(folder.path("clear.png")).unwrap();
    varied().to_rgb16().save(folder.path("deep.png")).unwrap();
    for (files, status, message) in [
        ("clear.png --out out.jpg", 2, "transparency"),
        ("deep.png --out out.pgm", 2, "has colour"),
        ("deep.png --out out.gif", 2, "end the name in"),
        ("deep.png --out deep.png", 2, "it is an input"),
        ("deep.png --out out.jpg", 0, "holds 8 bits a sample, of the source's 16"),
        ("out.jpg", 0, "no solution file"),
    ] {
        assert_has(&folder.run(&format!("denoise {files} --lambda 9"), status).err, message);
    }
    let whole = std::fs::read(folder.path("out.jpg")).unwrap();
    folder.write("cut.jpg", &whole[..whole.len() - 6]);
    assert_has(&folder.run("denoise cut.jpg --lambda 9", 2).err, "cut off");
}

#[test]
fn a_picture_is_turned_as_its_exif_data_ask() {
    let (folder, mut bytes) = (Folder::empty(), Vec::new());
    let mut encoder = PngEncoder::new(&mut bytes);
    let quarter_turn = b"II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0\x06\0\0\0\0\0\0\0";
    encoder.set_exif_metadata(quarter_turn.to_vec()).unwrap();
    encoder.write_image(&[0, 51, 102, 153, 204, 255], 3, 2, ExtendedColorType::L8).unwrap();
    folder.write("in.png", bytes);
    let answer = folder.run("denoise in.png --lambda 1e7 --json", 0).json();
    assert_eq!(answer["height"], 3);
    assert_near(&answer["solution"], &[0.6, 0.0, 0.8, 0.2, 1.0, 0.4], 1e-5);
}
