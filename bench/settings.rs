//! The settings that make passes in the environment.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::str::FromStr;
use std::time::Duration;

use anyhow::{Context, Result};

pub fn text(name: &str) -> Option<String> {
    std::env::var_os(name).filter(|value| !value.is_empty()).map(|value| value.to_string_lossy().into_owned())
}

pub fn number<T: FromStr + PartialOrd + Display>(name: &str, range: RangeInclusive<T>) -> Result<Option<T>> {
    let Some(value) = text(name) else { return Ok(None) };
    let number = value.parse().ok().filter(|number| range.contains(number));
    number
        .map(Some)
        .with_context(|| format!("{name}={value} is not a number from {} to {}", range.start(), range.end()))
}

pub fn seconds(name: &str, default: f64) -> Result<Duration> {
    Ok(Duration::from_secs_f64(number(name, 0.001..=1e6)?.unwrap_or(default)))
}

/// A path within BUILD.
pub fn built(path: &str) -> PathBuf {
    PathBuf::from(text("BUILD").unwrap_or("build".into())).join(path)
}

pub fn runs(default: usize) -> Result<usize> {
    Ok(number("RUNS", 1..=100_000)?.unwrap_or(default))
}

/// Whether ONLY, a list of starts of names, picks this name.
pub fn is_wanted(name: &str) -> bool {
    text("ONLY").unwrap_or_default().split(',').any(|start| name.starts_with(start))
}
