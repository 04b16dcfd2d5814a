//! Compiles the C++ shim into the library, then checks the solver through the sample grader.

use std::env;
use std::error::Error;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Output};

const SKIP: &str = "CLOSING_SKIP_SAMPLE";
const SKIP_SHIM: &str = "CLOSING_SKIP_SHIM";

// make passes the checksum of the sources. Cargo compiles this script anew when a variable that it reads here has
// changed, and then all of the crate, even if the files' dates are old.
const _: Option<&str> = option_env!("CLOSING_SOURCES");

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
    println!("cargo:rerun-if-env-changed=CLOSING_COMPILERS");
    // packaging/archive.sh finds this in Cargo's messages.
    println!("cargo:rustc-env=CLOSING_POINTER_BITS={}", env::var("CARGO_CFG_TARGET_POINTER_WIDTH")?);
    let for_tools = env::var_os("CARGO_FEATURE_JUDGE").is_some();
    let for_make = env::var_os("CLOSING_COMPILERS").is_some();
    let skips_shim = is_set(SKIP_SHIM);
    if for_tools || !skips_shim {
        overrule_the_hosts_flags(for_tools || for_make)?;
    }
    if for_tools {
        build_for_tools()?;
    }
    // `make header` must work even when the shim no longer compiles against the old header.
    if skips_shim {
        println!("cargo:warning=shim and sample check skipped: {SKIP_SHIM} is set");
        return Ok(());
    }

    let mut cpp = cpp_build();
    // Only a C++ program pulls the shim out of the archive, and it brings its own C++ runtime.
    cpp.cpp_link_stdlib(None);
    let msvc = cpp.try_get_compiler()?.is_like_msvc();
    if msvc {
        cpp.flag("-EHsc");
    }
    cpp.clone().file("src/closing.cpp").try_compile("closing_shim")?;

    if is_set(SKIP) {
        println!("cargo:warning=sample check skipped: {SKIP} is set");
    } else if env::var("TARGET")? != env::var("HOST")? {
        println!("cargo:warning=sample check skipped: a cross-compiled grader cannot run here");
    } else if msvc {
        println!("cargo:warning=sample check skipped: it needs a compiler like GCC or Clang, not MSVC");
    } else {
        check_sample(cpp, &PathBuf::from(env::var("OUT_DIR")?))?;
    }
    Ok(())
}

/// The user's flags reach it, but their warnings are about the user's own code. `-w` silences them from any position,
/// even those that are made errors.
fn cpp_build() -> cc::Build {
    let mut cpp = cc::Build::new();
    cpp.cpp(true).std("c++17").include("include").flag("-w");
    cpp
}

/// cc puts the environment's flags after ours, so a flag that must win goes into the variable that it reads last.
fn overrule_the_hosts_flags(needs_machine_code: bool) -> Outcome<()> {
    if cpp_build().try_get_compiler()?.is_like_msvc() {
        return Ok(());
    }
    let last = format!("CXXFLAGS_{}", env::var("TARGET")?);
    let mut flags = env::var_os(&last).unwrap_or_default();
    // Under `-Werror` GCC refuses a warning flag that is only for C, even with `-w`.
    flags.push(" -Wno-error");
    // Rust's link and slim.sh cannot read what `-flto` leaves. Elsewhere it stays, as some flags depend on it.
    if needs_machine_code {
        flags.push(" -fno-lto");
    }
    env::set_var(last, flags);
    Ok(())
}

/// The judge and the benchmark read inputs with the grader's reader.
fn build_for_tools() -> Outcome<()> {
    if env::var_os("CARGO_CFG_UNIX").is_none() {
        return Err("closing-judge needs Linux or another POSIX system. On Windows, install it in WSL.".into());
    }
    println!("cargo:rerun-if-changed=tools/runner/reading/reader.cpp");
    println!("cargo:rerun-if-changed=tools/explanation.h");
    let mut reader = cpp_build();
    reader.flag("-fexceptions").file("tools/runner/reading/reader.cpp");
    // The judge starts a copy of itself for each test, and loading the shared C++ runtime takes a third of a small one.
    let runtime_folder = static_runtime_folder(&reader)?;
    if runtime_folder.is_some() {
        reader.cpp_link_stdlib(None);
    }
    reader.try_compile("closing_reader")?;
    if let Some(folder) = runtime_folder {
        println!("cargo:rustc-link-search=native={}", folder.display());
        println!("cargo:rustc-link-lib=static:-bundle=stdc++");
    }
    Ok(())
}

