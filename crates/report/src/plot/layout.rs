//! Places the title, the panels and, under them, the legend.
//!
//! One panel fills a column of a paper, 3.4 inches. Two fill a row across the page.

use plotters::style::text_anchor::HPos;
use smoothbench_experiment::Scale;

use super::axis::{Extent, position};
use super::canvas::{BLACK, LEADING, MARGIN, TEXT, UNITS_PER_INCH};
use super::canvas::{Canvas, Mark, Text, stroke, width_of, wrap};
use super::legend::legend;
use super::line::{Point, pieces_below, thinned};
use super::{Band, Chart, Curve, Panel};

const PANEL_WIDTH: f64 = 3.4 * UNITS_PER_INCH;
const FRAME_HEIGHT: f64 = 600.0;
/// Room for the ticks and the label of each axis.
const LEFT: f64 = 142.0;
const BELOW: f64 = 100.0;
const SMALL_TEXT: f64 = 22.0;
/// The share of the frame's height that lies under the floor and holds its label.
const FLOOR_BAND: f64 = 0.065;
/// A floor further under the curves than this share of their span is named at the lower edge,
/// since drawing it to scale would leave much of the panel empty.
const FLOOR_REACH: f64 = 0.75;

const WARNING: u32 = 0xb00000;
const FAINT: u32 = 0xcccccc;
const SHADE: u32 = 0xeeeeee;
const GREY: u32 = 0x555555;

pub(super) fn lay_out(chart: &Chart) -> Canvas {
    let across = chart.panels.len().clamp(1, chart.columns.unwrap_or(2).max(1));
    let width = across as f64 * PANEL_WIDTH;
    let mut canvas = Canvas { width, height: 0.0, marks: Vec::new() };
    let warnings = chart.warnings.iter().map(|warning| (warning, WARNING));
    for (text, colour) in [(&chart.title, BLACK)].into_iter().chain(warnings) {
        for line in wrap(text, width - 2.0 * MARGIN) {
            canvas.height += LEADING;
            let at = (width / 2.0, canvas.height);
            canvas.write(Text { colour, ..Text::new(&line, at, HPos::Center) });
        }
    }
    for row in chart.panels.chunks(across) {
        let titles = row.iter().map(|panel| wrap(&panel.title, PANEL_WIDTH - LEFT - MARGIN));
        let titles: Vec<Vec<String>> =
            titles.map(|t| Vec::from_iter(t.into_iter().filter(|line| !line.is_empty()))).collect();
        let lines = titles.iter().map(Vec::len).max().unwrap_or(0);
        let top =
            canvas.height + 20.0 + lines as f64 * LEADING + if lines > 0 { 10.0 } else { 0.0 };
        canvas.height = top + FRAME_HEIGHT + BELOW;
        for (index, (panel, title)) in row.iter().zip(titles).enumerate() {
            let left = index as f64 * PANEL_WIDTH;
            let frame = Frame::new(panel, left, top);
            for (above, line) in title.iter().rev().enumerate() {
                let at = (frame.across(0.5), top - 16.0 - above as f64 * LEADING);
                canvas.write(Text::new(line, at, HPos::Center));
            }
            frame.draw(panel, &mut canvas);
            if chart.separate_legends {
                let corner = (left, top + FRAME_HEIGHT + BELOW);
                legend(std::slice::from_ref(panel), corner, PANEL_WIDTH, &mut canvas);
            }
        }
    }
    if !chart.separate_legends {
        legend(&chart.panels, (0.0, canvas.height), width, &mut canvas);
    }
    for line in chart.caption.iter().flat_map(|caption| wrap(caption, width - 2.0 * MARGIN)) {
        canvas.height += LEADING;
        let at = (width / 2.0, canvas.height);
        canvas.write(Text { colour: GREY, ..Text::new(&line, at, HPos::Center) });
    }
    // A whole number of hundredths of an inch, which the SVG can state exactly.
    let step = UNITS_PER_INCH / 100.0;
    canvas.height = ((canvas.height + MARGIN) / step).ceil() * step;
    canvas
}

/// The rectangle of a panel and what its axes show.
struct Frame {
    left: f64,
    right: f64,
    top: f64,
    bottom: f64,
    x: Extent,
    y: Extent,
    /// The floor, if it is drawn to scale.
    floor: Option<f64>,
}

