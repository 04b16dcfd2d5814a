//! Folders that stand for subtasks, as secret/g01 to secret/g09 do in the Kattis data.

use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};

use crate::generators::subtasks::SUBTASKS;
use crate::runner::folder::Test;

/// The subtask of each such folder, from 0.
pub struct Groups(HashMap<PathBuf, usize>);

impl Groups {
    /// Sibling folders are groups if the numbers that end their names are exactly those of the subtasks.
    pub fn among(tests: &[Test]) -> Option<Self> {
        let mut siblings: HashMap<_, BTreeSet<(usize, &Path)>> = HashMap::new();
        for folder in tests.iter().flat_map(folders) {
            siblings.entry(folder.parent()).or_default().extend(final_number(folder).map(|number| (number, folder)));
        }
        siblings.retain(|_, numbered| numbered.iter().map(|(number, _)| *number).eq(1..=SUBTASKS.len()));
        let groups = siblings.values().flatten().map(|&(number, folder)| (folder.into(), number - 1));
        (!siblings.is_empty()).then(|| Self(groups.collect()))
    }

    /// For each subtask, whether its group holds the test or a link to it.
    pub fn holding(&self, test: &Test) -> [bool; SUBTASKS.len()] {
        std::array::from_fn(|subtask| folders(test).any(|folder| self.0.get(folder) == Some(&subtask)))
    }
}

fn folders(test: &Test) -> impl Iterator<Item = &Path> {
    test.places.iter().flat_map(|place| place.ancestors().skip(1))
}

fn final_number(folder: &Path) -> Option<usize> {
    folder.file_name()?.to_string_lossy().rsplit(|letter: char| !letter.is_ascii_digit()).next()?.parse().ok()
}
