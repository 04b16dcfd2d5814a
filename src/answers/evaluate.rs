//! The score of given closing times, by following each crowd. It knows nothing of prices.

use crate::machine::memory::{filled, Workspace};
use crate::machine::slot::halves;
use crate::stages::tree::Tree;
use crate::{Error, Network};

const UNREACHED: i64 = -1;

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
        if let Some(city) = closing_times.iter().position(|&time| time < 0) {
            return Err(Error::BadClosingTime { city, time: closing_times[city] });
        }
        let mut workspace = Workspace::new(self.cities)?;
        let (links, spare) = workspace.parts();
        let tree = Tree::new(self, links, halves(spare))?;
        let mut arrivals = filled([UNREACHED; 2], self.cities)?;

        // Each crowd climbs towards the root until it meets a closed city.
        for (crowd, mut city) in self.festivals.into_iter().enumerate() {
            let mut time = 0;
            while time <= closing_times[city] {
                arrivals[city][crowd] = time;
                if city == tree.root {
                    break;
                }
                time += tree.links[city].get().length() as i64;
                city = tree.links[city].get().parent();
            }
        }
        // Every other city can be entered only from its parent.
        for city in tree.order.iter().rev().map(|&city| city as usize) {
            let link = tree.links[city].get();
            let above = arrivals[link.parent()];
            for (arrival, above) in arrivals[city].iter_mut().zip(above) {
                let time = above + link.length() as i64;
                if *arrival == UNREACHED && above != UNREACHED && time <= closing_times[city] {
                    *arrival = time;
                }
            }
        }
        Ok(arrivals.iter().flatten().filter(|&&arrival| arrival != UNREACHED).count() as i32)
    }
}
