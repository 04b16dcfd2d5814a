//! Commands for the user to run next, ready to paste in their folder.

use std::env;
use std::path::Path;

use crate::arguments::{Judging, Stress, DEFAULT_SECONDS_FOR_A_TEST};
use crate::command::{as_argument, quoted, this_program, Setting, StressCommand};
use crate::runner::driver::DEFAULT_COMPILER;
use crate::verdict::Failure;

/// The stress command with the user's settings, on `input` and within `subtask` if there are any.
/// It keeps their `output`, as the usual place may be taken.
pub fn stress(
    judging: &Judging,
    file: &Path,
    input: Option<&Path>,
    subtask: Option<usize>,
    output: Option<&Path>,
) -> String {
    let mut settings = Vec::new();
    if let Some(input) = input {
        settings.push((Setting::Input, judging.caller.path(input)));
    }
    let seconds = judging.time_limit.as_secs_f64().to_string();
    if seconds != DEFAULT_SECONDS_FOR_A_TEST {
        settings.push((Setting::TimeLimit, seconds));
    }
    if let Some(subtask) = subtask {
        settings.push((Setting::Subtask, (subtask + 1).to_string()));
    }
    let flags: Vec<String> = judging.flags().iter().map(|flag| quoted(flag)).collect();
    if !flags.is_empty() {
        settings.push((Setting::Flags, flags.join(" ")));
    }
    let compiler = env::var("CXX").ok().filter(|name| !name.is_empty() && name != DEFAULT_COMPILER);
    let output = output.map_or(String::new(), |path| format!(" --output {}", quoted(&as_argument(path))));
    judging.caller.spell(&StressCommand { file: judging.caller.path(file), settings, compiler }) + &output
}

/// The same after a run of stress.
pub fn stress_again(Stress { file, judging, output, .. }: &Stress, input: Option<&Path>) -> String {
    stress(judging, file, input, judging.subtask, output.as_deref())
}

/// The score command, for a source file that `check` was given.
pub fn score(file: &Path, tests: &Path) -> String {
    let [judge, file, tests] = [&this_program(), file, tests].map(|path| quoted(&as_argument(path)));
    format!("{judge} score {file} --tests {tests}")
}

/// The explain command for the scenario that failed.
pub fn explain(judging: &Judging, input: &Path, failure: &Failure) -> Option<String> {
    let (judge, input) = (quoted(&judging.caller.path(&this_program())), quoted(&judging.caller.path(input)));
    Some(format!("{judge} explain --distances --scenario {} {input}", failure.scenario? + 1))
}
