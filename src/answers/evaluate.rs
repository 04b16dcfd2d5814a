//! The score of given closing times, by following each crowd. It knows nothing of prices.

use crate::machine::lanes::{is_less, Lanes};
use crate::machine::memory::Workspace;
use crate::machine::slot::{halves, Slot};
use crate::stages::crowds::{Gate, Passed, State, States};
use crate::stages::distances::Offsets;
use crate::stages::pieces::Pieces;
use crate::stages::tree::root_tree;
use crate::{Error, Network};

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
        // A negative time is the first fault to report, so any other gives way to it.
        self.follow_crowds(closing_times).map_err(|fault| first_negative(closing_times).unwrap_or(fault))
    }

    fn follow_crowds(&self, closing_times: &[i64]) -> Result<i32, Error> {
        let cities = self.cities;
        let mut workspace = Workspace::new(cities, 3 * cities / 2 + 1)?;
        let (links, spare) = workspace.parts();
        let (words, spare) = halves(spare).split_at_mut(cities);
        let (parents, queue) = spare.split_at_mut(cities);
        let mut pieces = Pieces::new();
        let order = root_tree(self, links, queue, &mut pieces)?;
        let (mut place, noted) = (order.len(), &mut *parents);
        let offsets = Offsets::measure(self, links, order, &pieces, move |parent| {
            place -= 1;
            noted[place] = parent as u32;
        });
        let (origin, offsets) = (Offsets::origin(self, offsets), &*offsets);
        let mut states = find_open(offsets, origin, closing_times, words)?;

        // Each gate of a crowd, in the order that it comes to them, with the cities before and after it.
        let gates = |crowd: usize| {
            let distance = move |city: usize| offsets[city].get().from(origin)[crowd];
            pieces.cut_roads(self, crowd).map(move |(mark, mut ends)| {
                ends.sort_unstable_by_key(|&city| distance(city));
                (Gate(mark as u32), ends)
            })
        };
        for crowd in [0, 1] {
            states.admit(self.festivals[crowd], State::at_gate(Gate::FESTIVAL, crowd));
            for (gate, [_, after]) in gates(crowd) {
                states.admit(after, State::at_gate(gate, crowd));
            }
        }
        flood(&mut states, order, parents);
        // A gate counts if the crowd gets to it from one that does.
        let mut passed = [Passed::FESTIVAL_ONLY; 2];
        for (crowd, passed) in passed.iter_mut().enumerate() {
            for (gate, [before, _]) in gates(crowd) {
                if passed.has(states.get(before).gate(crowd)) {
                    passed.add(gate);
                }
            }
        }
        Ok(count_points(&states, passed))
    }
}

fn first_negative(closing_times: &[i64]) -> Option<Error> {
    let city = closing_times.iter().position(|&time| time < 0)?;
    Some(Error::BadClosingTime { city, time: closing_times[city] })
}

/// Notes which crowds find each city open, and refuses a negative time.
fn find_open<'a>(
    offsets: &[Slot<Offsets>],
    origin: Offsets,
    closing_times: &[i64],
    words: &'a mut [u32],
) -> Result<States<'a>, Error> {
    let written = &mut *words;
    let all_bits = Lanes::run(
        #[inline(always)]
        move |_| {
            let mut all_bits = 0;
            for ((word, slot), &closing) in written.iter_mut().zip(offsets).zip(closing_times) {
                let [to_x, to_y] = slot.get().from(origin);
                *word = State::new([!is_less(closing as u64, to_x), !is_less(closing as u64, to_y)]).0;
                all_bits |= closing;
            }
            all_bits
        },
    );
    // The sign bit tells whether a search for the place is worth its pass.
    let fault = if all_bits < 0 { first_negative(closing_times) } else { None };
    match fault {
        Some(fault) => Err(fault),
        None => Ok(States(words)),
    }
}

/// Spreads each gate through the open cities of its piece: up as far as it gets, and then down.
fn flood(states: &mut States, order: &[u32], parents: &[u32]) {
    let roads = order.iter().zip(parents).map(|(&city, &parent)| (city as usize, parent as usize));
    for (city, parent) in roads.clone() {
        let below = states.get(city);
        // Few cities have a crowd yet, and the rest need not wait for their parents.
        if below.has_a_crowd() {
            states.admit(parent, below);
        }
    }
    for (city, parent) in roads.rev() {
        states.admit(city, states.get(parent));
    }
}

fn count_points(states: &States, passed: [Passed; 2]) -> i32 {
    let points = |state: State| i32::from(passed[0].has(state.gate(0))) + i32::from(passed[1].has(state.gate(1)));
    Lanes::run(
        #[inline(always)]
        |_| states.0.iter().map(|&word| points(State(word))).sum(),
    )
}
