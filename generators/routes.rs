//! Distances by a plain walk, with none of the solver's ideas.

use super::Case;

/// The way from one festival to every city.
pub struct Routes {
    pub distance: Vec<i64>,
    /// Each city but the festival, after the city that the crowd comes to it from.
    pub steps: Vec<(usize, usize)>,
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
