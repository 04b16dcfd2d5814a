//! Commands for the user to run next, ready to paste in their folder.

use std::env;
use std::path::Path;

use crate::answers::MARKER;
use crate::arguments::{Judging, Stress, DEFAULT_SECONDS_FOR_A_TEST};
use crate::quoting::{as_argument, quoted, this_program};
use crate::runner::compiling::driver::DEFAULT_COMPILER;
use crate::verdict::Failure;

/// The stress command, with the user's settings that differ from the default. It keeps their `output`, as the usual
/// place may be taken.
pub fn stress(
    file: &Path,
    judging: &Judging,
    flags: &[String],
    input: Option<&Path>,
    subtask: Option<usize>,
    output: Option<&Path>,
) -> String {
    let compiler = env::var("CXX").ok().filter(|name| !name.is_empty() && name != DEFAULT_COMPILER);
    let seconds = judging.time_limit.as_secs_f64().to_string();
    let flags: Vec<String> = flags.iter().map(quoted).collect();
    let parts = [
        compiler.map(|name| format!("CXX={}", quoted(name))),
        Some(format!("{} stress {}", this_program(), as_argument(file))),
        input.map(|path| format!("--input {}", as_argument(path))),
        (seconds != DEFAULT_SECONDS_FOR_A_TEST).then(|| format!("--time-limit {seconds}")),
        subtask.map(|subtask| format!("--subtask {}", subtask + 1)),
        (!flags.is_empty()).then(|| format!("--flags {}", quoted(flags.join(" ")))),
        output.map(|path| format!("--output {}", as_argument(path))),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

/// The stress command for a search, in place of the input that was given.
pub fn search(Stress { file, judging, flags, output, .. }: &Stress) -> String {
    stress(file, judging, &flags.words(), None, judging.subtask, output.as_deref())
}

/// The stress command that shrinks `input` for twice as long.
pub fn go_on(options: &Stress, input: &Path) -> String {
    let Stress { file, judging, flags, output, .. } = options;
    let command = stress(file, judging, &flags.words(), Some(input), judging.subtask, output.as_deref());
    format!("{command} --seconds {}", (2 * options.time_to_shrink()).as_secs())
}

/// Runs a whole program on an input as `check` gave it, which is not as it is stored unless it `is_clean`.
pub fn run(program: &Path, input: &Path, is_clean: bool, needs_marker: bool) -> String {
    let (program, input) = (as_argument(program), as_argument(input));
    let cleaned = format!("{} explain --extract {input}", this_program());
    match (needs_marker, is_clean) {
        (true, _) => format!("(echo {MARKER}; {cleaned}) | {program}"),
        (false, false) => format!("{cleaned} | {program}"),
        (false, true) => format!("{program} <{input}"),
    }
}

/// The score command, for a source file that `check` was given.
pub fn score(file: &Path, tests: Option<&Path>) -> String {
    let option = tests.map(|folder| format!(" --tests {}", as_argument(folder)));
    format!("{} score {}{}", this_program(), as_argument(file), option.unwrap_or_default())
}

/// The explain command for the scenario that failed.
pub fn explain(input: &Path, failure: &Failure) -> Option<String> {
    Some(format!("{} explain --distances --scenario {} {}", this_program(), failure.scenario? + 1, as_argument(input)))
}
