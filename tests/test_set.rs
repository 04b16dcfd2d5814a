//! The built-in tests, against the contest's limits and an independent reading of them.

// The judge's build checks this folder for dead code.
#[allow(dead_code)]
#[path = "../generators/mod.rs"]
mod generators;

use std::collections::HashSet;

use generators::routes::routes;
use generators::subtasks::{Trees, SUBTASKS};
use generators::test_set::{recipes, TestSet};
use generators::{input_file, Case, Scenario};

/// From the statement and the official tests, and not from the generators' own table.
const MOST_CITIES: [usize; 9] = [200_000, 50, 500, 3000, 20, 100, 500, 3000, 200_000];
const MOST_CALLS: [usize; 9] = [200, 2, 25, 66, 2, 5, 25, 66, 2411];
const MOST_BUDGET: i64 = 1_000_000_000_000_000_000;

fn cities_in_all(scenarios: &[Scenario]) -> usize {
    scenarios.iter().map(|scenario| scenario.case.cities()).sum()
}

/// A test counts for every subtask whose limits it meets, so its content decides and not its name.
fn most_calls_for(scenarios: &[Scenario]) -> usize {
    match cities_in_all(scenarios) {
        0..=50 => 2,
        51..=100 => 5,
        101..=500 => 25,
        501..=3000 => 66,
        _ if scenarios.iter().all(|scenario| scenario.case.span() > 2 * scenario.budget) => 200,
        _ => 2411,
    }
}

#[test]
fn every_test_keeps_to_its_subtask_and_each_subtask_meets_its_limits() {
    // For each subtask: the largest tree, the most scenarios, K = 0, the largest K, W = 1 and W = 10^6.
    let (mut reached, mut checksum) = ([[false; 6]; 9], 0_u64);
    let test_set = TestSet::new(1);
    for recipe in recipes() {
        let (scenarios, name, most) = (test_set.scenarios(&recipe), recipe.name(), MOST_CITIES[recipe.subtask]);
        assert!((2..=most).contains(&cities_in_all(&scenarios)), "{name}");
        assert!(scenarios.len() <= most_calls_for(&scenarios), "{name} has {} scenarios", scenarios.len());
        for Scenario { case, budget } in &scenarios {
            let [first, second] = case.festivals;
            let most_budget = if name.starts_with("1-") { (case.span() - 1) / 2 } else { MOST_BUDGET };
            assert!(first < second && (0..=most_budget).contains(budget), "{name}");
            assert!(case.network().max_score(*budget).is_ok(), "{name} is no tree");
            let is_line = ["2-", "3-", "4-"].iter().any(|start| name.starts_with(start));
            for ([from, to, length], road) in case.roads().zip(0..) {
                assert!(from < to && (1..=1_000_000).contains(&length), "{name}");
                assert!(!is_line || [from, to] == [road, road + 1], "{name}");
            }
            let [shortest, longest] = [1, 1_000_000].map(|length| case.lengths.contains(&length));
            let extremes = [
                case.cities() == most,
                scenarios.len() == MOST_CALLS[recipe.subtask],
                *budget == 0,
                *budget == most_budget,
                shortest,
                longest,
            ];
            reached[recipe.subtask].iter_mut().zip(extremes).for_each(|(reached, now)| *reached |= now);
        }
        checksum =
            input_file(&scenarios).bytes().fold(checksum, |sum, byte| sum.wrapping_mul(31).wrapping_add(byte.into()));
    }
    assert_eq!(reached, [[true; 6]; 9]);
    // A seed gives the same bytes on every machine.
    assert_eq!(checksum, 12280941019526026458);
}

/// A solution may keep a slow method for small trees, which only many trees of middle size show.
#[test]
fn the_test_with_the_most_scenarios_fills_its_subtask() {
    let recipes = recipes();
    for (subtask, (cities, calls)) in MOST_CITIES.into_iter().zip(MOST_CALLS).enumerate() {
        let name = format!("{}-001-most-scenarios", subtask + 1);
        let scenarios = TestSet::new(1).scenarios(recipes.iter().find(|recipe| recipe.name() == name).unwrap());
        assert_eq!(scenarios.len(), calls, "{name}");
        assert!(cities_in_all(&scenarios) + calls > cities, "{name} has room for larger trees");
    }
}

/// The score when no city is reached twice, and the least that it costs to reach the whole path between the festivals.
/// The crowds cannot meet for less.
fn apart(Scenario { case, budget }: &Scenario) -> (usize, i64) {
    let [from_x, from_y] = routes(case).map(|routes| routes.distance);
    let span = from_x[case.festivals[1] as usize];
    let mut prices: Vec<i64> = from_x.iter().zip(&from_y).map(|(x, y)| *x.min(y)).collect();
    let path = (0..case.cities()).filter(|&city| from_x[city] + from_y[city] == span).map(|city| prices[city]).sum();
    prices.sort_unstable();
    let mut left = *budget;
    let is_bought = |price: &&i64| {
        left -= **price;
        left >= 0
    };
    (prices.iter().take_while(is_bought).count(), path)
}

