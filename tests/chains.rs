//! Trees with chains long enough to be cut into pieces, against distances from a plain walk.

mod common;

use closing::Error;
use common::shapes::{self, Branches, Lengths, Shape};
use common::{assert_consistent, brute, routes, Case};
use fastrand::Rng;

#[test]
fn pieces_are_joined_with_the_right_distances() {
    let mut rng = Rng::with_seed(1);
    let trees =
        [(Shape::Line, 110_000), (Shape::Caterpillar, 220_000), (Shape::Broom, 220_000), (Shape::Deep, 500_000)];
    for (shape, cities) in trees {
        for (lengths, together) in [(Lengths::UpTo(100_000), false), (Lengths::UpTo(3), true)] {
            let case = shapes::ordered(&mut rng, shape, lengths, cities);
            let mut case = shapes::shuffled(&mut rng, &case);
            if together {
                case.festivals[1] = case.festivals[0];
            }
            // With budget to spare, each city closes when the later crowd arrives.
            let [first, second] = routes(&case).map(|routes| routes.distance);
            let later: Vec<i64> = first.iter().zip(&second).map(|(first, second)| *first.max(second)).collect();
            assert!(case.network().plan(i64::MAX).unwrap().closing_times == later, "{shape:?} {lengths:?}");
            let budgets = case.network().min_budgets().unwrap();
            assert_consistent(&case, &budgets, *rng.choice(&budgets).unwrap() as i64);
        }
    }
}

/// A crowd that is stopped in one piece must not count in those behind it, though their cities are open.
#[test]
fn a_closed_city_stops_a_crowd_in_any_piece() {
    let mut rng = Rng::with_seed(3);
    for (shape, cities) in
        [(Shape::Line, 110_000), (Shape::Fork(Branches::Several), 150_000), (Shape::Caterpillar, 220_000)]
    {
        let case = shapes::ordered(&mut rng, shape, Lengths::UpTo(1000), cities);
        let case = shapes::shuffled(&mut rng, &case);
        let routes = routes(&case);
        for closed in [0, 1, 1, 2, 2, 3, 5, 10, 50, 1000, cities] {
            let mut times = vec![i64::MAX; case.cities()];
            for _ in 0..closed {
                let city = rng.usize(..times.len());
                times[city] = (routes[rng.usize(..2)].distance[city] - 1).max(0);
            }
            assert_eq!(
                case.network().evaluate(&times),
                Ok(brute::score(&routes, &times)),
                "{shape:?}, {closed} closed"
            );
        }
    }
}

/// Cuts can open a ring, so that every piece peels although the roads are no tree.
#[test]
fn a_ring_beside_a_line_is_no_tree() {
    let (mut rng, cities) = (Rng::with_seed(2), 150_000);
    for ring in [3, 1000, 5000, 10_000, 75_000, 149_990, 149_999] {
        let road = |city| if city == ring { [0, ring - 1, 1] } else { [city - 1, city, 1] };
        // Steps of 7919 scatter the labels and leave the roads in order.
        let label = |city: i32| (i64::from(city) * 7919 % i64::from(cities)) as i32;
        let roads = (1..cities).map(road).map(|[from, to, length]| [label(from), label(to), length]);
        let case = Case::new([rng.i32(0..cities), rng.i32(0..cities)], roads);
        let fault = Error::Cycle { road: ring as usize - 1, ends: [0, label(ring - 1)] };
        assert_eq!(case.network().max_score(5), Err(fault));
        assert_eq!(case.network().evaluate(&vec![0; cities as usize]), Err(fault));
    }
}
