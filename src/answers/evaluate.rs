//! The score of given closing times, by following each crowd. It knows nothing of prices.

use crate::machine::memory::{prefetch, Workspace};
use crate::machine::slot::{halves, hand_over, Slot, TwoWords};
use crate::stages::link::Link;
use crate::stages::pieces::{Cuts, Pieces};
use crate::stages::tree::{descend, root_tree};
use crate::{Error, Network};

/// So far above any closing time that no road brings it near one.
const NEVER: u64 = 3 << 62;

/// When each crowd reaches a city, or `NEVER`.
#[derive(Clone, Copy)]
struct Arrivals([u64; 2]);

impl TwoWords for Arrivals {
    #[inline(always)]
    fn from_words(words: [u64; 2]) -> Self {
        Self(words)
    }

    #[inline(always)]
    fn to_words(self) -> [u64; 2] {
        self.0
    }
}

impl Network<'_> {
    /// The score of `closing_times`, one for each city, whatever their sum. Takes O(N) time.
    ///
    /// # Errors
    ///
    /// Refuses a slice of the wrong size, a negative time and bad roads, and reports a lack of memory.
    pub fn evaluate(&self, closing_times: &[i64]) -> Result<i32, Error> {
        if closing_times.len() != self.cities {
            return Err(Error::WrongSize { name: "closing_times", size: closing_times.len(), expected: self.cities });
        }
        // One quick pass finds out whether any sign bit is set.
        if closing_times.iter().fold(0, |bits, time| bits | time) < 0 {
            let city = closing_times.iter().position(|&time| time < 0).ok_or(Error::InternalError)?;
            return Err(Error::BadClosingTime { city, time: closing_times[city] });
        }
        let mut workspace = Workspace::new(self.cities, 0)?;
        let (links, spare) = workspace.parts();
        let mut pieces = Pieces::new();
        let order = root_tree(self, links, halves(spare), &mut pieces, Cuts::Never)?;
        let root = pieces.roots().next().ok_or(Error::InternalError)?;
        let is_open = |city: usize, time: u64| time <= closing_times[city] as u64;

        // Each crowd climbs towards the root until it meets a closed city. They take turns, so their waits overlap.
        let mut tops = self.festivals.map(|city| (city, 0));
        let climb = |top: &mut (usize, u64)| {
            let link = links[top.0].get();
            let next = (link.parent(), top.1 + link.length());
            let goes_on = top.0 != root && is_open(next.0, next.1);
            if goes_on {
                *top = next;
            }
            goes_on
        };
        while climb(&mut tops[0]) | climb(&mut tops[1]) {}

        // All else that it reaches lies below that top. On the way back to the festival, the steps are negative.
        let arrivals = hand_over(links);
        let with_tops = |city: usize, times: [u64; 2]| {
            [0, 1].map(|crowd| if city == tops[crowd].0 { tops[crowd].1 } else { times[crowd] })
        };
        arrivals[root] = Slot::new(Arrivals(with_tops(root, [NEVER; 2])));
        let mut score = tops.iter().filter(|top| top.0 == root).count() as i32;
        let step = |city, link: Link, Arrivals(above)| {
            let mut times = [0, 1].map(|crowd| above[crowd].wrapping_add(link.step(1 << crowd)));
            if city == tops[0].0 || city == tops[1].0 {
                times = with_tops(city, times);
            }
            let reached = times.map(|time| is_open(city, time));
            score += i32::from(reached[0]) + i32::from(reached[1]);
            Arrivals([0, 1].map(|crowd| if reached[crowd] { times[crowd] } else { NEVER }))
        };
        descend(arrivals, order, |city| prefetch(closing_times, city), step);
        Ok(score)
    }
}