/// Where GCC keeps libstdc++.a, if it has one. Clang may name that file and yet use another library.
fn static_runtime_folder(cpp: &cc::Build) -> Outcome<Option<PathBuf>> {
    let compiler = cpp.try_get_compiler()?;
    if !compiler.is_like_gnu() || env::var_os("CXXSTDLIB").is_some() {
        return Ok(None);
    }
    let named = compiler.to_command().arg("-print-file-name=libstdc++.a").output()?.stdout;
    let archive = PathBuf::from(String::from_utf8_lossy(&named).trim());
    Ok(archive.parent().filter(|_| archive.is_absolute()).map(Path::to_path_buf))
}

fn is_set(name: &str) -> bool {
    println!("cargo:rerun-if-env-changed={name}");
    env::var_os(name).is_some_and(|value| !value.is_empty() && value != "0")
}

fn check_sample(mut cpp: cc::Build, out_dir: &Path) -> Outcome<()> {
    // Cargo compiles the crate only after this script, so the check needs a copy of its own.
    let solver = out_dir.join("libclosing_sample.a");
    let mut rustc = Command::new(env::var("RUSTC")?);
    rustc.args(["src/lib.rs", "--crate-name=closing", "--crate-type=staticlib", "--edition=2021", "--cap-lints=allow"]);
    if env::var_os("CARGO_FEATURE_PORTABLE").is_some() {
        rustc.arg(r#"--cfg=feature="portable""#);
    }
    let compiled = rustc.args(["--print=native-static-libs", "-o"]).arg(&solver).output()?;
    let report = String::from_utf8_lossy(&compiled.stderr).into_owned();
    if !compiled.status.success() && report.contains("--> src") {
        // Cargo is about to meet the same error, and shows it better.
        println!("cargo:warning=sample check skipped: the solver does not compile");
        return Ok(());
    }
    succeeded("compiling the solver", compiled)?;
    let system_libraries = report.lines().find_map(|line| line.split_once("native-static-libs:"));
    let system_libraries = system_libraries.map_or("", |(_, libraries)| libraries).split_whitespace();

    // Compiled apart from the link, because Clang would put its coverage notes in the source.
    let (object, grader) = (out_dir.join("grader.o"), out_dir.join(format!("grader{}", env::consts::EXE_SUFFIX)));
    let mut compile = cpp.try_get_compiler()?.to_command();
    // These follow the user's CXXFLAGS, which are meant for the shim and may not suit the grader.
    compile.args(["-O0", "-std=c++17", "-fexceptions", "-c", "grader/grader.cpp", "-o"]).arg(&object);
    succeeded("compiling the sample grader", compile.output()?)?;

    // It is no error that LDFLAGS is unset.
    let _ = cpp.try_flags_from_environment("LDFLAGS");
    let mut link = cpp.try_get_compiler()?.to_command();
    // Not every linker knows this option, but one that was given its opposite does.
    if link.get_args().any(|flag| flag.to_string_lossy().contains("--fatal-warnings")) {
        link.arg("-Wl,--no-fatal-warnings");
    }
    link.args([object, out_dir.join("libclosing_shim.a"), solver]);
    // The compiler adds its own runtime, in the form that suits the link: -lgcc_s would break -static.
    let compilers_own: Vec<&str> = include_str!("packaging/compilers-own-libs").lines().collect();
    link.args(system_libraries.filter(|library| !compilers_own.contains(library)));
    succeeded("linking the sample grader", link.arg("-o").arg(&grader).output()?)?;

    let run = Command::new(&grader).current_dir(out_dir).stdin(File::open("grader/sample.in")?).output()?;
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
