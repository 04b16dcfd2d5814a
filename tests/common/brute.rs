//! Answers taken from the task's definition, with none of the solver's ideas.

use super::generators::routes::{routes, Routes};
use super::Case;

pub fn score(routes: &[Routes; 2], closing_times: &[i64]) -> i32 {
    let mut score = 0;
    for routes in routes {
        let mut reached = vec![true; closing_times.len()];
        for &(city, previous) in &routes.steps {
            reached[city] = reached[previous] && closing_times[city] >= routes.distance[city];
        }
        score += reached.iter().filter(|&&reached| reached).count() as i32;
    }
    score
}

/// The least budget for each score, from every assignment worth trying: a closing time can be
/// lowered to 0 or to one of the city's two distances without turning a crowd away.
pub fn min_budgets(case: &Case) -> Vec<u64> {
    let routes = routes(case);
    let mut budgets = vec![u64::MAX; 2 * case.cities() + 1];
    let mut times = vec![0; case.cities()];
    for mut choices in 0..3_usize.pow(case.cities() as u32) {
        for (city, time) in times.iter_mut().enumerate() {
            *time = [0, routes[0].distance[city], routes[1].distance[city]][choices % 3];
            choices /= 3;
        }
        let sum = times.iter().sum::<i64>() as u64;
        for budget in &mut budgets[..=score(&routes, &times) as usize] {
            *budget = sum.min(*budget);
        }
    }
    budgets
}

/// The highest score whose least budget is `budget` at most.
pub fn score_within(budgets: &[u64], budget: i64) -> i32 {
    budgets.partition_point(|&least| least <= budget as u64) as i32 - 1
}
