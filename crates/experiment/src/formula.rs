//! The terms of a composite problem as mathematics, such as `|A x - b|^2 / 2 + 0.5 |x|_1`.

use smoothbench_problems::Kind;

use crate::keys::array::{ArrayKey, Difference, Observed, OperatorKey, ShiftKey};
use crate::keys::data::DataKey;
use crate::keys::term::TermKey;

/// Each term in letters, and what the letters stand for.
pub struct Formula {
    pub terms: Vec<String>,
    /// A letter, its number among those of that letter, and its meaning.
    legend: Vec<(char, usize, String)>,
    constraint: Option<usize>,
}

impl Formula {
    pub fn of(terms: &[TermKey]) -> Self {
        let constraint = terms.iter().position(|term| term.kind().is_ok_and(Kind::is_constraint));
        let mut formula = Self { terms: Vec::new(), legend: Vec::new(), constraint };
        formula.terms = terms.iter().map(|term| formula.term(term)).collect();
        formula
    }

    /// The symbol of this meaning: the letter, and for a later one a number too.
    fn symbol(&mut self, letter: char, meaning: String) -> String {
        let same = self.legend.iter().filter(|own| own.0 == letter).count();
        self.legend.push((letter, same + 1, meaning));
        spelled(letter, same + 1)
    }

    fn argument(&mut self, term: &TermKey, kind: Kind) -> String {
        let mut z = "x".to_owned();
        if let Some(data) = &term.data {
            let name = match data {
                DataKey::Name(name) => name.clone(),
                DataKey::File(own) => own.file.display().to_string(),
            };
            let rows = self.symbol('A', format!("the rows of {name}"));
            let labels = self.symbol('y', "its labels".into());
            return match kind.classifies() {
                true => format!("{labels} .* {rows} x"),
                false => format!("{rows} x - {labels}"),
            };
        }
        for operator in term.operators() {
            let inner = if z.contains('*') { format!("({z})") } else { z };
            z = match operator {
                OperatorKey::Matrix(own) => format!("{} {inner}", self.symbol('A', described(own))),
                OperatorKey::Mask { mask } => {
                    format!("{} .* {inner}", self.symbol('m', described(mask)))
                }
                OperatorKey::Convolution { convolution } => {
                    format!("conv({}, {inner})", self.symbol('k', described(convolution)))
                }
                &OperatorKey::Difference(Difference { difference, axis }) => {
                    let axis = axis.map(|axis| format!(" along axis {axis}")).unwrap_or_default();
                    let meaning = format!("differences of order {difference}{axis}");
                    format!("{} {inner}", self.symbol('D', meaning))
                }
                OperatorKey::Product(_) => unreachable!("a product is taken apart"),
            };
        }
        let meaning = match &term.shift {
            None => return z,
            Some(ShiftKey::Number(number)) if *number < 0.0 => return format!("{z} + {}", -number),
            Some(ShiftKey::Number(number)) => return format!("{z} - {number}"),
            Some(ShiftKey::Array(own)) => described(own),
            Some(ShiftKey::Observed(Observed { observe, noise, outliers })) => {
                let noise = (*noise > 0.0).then(|| format!(" plus noise of {noise}"));
                let outliers =
                    (*outliers > 0.0).then(|| format!(" with a share {outliers} of outliers"));
                let spoilt: String = noise.into_iter().chain(outliers).collect();
                format!("{z} at {}{spoilt}", described(observe))
            }
        };
        format!("{z} - {}", self.symbol('b', meaning))
    }

    fn term(&mut self, term: &TermKey) -> String {
        let Ok(kind) = term.kind() else { return term.function.clone() };
        let z = self.argument(term, kind);
        let (sum, whole) = if term.mean { ("mean", " / n") } else { ("sum", "") };
        let grouped = if z == "x" { z.clone() } else { format!("({z})") };
        let value = match kind {
            Kind::Box(lower, f64::INFINITY) => return format!("x >= {lower}"),
            Kind::Box(f64::NEG_INFINITY, upper) => return format!("x <= {upper}"),
            Kind::Box(lower, upper) => return format!("{lower} <= x <= {upper}"),
            Kind::Simplex => return "x >= 0, sum(x) = 1".into(),
            Kind::Squared if term.mean => format!("mean({grouped}^2) / 2"),
            Kind::Squared => format!("|{z}|^2 / 2"),
            Kind::L1 if term.mean => format!("mean(|{z}|)"),
            Kind::L1 => format!("|{z}|_1"),
            Kind::L2 => format!("|{z}|_2{whole}"),
            Kind::Linf => format!("|{z}|_inf{whole}"),
            Kind::Max => format!("max({z}){whole}"),
            Kind::Huber(width) => format!("{sum}(huber_{width}({z}))"),
            Kind::Hinge => format!("{sum}(max(0, 1 - {grouped}))"),
            Kind::Logistic => format!("{sum}(log(1 + exp(-{grouped})))"),
            Kind::Quantile(level) => format!("{sum}(quantile_{level}({z}))"),
            Kind::Group(size) => format!("sum(|each {size} of {grouped}|_2){whole}"),
            Kind::Nuclear => format!("|{z}|_*{whole}"),
            Kind::TotalVariation => format!("TV({z}){whole}"),
        };
        if term.weight == 1.0 { value } else { format!("{} {value}", term.weight) }
    }
}

fn spelled(letter: char, number: usize) -> String {
    if number == 1 { letter.into() } else { format!("{letter}{number}") }
}

fn described(array: &ArrayKey) -> String {
    match array {
        ArrayKey::Name(name) => name.clone(),
        ArrayKey::Vector(values) => format!("{} listed numbers", values.len()),
        ArrayKey::Rows(rows) => format!("{} x {} listed numbers", rows.len(), rows[0].len()),
        ArrayKey::Drawn(drawn) => {
            let shape = Vec::from_iter(drawn.shape.iter().map(usize::to_string)).join(" x ");
            let pattern = serde_json::json!(drawn.draw);
            format!("a draw ({}, {shape})", pattern.as_str().unwrap_or_default())
        }
    }
}

impl std::fmt::Display for Formula {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        let summed = self.terms.iter().enumerate().filter(|(at, _)| Some(*at) != self.constraint);
        out.write_str(&Vec::from_iter(summed.map(|(_, term)| &**term)).join(" + "))?;
        self.constraint.iter().try_for_each(|&at| write!(out, " over {}", self.terms[at]))?;
        self.legend.iter().try_for_each(|(letter, number, meaning)| {
            write!(out, "; {} = {meaning}", spelled(*letter, *number))
        })
    }
}
