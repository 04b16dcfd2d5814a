use super::*;
use crate::runner::recorded::{recording, COMPILERS, LINKERS};

fn messages(tool: &str, case: &str) -> Messages {
    Messages(recording(tool, case).text)
}

#[test]
fn the_first_error_is_found_among_warnings_and_quotes() {
    let rows = [
        ("error_in_header", "broken.h", "broken.h:1:21: error: expected ';'"),
        ("quoted_words", "quoting.cpp", "quoting.cpp:2:1: error: "),
        ("error_directive", "directive.cpp", "directive.cpp:1:2: error: "),
    ];
    for compiler in COMPILERS {
        for (case, file, start) in rows {
            let messages = messages(compiler, case);
            assert!(messages.file_of_first_error().unwrap().ends_with(file), "{compiler}: {case}");
            assert!(messages.summary().trim_start_matches("./").starts_with(start), "{compiler}: {case}");
        }
    }
}

#[test]
fn each_linker_gives_the_same_faults() {
    let rows = [
        ("undefined", Some(LinkFault::Undefined("helper(int)")), "helper(int)"),
        ("duplicate", Some(LinkFault::Duplicate("main")), "main"),
        ("out_of_reach", Some(LinkFault::OutOfReach), "relocation"),
        ("missing_library", None, "absent"),
    ];
    for linker in LINKERS {
        for (case, fault, word) in &rows {
            let messages = messages(linker, case);
            let mut faults = messages.link_faults();
            faults.dedup();
            assert_eq!(faults.iter().collect::<Vec<_>>(), Vec::from_iter(fault), "{linker}: {case}");
            assert!(messages.summary().contains(word), "{linker}: {case}");
        }
    }
}

#[test]
fn only_a_full_disk_or_a_killed_tool_blames_the_machine() {
    let rows: [(&[&str], &str, bool); 10] = [
        (&COMPILERS, "full_disk", true),
        (&COMPILERS, "killed", true),
        (&COMPILERS, "error_in_header", false),
        (&COMPILERS, "quoted_words", false),
        (&COMPILERS, "error_directive", false),
        (&LINKERS, "full_disk", true),
        (&LINKERS, "undefined", false),
        (&LINKERS, "duplicate", false),
        (&LINKERS, "out_of_reach", false),
        (&LINKERS, "missing_library", false),
    ];
    for (tools, case, is_machines) in rows {
        for tool in tools {
            assert_eq!(messages(tool, case).blame_the_machine(), is_machines, "{tool}: {case}");
        }
    }
}
