//! Commands for the user to run next, ready to paste.

use std::path::Path;

use crate::runner::settings;
use crate::verdict::Failure;

fn quoted(word: &str) -> String {
    shlex::try_quote(word).map_or(word.into(), String::from)
}

/// `make stress` with the user's settings, on `input` if there is one.
pub fn stress(input: Option<&Path>) -> String {
    let given = |name| Some((name, settings::text(name).filter(|value| value != "build")?));
    let input = input.map(|path| ("INPUT", path.to_string_lossy().into_owned()));
    let settings = [given("SOLUTION"), input, given("TIME_LIMIT"), given("BUILD")].into_iter().flatten();
    settings.fold("make stress".into(), |command, (name, value)| format!("{command} {name}={}", quoted(&value)))
}

/// The explain command for the scenario that failed.
pub fn explain(input: &Path, failure: &Failure) -> Option<String> {
    let [program, input] = [&settings::built("explain"), input].map(|path| quoted(&path.to_string_lossy()));
    Some(format!("{program} --distances --scenario {} {input}", failure.scenario? + 1))
}
