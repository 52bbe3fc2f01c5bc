//! Lists what a user can write on the command line or in YAML, and what a program is told.

use serde_json::Value as Json;
use smoothbench::prelude::*;
use smoothbench_smoothers::{Bounded, Groups, HuberLoss, Logistic, Moved, OnSimplex, Ridged};

use super::listing::Listing;
use super::repository_file;
use crate::folder::Folder;

pub(super) fn current() -> Listing {
    let (mut listing, folder) = (Listing::default(), Folder::empty());
    command(&mut listing, &folder, "");
    for (kind, list) in
        [("smoother", "list smoothers"), ("experiment", "list experiments"), ("set", "data list")]
    {
        for line in folder.run(list, 0).out.lines() {
            listing.add(&format!("{kind} {}", line.split(' ').next().unwrap()), []);
        }
    }
    for method in smoothbench_solvers::methods() {
        settings(&mut listing, &format!("solver {}", method.name), &method.parameters);
        if method.name == "smoothing" {
            mixes(&mut listing, &method);
        }
    }
    for family in smoothbench_problems::families() {
        settings(&mut listing, &format!("problem {}", family.name), &family.parameters);
    }
    let schema = folder.run("schema", 0).json();
    keys(&mut listing, &schema, &schema, "yaml");
    for function in functions().unwrap() {
        let description = function.description().unwrap();
        let parts = description.parts.iter().map(|(name, _)| format!("has {name}"));
        listing.add(&format!("kind {}", description.kind), parts);
    }
    python(&mut listing);
    listing
}

/// A command, its arguments and the commands below it, from its help.
fn command(listing: &mut Listing, folder: &Folder, words: &str) {
    let name = format!("smoothbench{words}");
    // A flag may have its text on the next line.
    let help = folder.run(&format!("{words} -h"), 0).out.replace("\n          ", "  ");
    let (mut section, mut position) = ("", 0);
    for line in help.lines() {
        let (head, text) = line.trim().split_once("  ").unwrap_or((line.trim(), ""));
        if let Some(usage) = line.strip_prefix("Usage:") {
            let usage = Vec::from_iter(usage.split(' '));
            let flags = usage.iter().filter(|word| word.starts_with("--"));
            listing.add(&name, flags.map(|flag| format!("needs {flag}")));
        } else if !line.starts_with(' ') {
            section = line;
        } else if section == "Commands:" && head != "help" {
            command(listing, folder, &format!("{words} {head}"));
        } else if section == "Environment:" {
            listing.add(&format!("variable {head}"), []);
        } else if section == "Arguments:" {
            position += 1;
            listing.add(&name, head.starts_with('<').then(|| format!("needs #{position}")));
            let repeats = head.ends_with("...").then(|| "repeats".to_owned());
            listing.add(&format!("{name} #{position}"), values(text).chain(repeats));
        } else if head.starts_with('-') {
            let long = head.split(' ').find(|word| word.starts_with("--")).unwrap();
            let short = head.split_once(", ").map(|(short, _)| format!("also {short}"));
            let form = if head.contains('<') { "takes a value" } else { "stands alone" };
            let twice = folder.command(&format!("{words} {long}=-x {long}=-x -h")).output();
            let repeats = twice.unwrap().status.success().then(|| "repeats".to_owned());
            let facts = values(text).chain(short).chain(repeats).chain([form.to_owned()]);
            listing.add(&format!("{name} {long}"), facts);
        }
    }
}

/// The default and the choices in the help of an argument. A default in prose is left out.
fn values(text: &str) -> impl Iterator<Item = String> {
    let note = |start| Some(text.split_once(start)?.1.split_once(']')?.0);
    let default = note("[default: ").filter(|value| !value.contains(' '));
    let choices = note("[possible values: ").into_iter().flat_map(|list| list.split(", "));
    choices.map(|name| format!("takes {name}")).chain(default.map(|own| format!("default {own}")))
}

fn settings(listing: &mut Listing, name: &str, parameters: &[Parameter]) {
    let required = parameters.iter().filter(|own| own.default.is_none() && !own.optional);
    listing.add(name, required.map(|own| format!("needs {}", own.name)));
    for parameter in parameters {
        let number = |bounds: &[(&str, f64)]| {
            let bounds = bounds.iter().map(|(side, end)| format!("needs {side} {end:?}"));
            bounds.chain(["takes a number".to_owned()]).collect()
        };
        let mut facts: Vec<String> = match parameter.range {
            Range::Above(least) => number(&[(">", least)]),
            Range::AtLeast(least) => number(&[(">=", least)]),
            Range::Between(least, most) => number(&[(">", least), ("<", most)]),
            Range::Within(least, most) => number(&[(">=", least), ("<=", most)]),
            Range::Count => [number(&[(">=", 1.0)]), vec!["needs no fraction".into()]].concat(),
            Range::Choice(names) => names.iter().map(|name| format!("takes {name}")).collect(),
            other => vec![format!("takes {other}")],
        };
        facts.extend(parameter.default.as_ref().map(|value| format!("default {value}")));
        listing.add(&format!("{name} {}", parameter.name), facts);
    }
}

