//! Tells whether a failure needs large numbers, which points to a type or an infinity that is too small.

use std::slice;
use std::time::Duration;

use anyhow::Result;

use crate::generators::routes::routes;
use crate::generators::subtasks::Subtask;
use crate::generators::{Case, Scenario};
use crate::solution::Solution;

/// A budget or a sum of distances is large from here on. It is well below the 2^31 at which an `int` overflows, since
/// solutions double their costs and choose round infinities such as 10^9.
const LARGE: i64 = 10_000_000;
/// With roads this short, the distances add up to much only because there are many cities.
const SHORT: i32 = 10;
pub const LARGEST_INT: i64 = i32::MAX as i64;
const SMALL_BUDGETS: [i64; 4] = [0, 10, 1000, 100_000];

pub struct Lowered {
    /// The same trees with smaller numbers. Those that are no longer large come first.
    pub inputs: Vec<Vec<Scenario>>,
    /// Whether the limits allow the one with the shortest roads and the same scores. A failure that needs only many
    /// cities may show on no other.
    pub can_tell: bool,
}

fn distances(scenario: &Scenario) -> impl Iterator<Item = i64> {
    routes(&scenario.case).into_iter().flat_map(|routes| routes.distance)
}

fn longest_road(case: &Case) -> i32 {
    case.lengths.iter().copied().max().unwrap_or(1)
}

/// Whether a budget is large, or the sum of the distances in a tree whose roads could be shorter.
pub fn are_large(scenarios: &[Scenario]) -> bool {
    scenarios.iter().any(|scenario| {
        let could_be_shorter = |&length: &i32| length > SHORT && length != parting_length(scenario.budget);
        scenario.budget >= LARGE
            || scenario.case.lengths.iter().any(could_be_shorter) && distances(scenario).sum::<i64>() >= LARGE
    })
}

pub fn lowered(scenarios: &[Scenario], limits: Subtask) -> Lowered {
    let choices: Vec<Vec<Scenario>> = scenarios.iter().map(|scenario| smaller_forms(scenario, limits)).collect();
    let mut with_the_same_score = choices.iter().map(|forms| &forms[SMALL_BUDGETS.len()]);
    let can_tell = with_the_same_score.all(|form| limits.breach(slice::from_ref(form)).is_none());
    let mut inputs: Vec<Vec<Scenario>> = Vec::new();
    for choice in 0..choices[0].len() {
        let input = choices.iter().map(|forms| forms[choice].clone()).collect();
        // Short roads give the same tree at several scales, and each input costs a run.
        if !inputs.contains(&input) {
            inputs.push(input);
        }
    }
    inputs.sort_by_cached_key(|scenarios| are_large(scenarios));
    Lowered { inputs, can_tell }
}

/// Each tree gets the small budgets, and then both ends of the range that gives the same score as before.
fn smaller_forms(Scenario { case, budget }: &Scenario, limits: Subtask) -> Vec<Scenario> {
    let score = case.network().max_score(*budget).expect("a failing input is valid") as usize;
    let shortest = scaled(case, 1);
    // Across many cities the crowds meet only at a large budget, so the festivals are also tried side by side.
    let side_by_side = Case { festivals: [case.from[0], case.to[0]], ..shortest.clone() };
    let mut forms = Vec::new();
    for case in [shortest, side_by_side, scaled(case, SHORT), scaled(case, 1000)] {
        let form = |budget| Scenario {
            case: if budget > limits.most_budget(&case) { parted(&case, budget) } else { case.clone() },
            budget,
        };
        let steps = form(*budget).case.network().min_budgets().expect("a failing input is valid");
        let below_the_next = steps.get(score + 1).map_or(steps[score], |next| next.saturating_sub(1));
        let budgets = SMALL_BUDGETS.into_iter().chain([steps[score] as i64, below_the_next as i64]);
        forms.extend(budgets.map(|smaller| form(smaller.min(*budget))));
    }
    forms
}

/// A road of this length keeps the festivals more than 2K apart, as subtask 1 asks. It may be beyond the limits.
fn parting_length(budget: i64) -> i32 {
    i32::try_from(2 * budget + 1).unwrap_or(i32::MAX)
}

/// The tree with such a road halfway between the festivals.
fn parted(case: &Case, budget: i64) -> Case {
    let [x, y] = routes(case).map(|routes| routes.distance);
    let is_nearer_x = |city: i32| x[city as usize] <= y[city as usize];
    let length =
        |[from, to, old]: [i32; 3]| if is_nearer_x(from) == is_nearer_x(to) { old } else { parting_length(budget) };
    Case { lengths: case.roads().map(length).collect(), ..case.clone() }
}

/// The tree with no road longer than `most`.
fn scaled(case: &Case, most: i32) -> Case {
    let divisor = (longest_road(case) + most - 1) / most;
    Case { lengths: case.lengths.iter().map(|length| (length / divisor).max(1)).collect(), ..case.clone() }
}

/// Whether the input passes with its budgets held to the largest `int`, and fails with one more.
pub fn fails_just_beyond_an_int(solution: &mut Solution, scenarios: &[Scenario], limit: Duration) -> Result<bool> {
    let mut fails_within = |most: i64| {
        let held = |Scenario { case, budget }: &Scenario| Scenario { case: case.clone(), budget: most.min(*budget) };
        anyhow::Ok(solution.try_on(&scenarios.iter().map(held).collect::<Vec<_>>(), limit)?.failure.is_some())
    };
    let is_beyond = scenarios.iter().any(|scenario| scenario.budget > LARGEST_INT);
    Ok(is_beyond && !fails_within(LARGEST_INT)? && fails_within(LARGEST_INT + 1)?)
}

pub fn print_question_on_an_int() {
    println!(
        "\nThis failure needs large numbers: it passes with K = {LARGEST_INT}, and fails with {}.",
        LARGEST_INT + 1
    );
    println!("That is the first number that an int cannot hold. Is K read into an int, or cut to one? Or is an infinity too small?");
}

/// For an input that was shrunk, and whose numbers stayed large.
pub fn print_question(scenarios: &[Scenario]) {
    let budget = scenarios.iter().map(|scenario| scenario.budget).max().unwrap_or(0);
    let distance = scenarios.iter().flat_map(distances).max().unwrap_or(0);
    println!("\nThis failure needs large numbers: it went away with the smaller ones that were tried.");
    println!("The budget is {budget}, and the largest distance is {distance}. Is a type or an infinity too small?");
}
