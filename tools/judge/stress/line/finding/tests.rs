use super::*;
use crate::runner::recorded::{recording, Recording, CLANG, COMPILERS};

fn report(compiler: &str, case: &str) -> Recording {
    recording(&format!("{compiler}-reports"), case)
}

fn lines_in(file: &str, trace: &[Frame]) -> Vec<usize> {
    trace.iter().filter(|frame| frame.file.ends_with(file)).map(|frame| frame.line).collect()
}

#[test]
fn each_compilers_report_gives_the_cause_the_words_and_the_line() {
    // The habits of tests/programs/undefined.cpp.
    let rows = [
        ("empty_heap", Cause::EmptyContainer, Some("Assertion '!this->empty()' failed")),
        ("short_vector", Cause::BadIndex, Some("attempt to subscript container with out-of-bounds index 0, but")),
        ("comparator", Cause::NoStrictOrder, Some("comparison doesn't meet irreflexive")),
        ("unsorted", Cause::Unsorted, Some("elements in iterator range")),
        ("null", Cause::NullPointer, Some("load of null pointer")),
        ("assert", Cause::Assertion, Some("Assertion `N == (int)U.size()' failed")),
        ("misleading", Cause::Abort, None),
        ("thrown", Cause::BadIndex, Some("terminate called after throwing an instance of 'std::out_of_range' what():")),
        (
            "own_exception",
            Cause::Exception,
            Some("terminate called after throwing an instance of 'std::runtime_error'"),
        ),
        ("short_array", Cause::BadIndex, Some("index 3 out of bounds")),
        ("overflow", Cause::Overflow, Some("signed integer overflow")),
        ("recursion", Cause::StackOverflow, Some("stack-overflow")),
        ("loop", Cause::OutOfTime, None),
    ];
    for compiler in COMPILERS {
        for (habit, cause, start) in rows {
            let Recording { line, text } = report(compiler, habit);
            let finding = Finding::read(&text, habit == "loop").unwrap();
            assert_eq!(finding.cause, cause, "{compiler}: {habit}");
            assert!(lines_in("undefined.cpp", &finding.trace).contains(&line.unwrap()), "{compiler}: {habit}");
            match (finding.words, start) {
                (Some(words), Some(start)) => assert!(words.starts_with(start), "{compiler}: {words}"),
                (words, start) => assert_eq!(words.as_deref(), start, "{compiler}: {habit}"),
            }
        }
    }
}

#[test]
fn words_without_a_trace_are_no_report() {
    assert!(Finding::read("a.cpp:1:1: runtime error: index 5\n", false).is_none());
}

#[test]
fn clangs_cuts_of_signed_numbers_are_read_and_those_of_sizes_are_not() {
    for compiler in CLANG {
        let text = report(compiler, "cuts").text;
        assert!(text.contains("(64-bit, unsigned)"), "{compiler}");
        let lines: Vec<Vec<usize>> = cuts(&text).iter().map(|cut| lines_in("cuts.cpp", &cut.trace)).collect();
        assert_eq!(lines, [[4], [6]], "{compiler}");
    }
}
