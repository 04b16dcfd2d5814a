//! Results where sums pass 64 bits, against closed forms.

mod common;

use common::{assert_consistent, Case};
use fastrand::Rng;

fn line(cities: i32, festivals: [i32; 2], length: i32) -> Case {
    Case::new(festivals, (1..cities).map(|city| [city - 1, city, length]))
}

/// The most cities after the first that `budget` opens along a line of the longest roads.
fn reach(budget: i64) -> i32 {
    (0..).take_while(|&cities: &i128| cities * (cities + 1) / 2 * i128::from(i32::MAX) <= budget.into()).count() as i32
        - 1
}

#[test]
fn sums_beyond_64_bits_are_exact() {
    let cities = 400_000;
    let most = reach(i64::MAX);
    let step = i64::from(most) * i64::from(most + 1) / 2 * i64::from(i32::MAX);
    let together = line(cities, [0, 0], i32::MAX);
    for (budget, opened) in [(i64::MAX, most), (step, most), (step - 1, most - 1)] {
        assert_eq!(together.network().max_score(budget), Ok(2 * (opened + 1)));
    }
    // Far apart, the two crowds take turns.
    let each = reach(i64::MAX / 2);
    let left = i64::MAX - i64::from(each) * i64::from(each + 1) * i64::from(i32::MAX);
    let odd = i32::from(left >= i64::from(each + 1) * i64::from(i32::MAX));
    assert_eq!(line(cities, [0, cities - 1], i32::MAX).network().max_score(i64::MAX), Ok(2 * (each + 1) + odd));
}

#[test]
fn the_longest_roads_score_like_unit_roads_with_a_scaled_budget() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..20 {
        let festivals = [rng.i32(0..120_000), rng.i32(0..120_000)];
        let (unit, long) = (line(300_000, festivals, 1), line(300_000, festivals, i32::MAX));
        for budget in [i64::MAX, rng.i64(0..)] {
            let expected = unit.network().max_score(budget / i64::from(i32::MAX)).unwrap();
            assert_eq!(long.network().max_score(budget), Ok(expected), "{festivals:?} {budget}");
        }
    }
}

#[test]
fn budgets_saturate_and_plans_stay_exact() {
    let cities = 200_000;
    let budgets = line(cities, [0, 0], i32::MAX).network().min_budgets().unwrap();
    for (score, &budget) in budgets.iter().enumerate().skip(1) {
        let opened = (score as u128 - 1) / 2;
        assert_eq!(u128::from(budget), (opened * (opened + 1) / 2 * i32::MAX as u128).min(u64::MAX.into()));
    }
    assert_eq!(budgets.last(), Some(&u64::MAX));

    // The path alone costs nothing, nearly 2^63, and more than 2^64.
    for festivals in [[0, 0], [1000, 131_000], [0, cities - 1]] {
        let case = line(cities, festivals, i32::MAX);
        assert_consistent(&case, &case.network().min_budgets().unwrap(), i64::MAX);
    }
}