/// No tree makes either budget larger than a line of the longest roads does, with a festival at each end.
#[test]
fn each_subtask_has_the_crowds_apart_and_meeting_near_the_largest_budgets_that_matter() {
    let recipes = recipes();
    for (subtask, cities) in MOST_CITIES.into_iter().enumerate() {
        let last = cities as i64 - 1;
        let on_the_line =
            |price: fn(i64, i64) -> i64| (0..=last).map(|at| price(at, last - at) * 1_000_000).sum::<i64>();
        // In subtask 1 the budget is less than half the path, so the crowds never meet.
        let most_apart = if subtask == 0 { last * 1_000_000 / 2 } else { on_the_line(i64::min) };
        let most_meeting = on_the_line(i64::max);
        let stays_apart = |scenario: &Scenario| (most_apart / 4 * 3..apart(scenario).1).contains(&scenario.budget);
        let meets = |scenario: &Scenario| {
            let score = scenario.case.network().max_score(scenario.budget).unwrap() as usize;
            scenario.budget >= most_meeting / 4 * 3 && apart(scenario).0 < score && score < 2 * scenario.case.cities()
        };
        for seed in 1..=5 {
            let test_set = TestSet::new(seed);
            let has = |wanted: &dyn Fn(&Scenario) -> bool| {
                let mut own = recipes.iter().rev().filter(|recipe| recipe.subtask == subtask);
                own.any(|recipe| test_set.scenarios(recipe).iter().any(wanted))
            };
            assert!(has(&stays_apart), "staying apart, in subtask {} on seed {seed}", subtask + 1);
            assert!(subtask == 0 || has(&meets), "meeting, in subtask {} on seed {seed}", subtask + 1);
        }
    }
}

/// Counts the sets of cities that a crowd can reach, by listing them. `frontier` holds the cities that could be added.
fn count_sets(neighbours: &[u32], taken: u32, frontier: u32) -> u64 {
    if frontier == 0 {
        return 1;
    }
    let city = frontier.trailing_zeros() as usize;
    let rest = frontier & !(1 << city);
    count_sets(neighbours, taken, rest) + count_sets(neighbours, taken | 1 << city, rest | neighbours[city] & !taken)
}

fn pairs_of_sets(case: &Case) -> u64 {
    let mut neighbours = vec![0; case.cities()];
    for [from, to, _] in case.roads() {
        neighbours[from as usize] |= 1 << to;
        neighbours[to as usize] |= 1 << from;
    }
    case.festivals.iter().map(|&city| count_sets(&neighbours, 1 << city, neighbours[city as usize])).product()
}

#[test]
fn no_test_of_subtask_5_holds_more_pairs_of_connected_sets_than_an_official_one() {
    let recipes = recipes();
    for seed in 1..=10 {
        let (test_set, mut most_pairs, mut full_trees) = (TestSet::new(seed), 0, 0);
        for recipe in recipes.iter().filter(|recipe| recipe.least_cities() <= 20) {
            let scenarios = test_set.scenarios(recipe);
            if cities_in_all(&scenarios) <= 20 {
                let pairs: u64 = scenarios.iter().map(|scenario| pairs_of_sets(&scenario.case)).sum();
                assert!(pairs <= 7_017_852, "{} has {pairs} on seed {seed}", recipe.name());
                most_pairs = most_pairs.max(pairs);
                full_trees += usize::from(scenarios[0].case.cities() == 20);
            }
        }
        assert!(most_pairs > 3_000_000 && full_trees >= 10, "seed {seed} is too easy: {most_pairs}, {full_trees}");
    }
}

#[test]
fn another_seed_gives_other_tests() {
    for name in ["5-001-steps", "5-001-step-kinds"] {
        let recipe = recipes().into_iter().find(|recipe| recipe.name() == name).unwrap();
        assert_ne!(TestSet::new(1).scenarios(&recipe), TestSet::new(2).scenarios(&recipe));
    }
}

/// A test's scenarios follow from its name, so that must not tell its place in the list.
#[test]
fn a_name_counts_only_the_tests_of_the_same_purpose() {
    let mut names = HashSet::new();
    for name in recipes().iter().map(|recipe| recipe.name()) {
        let (subtask, number, purpose) = (&name[..1], name[2..5].parse::<usize>().unwrap(), &name[6..]);
        assert!(number == 1 || names.contains(&format!("{subtask}-{:03}-{purpose}", number - 1)), "{name}");
        assert!(names.insert(name));
    }
}

#[test]
fn stress_gets_the_most_calls_that_the_statement_allows() {
    for (subtask, most) in SUBTASKS.into_iter().zip(MOST_CITIES) {
        let scenarios = TestSet::new(1).most_calls(subtask);
        assert_eq!((scenarios.len(), subtask.breach(&scenarios)), (most / 2, None));
    }
}

/// Whether the best plan for `budget` closes some city earlier than that for a budget of one less.
fn gives_a_point_back(case: &Case, budget: i64) -> bool {
    let [before, after] = [(budget - 1).max(0), budget].map(|budget| case.network().plan(budget).unwrap());
    before.closing_times.iter().zip(&after.closing_times).any(|(before, after)| after < before)
}

#[test]
fn steps_that_give_a_point_back_are_common_among_the_first() {
    for trees in [Trees::Any, Trees::Lines] {
        let scenarios = TestSet::new(1).step_kinds.scenarios(trees, 0..200);
        let count = scenarios.iter().filter(|scenario| gives_a_point_back(&scenario.case, scenario.budget)).count();
        assert!(count >= 20, "only {count} of 200");
    }
}
