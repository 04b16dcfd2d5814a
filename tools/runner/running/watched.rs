//! What /proc tells of a running program. Elsewhere than on Linux it tells nothing.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use rustix::param::{clock_ticks_per_second, page_size};
use rustix::process::{getpid, Pid};

/// Some processes at one moment.
#[derive(Default)]
pub struct Snapshot {
    pub cpu: Duration,
    /// Of the largest process.
    pub resident_bytes: u64,
    /// A letter for each thread, such as R for running and S for sleeping.
    pub states: String,
}

impl Snapshot {
    pub fn of(process: Pid) -> Self {
        let mut snapshot = Self::default();
        snapshot.add(process, false);
        snapshot
    }

    /// With all that it has started. Those whose parents are gone have become our own children.
    pub fn of_family(process: Pid) -> Self {
        let (mut snapshot, mut waiting) = (Self::default(), vec![process]);
        waiting.extend(children(getpid()).filter(|&orphan| orphan != process));
        // A parent is read before its children, so the time of one that ends meanwhile does not count twice.
        while let Some(process) = waiting.pop() {
            snapshot.add(process, true);
            waiting.extend(children(process));
        }
        snapshot
    }

    fn add(&mut self, process: Pid, with_ended_children: bool) {
        let fields = stat(format!("/proc/{process}").as_ref());
        // By its number in the manual of proc, where the state is the third.
        let field = |number: usize| fields.get(number - 3).and_then(|text| text.parse::<u64>().ok()).unwrap_or(0);
        let ticks = field(14) + field(15) + if with_ended_children { field(16) + field(17) } else { 0 };
        self.cpu += Duration::from_secs(ticks) / clock_ticks_per_second() as u32;
        self.resident_bytes = self.resident_bytes.max(field(24) * page_size() as u64);
        self.states.extend(threads(process).flat_map(|thread| stat(&thread).into_iter().next()));
    }
}

fn threads(process: Pid) -> impl Iterator<Item = PathBuf> {
    fs::read_dir(format!("/proc/{process}/task")).into_iter().flatten().flatten().map(|thread| thread.path())
}

fn children(process: Pid) -> impl Iterator<Item = Pid> {
    let lists = threads(process).flat_map(|thread| fs::read_to_string(thread.join("children")));
    lists.flat_map(|list| list.split_whitespace().flat_map(str::parse).filter_map(Pid::from_raw).collect::<Vec<_>>())
}

/// The fields of a `stat` file, from the state on.
fn stat(folder: &Path) -> Vec<String> {
    let text = String::from_utf8_lossy(&fs::read(folder.join("stat")).unwrap_or_default()).into_owned();
    text.rsplit_once(") ").map_or(Vec::new(), |(_, fields)| fields.split(' ').map(String::from).collect())
}
