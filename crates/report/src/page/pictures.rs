//! The solutions that can be looked at: a denoised picture, or the parts of a matrix.

use image::codecs::png::{CompressionType, FilterType, PngEncoder};
use image::{ExtendedColorType, ImageEncoder, ImageResult};
use smoothbench_results::Picture;

use super::section::{Section, image, not_cached};
use crate::Error;
use crate::document::html::escape;
use crate::tables::instance_label;

/// The colours of a matrix's largest entry, if negative and if positive. Zero is white.
const NEGATIVE: [u8; 3] = [0x21, 0x66, 0xac];
const POSITIVE: [u8; 3] = [0xb2, 0x18, 0x2b];

impl Section<'_> {
    pub(super) fn pictures(&self) -> Result<Vec<String>, Error> {
        let (mut cards, mut missing) = (Vec::new(), Vec::new());
        for record in &self.results.instances {
            let Some(instance) = self.experiment.instance(&record.declared) else { continue };
            let label = escape(&instance_label(instance, record));
            let Some(pictures) = self.results.pictures.get(&record.name) else { continue };
            if pictures.is_empty() {
                missing.push(label);
                continue;
            }
            let row: ImageResult<String> = pictures.iter().map(figure).collect();
            cards.push(format!(
                "<h4>{label}, at the certified optimum <code>{}</code></h4>\
                 <div class=\"pictures\">{}</div>",
                escape(&record.name),
                row.map_err(|cause| Error::content(&self.out_dir.join("results/cache"), cause))?,
            ));
        }
        if !missing.is_empty() {
            let labels = missing.join(", ");
            cards.push(not_cached(&format!("These solutions are not in the cache: {labels}.")));
        }
        Ok(cards)
    }
}

fn figure(picture: &Picture) -> ImageResult<String> {
    let [rows, columns, _] = picture.shape;
    let mut caption = format!("<b>{}</b> {rows} × {columns}", escape(&picture.name));
    if picture.stride > 1 {
        caption += &format!(", one row and column in {}", picture.stride);
    }
    if let Some(largest) = picture.largest {
        caption += &format!("<span class=\"scale\">−{largest:.2e}<i></i>{largest:.2e}</span>");
    }
    let image = image("png", &png(picture)?, &picture.name);
    Ok(format!(
        "<figure style=\"--pixels: {columns}\">{image}<figcaption>{caption}</figcaption></figure>"
    ))
}

fn png(picture: &Picture) -> ImageResult<Vec<u8>> {
    let [rows, columns, channels] = picture.shape;
    let (bytes, colours) = match (picture.largest, channels) {
        (Some(_), _) => (picture.levels.iter().flat_map(tint).collect(), ExtendedColorType::Rgb8),
        (None, 1) => (picture.levels.clone(), ExtendedColorType::L8),
        (None, _) => (picture.levels.clone(), ExtendedColorType::Rgb8),
    };
    let mut png = Vec::new();
    PngEncoder::new_with_quality(&mut png, CompressionType::Default, FilterType::Adaptive)
        .write_image(&bytes, columns as u32, rows as u32, colours)?;
    Ok(png)
}

fn tint(level: &u8) -> [u8; 3] {
    let share = f64::from(*level) / 127.0 - 1.0;
    let end = if share < 0.0 { NEGATIVE } else { POSITIVE };
    end.map(|full| (255.0 - share.abs() * f64::from(255 - full)).round() as u8)
}
