//! The one tip that follows an unknown option.

use std::env;
use std::path::Path;

use clap::error::{ContextKind, Error, ErrorKind};
use clap::Command;

use crate::lists::listed;
use crate::quoting::{as_argument, quoted};

/// A compiler's other usual flags have one dash.
const FLAGS_WITH_TWO_DASHES: [&str; 6] = ["coverage", "param", "pedantic", "static", "std", "sysroot"];

/// clap knows only the options of the command at hand, and it takes `-std=c++20` for the option `-s`.
pub fn with_tip(mut error: Error, mut judge: Command) -> Error {
    let words: Vec<String> = env::args_os().skip(1).map(|word| word.to_string_lossy().into()).collect();
    let start = error.get(ContextKind::InvalidArg).map(ToString::to_string).unwrap_or_default();
    let mut outside_flags = words.windows(2).filter(|pair| pair[0] != "--flags").map(|pair| &pair[1]);
    let is_shortened = !start.starts_with("--");
    let is_meant = |word: &str| word.split('=').next() == Some(&start) || is_shortened && word.starts_with(&start);
    let flag = outside_flags.find(|word| word.starts_with('-') && is_meant(word));
    let Some(flag) = flag.filter(|_| error.kind() == ErrorKind::UnknownArgument) else { return error };
    let name = flag.trim_start_matches('-').split('=').next().unwrap_or_default();
    let has = |command: &Command, name: &str| command.get_arguments().any(|option| option.get_long() == Some(name));
    judge.build();
    let Some(command) = judge.find_subcommand(&words[0]) else { return error };
    let owners = judge.get_subcommands().filter(|other| has(other, name));
    let owners: Vec<String> = owners.map(|owner| format!("closing-judge {}", owner.get_name())).collect();
    let tip = if Path::new(flag).exists() {
        format!("for the file of that name, write {}", as_argument(flag.as_ref()))
    } else if has(command, name) {
        format!("write --{name}, with two dashes")
    } else if command.get_name() == "check" && name == "tests" {
        "check takes the folder after the program, with no option".into()
    } else if !owners.is_empty() {
        format!("--{name} is an option of {}", listed(&owners))
    } else if has(command, "flags") && (!flag.starts_with("--") || FLAGS_WITH_TWO_DASHES.contains(&name)) {
        format!("is it meant for the compiler? Then write --flags {}", quoted(flag))
    } else {
        // This one tells how to pass it as a file, and there is no such file.
        error.remove(ContextKind::Suggested);
        return error;
    };
    command.clone().error(ErrorKind::UnknownArgument, format!("unexpected argument '{flag}' found\n\n  tip: {tip}"))
}
