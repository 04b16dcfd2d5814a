//! Commands for the user to run next, ready to paste in their folder.

use std::env;
use std::path::{Path, PathBuf};
use std::time::Duration;

use crate::arguments::Judging;
use crate::verdict::Failure;

fn quoted(word: &str) -> String {
    let is_plain = word.chars().all(|letter| letter.is_alphanumeric() || "+,-./:=@_".contains(letter));
    shlex::try_quote(word).ok().filter(|_| !is_plain || word.is_empty()).map_or(word.into(), String::from)
}

/// The checkout, if make runs there and its user is elsewhere.
fn away(judging: &Judging) -> Option<PathBuf> {
    let from = judging.make.from.as_ref()?.canonicalize().ok()?;
    env::current_dir().ok().filter(|here| *here != from)
}

fn path(judging: &Judging, path: &Path) -> String {
    let start = if path.to_string_lossy().starts_with('-') { "." } else { "" };
    away(judging).unwrap_or(start.into()).join(path).to_string_lossy().into_owned()
}

/// This program, as the user called it.
fn judge(judging: &Judging) -> String {
    quoted(&path(judging, env::args_os().next().unwrap_or_default().as_ref()))
}

/// The stress command with the user's settings, on `input` and within `subtask` if there are any.
pub fn stress(judging: &Judging, file: &Path, input: Option<&Path>, subtask: Option<usize>) -> String {
    let time_limit = Some(judging.time_limit).filter(|&limit| limit != Duration::from_secs(1));
    let flags: Vec<String> = judging.flags().iter().map(|flag| quoted(flag)).collect();
    let settings = [
        ("INPUT", "--input", input.map(|input| path(judging, input))),
        ("TIME_LIMIT", "--time-limit", time_limit.map(|limit| limit.as_secs_f64().to_string())),
        ("SUBTASK", "--subtask", subtask.map(|subtask| (subtask + 1).to_string())),
        ("SOLUTION_FLAGS", "--flags", Some(flags.join(" ")).filter(|flags| !flags.is_empty())),
    ];
    let settings = settings.into_iter().filter_map(|(name, option, value)| Some((name, option, value?)));
    let compiler = env::var("CXX").ok().filter(|name| !["", "g++"].contains(&name.as_str()));
    let Some(build) = &judging.make.build else {
        let compiler = compiler.map_or(String::new(), |name| format!("CXX={} ", quoted(&name)));
        let start = format!("{compiler}{} stress {}", judge(judging), quoted(&path(judging, file)));
        return settings.fold(start, |command, (_, option, value)| format!("{command} {option} {}", quoted(&value)));
    };
    let mut variables = vec![("SOLUTION", path(judging, file))];
    variables.extend(settings.map(|(name, _, value)| (name, value)));
    variables.extend(compiler.map(|name| ("CXX", name)));
    variables.extend((build != Path::new("build")).then(|| ("BUILD", build.to_string_lossy().into())));
    let assign = |(name, value): (&str, String)| format!(" {name}={}", quoted(&value.replace('$', "$$")));
    let checkout = away(judging).map_or(String::new(), |here| format!(" -C {}", quoted(&here.to_string_lossy())));
    format!("make stress{}{checkout}", variables.into_iter().map(assign).collect::<String>())
}

/// The explain command for the scenario that failed.
pub fn explain(judging: &Judging, input: &Path, failure: &Failure) -> Option<String> {
    let (judge, input) = (judge(judging), quoted(&path(judging, input)));
    Some(format!("{judge} explain --distances --scenario {} {input}", failure.scenario? + 1))
}
