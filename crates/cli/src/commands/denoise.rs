//! `smoothbench denoise`: total variation denoising of a user's picture.

use std::path::PathBuf;

use clap::Args;
use smoothbench_datasets::{Picture, PictureFile};
use smoothbench_problems::Denoising;

use crate::solving::{Flags, Job, show_notes, write};
use crate::{Error, Failures};

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct Arguments {
    /// A PNG, TIFF, PGM, PPM or JPEG file
    image: PathBuf,
    /// The W of TV(x) + (W / 2) |x - image|^2, with pixels in [0, 1]: a larger one smooths less
    #[arg(long, value_name = "W")]
    lambda: f64,
    /// Write the picture, in the format that the extension names
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    flags: Flags,
}

pub(crate) fn execute(
    Arguments { image, lambda, out, flags }: &Arguments,
) -> Result<Failures, Error> {
    let mut job = Job::new(flags, image, None)?;
    out.iter().try_for_each(|path| job.outputs.claim(path))?;
    let file = PictureFile::read(image)?;
    show_notes(&file.notes);
    let writer = out.as_ref().map(|path| file.writer(path)).transpose()?;
    writer.iter().for_each(|writer| show_notes(&writer.notes));

    let Picture { height, width, channels, ref pixels, .. } = file.picture;
    let model = Denoising::new(height, width, channels);
    // Clipping raises neither term, so it can only narrow the gap.
    job.range = Some(file.picture.range());
    let mut answer = job.solve(|| model.problem(pixels, *lambda))?;
    answer.solution.point = model.pixels(&answer.solution.point);

    answer.add("height", height);
    answer.add("width", width);
    answer.add("channels", channels);
    let pixels = &answer.solution.point;
    let written =
        out.as_ref().zip(writer).map(|(path, writer)| write(path, &writer.encode(pixels)?));
    job.finish(&[answer], written)
}
