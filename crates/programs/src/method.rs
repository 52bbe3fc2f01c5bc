//! A program as a method.

use std::collections::BTreeMap;
use std::sync::Mutex;

use smoothbench_files::digest;
use smoothbench_problems::settings::{Parameter, Range, Settings, SettingsError, Value, Values};
use smoothbench_solvers::Method;

use crate::{Program, export};

/// The code that decides what a program is given, and what is made of its answers.
const SOURCES: [&str; 3] =
    [include_str!("child.rs"), include_str!("export.rs"), include_str!("reply.rs")];

/// The method that runs a program. Nothing is started before a cell runs.
///
/// Its name is the command, which so goes into the keys of the lock file and the cache. Its source
/// is a digest of the program's files, which goes into the cache's alone, as a method's code does.
pub fn method(program: Program) -> Method {
    let own = SOURCES.into_iter().chain(program.digests()).map(str::as_bytes);
    let source = digest::of_parts(own.chain(export::HELPER.map(|(_, text)| text.as_bytes())));
    let name = kept(&format!("program {:?}", program.words));
    let method = Method::new(name, "a child process", kept(&source), move |setup| {
        #[cfg(not(unix))]
        return Err(smoothbench_solvers::Unsupported::new("programs run on Unix only"));
        #[cfg(unix)]
        Ok(Box::new(crate::child::Child::start(&program, setup)?))
    });
    method.resolved_by(any_settings)
}

/// Only the program knows its settings, so each is declared as what it is.
fn any_settings(_: &[Parameter], given: &Values) -> Result<Settings, SettingsError> {
    let declare = |(key, value): (&String, &Value)| {
        let range = match value {
            Value::Flag(_) => Range::Flag,
            Value::Text(text) => Range::Choice(std::slice::from_ref(kept(text))),
            Value::Number(number) if number.is_finite() => Range::AtLeast(f64::MIN),
            _ => return Err(SettingsError::new(key, format!("`{key}` must be finite"))),
        };
        Ok(Parameter::new(kept(key), range, "a setting of the program"))
    };
    Settings::resolve(&given.iter().map(declare).collect::<Result<Vec<_>, _>>()?, given)
}

/// The text for the rest of the process, as methods want their names. Each is stored once.
fn kept(text: &str) -> &'static &'static str {
    static TEXTS: Mutex<BTreeMap<String, &'static &'static str>> = Mutex::new(BTreeMap::new());
    let mut texts = TEXTS.lock().expect("nothing panics with the lock");
    texts.entry(text.into()).or_insert_with(|| Box::leak(Box::new(&*text.to_owned().leak())))
}
