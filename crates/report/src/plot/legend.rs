//! Names each curve once, down as many columns as fit.

use plotters::style::text_anchor::HPos;

use super::canvas::{Canvas, LEADING, MARGIN, TEXT, Text, stroke, width_of, wrap};
use super::line::Point;
use super::{Panel, Style};

/// The length of a curve's sample in the legend.
const SAMPLE: f64 = 96.0;

/// Draws the legend of some panels in a box with this top left `corner`, and lengthens the canvas.
pub(super) fn legend(panels: &[Panel], corner: Point, width: f64, canvas: &mut Canvas) {
    const INDENT: f64 = SAMPLE + 10.0;
    const GAP: f64 = 20.0;
    let room = width - 2.0 * MARGIN;
    let mut entries: Vec<(Style, Vec<String>)> = Vec::new();
    for curve in panels.iter().flat_map(|panel| &panel.curves) {
        let entry = (curve.style, wrap(&curve.label, room - INDENT));
        if !entries.contains(&entry) {
            entries.push(entry);
        }
    }
    let widths = |rows: usize| -> Vec<f64> {
        let width = |column: &[(Style, Vec<String>)]| {
            let lines = column.iter().flat_map(|entry| &entry.1);
            INDENT + lines.map(|line| width_of(line, TEXT)).fold(0.0, f64::max) + GAP
        };
        entries.chunks(rows).map(width).collect()
    };
    let total = |rows| widths(rows).iter().sum::<f64>() - GAP;
    let rows = (1..entries.len()).find(|&rows| total(rows) <= room).unwrap_or(entries.len().max(1));
    let (mut left, top) = (corner.0 + (width - total(rows)) / 2.0, corner.1);
    for (column, width) in entries.chunks(rows).zip(widths(rows)) {
        let mut baseline = top;
        for (style, lines) in column {
            let level = baseline + LEADING - 0.35 * TEXT;
            canvas.marks.push(stroke(vec![(left, level), (left + SAMPLE, level)], *style));
            for line in lines {
                baseline += LEADING;
                canvas.write(Text::new(line, (left + INDENT, baseline), HPos::Left));
            }
        }
        canvas.height = canvas.height.max(baseline);
        left += width;
    }
}