/// A curve's points, raised to the floor.
fn raised<'a>(curve: &'a Curve, panel: &Panel) -> impl Iterator<Item = Point> + use<'a> {
    let floor = panel.floor.as_ref().map_or(f64::NEG_INFINITY, |floor| floor.0);
    curve.points.iter().map(move |&(x, y)| (x, if y < floor { floor } else { y }))
}

impl Frame {
    fn new(panel: &Panel, left: f64, top: f64) -> Self {
        let (x_scale, y_scale) = (panel.x.scale, panel.y.scale);
        let points = || {
            (panel.curves.iter().flat_map(|curve| raised(curve, panel)))
                .filter(|&(x, y)| position(x_scale, x).and(position(y_scale, y)).is_some())
        };
        let heights = || points().map(|p| p.1.min(panel.ceiling)).chain(panel.guides.clone());
        let curves = Extent::covering(y_scale, heights());
        let floor = (panel.floor.as_ref().map(|floor| floor.0))
            .filter(|&floor| curves.fraction(floor).is_some_and(|at| at >= -FLOOR_REACH));
        let under = match (&panel.floor, floor) {
            (None, _) => 0.03,
            (_, Some(_)) => FLOOR_BAND,
            (_, None) => FLOOR_BAND + 0.03,
        };
        Self {
            left: left + LEFT,
            right: left + PANEL_WIDTH - if x_scale == Scale::Log { 2.0 } else { 3.0 } * MARGIN,
            top,
            bottom: top + FRAME_HEIGHT,
            x: Extent::covering(x_scale, points().map(|p| p.0)).padded(0.0, 0.02),
            y: Extent::covering(y_scale, heights().chain(floor)).padded(under, 0.03),
            floor,
        }
    }

    fn across(&self, fraction: f64) -> f64 {
        self.left + fraction * (self.right - self.left)
    }

    fn down(&self, fraction: f64) -> f64 {
        self.bottom - fraction * FRAME_HEIGHT
    }

    fn level(&self, height: f64) -> Option<f64> {
        self.y.fraction(height).map(|fraction| self.down(fraction))
    }

