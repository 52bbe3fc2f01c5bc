//! Denoises a picture: `cargo run --release --example denoise -- NOISY CLEAN`.

use std::path::PathBuf;

use smoothbench::{Denoising, Options, PictureFile, solve};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let paths: Vec<PathBuf> = std::env::args_os().skip(1).map(Into::into).collect();
    let [noisy, clean] = &paths[..] else { return Err("give an input and an output".into()) };
    let file = PictureFile::read(noisy)?;
    let (picture, writer) = (&file.picture, file.writer(clean)?);
    let model = Denoising::new(picture.height, picture.width, picture.channels);

    let mut options = Options::new();
    options.tolerance = 1e-4;
    let solution = solve(&model.problem(&picture.pixels, 20.0)?, &options)?;
    println!("{} after {} steps of {}", solution.status, solution.iterations, solution.solver);
    Ok(std::fs::write(clean, writer.encode(&model.pixels(&solution.point))?)?)
}
