//! Compiles the C++ shim into the library, then checks the solver through the sample grader.

use std::env;
use std::error::Error;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Output};

const SKIP: &str = "CLOSING_SKIP_SAMPLE";

type Outcome<T> = Result<T, Box<dyn Error>>;

fn main() -> ExitCode {
    match build() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn build() -> Outcome<()> {
    for folder in ["src", "include", "grader"] {
        println!("cargo:rerun-if-changed={folder}");
    }
    println!("cargo:rerun-if-env-changed={SKIP}");
    // `make header` must work even when the shim no longer compiles against the old header.
    println!("cargo:rerun-if-env-changed=CLOSING_WRITE_HEADER");
    if env::var_os("CLOSING_WRITE_HEADER").is_some() {
        println!("cargo:warning=shim and sample check skipped: CLOSING_WRITE_HEADER is set");
        return Ok(());
    }

    let mut cpp = cc::Build::new();
    // Only a C++ program pulls the shim out of the archive, and it brings its own C++ runtime.
    cpp.cpp(true).cpp_link_stdlib(None).std("c++17").include("include");
    cpp.file("src/closing.cpp").try_compile("closing_shim")?;

    if env::var_os(SKIP).is_some_and(|value| !value.is_empty() && value != "0") {
        println!("cargo:warning=sample check skipped: {SKIP} is set");
    } else if env::var("TARGET")? != env::var("HOST")? {
        println!("cargo:warning=sample check skipped: a cross-compiled grader cannot run here");
    } else {
        check_sample(&cpp, &PathBuf::from(env::var("OUT_DIR")?))?;
    }
    Ok(())
}

fn check_sample(cpp: &cc::Build, out_dir: &Path) -> Outcome<()> {
    // Cargo compiles the crate only after this script, so the check needs a copy of its own.
    let solver = out_dir.join("libclosing_sample.a");
    let mut rustc = Command::new(env::var("RUSTC")?);
    rustc.args(["src/lib.rs", "--crate-name=closing", "--crate-type=staticlib", "--edition=2021", "--cap-lints=allow"]);
    let compiled = rustc.args(["--print=native-static-libs", "-o"]).arg(&solver).output()?;
    let report = String::from_utf8_lossy(&compiled.stderr).into_owned();
    if !compiled.status.success() && report.contains("--> src") {
        // Cargo is about to meet the same error, and shows it better.
        println!("cargo:warning=sample check skipped: the solver does not compile");
        return Ok(());
    }
    succeeded("compiling the solver", compiled)?;
    let system_libraries = report.lines().find_map(|line| line.split_once("native-static-libs:"));

    let grader = out_dir.join("sample_grader");
    let mut link = cpp.try_get_compiler()?.to_command();
    // These follow the user's CXXFLAGS, which are meant for the shim and may not suit the grader.
    link.args(["-O0", "-std=c++17", "-fexceptions", "grader/grader.cpp"])
        .arg(out_dir.join("libclosing_shim.a"))
        .arg(&solver);
    link.args(system_libraries.map_or("", |(_, libraries)| libraries).split_whitespace());
    succeeded("building the sample grader", link.arg("-o").arg(&grader).output()?)?;

    let run = Command::new(&grader).stdin(File::open("grader/sample.in")?).output()?;
    let actual = succeeded("running the sample grader", run)?;
    let expected = fs::read_to_string("grader/sample.out")?;
    if !actual.split_whitespace().eq(expected.split_whitespace()) {
        return Err(format!(
            "wrong answer on grader/sample.in\nexpected (grader/sample.out):\n{expected}\ngot:\n{actual}\n\
             Set {SKIP}=1 to build anyway."
        )
        .into());
    }
    Ok(())
}

fn succeeded(step: &str, output: Output) -> Outcome<String> {
    if !output.status.success() {
        let errors = String::from_utf8_lossy(&output.stderr);
        return Err(format!("{step} failed ({}):\n{errors}\nSet {SKIP}=1 to build anyway.", output.status).into());
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}
