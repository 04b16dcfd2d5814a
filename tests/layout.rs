//! Imports point one way, as each folder's first lines say.

use std::fs;

#[test]
fn no_folder_uses_one_above_it_and_no_call_uses_another() {
    let banned: [(&str, &[&str]); 4] = [
        ("ffi", &["answers::", "stages::", "machine::"]),
        ("answers", &["answers::", "ffi::", "super::"]),
        ("stages", &["answers::", "ffi::"]),
        ("machine", &["answers::", "ffi::", "stages::", "Network"]),
    ];
    for (folder, names) in banned {
        for file in fs::read_dir(format!("src/{folder}")).unwrap() {
            let path = file.unwrap().path();
            let text = fs::read_to_string(&path).unwrap();
            let code = text.split("#[cfg(test)]").next().unwrap().replace("std::ffi", "");
            for line in code.lines().filter(|line| !line.trim_start().starts_with("//")) {
                assert!(!names.iter().any(|name| line.contains(name)), "{}: {line}", path.display());
            }
        }
    }
}
