//! From verdicts to points.

use crate::generators::subtasks::{by_size, SUBTASKS};
use crate::runner::running::protocol::Usage;
use crate::verdict::Failure;

pub struct Judged {
    /// Its place among the tests.
    pub index: usize,
    pub name: String,
    pub cities: usize,
    pub belongs: [bool; SUBTASKS.len()],
    /// What is wrong with its answer file.
    pub bad_answers: Option<String>,
    pub failure: Option<Failure>,
    pub usage: Usage,
}

/// One solution's verdicts.
#[derive(Default)]
pub struct Sheet {
    pub judged: Vec<Judged>,
    lost: [bool; SUBTASKS.len()],
}

impl Sheet {
    pub fn add(&mut self, judged: Judged) {
        for (lost, belongs) in self.lost.iter_mut().zip(judged.belongs) {
            *lost |= belongs && judged.failure.is_some();
        }
        self.judged.push(judged);
    }

    pub fn failures(&self) -> impl Iterator<Item = (&Judged, &Failure)> {
        self.judged.iter().filter_map(|judged| Some((judged, judged.failure.as_ref()?)))
    }

    pub fn tests(&self, subtask: usize) -> impl Iterator<Item = &Judged> {
        self.judged.iter().filter(move |judged| judged.belongs[subtask])
    }

    /// Whether a test of these subtasks can still change the points.
    pub fn has_stake(&self, belongs: [bool; SUBTASKS.len()]) -> bool {
        (0..SUBTASKS.len()).any(|subtask| belongs[subtask] && !self.lost[subtask])
    }

    /// What a solution with some points should work on: the easiest lost subtask, of a kind that it earns if possible.
    pub fn next_subtask(&self) -> Option<usize> {
        let earned = (0..SUBTASKS.len()).filter(|&subtask| self.points(subtask) > 0);
        let kinds: Vec<_> = earned.map(|subtask| SUBTASKS[subtask].trees).collect();
        if kinds.is_empty() {
            return None;
        }
        let lost: Vec<usize> = by_size().into_iter().filter(|&subtask| self.lost[subtask]).collect();
        lost.iter().find(|&&subtask| kinds.contains(&SUBTASKS[subtask].trees)).or(lost.first()).copied()
    }

    pub fn points(&self, subtask: usize) -> u32 {
        self.most_points(subtask) * u32::from(self.tests(subtask).count() > 0)
    }

    /// What further tests could still give.
    pub fn most_points(&self, subtask: usize) -> u32 {
        SUBTASKS[subtask].points * u32::from(!self.lost[subtask])
    }

    /// Whether the subtask was earned on under three tests, or on none of half its size.
    pub fn is_doubtful(&self, subtask: usize) -> bool {
        let has_large = self.tests(subtask).any(|judged| 2 * judged.cities >= SUBTASKS[subtask].cities);
        self.points(subtask) > 0 && (self.tests(subtask).count() < 3 || !has_large)
    }
}
