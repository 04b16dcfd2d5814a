//! All four calls against the brute force on small trees, and against each other on larger ones.

mod common;

use common::shapes::{self, Lengths, Shape};
use common::{assert_consistent, brute, routes, steps, Case};
use fastrand::Rng;

#[test]
fn small_trees_match_the_brute_force_at_every_step() {
    let mut rng = Rng::with_seed(1);
    for round in 0..8000 {
        let case = shapes::any(&mut rng, 1 + round % 8);
        let budgets = brute::min_budgets(&case);
        assert_eq!(case.network().min_budgets().unwrap(), budgets, "{case:?}");
        for budget in steps(&budgets) {
            assert_consistent(&case, &budgets, budget);
        }
    }
}

#[test]
fn trees_with_heavy_ties_agree_at_every_step() {
    let mut rng = Rng::with_seed(2);
    for round in 0..3000 {
        let case = shapes::any(&mut rng, 9 + round % 40);
        let budgets = case.network().min_budgets().unwrap();
        for budget in steps(&budgets) {
            assert_consistent(&case, &budgets, budget);
        }
    }
}

/// The sizes lie on both sides of each change of method: sampling, prefetching, mapping and huge pages.
#[test]
fn large_trees_agree_at_random_steps() {
    let mut rng = Rng::with_seed(3);
    for (cities, trees) in
        [(700, 60), (4096, 20), (4097, 40), (8193, 40), (33_000, 12), (45_000, 6), (70_000, 6), (110_000, 4)]
    {
        for _ in 0..trees {
            let case = shapes::any(&mut rng, cities);
            let budgets = case.network().min_budgets().unwrap();
            for _ in 0..4 {
                let step = rng.choice(&budgets[3..]).map(|&budget| budget.min(i64::MAX as u64) as i64).unwrap();
                assert_consistent(&case, &budgets, step);
                assert_consistent(&case, &budgets, (step - 1).max(0));
            }
        }
    }
}

#[test]
fn evaluate_follows_the_definition_for_any_times() {
    let mut rng = Rng::with_seed(4);
    for cities in (0..10_000).map(|round| 1 + round % 20).chain([40_000; 12]) {
        let case = shapes::any(&mut rng, cities);
        // A large tree has few closed cities, so that the crowds get far.
        let open = if cities > 20 { 0.9999 } else { 0.0 };
        let routes = routes(&case);
        let times: Vec<i64> = (0..case.cities())
            .map(|city| {
                let [first, second] = [0, 1].map(|festival| routes[festival].distance[city]);
                if rng.f64() < open {
                    return first.max(second);
                }
                rng.choice([0, first - 1, first, second - 1, second, i64::MAX, i64::MAX]).unwrap().max(0)
            })
            .collect();
        assert_eq!(case.network().evaluate(&times), Ok(brute::score(&routes, &times)), "{times:?} {case:?}");
    }
}

/// Short roads make many plans equally good. The second calls come in another order, on copies, and in another thread.
#[test]
fn the_same_input_gives_the_same_plan() {
    let mut rng = Rng::with_seed(6);
    let mut inputs = Vec::new();
    for round in 0..500 {
        let cities = rng.i32(1..=if round % 50 == 0 { 6000 } else { 40 });
        let festivals = [rng.i32(0..cities), rng.i32(0..cities)];
        let case = Case::new(festivals, (1..cities).map(|city| [rng.i32(0..city), city, rng.i32(1..=3)]));
        let steps = steps(&case.network().min_budgets().unwrap());
        inputs.extend(steps.iter().step_by(1 + steps.len() / 20).map(|&budget| (case.clone(), budget)));
    }
    let plan = |(case, budget): &(Case, i64)| case.network().plan(*budget).unwrap();
    let first: Vec<_> = inputs.iter().map(plan).collect();
    let copies = inputs.clone();
    let second = std::thread::spawn(move || copies.iter().rev().map(plan).collect::<Vec<_>>()).join().unwrap();
    assert!(first.iter().eq(second.iter().rev()));
}

#[test]
fn the_statements_assignments_have_their_scores() {
    let first = Case::new([0, 2], [[0, 1, 2], [0, 3, 3], [1, 2, 4], [2, 4, 2], [2, 5, 5], [5, 6, 3]]);
    assert_eq!(first.network().evaluate(&[0, 4, 0, 3, 2, 0, 0]), Ok(6));
    let second = Case::new([0, 3], [[0, 1, 18], [1, 2, 1], [2, 3, 19]]);
    assert_eq!(second.network().evaluate(&[0, 1, 19, 0]), Ok(3));
}

/// Published greedy solutions go wrong on these, most by not giving a single back to buy a pair.
#[test]
fn the_last_point_may_need_an_exchange() {
    let known = [
        (Case::new([1, 5], [[2, 5, 1], [4, 5, 2], [0, 4, 1], [1, 4, 2], [3, 4, 1]]), 8, 8),
        (Case::new([1, 5], [[2, 3, 1], [2, 5, 1], [4, 5, 3], [0, 4, 1], [1, 4, 4]]), 10, 7),
        (Case::new([0, 4], [[2, 3, 5], [0, 3, 1], [1, 4, 3], [3, 4, 1]]), 8, 7),
        (
            Case::new([1, 6], [[2, 3, 1], [2, 6, 1], [0, 6, 1_000_000], [0, 1, 1_000_000], [0, 5, 12], [0, 4, 80]]),
            3_000_093,
            9,
        ),
    ];
    for (case, budget, score) in known {
        assert_eq!(case.network().max_score(budget), Ok(score));
        assert_consistent(&case, &brute::min_budgets(&case), budget);
    }
}

#[test]
fn threads_get_the_single_threaded_answers_on_small_stacks() {
    let mut rng = Rng::with_seed(5);
    let mut cases: Vec<Case> = [1, 10, 1000, 10_000].map(|cities| shapes::any(&mut rng, cities)).into();
    cases.push(shapes::ordered(&mut rng, Shape::Line, Lengths::UpTo(9), 200_000));
    let answers = |case: &Case| {
        let network = case.network();
        let budgets = network.min_budgets().unwrap();
        let budget = budgets[case.cities()] as i64;
        let plan = network.plan(budget).unwrap();
        (network.max_score(budget), network.evaluate(&plan.closing_times), plan, budgets)
    };
    let expected: Vec<_> = cases.iter().map(answers).collect();
    let start = std::sync::Barrier::new(16);
    std::thread::scope(|scope| {
        for _ in 0..16 {
            let work = || {
                start.wait();
                assert!(cases.iter().map(answers).eq(expected.iter().cloned()));
            };
            std::thread::Builder::new().stack_size(256 << 10).spawn_scoped(scope, work).unwrap();
        }
    });
}
