//! The extent and the ticks of an axis.

use smoothbench_experiment::Scale;

/// The most steps between labelled ticks.
const MOST_STEPS: f64 = 7.0;

/// What an axis shows. On a log axis its positions are exponents.
#[derive(Clone, Copy)]
pub(super) struct Extent {
    scale: Scale,
    low: f64,
    high: f64,
}

pub(super) struct Tick {
    /// From 0 at the start of the axis to 1 at its end.
    pub(super) fraction: f64,
    /// The text and its exponent, which may be empty. A minor tick has none.
    pub(super) label: Option<(String, String)>,
}

/// The position of a value, if the scale has one.
pub(super) fn position(scale: Scale, value: f64) -> Option<f64> {
    Some(if scale == Scale::Log { value.log10() } else { value }).filter(|p| p.is_finite())
}

impl Extent {
    /// Covers the values. A log axis takes in two powers of ten at least.
    pub(super) fn covering(scale: Scale, values: impl Iterator<Item = f64>) -> Self {
        let bounds = values.filter_map(|value| position(scale, value)).map(|p| (p, p));
        let (mut low, mut high) =
            bounds.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap_or((0.0, 1.0));
        if scale == Scale::Log && high.floor() <= low.ceil() {
            (low, high) = (low.floor(), high.ceil());
        }
        if high - low <= 1e-12 * high.abs() {
            high = low + if scale == Scale::Log { 1.0 } else { low.abs().max(1.0) };
        }
        Self { scale, low, high }
    }

    /// Adds room at both ends, as fractions of the new length.
    pub(super) fn padded(self, before: f64, after: f64) -> Self {
        let length = (self.high - self.low) / (1.0 - before - after);
        Self { low: self.low - before * length, high: self.high + after * length, ..self }
    }

    pub(super) fn fraction(self, value: f64) -> Option<f64> {
        position(self.scale, value).map(|position| self.fraction_at(position))
    }

    fn fraction_at(self, position: f64) -> f64 {
        (position - self.low) / (self.high - self.low)
    }

    pub(super) fn ticks(self) -> Vec<Tick> {
        let length = self.high - self.low;
        let mut ticks = Vec::new();
        let mut add = |position: f64, label| {
            ticks.push(Tick { fraction: self.fraction_at(position), label });
        };
        if self.scale == Scale::Log {
            let step = (length / (MOST_STEPS + 1.0)).ceil() as i32;
            for exponent in self.low.floor() as i32..=self.high.ceil() as i32 {
                let label = ("10".to_owned(), minus(exponent.to_string()));
                add(f64::from(exponent), (exponent % step == 0).then_some(label));
                for multiple in (2..10).filter(|_| length <= 4.0) {
                    add(f64::from(exponent) + f64::from(multiple).log10(), None);
                }
            }
        } else {
            let unit = 10f64.powf((length / MOST_STEPS).log10().floor());
            let fits = |step: &f64| length / step <= MOST_STEPS - 1.0;
            let step = [1.0, 2.0, 5.0, 10.0].map(|m| m * unit).into_iter().find(fits);
            let step = step.unwrap_or(20.0 * unit);
            for index in (self.low / step).floor() as i64..=(self.high / step).ceil() as i64 {
                let value = index as f64 * step;
                add(value, Some((minus(short(value, step)), String::new())));
            }
        }
        ticks.retain(|tick| (-1e-9..=1.0 + 1e-9).contains(&tick.fraction));
        ticks
    }
}

/// A multiple of `step`, without the noise of its rounding.
fn short(value: f64, step: f64) -> String {
    let value: f64 = format!("{value:.12e}").parse().unwrap_or(value);
    if value == 0.0 || (1e-3..1e5).contains(&step) {
        value.to_string()
    } else {
        format!("{value:e}")
    }
}

fn minus(number: String) -> String {
    number.replace('-', "\u{2212}")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(scale: Scale, values: &[f64]) -> String {
        let ticks = Extent::covering(scale, values.iter().copied()).ticks();
        let labels = ticks.into_iter().filter_map(|tick| tick.label);
        labels.map(|(text, power)| format!("{text}^{power} ")).collect()
    }

    #[test]
    fn ticks_are_round_and_few() {
        assert_eq!(labels(Scale::Log, &[0.0, 0.05, 20.0, f64::NAN]), "10^−1 10^0 10^1 ");
        assert_eq!(labels(Scale::Log, &[1e-9, 10.0]), "10^−8 10^−6 10^−4 10^−2 10^0 ");
        assert_eq!(labels(Scale::Log, &[30.0]), "10^1 10^2 ");
        assert_eq!(labels(Scale::Log, &[]), "10^0 10^1 ");
        assert_eq!(labels(Scale::Linear, &[0.0, 0.35]), "0^ 0.1^ 0.2^ 0.3^ ");
        assert_eq!(labels(Scale::Linear, &[0.0, 1.7e6]), "0^ 5e5^ 1e6^ 1.5e6^ ");
    }
}
