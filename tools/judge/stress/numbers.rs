//! Tells whether a failure needs large numbers, which points to a type or an infinity that is too small.

use crate::generators::routes::routes;
use crate::generators::{Case, Scenario};

/// Well below 2^31, since solutions double their costs and choose round infinities.
const LARGE: i64 = 10_000_000;
/// With roads this short, the distances add up to much only because there are many cities.
const SHORT: i32 = 10;
const SMALL_BUDGETS: [i64; 4] = [0, 10, 1000, 100_000];

fn distances(scenario: &Scenario) -> impl Iterator<Item = i64> {
    routes(&scenario.case).into_iter().flat_map(|routes| routes.distance)
}

fn longest_road(case: &Case) -> i32 {
    case.lengths.iter().copied().max().unwrap_or(1)
}

/// Whether a budget is large, or the sum of the distances in a tree whose roads could be shorter.
pub fn are_large(scenarios: &[Scenario]) -> bool {
    scenarios.iter().any(|scenario| {
        scenario.budget >= LARGE || longest_road(&scenario.case) > SHORT && distances(scenario).sum::<i64>() >= LARGE
    })
}

/// The same trees with smaller numbers. Those that are no longer large come first.
pub fn lowered(scenarios: &[Scenario]) -> Vec<Vec<Scenario>> {
    let choices: Vec<Vec<Scenario>> = scenarios.iter().map(smaller_forms).collect();
    let mut inputs: Vec<Vec<Scenario>> = Vec::new();
    for choice in 0..choices[0].len() {
        let input = choices.iter().map(|forms| forms[choice].clone()).collect();
        // Short roads give the same tree at several scales, and each input costs a run.
        if !inputs.contains(&input) {
            inputs.push(input);
        }
    }
    inputs.sort_by_cached_key(|scenarios| are_large(scenarios));
    inputs
}

/// Each tree gets the small budgets, and both ends of the range that gives the same score as before.
fn smaller_forms(Scenario { case, budget }: &Scenario) -> Vec<Scenario> {
    let score = case.network().max_score(*budget).expect("a failing input is valid") as usize;
    let shortest = scaled(case, 1);
    // Across many cities the crowds meet only at a large budget, so the festivals are also tried side by side.
    let side_by_side = Case { festivals: [case.from[0], case.to[0]], ..shortest.clone() };
    let mut forms = Vec::new();
    for case in [shortest, side_by_side, scaled(case, SHORT), scaled(case, 1000)] {
        let steps = case.network().min_budgets().expect("a failing input is valid");
        let below_the_next = steps.get(score + 1).map_or(steps[score], |next| next.saturating_sub(1));
        let budgets = SMALL_BUDGETS.into_iter().chain([steps[score] as i64, below_the_next as i64]);
        forms.extend(budgets.map(|smaller| Scenario { case: case.clone(), budget: smaller.min(*budget) }));
    }
    forms
}

/// The tree with no road longer than `most`.
fn scaled(case: &Case, most: i32) -> Case {
    let divisor = (longest_road(case) + most - 1) / most;
    Case { lengths: case.lengths.iter().map(|length| (length / divisor).max(1)).collect(), ..case.clone() }
}

/// For an input that was shrunk, and whose numbers stayed large.
pub fn print_question(scenarios: &[Scenario]) {
    let budget = scenarios.iter().map(|scenario| scenario.budget).max().unwrap_or(0);
    let distance = scenarios.iter().flat_map(distances).max().unwrap_or(0);
    println!("\nThis failure needs large numbers: it went away with the smaller ones that were tried.");
    println!("The budget is {budget}, and the largest distance is {distance}. Is a type or an infinity too small?");
}
