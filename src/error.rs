//! What can go wrong, and the message for it.

use std::fmt;

use crate::MAX_CITIES;

/// Why a call was refused. Roads and cities are numbered from 0.
///
/// Each variant means what the [status](crate::ffi::closing_status) of the same name does.
/// Its fields give the place and the value.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    NullPointer { name: &'static str },
    BadCityCount { cities: i32 },
    BadX { city: i32, cities: usize },
    BadY { city: i32, cities: usize },
    BadBudget { budget: i64 },
    BadCity { road: usize, city: i32, cities: usize },
    BadLength { road: usize, length: i32 },
    Loop { road: usize, city: i32 },
    RepeatedRoad { road: usize, earlier: usize, ends: [i32; 2] },
    Cycle { road: usize, ends: [i32; 2] },
    WrongSize { name: &'static str, size: usize, expected: usize },
    BadClosingTime { city: usize, time: i64 },
    OutOfMemory { bytes: usize },
    InternalError,
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::NullPointer { name } => write!(out, "{name} is NULL"),
            Self::BadCityCount { cities } => write!(out, "n: {cities} is outside 1..{MAX_CITIES}"),
            Self::BadX { city, cities } => write!(out, "x: city {city} is outside 0..{}", cities - 1),
            Self::BadY { city, cities } => write!(out, "y: city {city} is outside 0..{}", cities - 1),
            Self::BadBudget { budget } => write!(out, "k: budget {budget} is negative"),
            Self::BadCity { road, city, cities } => {
                write!(out, "road {road}: city {city} is outside 0..{}", cities - 1)
            }
            Self::BadLength { road, length } => {
                write!(out, "road {road}: length {length} is outside 1..{}", i32::MAX)
            }
            Self::Loop { road, city } => write!(out, "road {road}: joins city {city} to itself"),
            Self::RepeatedRoad { road, earlier, ends: [from, to] } => {
                write!(out, "road {road}: repeats road {earlier} between cities {from} and {to}")
            }
            Self::Cycle { road, ends: [from, to] } => {
                write!(out, "road {road}: closes a cycle, as earlier roads connect cities {from} and {to}")
            }
            Self::WrongSize { name, size, expected } => {
                write!(out, "{name}: has {size} entries, expected {expected}")
            }
            Self::BadClosingTime { city, time } => write!(out, "city {city}: closing time {time} is negative"),
            Self::OutOfMemory { bytes } => write!(out, "out of memory: could not allocate {bytes} bytes"),
            Self::InternalError => write!(out, "internal error: this is a bug in the closing library"),
        }
    }
}

impl std::error::Error for Error {}
