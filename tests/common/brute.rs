//! Answers taken from the task's definition, with none of the solver's ideas.

use super::Case;

/// The way from one festival to every city.
pub struct Routes {
    pub distance: Vec<i64>,
    /// Each city but the festival, after the city that the crowd comes to it from.
    steps: Vec<(usize, usize)>,
}

pub fn routes(case: &Case) -> [Routes; 2] {
    let mut neighbours = vec![Vec::new(); case.cities()];
    for [from, to, length] in case.roads() {
        neighbours[from as usize].push((to as usize, length));
        neighbours[to as usize].push((from as usize, length));
    }
    case.festivals.map(|festival| {
        let mut routes = Routes { distance: vec![-1; case.cities()], steps: Vec::new() };
        routes.distance[festival as usize] = 0;
        let mut pending = vec![festival as usize];
        while let Some(city) = pending.pop() {
            for &(next, length) in &neighbours[city] {
                if routes.distance[next] < 0 {
                    routes.distance[next] = routes.distance[city] + i64::from(length);
                    routes.steps.push((next, city));
                    pending.push(next);
                }
            }
        }
        routes
    })
}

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

/// Every budget at which the score steps up, one below each, and some beyond the last.
pub fn steps(budgets: &[u64]) -> Vec<i64> {
    let at = budgets.iter().filter_map(|&budget| i64::try_from(budget).ok());
    let mut steps: Vec<i64> = at.flat_map(|budget| [(budget - 1).max(0), budget]).collect();
    let last = steps[steps.len() - 1];
    steps.extend([last.saturating_add(last / 4), last.saturating_mul(2), i64::MAX]);
    steps.sort_unstable();
    steps.dedup();
    steps
}
