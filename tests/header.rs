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
