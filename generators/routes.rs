//! Distances by a plain walk, with none of the solver's ideas.

use super::Case;

/// The way from one festival to every city.
pub struct Routes {
    pub distance: Vec<i64>,
    /// Each city but the festival, after the city that the crowd comes to it from.
    pub steps: Vec<(usize, usize)>,
}

pub fn routes(case: &Case) -> [Routes; 2] {
    case.festivals.map(|festival| routes_from(case, festival))
}

pub fn routes_from(case: &Case, start: i32) -> Routes {
    // Each city's roads form a linked list, which is far quicker to build than a vector for each.
    let (mut first, mut exits) = (vec![u32::MAX; case.cities()], Vec::with_capacity(2 * case.cities()));
    for [from, to, length] in case.roads() {
        for (city, next) in [(from as usize, to), (to as usize, from)] {
            exits.push((next, length, first[city]));
            first[city] = exits.len() as u32 - 1;
        }
    }
    let mut routes = Routes { distance: vec![-1; case.cities()], steps: Vec::with_capacity(case.cities()) };
    routes.distance[start as usize] = 0;
    let mut pending = vec![start as usize];
    while let Some(city) = pending.pop() {
        let mut exit = first[city];
        while let Some(&(next, length, following)) = exits.get(exit as usize) {
            let next = next as usize;
            if routes.distance[next] < 0 {
                routes.distance[next] = routes.distance[city] + i64::from(length);
                routes.steps.push((next, city));
                pending.push(next);
            }
            exit = following;
        }
    }
    routes
}
