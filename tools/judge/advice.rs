//! Commands for the user to run next, ready to paste in their folder.

use std::env;
use std::ffi::OsString;
use std::path::Path;

use crate::answers::MARKER;
use crate::arguments::{Building, Judging, Stress, DEFAULT_SECONDS_FOR_A_TEST};
use crate::quoting::{as_argument, quoted, this_program};
use crate::runner::compiling::driver::DEFAULT_COMPILER;

/// The stress command, with the user's settings that differ from the default. It keeps their `output`, as the usual
/// place may be taken.
pub fn stress(
    file: &Path,
    judging: &Judging,
    building: &Building,
    input: Option<&Path>,
    subtask: Option<usize>,
    output: Option<&Path>,
) -> String {
    let compiler = env::var("CXX").ok().filter(|name| !name.is_empty() && name != DEFAULT_COMPILER);
    let seconds = judging.time_limit.as_secs_f64().to_string();
    let flags: Vec<String> = building.flags().iter().map(quoted).collect();
    let parts = [
        compiler.map(|name| format!("CXX={}", quoted(name))),
        Some(format!("{} stress {}", this_program(), as_argument(file))),
        building.whole.then(|| "--whole".into()),
        input.map(|path| format!("--input {}", as_argument(path))),
        (seconds != DEFAULT_SECONDS_FOR_A_TEST).then(|| format!("--time-limit {seconds}")),
        subtask.map(|subtask| format!("--subtask {}", subtask + 1)),
        (!flags.is_empty()).then(|| format!("--flags {}", quoted(flags.join(" ")))),
        output.map(|path| format!("--output {}", as_argument(path))),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

/// The stress command for a search, in place of the input that was given.
pub fn search(Stress { file, judging, building, output, .. }: &Stress) -> String {
    stress(file, judging, building, None, judging.subtask, output.as_deref())
}

/// The stress command that shrinks `input` for twice as long.
pub fn go_on(options: &Stress, input: &Path) -> String {
    let Stress { file, judging, building, output, .. } = options;
    let command = stress(file, judging, building, Some(input), judging.subtask, output.as_deref());
    format!("{command} --seconds {}", (2 * options.time_to_shrink()).as_secs())
}

/// For a program that ran out of time, and may be in a slower language.
pub fn more_time(judging: &Judging) -> String {
    let seconds = (10.0 * judging.time_limit.as_secs_f64()).ceil();
    format!("The time limit is meant for C++. A slower language needs more, such as --time-limit {seconds}")
}

/// Gives a program an input as the judge does, if it needs the marker line.
pub fn run_with_marker(command: &[OsString], input: &Path) -> String {
    let words: Vec<String> = command.iter().map(quoted).collect();
    format!("(echo {MARKER}; {} explain --extract {}) | {}", this_program(), as_argument(input), words.join(" "))
}

/// The explain command for a scenario, which is given from 0.
pub fn explain(input: &Path, scenario: usize) -> String {
    format!("{} explain --distances --scenario {} {}", this_program(), scenario + 1, as_argument(input))
}
