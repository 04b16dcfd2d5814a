//! The score of given closing times, by following each crowd. It knows nothing of prices.

use crate::machine::lanes::{is_less, Lanes};
use crate::machine::memory::Workspace;
use crate::machine::slot::{halves, Slot};
use crate::stages::distances::Offsets;
use crate::stages::pieces::Pieces;
use crate::stages::tree::root_tree;
use crate::{Error, Network};

// A crowd enters each piece of the tree by one gate: its festival, or a cut road, whose mark is the gate's number.
// A city's state has two bytes for each crowd. The low one is the gate from which the crowd gets here, or 0.
// The high one is a mask that lets a gate through, or 0 if the crowd finds the city closed.
const FESTIVAL_GATE: u32 = 1;
const OPEN: u32 = 0xFF << 16;

fn gate_of(state: u32, crowd: usize) -> u32 {
    state >> (8 * crowd) & 31
}

/// Lets in the crowds of a neighbour's state, if the city is open to them.
fn admit(state: &mut u32, neighbour: u32) {
    *state |= neighbour & *state >> 16;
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
        // A negative time is the first fault to report, but not worth a pass of its own until there is one.
        self.follow_crowds(closing_times).map_err(|fault| match closing_times.iter().position(|&time| time < 0) {
            Some(city) => Error::BadClosingTime { city, time: closing_times[city] },
            None => fault,
        })
    }

    fn follow_crowds(&self, closing_times: &[i64]) -> Result<i32, Error> {
        let cities = self.cities;
        let mut workspace = Workspace::new(cities, 3 * cities / 2 + 1)?;
        let (links, spare) = workspace.parts();
        let (states, spare) = halves(spare).split_at_mut(cities);
        let (parents, queue) = spare.split_at_mut(cities);
        let mut pieces = Pieces::new();
        let order = root_tree(self, links, queue, &mut pieces)?;
        let (mut place, noted) = (order.len(), &mut *parents);
        let offsets = Offsets::measure(self, links, order, &pieces, move |parent| {
            place -= 1;
            noted[place] = parent as u32;
        });
        let origin = Offsets::origin(self, offsets);
        find_open(offsets, origin, closing_times, states).ok_or(Error::InternalError)?;

        for crowd in [0, 1] {
            admit(&mut states[self.festivals[crowd]], FESTIVAL_GATE << (8 * crowd));
        }
        let mut passed = [1 << FESTIVAL_GATE; 2];
        if pieces.is_whole() {
            flood(states, order, parents);
        } else {
            let distances = |city: usize| offsets[city].get().from(origin);
            self.flood_pieces(&pieces, &distances, states, [order, parents], &mut passed);
        }
        let points = |&state: &u32| (passed[0] >> gate_of(state, 0) & 1) + (passed[1] >> gate_of(state, 1) & 1);
        Ok(Lanes::run(
            #[inline(always)]
            |_| states.iter().map(points).sum::<u32>() as i32,
        ))
    }

    /// Floods from the cut roads too, and adds to `passed` the gates that each crowd gets to.
    #[cold]
    fn flood_pieces(
        &self,
        pieces: &Pieces,
        distances: &dyn Fn(usize) -> [u64; 2],
        states: &mut [u32],
        [order, parents]: [&[u32]; 2],
        passed: &mut [u32; 2],
    ) {
        // For each gate and crowd, the end of the road that the crowd comes to first.
        let (mut before, mut gates) = ([[0; 2]; 32], 0..0);
        for (gate, ends) in pieces.cut_roads(self) {
            for crowd in [0, 1] {
                let farther = usize::from(distances(ends[0])[crowd] < distances(ends[1])[crowd]);
                before[gate as usize][crowd] = ends[1 - farther];
                admit(&mut states[ends[farther]], gate << (8 * crowd));
            }
            gates = FESTIVAL_GATE + 1..gate + 1;
        }
        flood(states, order, parents);
        // A gate counts if the crowd gets to it from one that does. Each round settles at least one more.
        for gate in gates.clone().cycle().take(gates.len() * gates.len()) {
            for (crowd, passed) in passed.iter_mut().enumerate() {
                *passed |= (*passed >> gate_of(states[before[gate as usize][crowd]], crowd) & 1) << gate;
            }
        }
    }
}

/// Fails if a time is negative.
fn find_open(offsets: &[Slot<Offsets>], origin: Offsets, closing_times: &[i64], states: &mut [u32]) -> Option<()> {
    Lanes::run(
        #[inline(always)]
        move |_| {
            let mut signs = 0;
            for ((state, slot), &closing) in states.iter_mut().zip(offsets).zip(closing_times) {
                let [to_x, to_y] = slot.get().from(origin);
                let open = |distance| if is_less(closing as u64, distance) { 0 } else { OPEN };
                *state = open(to_x) | open(to_y) << 8;
                signs |= closing;
            }
            (signs >= 0).then_some(())
        },
    )
}

/// Spreads each gate through the open cities of its piece: up as far as it gets, and then down.
#[inline(never)]
fn flood(states: &mut [u32], order: &[u32], parents: &[u32]) {
    let roads = order.iter().zip(parents).map(|(&city, &parent)| (city as usize, parent as usize));
    for (city, parent) in roads.clone() {
        let below = states[city];
        // Few cities have a gate yet, and the rest need not wait for their parents.
        if below as u16 != 0 {
            admit(&mut states[parent], below);
        }
    }
    for (city, parent) in roads.rev() {
        let above = states[parent];
        admit(&mut states[city], above);
    }
}