    fn draw(&self, panel: &Panel, canvas: &mut Canvas) {
        let &Self { left, right, top, bottom, .. } = self;
        for level in panel.guides.iter().filter_map(|&guide| self.level(guide)) {
            canvas.rule(&[(left, level), (right, level)], FAINT);
        }
        if let Some((_, label)) = &panel.floor {
            self.draw_floor(label, canvas);
        }
        canvas.marks.extend(panel.bands.iter().map(|band| self.area(band)));
        for curve in &panel.curves {
            let place = |(x, y)| Some((self.across(self.x.fraction(x)?), self.level(y)?));
            let points: Vec<_> = raised(curve, panel).map(place).collect();
            for &(x, y) in points.iter().flatten().filter(|_| panel.marked) {
                let corners = [(x - 7.0, y - 7.0), (x + 7.0, y + 7.0)];
                canvas.marks.push(Mark::Fill { corners, colour: curve.style.colour() });
            }
            for piece in pieces_below(&points, top) {
                let points = match piece[..] {
                    [(x, y)] => vec![(x - 3.0, y), (x + 3.0, y)],
                    _ => thinned(&piece, 0.7),
                };
                canvas.marks.push(stroke(points, curve.style));
            }
        }
        let corners = [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)];
        canvas.rule(&corners, BLACK);
        self.draw_ticks(canvas);
        let middle = self.across(0.5);
        canvas.write(Text::new(&panel.x.label, (middle, bottom + BELOW - 14.0), HPos::Center));
        let at = (left - LEFT + TEXT + 4.0, self.down(0.5));
        canvas.write(Text { turned: true, ..Text::new(&panel.y.label, at, HPos::Center) });
    }

    /// A band's outline, cut to the frame and the floor.
    fn area(&self, band: &Band) -> Mark {
        let lowest = self.floor.and_then(|floor| self.level(floor)).unwrap_or(self.bottom);
        let place = |x: f64, y: f64| {
            let level = self.level(y).unwrap_or(lowest).min(lowest).max(self.top);
            Some((self.across(self.x.fraction(x)?), level)).filter(|_| !y.is_nan())
        };
        let upper = band.points.iter().filter_map(|&(x, [_, high])| place(x, high));
        let lower = band.points.iter().rev().filter_map(|&(x, [low, _])| place(x, low));
        Mark::Area { points: upper.chain(lower).collect(), colour: band.style.colour() }
    }

    fn draw_floor(&self, label: &str, canvas: &mut Canvas) {
        let mut label = label.to_owned();
        match self.floor.and_then(|floor| self.level(floor)) {
            Some(level) => {
                let corners = [(self.left, level), (self.right, self.bottom)];
                canvas.marks.push(Mark::Fill { corners, colour: SHADE });
                canvas.rule(&[(self.left, level), (self.right, level)], GREY);
            }
            None => label += ", below the axis",
        }
        let text = Text::new(&label, (self.left + MARGIN, self.bottom - 10.0), HPos::Left);
        canvas.write(Text { size: SMALL_TEXT + 3.0, colour: GREY, ..text });
    }

    fn draw_ticks(&self, canvas: &mut Canvas) {
        for (extent, horizontal) in [(self.x, true), (self.y, false)] {
            for tick in extent.ticks() {
                let length = if tick.label.is_some() { 10.0 } else { 5.0 };
                let (x, y) = (self.across(tick.fraction), self.down(tick.fraction));
                let ends = match horizontal {
                    true => [(x, self.bottom), (x, self.bottom + length)],
                    false => [(self.left, y), (self.left - length, y)],
                };
                canvas.rule(&ends, BLACK);
                let Some((text, exponent)) = tick.label else { continue };
                let (base, power) = (width_of(&text, TEXT), width_of(&exponent, SMALL_TEXT));
                // The text ends and its exponent starts here, so a wider font cannot overlap them.
                let joint = match horizontal {
                    true => (x + (base - power) / 2.0, self.bottom + 46.0),
                    false => (self.left - 14.0 - power, y + 0.36 * TEXT),
                };
                canvas.write(Text::new(&text, joint, HPos::Right));
                if !exponent.is_empty() {
                    let text = Text::new(&exponent, (joint.0, joint.1 - 12.0), HPos::Left);
                    canvas.write(Text { size: SMALL_TEXT, ..text });
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::{Axis, styles};
    use super::*;

    /// The heights on the canvas of a curve with these values, and of the floor's line.
    fn heights(values: &[f64], floor: f64) -> (Vec<f64>, Option<f64>) {
        let axis = || Axis { label: String::new(), scale: Scale::Log };
        let points = values.iter().enumerate().map(|(i, &y)| (10f64.powi(i as i32), y)).collect();
        let curves = vec![Curve { label: "a".into(), style: styles(&["pd"])["pd"], points }];
        let floor = Some((floor, String::new()));
        let panel = Panel { curves, floor, ceiling: 100.0, ..Panel::new(axis(), axis()) };
        let canvas = lay_out(&Chart { panels: vec![panel], ..Chart::default() });
        let first = |wanted: u32| {
            canvas.marks.iter().find_map(|mark| match mark {
                Mark::Stroke { points, colour, .. } if *colour == wanted => Some(points.clone()),
                _ => None,
            })
        };
        let curve = first(styles(&["pd"])["pd"].colour()).unwrap();
        (curve.iter().map(|point| point.1).collect(), first(GREY).map(|line| line[0].1))
    }

    #[test]
    fn a_curve_stops_falling_at_the_floor() {
        let (curve, floor) = heights(&[1.0, 1e-1, 1e-12, 0.0, -1e-9], 1e-6);
        let floor = floor.unwrap();
        assert_eq!(curve[2..], [floor, floor]);
        // The second point is one decade down, of six.
        assert!(((curve[1] - curve[0]) / (floor - curve[0]) - 1.0 / 6.0).abs() < 1e-12);
    }

    #[test]
    fn a_far_floor_or_a_diverging_curve_does_not_flatten_the_rest() {
        let (curve, floor) = heights(&[1.0, 1e-2, 1e200, f64::INFINITY], 1e-15);
        assert_eq!(floor, None);
        assert!(curve[1] - curve[0] > 0.4 * FRAME_HEIGHT);
        assert!((curve[1] - curve[2]) < FRAME_HEIGHT);
    }
}
