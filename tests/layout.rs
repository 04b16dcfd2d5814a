//! Imports point one way, as each folder's first lines say.

use std::fs;

#[test]
fn no_folder_uses_one_above_it_and_no_call_or_command_uses_another() {
    let banned: [(&str, &[&str]); 13] = [
        ("src/ffi", &["answers::", "stages::", "machine::"]),
        ("src/answers", &["answers::", "ffi::", "super::"]),
        ("src/stages", &["answers::", "ffi::"]),
        ("src/machine", &["answers::", "ffi::", "stages::", "Network"]),
        ("tools/runner", &["compiling::", "reading::", "running::"]),
        ("tools/runner/compiling", &["reading::"]),
        ("tools/runner/reading", &["compiling::", "running::"]),
        ("tools/runner/running", &["compiling::", "reading::"]),
        ("tools/judge", &["score::", "stress::"]),
        ("tools/judge/solution", &["score::", "stress::"]),
        ("tools/judge/score", &["stress::"]),
        ("tools/judge/stress", &["score::"]),
        ("tools/judge/stress/line", &["score::"]),
    ];
    for (folder, names) in banned {
        let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
        for path in
            paths.filter(|path| path.is_file() && !path.ends_with("main.rs") && !path.ends_with("runner/mod.rs"))
        {
            let text = fs::read_to_string(&path).unwrap();
            let code = text.split("#[cfg(test)]").next().unwrap().replace("std::ffi", "");
            for line in code.lines().filter(|line| !line.trim_start().starts_with("//")) {
                assert!(!names.iter().any(|name| line.contains(name)), "{}: {line}", path.display());
            }
        }
    }
}

#[test]
fn the_judge_prints_no_path_as_it_is() {
    for folder in [
        "runner",
        "runner/compiling",
        "runner/reading",
        "runner/running",
        "judge",
        "judge/score",
        "judge/solution",
        "judge/stress",
        "judge/stress/line",
    ] {
        let paths = fs::read_dir(format!("tools/{folder}")).unwrap().map(|entry| entry.unwrap().path());
        for path in paths.filter(|path| path.is_file()) {
            assert!(!fs::read_to_string(&path).unwrap().contains(".display()"), "{}: use shown", path.display());
        }
    }
}
