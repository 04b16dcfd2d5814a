//! How the usual judges name an input, and where they keep its answer.

use std::collections::{HashMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use super::links;
use crate::runner::executable::is_compiled;

pub const LAYOUTS: &str = "NAME.in with NAME.ans or NAME.out (IOI, Kattis), \
    input/input0.txt with output/output0.txt (CMS), and 01 with 01.a (Polygon)";
const PACKED_ENDINGS: [&str; 5] = [".gz", ".bz2", ".xz", ".zst", ".zip"];

/// The names that this file's answer may have, if it is an input.
pub fn answer_names(file: &Path) -> Option<Vec<String>> {
    let name = lower_name(file);
    if name.ends_with(".in") {
        let stem = file.file_stem()?.to_string_lossy();
        Some(vec![format!("{stem}.ans"), format!("{stem}.out")])
    } else if let Some(rest) = name.strip_prefix("input").filter(|rest| rest.ends_with(".txt")) {
        Some(vec![format!("output{rest}")])
    } else {
        is_number(&name).then(|| vec![format!("{name}.a")])
    }
}

/// A compiler's a.out is no answer.
fn is_answer(file: &Path) -> bool {
    let name = lower_name(file);
    let is_polygons = name.strip_suffix(".a").is_some_and(is_number);
    let is_of_cms = name.starts_with("output") && name.ends_with(".txt");
    name.ends_with(".ans") || name.ends_with(".out") && !is_compiled(file) || is_polygons || is_of_cms
}

pub fn test_name(input: &Path) -> String {
    let name = if lower_name(input).ends_with(".in") { input.with_extension("") } else { input.into() };
    name.to_string_lossy().into()
}

/// The input that this file would be once it is unpacked or renamed, as 1.in.gz and Notepad's 1.in.txt would.
pub fn plain_twin(file: &Path) -> Option<PathBuf> {
    let name = lower_name(file);
    let is_packed = PACKED_ENDINGS.iter().any(|end| name.ends_with(end));
    let unpacked = file.with_extension("");
    if is_packed && answer_names(&unpacked).is_some() {
        return Some(unpacked);
    }
    let (start, _) = name.rsplit_once(".in.").filter(|_| !is_answer(file))?;
    Some(file.with_file_name(format!("{start}.in")))
}

/// The names that the answer of a file with this `twin` may have: plain, packed, or with the ending that the file adds.
fn misnamed_answer_names(file: &Path, twin: &Path) -> Option<Vec<String>> {
    let name = lower_name(file);
    let endings = [&["", name.strip_prefix(&lower_name(twin))?], &PACKED_ENDINGS[..]].concat();
    Some(answer_names(twin)?.iter().flat_map(|plain| endings.iter().map(move |end| format!("{plain}{end}"))).collect())
}

#[derive(Default)]
pub struct Answers {
    /// The entries of each folder, by their names in lower case. Each is listed once, or a search would be quadratic.
    listings: HashMap<PathBuf, HashMap<String, PathBuf>>,
    claimed: HashSet<PathBuf>,
}

impl Answers {
    /// The first of these names that lies beside the input, or else in a twin of its folder.
    pub fn claim(&mut self, input: &Path, names: &[String]) -> Option<PathBuf> {
        let folder = input.parent()?;
        let real_folder = folder.canonicalize().ok()?;
        let twin = match lower_name(&real_folder).as_str() {
            name @ ("in" | "input" | "inputs") => self.find(real_folder.parent()?, &name.replacen("in", "out", 1)),
            _ => None,
        };
        let mut found = Vec::new();
        for folder in [Some(folder), twin.as_deref()].into_iter().flatten() {
            found.extend(names.iter().flat_map(|name| self.find(folder, name)));
        }
        self.claimed.extend(found.iter().map(|answer| links::real(answer)));
        found.into_iter().next()
    }

    /// The answer of a file that has another ending than its plain `twin`. If the twin is there, the answer is the twin's.
    pub fn claim_for_misnamed(&mut self, file: &Path, twin: &Path) -> Option<PathBuf> {
        if self.exists(twin) {
            return None;
        }
        self.claim(file, &misnamed_answer_names(file, twin)?)
    }

    /// Whether it is an answer that no input has claimed.
    pub fn is_orphan(&self, file: &Path) -> bool {
        let real = links::real(file);
        real.is_file() && !self.claimed.contains(&real) && is_answer(file)
    }

    /// Whether it is there, in any letter case.
    fn exists(&mut self, file: &Path) -> bool {
        file.parent().and_then(|folder| self.find(folder, &lower_name(file))).is_some()
    }

    /// An entry of `folder`, in another letter case if need be.
    fn find(&mut self, folder: &Path, name: &str) -> Option<PathBuf> {
        let listing = self.listings.entry(folder.into()).or_insert_with(|| {
            let entries = fs::read_dir(folder).into_iter().flatten().flatten();
            entries.map(|entry| (lower_name(&entry.path()), entry.path())).collect()
        });
        Some(folder.join(name)).filter(|path| path.exists()).or_else(|| listing.get(&name.to_lowercase()).cloned())
    }
}

fn lower_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().to_lowercase()
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}
