//! The caller's input, and the checks that need no pass over the roads.

use crate::Error;

/// The most cities that a network may have.
pub const MAX_CITIES: i32 = 100_000_000;

/// A borrowed tree of cities and roads, with its two festivals.
#[derive(Clone, Copy, Debug)]
pub struct Network<'a> {
    pub(crate) cities: usize,
    pub(crate) festivals: [usize; 2],
    from: &'a [i32],
    to: &'a [i32],
    lengths: &'a [i32],
}

impl<'a> Network<'a> {
    /// Describes a network in which road `j` joins `from[j]` and `to[j]` and is `lengths[j]` long.
    /// The festivals may be in either order, or in the same city. Takes O(1) time.
    ///
    /// # Errors
    ///
    /// Refuses `cities` outside `1..=MAX_CITIES`, a festival that is no city, and a slice whose
    /// size is not `cities - 1`. The other methods check the roads as they read them: the roads
    /// must form a tree, and each length must be at least 1.
    pub fn new(
        cities: i32,
        festivals: [i32; 2],
        from: &'a [i32],
        to: &'a [i32],
        lengths: &'a [i32],
    ) -> Result<Self, Error> {
        let expected = road_count(cities)?;
        for (name, size) in [("from", from.len()), ("to", to.len()), ("lengths", lengths.len())] {
            if size != expected {
                return Err(Error::WrongSize { name, size, expected });
            }
        }
        let cities = expected + 1;
        let [first, second] = festivals;
        if index(first) >= cities {
            return Err(Error::BadX { city: first, cities });
        }
        if index(second) >= cities {
            return Err(Error::BadY { city: second, cities });
        }
        Ok(Self { cities, festivals: festivals.map(index), from, to, lengths })
    }

    /// Each road's ends and length, unchecked.
    pub(crate) fn roads(&self) -> impl Iterator<Item = ([i32; 2], i32)> + 'a {
        self.roads_from(0)
    }

    pub(crate) fn road(&self, road: usize) -> ([i32; 2], i32) {
        ([self.from[road], self.to[road]], self.lengths[road])
    }

    pub(crate) fn roads_from(&self, first: usize) -> impl Iterator<Item = ([i32; 2], i32)> + 'a {
        let [from, to, lengths] = [self.from, self.to, self.lengths].map(|column| &column[first..]);
        from.iter().zip(to).zip(lengths).map(|((&from, &to), &length)| ([from, to], length))
    }
}

/// A city's number as an index. A negative number becomes too large, so one comparison checks it.
pub(crate) fn index(city: i32) -> usize {
    city as u32 as usize
}

pub(crate) fn road_count(cities: i32) -> Result<usize, Error> {
    if (1..=MAX_CITIES).contains(&cities) {
        Ok(cities as usize - 1)
    } else {
        Err(Error::BadCityCount { cities })
    }
}

pub(crate) fn checked_budget(budget: i64) -> Result<u64, Error> {
    u64::try_from(budget).map_err(|_| Error::BadBudget { budget })
}
