//! The largest inputs that a solution passed, one of each shape. An array may overrun only there, and change no score.

use std::collections::BTreeMap;

use crate::generators::{Outline, Scenario};

#[derive(Default)]
pub struct Largest(BTreeMap<Shape, (Size, Vec<Scenario>)>);

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Shape {
    Star,
    Line,
    Deep,
    Bushy,
}

/// The cities of an input's largest tree, and then its budget, as buying everything fills the most arrays.
type Size = (usize, i64);

impl Largest {
    pub fn note(&mut self, scenarios: &[Scenario]) {
        let size = |scenario: &Scenario| (scenario.case.cities(), scenario.budget);
        let Some(largest) = scenarios.iter().max_by_key(|scenario| size(scenario)) else { return };
        let Outline { degree, depth, .. } = largest.case.outline();
        let shape = match largest.case.cities() {
            _ if degree <= 2 => Shape::Line,
            cities if degree == cities - 1 => Shape::Star,
            cities if depth > cities / 10 => Shape::Deep,
            _ => Shape::Bushy,
        };
        if self.0.get(&shape).map_or(true, |(known, _)| size(largest) > *known) {
            self.0.insert(shape, (size(largest), scenarios.into()));
        }
    }

    /// Of the largest tree.
    pub fn cities(&self) -> usize {
        self.0.values().map(|&((cities, _), _)| cities).max().unwrap_or(0)
    }

    pub fn inputs(&self) -> impl Iterator<Item = &Vec<Scenario>> {
        self.0.values().map(|(_, scenarios)| scenarios)
    }
}