/// The defaults of each schedule with each inner method, as not every part has a preset.
fn mixes(listing: &mut Listing, method: &Method) {
    let options = |key: &'static str| match method
        .parameters
        .iter()
        .find(|own| own.name == key)
        .unwrap()
        .range
    {
        Range::Choice(names) => names.iter().map(move |name| (key.to_owned(), Value::from(*name))),
        other => panic!("{key} is {other}"),
    };
    for schedule in options("schedule") {
        for inner in options("inner") {
            let name = format!("mix {} {}", schedule.1, inner.1);
            if let Ok(settings) = method.resolve(&Values::from([schedule.clone(), inner])) {
                let values = settings.values().iter();
                let own = values.filter(|(key, _)| !["schedule", "inner"].contains(&key.as_str()));
                listing.add(&name, own.map(|(key, value)| format!("{key} {value}")));
            }
        }
    }
}

/// The keys at and below a place of the schema. Its `allOf` of settings is left to [`settings`].
fn keys(listing: &mut Listing, schema: &Json, node: &Json, name: &str) {
    // An operator may be a list of operators, to any depth.
    if name.ends_with("[][][]") {
        return;
    }
    let list = |key| node[key].as_array().map_or(std::slice::from_ref(&node[key]), |list| list);
    for (key, verb) in [
        ("type", "takes any"),
        ("enum", "takes"),
        ("const", "takes"),
        ("required", "needs"),
        ("minimum", "needs >="),
        ("exclusiveMinimum", "needs >"),
        ("maximum", "needs <="),
        ("exclusiveMaximum", "needs <"),
    ] {
        let values = list(key).iter().filter(|value| !value.is_null());
        listing.add(name, values.map(|value| format!("{verb} {value}").replace('"', "")));
    }
    // The default of a mapping spells out its keys, which may become more.
    let default = node.get("default").filter(|value| !value.is_object());
    listing.add(name, default.map(|value| format!("default {value}").replace('"', "")));
    for (key, inner) in node["properties"].as_object().into_iter().flatten() {
        keys(listing, schema, inner, &format!("{name}.{key}"));
    }
    for (key, mark) in [("items", "[]"), ("additionalProperties", ".*")] {
        for inner in list(key).iter().filter(|inner| inner.is_object()) {
            keys(listing, schema, inner, &format!("{name}{mark}"));
        }
    }
    let target = node["$ref"].as_str().map(|place| schema.pointer(&place[1..]).unwrap());
    let branches = ["allOf", "anyOf"].into_iter().flat_map(list).chain(target);
    branches.filter(|inner| inner.is_object()).for_each(|inner| keys(listing, schema, inner, name));
    for mut variant in list("oneOf").iter().filter(|inner| inner.is_object()).cloned() {
        // A variant needs its own key, which asks nothing of those who use another.
        variant["required"].take();
        keys(listing, schema, &variant, name);
    }
}

/// One of each kind in `problem.json`.
fn functions() -> Result<Vec<Box<dyn Function>>, InvalidFunction> {
    let one = || vec![1.0];
    Ok(vec![
        Box::new(Blocks::new().then(Maximum::new(1))),
        Box::new(Bounded::new(1, 1.0, 0.0, 1.0)?),
        Box::new(CappedPower::new(1, 1.5, 0.0, 1.0)?),
        Box::new(ConeDistance::new(Cone::Orthant, one())?),
        Box::new(DeadZone::new(1, -1.0, 1.0, 1.0)?),
        Box::new(ElasticNet::new(1, 1.0, 1.0)?),
        Box::new(Ellipsoid::new(one(), one(), one())?),
        Box::new(EuclideanNorm::new(one())?),
        Box::new(GroupNorm::new(1, 1, 1)),
        Box::new(Groups::new(1, 1, 1.0)?),
        Box::new(HuberLoss::new(1, 1.0, 1.0, 0.0)?),
        Box::new(InfinityNorm::new(1, 1.0)?),
        Box::new(Interval::new(1, 0.0, 1.0)?),
        Box::new(LargestEigenvalue::new(1, one())?),
        Box::new(Logistic::new(1, 1.0)?),
        Box::new(Maximum::new(1)),
        Box::new(Moved::new(Box::new(Maximum::new(1)), 1.0, 0.0)?),
        Box::new(NuclearNorm::new(1, 1, 1.0)?),
        Box::new(OnSimplex::new(1)),
        Box::new(PiecewiseLinear::new(1, -1.0, 1.0, 0.0)?),
        Box::new(Power::new(1, 1.5, 0.0)?),
        Box::new(Ridged::new(Box::new(Maximum::new(1)), 1.0, 0.0)?),
        Box::new(Tilted::new(Maximum::new(1), one())?),
    ])
}

/// The names in `__all__` of the Python helper's two public modules.
fn python(listing: &mut Listing) {
    for module in ["smoothbench", "smoothbench.kinds"] {
        let source = repository_file(&format!("python/{}/__init__.py", module.replace('.', "/")));
        let list = source.split_once("__all__ = [").unwrap().1.split(']').next().unwrap();
        let names = list.split('"').skip(1).step_by(2).map(|name| format!("has {name}"));
        listing.add(&format!("python {module}"), names);
    }
}
