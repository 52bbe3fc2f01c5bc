//! Draws a chart through plotters' two back ends.

use image::codecs::png::PngEncoder;
use image::{ExtendedColorType, ImageEncoder, RgbImage, imageops};
use plotters::coord::Shift;
use plotters::prelude::{
    BitMapBackend, Color, DrawingArea, DrawingBackend, FontTransform, IntoDrawingArea, PathElement,
    Polygon, RGBColor, Rectangle, SVGBackend, WHITE,
};
use plotters::style::text_anchor::{Pos, VPos};

use super::Chart;
use super::canvas::{Canvas, HEIGHT_PER_EM, Mark, UNITS_PER_INCH, font};
use super::layout::lay_out;
use super::line::{Point, dashed};

type Failure = Box<dyn std::error::Error>;

/// Plotters does not smooth the edges of thick lines, so a PNG is drawn larger and then reduced.
const OVERSAMPLING: u32 = 3;

const AREA_OPACITY: f64 = 0.2;

/// What differs between the back ends.
struct Medium {
    /// Pixels to a unit of the canvas.
    zoom: f64,
    /// The font size to ask for, to get an em of one pixel.
    size_per_em: f64,
    /// How many ems the baseline lies under the point at which text is placed.
    ascent: f64,
    /// Whether dashes are drawn one by one.
    splits_dashes: bool,
}

const VECTOR: Medium = Medium { zoom: 1.0, size_per_em: 1.24, ascent: 0.76, splits_dashes: false };
const RASTER: Medium = Medium {
    zoom: OVERSAMPLING as f64,
    size_per_em: HEIGHT_PER_EM,
    ascent: HEIGHT_PER_EM / 2.0,
    splits_dashes: true,
};

/// The chart as SVG, sized in inches.
pub(crate) fn svg(chart: &Chart) -> Result<Vec<u8>, Failure> {
    let canvas = lay_out(chart);
    let (width, height) = (canvas.width as u32, canvas.height as u32);
    let mut plain = String::new();
    draw(
        &canvas,
        &SVGBackend::with_string(&mut plain, (width, height)).into_drawing_area(),
        &VECTOR,
    )?;

    // Plotters has no dash attribute, and an element for each dash makes the file many times
    // larger. Each stroke is one polyline, in order, and text cannot hold a `<`.
    let mut dashes = canvas.marks.iter().filter_map(|mark| match mark {
        Mark::Stroke { dash, .. } => Some(*dash),
        _ => None,
    });
    let inches = |units: u32| f64::from(units) / UNITS_PER_INCH;
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{:.3}in\" height=\"{:.3}in\" \
         viewBox=\"0 0 {width} {height}\" stroke-linejoin=\"round\">",
        inches(width),
        inches(height),
    );
    let body = plain.split_once('>').map_or("", |(_, body)| body);
    for (index, part) in body.split("<polyline").enumerate() {
        if index > 0 {
            svg += "<polyline";
            let dash: Vec<_> = dashes.next().into_iter().flatten().map(u32::to_string).collect();
            if !dash.is_empty() {
                svg += &format!(" stroke-dasharray=\"{}\"", dash.join(" "));
            }
        }
        svg += part;
    }
    Ok(svg.into_bytes())
}

/// The chart as PNG, at 300 pixels to the inch.
pub(crate) fn png(chart: &Chart) -> Result<Vec<u8>, Failure> {
    let canvas = lay_out(chart);
    let (width, height) = (canvas.width as u32, canvas.height as u32);
    let mut large = RgbImage::new(width * OVERSAMPLING, height * OVERSAMPLING);
    let size = large.dimensions();
    draw(&canvas, &BitMapBackend::with_buffer(&mut large, size).into_drawing_area(), &RASTER)?;
    let picture = imageops::thumbnail(&large, width, height);
    let mut bytes = Vec::new();
    PngEncoder::new(&mut bytes).write_image(&picture, width, height, ExtendedColorType::Rgb8)?;
    Ok(bytes)
}

fn draw<B: DrawingBackend<ErrorType: 'static>>(
    canvas: &Canvas,
    area: &DrawingArea<B, Shift>,
    medium: &Medium,
) -> Result<(), Failure> {
    let pixel =
        |(x, y): Point| ((x * medium.zoom).round() as i32, (y * medium.zoom).round() as i32);
    let rgb = |colour: &u32| RGBColor((colour >> 16) as u8, (colour >> 8) as u8, *colour as u8);
    area.fill(&WHITE)?;
    for mark in &canvas.marks {
        match mark {
            Mark::Stroke { points, colour, width, dash } => {
                let style = rgb(colour).stroke_width(width * medium.zoom as u32);
                let paths = match medium.splits_dashes {
                    true => dashed(points, dash).into_iter().map(Vec::from).collect(),
                    false => vec![points.clone()],
                };
                for path in paths {
                    let path: Vec<_> = path.into_iter().map(pixel).collect();
                    area.draw(&PathElement::new(path, style))?;
                }
            }
            Mark::Fill { corners, colour } => {
                area.draw(&Rectangle::new(corners.map(pixel), rgb(colour).filled()))?;
            }
            Mark::Area { points, colour } => {
                let points: Vec<_> = points.iter().copied().map(pixel).collect();
                area.draw(&Polygon::new(points, rgb(colour).mix(AREA_OPACITY)))?;
            }
            Mark::Text(text) => {
                let ((x, y), ascent) = (text.at, text.size * medium.ascent);
                let (turn, at) = match text.turned {
                    true => (FontTransform::Rotate270, (x - ascent, y)),
                    false => (FontTransform::None, (x, y - ascent)),
                };
                let font = font(text.size * medium.size_per_em * medium.zoom).transform(turn);
                let style = font.color(&rgb(&text.colour)).pos(Pos::new(text.anchor, VPos::Top));
                area.draw_text(&text.text, &style, pixel(at))?;
            }
        }
    }
    Ok(area.present()?)
}
