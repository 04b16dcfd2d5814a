//! What an object file defines and uses, as `nm` tells it. Where that fails nothing is known, and so nothing is claimed.

use std::fmt;
use std::path::Path;
use std::process::Command;

use crate::runner::harmless::readable;
use crate::runner::running::limits::{self, MEMORY};

/// The most that the harness, its input and the C++ library add to a solution's own memory.
const HARNESS_BYTES: u64 = 16 << 20;
/// Parts of their symbols' names.
const WAYS_TO_LOOK_FOR_A_FILE: [&str; 5] = ["fopen", "access", "basic_ifstream", "basic_filebuf", "filesystem"];

pub struct Symbols(Vec<Symbol>);

struct Symbol {
    name: String,
    bytes: u64,
}

/// Global arrays that leave a program no room to start.
#[derive(Clone, Debug)]
pub struct LargeGlobals {
    bytes: u64,
    largest: String,
}

/// Whether an object, or a program that is linked dynamically, calls `freopen` and has no usual way to look for the file
/// first. One that looks finds none in a private folder, and so keeps its standard input.
pub fn calls_freopen_blindly(file: &Path) -> bool {
    let used = listed(file, &["-u"]).unwrap_or_default();
    used.contains("freopen") && !WAYS_TO_LOOK_FOR_A_FILE.iter().any(|name| used.contains(name))
}

fn listed(file: &Path, options: &[&str]) -> Option<String> {
    let listed = Command::new("nm").args(options).arg("--").arg(file).output().ok()?;
    listed.status.success().then(|| String::from_utf8_lossy(&listed.stdout).into())
}

impl Symbols {
    pub fn of(object: &Path) -> Option<Self> {
        Some(Self(listed(object, &["-C", "-S", "--defined-only"])?.lines().filter_map(Symbol::parse).collect()))
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.iter().any(|symbol| symbol.name == name)
    }

    /// The signature of a function called max_score, in any scope.
    pub fn max_score(&self) -> Option<&str> {
        // What is local to a function bears its name too, followed by "::".
        let names = self.0.iter().map(|symbol| symbol.name.as_str());
        let mut functions = names.filter(|name| name.ends_with(')') && !name.contains(")::"));
        functions.find(|name| name.starts_with("max_score(") || name.contains("::max_score("))
    }

    pub fn large_globals(&self) -> Option<LargeGlobals> {
        let bytes = self.0.iter().map(|symbol| symbol.bytes).sum();
        let largest = self.0.iter().max_by_key(|symbol| symbol.bytes)?;
        (bytes + HARNESS_BYTES > limits::address_space())
            .then(|| LargeGlobals { bytes, largest: readable(&largest.name) })
    }
}

impl Symbol {
    /// A line holds the address, the size if there is one, a letter for the kind, and the name.
    fn parse(line: &str) -> Option<Self> {
        let (_address, rest) = line.split_once(' ')?;
        let (size_or_kind, rest) = rest.split_once(' ')?;
        if size_or_kind.len() == 1 {
            return Some(Self { name: rest.into(), bytes: 0 });
        }
        let (_kind, name) = rest.split_once(' ')?;
        Some(Self { name: name.into(), bytes: u64::from_str_radix(size_or_kind, 16).ok()? })
    }
}

impl fmt::Display for LargeGlobals {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (taken, largest) = (self.bytes >> 20, &self.largest);
        write!(out, "the global arrays are too large: they take {taken} MiB (the largest is {largest}), and ")?;
        if self.bytes + HARNESS_BYTES > MEMORY {
            write!(out, "the memory limit is {} MiB", MEMORY >> 20)
        } else {
            let here = limits::address_space() >> 20;
            write!(out, "this shell allows {here} MiB (ulimit -Hv), though the contest allows {}", MEMORY >> 20)
        }
    }
}
