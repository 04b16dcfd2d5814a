//! The built-in tests, against the contest's limits and an independent reading of them.

#[path = "../generators/mod.rs"]
mod generators;

use generators::test_set::recipes;
use generators::{input_file, Scenario};

/// From the statement, and not from the generators' own table.
const MOST_CITIES: [usize; 9] = [200_000, 50, 500, 3000, 20, 100, 500, 3000, 200_000];
const MOST_BUDGET: i64 = 1_000_000_000_000_000_000;

#[test]
fn every_test_keeps_to_its_subtask_and_each_subtask_meets_its_limits() {
    // For each subtask: the largest tree, the most scenarios, K = 0, the largest K, W = 1 and W = 10^6.
    let (mut reached, mut checksum) = ([[false; 6]; 9], 0_u64);
    for recipe in recipes() {
        let (scenarios, name, most) = (recipe.scenarios(1), &recipe.name, MOST_CITIES[recipe.subtask]);
        assert!((2..=most).contains(&scenarios.iter().map(|scenario| scenario.case.cities()).sum()), "{name}");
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
                scenarios.len() == most / 2,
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
    assert_eq!(checksum, 6633737341803421286);
}

#[test]
fn another_seed_gives_other_tests() {
    let recipe = &recipes()[10];
    assert_ne!(recipe.scenarios(1), recipe.scenarios(2));
}
