//! A list of things to draw, in units of 1/300 inch, and the one font that they use.

use std::sync::Once;

use plotters::style::text_anchor::HPos;
use plotters::style::{FontDesc, FontFamily, FontStyle, register_font};

use super::{Style, line::Point};

pub(super) const UNITS_PER_INCH: f64 = 300.0;
/// The height of an em of ordinary text: 7 points.
pub(super) const TEXT: f64 = 29.0;
/// The distance between lines of ordinary text.
pub(super) const LEADING: f64 = 38.0;
pub(super) const MARGIN: f64 = 14.0;
const CURVE_WIDTH: u32 = 5;
pub(super) const BLACK: u32 = 0x000000;
/// Plotters measures and rasterises a font by its full height, which is this many ems in DejaVu.
pub(super) const HEIGHT_PER_EM: f64 = 1.164;

/// The built-in font, then what a viewer of an SVG may use in its place.
const FAMILY: &str = "DejaVu Sans,Verdana,sans-serif";

pub(super) enum Mark {
    Stroke {
        points: Vec<Point>,
        colour: u32,
        width: u32,
        dash: &'static [u32],
    },
    Fill {
        corners: [Point; 2],
        colour: u32,
    },
    /// A translucent polygon.
    Area {
        points: Vec<Point>,
        colour: u32,
    },
    Text(Text),
}

pub(super) fn stroke(points: Vec<Point>, style: Style) -> Mark {
    Mark::Stroke { points, colour: style.colour(), width: CURVE_WIDTH, dash: style.dash() }
}

pub(super) struct Text {
    pub(super) text: String,
    /// A point of the baseline.
    pub(super) at: Point,
    pub(super) anchor: HPos,
    pub(super) size: f64,
    pub(super) colour: u32,
    /// Whether it reads from bottom to top.
    pub(super) turned: bool,
}

pub(super) struct Canvas {
    pub(super) width: f64,
    pub(super) height: f64,
    pub(super) marks: Vec<Mark>,
}

impl Text {
    /// Ordinary text. Characters that XML forbids become spaces.
    pub(super) fn new(text: &str, at: Point, anchor: HPos) -> Self {
        let text =
            text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ");
        Self { text, at, anchor, size: TEXT, colour: BLACK, turned: false }
    }
}

impl Canvas {
    pub(super) fn write(&mut self, text: Text) {
        self.marks.push(Mark::Text(text));
    }

    /// A thin solid line.
    pub(super) fn rule(&mut self, points: &[Point], colour: u32) {
        self.marks.push(Mark::Stroke { points: points.to_vec(), colour, width: 2, dash: &[] });
    }
}

pub(super) fn font(size: f64) -> FontDesc<'static> {
    static REGISTER: Once = Once::new();
    // A failure here shows as an error when text is rasterised.
    REGISTER.call_once(|| _ = register_font(FAMILY, FontStyle::Normal, dejavu::sans::regular()));
    FontDesc::new(FontFamily::Name(FAMILY), size, FontStyle::Normal)
}

pub(super) fn width_of(text: &str, size: f64) -> f64 {
    font(size * HEIGHT_PER_EM).box_size(text).map_or(0.0, |(width, _)| f64::from(width))
}

/// Breaks ordinary text into lines of at most `width`, at spaces where there are any.
pub(super) fn wrap(text: &str, width: f64) -> Vec<String> {
    let mut lines = Vec::new();
    let mut line = String::new();
    for character in text.chars() {
        line.push(character);
        if width_of(&line, TEXT) > width {
            let start = line.rfind(' ').map_or(line.len() - character.len_utf8(), |at| at + 1);
            let rest = line.split_off(start);
            lines.push(std::mem::replace(&mut line, rest).trim_end().to_owned());
        }
    }
    lines.push(line);
    lines
}
