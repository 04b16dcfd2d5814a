//! Commands for the user to run next, ready to paste in their folder.

use std::ffi::OsString;
use std::path::Path;

use crate::arguments::{Judging, Stress, DEFAULT_SECONDS_FOR_A_TEST};
use crate::command::{as_argument, quoted, this_program, Setting};
use crate::verdict::Failure;

/// The user's settings that differ from the default, on `input` and within `subtask` if there are any.
/// It keeps their `output`, as the usual place may be taken.
pub fn settings(
    judging: &Judging,
    input: Option<&Path>,
    subtask: Option<usize>,
    output: Option<&Path>,
) -> Vec<(Setting, OsString)> {
    let seconds = judging.time_limit.as_secs_f64().to_string();
    let flags: Vec<String> = judging.flags().iter().map(quoted).collect();
    let settings = [
        (Setting::Input, input.map(|path| judging.caller.path(path).into())),
        (Setting::TimeLimit, (seconds != DEFAULT_SECONDS_FOR_A_TEST).then_some(seconds.into())),
        (Setting::Subtask, subtask.map(|subtask| (subtask + 1).to_string().into())),
        (Setting::Flags, (!flags.is_empty()).then(|| flags.join(" ").into())),
        (Setting::Output, output.map(|path| as_argument(path).into())),
    ];
    settings.into_iter().filter_map(|(setting, value)| Some((setting, value?))).collect()
}

/// The stress command for a search, in place of the input that was given.
pub fn search(Stress { file, judging, output, .. }: &Stress) -> String {
    judging.caller.stress_command(file, &settings(judging, None, judging.subtask, output.as_deref()))
}

/// The stress command that shrinks `input` for twice as long.
pub fn go_on(options: &Stress, input: &Path) -> String {
    let Stress { file, judging, output, .. } = options;
    let mut settings = settings(judging, Some(input), judging.subtask, output.as_deref());
    settings.push((Setting::Seconds, (2 * options.time_to_shrink()).as_secs().to_string().into()));
    judging.caller.stress_command(file, &settings)
}

/// The score command, for a source file that `check` was given.
pub fn score(file: &Path, tests: &Path) -> String {
    let [judge, file, tests] = [&this_program(), file, tests].map(|path| quoted(as_argument(path)));
    format!("{judge} score {file} --tests {tests}")
}

/// The explain command for the scenario that failed.
pub fn explain(judging: &Judging, input: &Path, failure: &Failure) -> Option<String> {
    let (judge, input) = (quoted(judging.caller.path(&this_program())), quoted(judging.caller.path(input)));
    Some(format!("{judge} explain --distances --scenario {} {input}", failure.scenario? + 1))
}
