//! The status values of the C API.

use crate::Error;

/// What a call returns. The values never change, but later releases may add more.
#[repr(i32)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum closing_status {
    /// The call succeeded.
    CLOSING_OK = 0,
    /// A required pointer is NULL.
    CLOSING_NULL_POINTER = 1,
    /// n is outside 1..CLOSING_MAX_CITIES.
    CLOSING_BAD_CITY_COUNT = 2,
    /// x is not a city.
    CLOSING_BAD_X = 3,
    /// y is not a city.
    CLOSING_BAD_Y = 4,
    /// k is negative.
    CLOSING_BAD_BUDGET = 5,
    /// An end of a road is not a city.
    CLOSING_BAD_CITY = 6,
    /// A road's length is less than 1.
    CLOSING_BAD_LENGTH = 7,
    /// A road joins a city to itself.
    CLOSING_LOOP = 8,
    /// Two roads join the same two cities.
    CLOSING_REPEATED_ROAD = 9,
    /// Three or more roads form a cycle.
    CLOSING_CYCLE = 10,
    /// An array has the wrong size. C arrays carry no size, so C calls never return this.
    CLOSING_WRONG_SIZE = 11,
    /// A closing time is negative.
    CLOSING_BAD_CLOSING_TIME = 12,
    /// The working memory could not be allocated.
    CLOSING_OUT_OF_MEMORY = 13,
    /// A bug in this library stopped the call.
    CLOSING_INTERNAL_ERROR = 14,
}

impl From<Error> for closing_status {
    fn from(error: Error) -> Self {
        match error {
            Error::NullPointer { .. } => Self::CLOSING_NULL_POINTER,
            Error::BadCityCount { .. } => Self::CLOSING_BAD_CITY_COUNT,
            Error::BadX { .. } => Self::CLOSING_BAD_X,
            Error::BadY { .. } => Self::CLOSING_BAD_Y,
            Error::BadBudget { .. } => Self::CLOSING_BAD_BUDGET,
            Error::BadCity { .. } => Self::CLOSING_BAD_CITY,
            Error::BadLength { .. } => Self::CLOSING_BAD_LENGTH,
            Error::Loop { .. } => Self::CLOSING_LOOP,
            Error::RepeatedRoad { .. } => Self::CLOSING_REPEATED_ROAD,
            Error::Cycle { .. } => Self::CLOSING_CYCLE,
            Error::WrongSize { .. } => Self::CLOSING_WRONG_SIZE,
            Error::BadClosingTime { .. } => Self::CLOSING_BAD_CLOSING_TIME,
            Error::OutOfMemory { .. } => Self::CLOSING_OUT_OF_MEMORY,
            Error::InternalError => Self::CLOSING_INTERNAL_ERROR,
        }
    }
}
