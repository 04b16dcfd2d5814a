//! The committed C header is what cbindgen makes of the source.

use std::{env, fs};

#[test]
fn header_matches_the_source() {
    let config = cbindgen::Config::from_file("cbindgen.toml").unwrap();
    let mut generated = Vec::new();
    cbindgen::Builder::new().with_config(config).with_src("src/lib.rs").generate().unwrap().write(&mut generated);
    if env::var_os("CLOSING_WRITE_HEADER").is_some() {
        fs::write("include/closing_c.h", &generated).unwrap();
    }
    assert!(fs::read("include/closing_c.h").unwrap() == generated, "include/closing_c.h is stale: run `make header`");
}

/// cbindgen would copy any system function that the source imports, and clash with its real header.
#[test]
fn header_declares_only_our_functions() {
    let header = fs::read_to_string("include/closing_c.h").unwrap();
    let declared = header.lines().filter(|line| line.starts_with(char::is_alphabetic));
    let names = declared.filter_map(|line| line.split_once('(')?.0.rsplit([' ', '*']).next());
    let ours = ["closing_max_score", "closing_plan", "closing_evaluate", "closing_min_budgets", "closing_version"];
    assert_eq!(names.collect::<Vec<_>>(), ours);
}
