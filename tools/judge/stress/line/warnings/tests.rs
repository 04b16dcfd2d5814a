use super::*;
use crate::runner::recorded::{recording, CLANG, GCC};

/// For each suspect, its lines in the program that tests/recorded/record.sh calls cuts.cpp.
fn suspects(compiler: &str) -> Vec<Vec<usize>> {
    let own_lines = |cut: Cut| {
        cut.trace.into_iter().filter(|frame| frame.file.ends_with("cuts.cpp")).map(|frame| frame.line).collect()
    };
    cuts(&Messages(recording(compiler, "cuts").text)).into_iter().map(own_lines).collect()
}

#[test]
fn gcc_suspects_a_constant_then_each_long_long_then_a_long_and_no_size_or_position() {
    for compiler in GCC {
        assert_eq!(suspects(compiler), [[2], [4], [6], [3]], "{compiler}");
    }
}

#[test]
fn clang_suspects_the_same_outside_the_library() {
    for compiler in CLANG {
        assert_eq!(suspects(compiler), [[2], [4], [3]], "{compiler}");
    }
}
