//! Tells whether a failure needs large numbers, which points to a type or an infinity that is too small.

use crate::generators::routes::routes;
use crate::generators::subtasks::MOST_LENGTH;
use crate::generators::Scenario;

/// Well below 2^31, since solutions double their costs and choose round infinities.
const LARGE: i64 = 10_000_000;

fn distances(scenario: &Scenario) -> impl Iterator<Item = i64> {
    routes(&scenario.case).into_iter().flat_map(|routes| routes.distance)
}

/// Whether the budget or the sum of the distances is large in a scenario whose numbers could be smaller.
pub fn are_large(scenarios: &[Scenario]) -> bool {
    scenarios.iter().any(|scenario| {
        let is_least = scenario.budget == 0 && scenario.case.lengths.iter().all(|&length| length == 1);
        !is_least && scenario.budget.max(distances(scenario).sum()) >= LARGE
    })
}

/// The same trees with smaller numbers, the smallest first. The budgets are 0, and both ends of the range that gives
/// the same score as before.
pub fn lowered(scenarios: &[Scenario]) -> Vec<Vec<Scenario>> {
    let mut inputs = Vec::new();
    for divisor in [MOST_LENGTH, 1000] {
        let choices: Vec<[Scenario; 3]> = scenarios.iter().map(|scenario| divided(scenario, divisor)).collect();
        inputs.extend((0..3).map(|choice| choices.iter().map(|three| three[choice].clone()).collect()));
    }
    inputs
}

fn divided(Scenario { case, budget }: &Scenario, divisor: i32) -> [Scenario; 3] {
    let score = case.network().max_score(*budget).expect("a failing input is valid") as usize;
    let mut case = case.clone();
    case.lengths.iter_mut().for_each(|length| *length = (*length / divisor).max(1));
    let steps = case.network().min_budgets().expect("a failing input is valid");
    let below_the_next = steps.get(score + 1).map_or(steps[score], |next| next.saturating_sub(1));
    [0, steps[score], below_the_next].map(|step| Scenario { case: case.clone(), budget: (step as i64).min(*budget) })
}

/// For an input that was shrunk, and whose numbers stayed large.
pub fn print_question(scenarios: &[Scenario]) {
    let budget = scenarios.iter().map(|scenario| scenario.budget).max().unwrap_or(0);
    let distance = scenarios.iter().flat_map(distances).max().unwrap_or(0);
    println!("\nThis failure needs large numbers: it went away with the smaller ones that were tried.");
    println!("The budget is {budget}, and the largest distance is {distance}. Is a type or an infinity too small?");
}
