//! The views of one figure, as the JSON that `assets/figure.js` reads.
//!
//! Views and panels share most of their numbers, so each list is written once and named by its index.

use serde_json::{Value, json};
use smoothbench_experiment::{Figure, FigureKind, Measure};

use crate::plot::{Axis, Band, Chart, Curve, Panel, Style};

/// The significant digits that are kept of a list's spread.
const DIGITS: usize = 6;

/// The charts against their measures, of which the declared one is shown first. It is safe in a `<script>`.
pub(super) fn json<'a>(
    charts: impl Iterator<Item = (&'a [Measure], &'a Chart)>,
    figure: &Figure,
) -> String {
    let mut lists = Lists::default();
    let name = |against: &[Measure]| Vec::from_iter(against.iter().map(|measure| measure.name()));
    let mut views: Vec<Value> = charts
        .map(|(against, chart)| json!({ "against": name(against), "chart": lists.chart(chart) }))
        .collect();
    // A figure that no measure changes needs no switch.
    views.dedup_by(|next, one| next["chart"] == one["chart"]);
    let first = views.iter().position(|view| view["against"] == json!(name(&figure.against)));
    // A label that quotes a fit changes with the measure, so the style must name the curve.
    let key = if figure.kind == FigureKind::Rates { "style" } else { "label" };
    let figure =
        json!({ "views": views, "first": first.unwrap_or(0), "key": key, "lists": lists.0 });
    figure.to_string().replace('<', "\\u003c")
}

#[derive(Default)]
struct Lists(Vec<Vec<Value>>);

impl Lists {
    fn chart(&mut self, chart: &Chart) -> Value {
        json!({
            "warnings": chart.warnings,
            "caption": chart.caption,
            "columns": chart.columns,
            "separateLegends": chart.separate_legends,
            "panels": Vec::from_iter(chart.panels.iter().map(|panel| self.panel(panel))),
        })
    }

    fn panel(&mut self, panel: &Panel) -> Value {
        let axis = |axis: &Axis| json!({ "label": axis.label, "scale": axis.scale });
        json!({
            "title": panel.title,
            "x": axis(&panel.x),
            "y": axis(&panel.y),
            "guides": panel.guides,
            "floor": panel.floor,
            "ceiling": panel.ceiling.min(f64::MAX),
            "marked": panel.marked,
            "curves": Vec::from_iter(panel.curves.iter().map(|curve| self.curve(curve))),
            "bands": Vec::from_iter(panel.bands.iter().map(|band| self.band(band))),
        })
    }

    fn curve(&mut self, Curve { label, style, points, .. }: &Curve) -> Value {
        let x = self.index(points.iter().map(|point| point.0));
        let y = self.index(points.iter().map(|point| point.1));
        json!({ "label": label, "style": pen(*style), "x": x, "y": y })
    }

    fn band(&mut self, Band { style, points }: &Band) -> Value {
        let x = self.index(points.iter().map(|point| point.0));
        let [low, high] = [0, 1].map(|edge| self.index(points.iter().map(|point| point.1[edge])));
        json!({ "style": pen(*style), "x": x, "low": low, "high": high })
    }

    fn index(&mut self, values: impl Iterator<Item = f64>) -> usize {
        let list = shortened(&values.collect::<Vec<_>>());
        self.0.iter().position(|known| *known == list).unwrap_or_else(|| {
            self.0.push(list);
            self.0.len() - 1
        })
    }
}

fn pen(style: Style) -> Value {
    json!({ "colour": format!("#{:06x}", style.colour()), "dash": style.dash() })
}

/// Counts and half passes stay exact, and what is not finite becomes null. Values that lie close
/// together get the further digits that tell them apart.
fn shortened(values: &[f64]) -> Vec<Value> {
    let finite = || values.iter().copied().filter(|value| value.is_finite());
    let (low, high) = (finite().fold(f64::MAX, f64::min), finite().fold(f64::MIN, f64::max));
    let shared = if high > low { (low.abs().max(high.abs()) / (high - low)).log10() } else { 0.0 };
    let decimals = DIGITS - 1 + shared as usize;
    let short = |&value: &f64| match value.abs() < 1e15 {
        true if value.fract() == 0.0 => json!(value as i64),
        true if value.fract() == 0.5 => json!(value),
        _ => json!(format!("{value:.decimals$e}").parse().unwrap_or(value)),
    };
    values.iter().map(short).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_keeps_counts_and_small_differences() {
        let text = |values: &[f64]| json!(shortened(values)).to_string();
        let mixed = [0.0, 0.123_456_789, 12_345_678.0, 1_234_567.5, f64::NAN, f64::INFINITY];
        assert_eq!(text(&mixed), "[0,0.123457,12345678,1234567.5,null,null]");
        assert_eq!(text(&[42.000_123_456_789, 42.000_3]), "[42.000123457,42.0003]");
    }
}
