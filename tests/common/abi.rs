//! Calls through the C ABI, and a check of it on arbitrary roads that the fuzzer shares.

use closing::ffi::closing_status::*;
use closing::ffi::*;

use super::{assert_consistent, brute, Case};

/// The outputs of all four calls.
#[derive(Clone, Debug, PartialEq)]
pub struct Outputs {
    pub score: i32,
    pub times: Vec<i64>,
    pub budgets: Vec<u64>,
}

impl Outputs {
    pub fn new(case: &Case) -> Self {
        Self { score: -7, times: vec![7; case.cities()], budgets: vec![7; 2 * case.cities() + 1] }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Call {
    MaxScore,
    Plan,
    Evaluate,
    MinBudgets,
}

pub const CALLS: [Call; 4] = [Call::MaxScore, Call::Plan, Call::Evaluate, Call::MinBudgets];

/// Allocates nothing itself.
pub fn call(call: Call, case: &Case, budget: i64, outputs: &mut Outputs) -> (closing_status, closing_error) {
    let network = closing_network {
        n: case.cities() as i32,
        x: case.festivals[0],
        y: case.festivals[1],
        u: case.from.as_ptr(),
        v: case.to.as_ptr(),
        w: case.lengths.as_ptr(),
    };
    let mut error = closing_error { message: [0; 256] };
    let Outputs { score, times, budgets } = outputs;
    let status = unsafe {
        match call {
            Call::MaxScore => closing_max_score(&network, budget, score, &mut error),
            Call::Plan => closing_plan(&network, budget, times.as_mut_ptr(), score, &mut error),
            Call::Evaluate => closing_evaluate(&network, times.as_ptr(), score, &mut error),
            Call::MinBudgets => closing_min_budgets(&network, budgets.as_mut_ptr(), &mut error),
        }
    };
    (status, error)
}

pub fn message(error: &closing_error) -> String {
    error.message.iter().take_while(|&&byte| byte != 0).map(|&byte| char::from(byte as u8)).collect()
}

/// The first fault and its place, found by colouring the cities that the roads have joined.
fn plain_fault(case: &Case) -> Option<(closing_status, String)> {
    let cities = 0..case.cities() as i32;
    for (city, status, name) in [(case.festivals[0], CLOSING_BAD_X, "x"), (case.festivals[1], CLOSING_BAD_Y, "y")] {
        if !cities.contains(&city) {
            return Some((status, format!("{name}: ")));
        }
    }
    let mut colours: Vec<i32> = cities.clone().collect();
    let mut seen = Vec::new();
    for (road, [from, to, length]) in case.roads().enumerate() {
        let status = if !cities.contains(&from) || !cities.contains(&to) {
            CLOSING_BAD_CITY
        } else if length < 1 {
            CLOSING_BAD_LENGTH
        } else if from == to {
            CLOSING_LOOP
        } else if seen.contains(&[from, to]) {
            CLOSING_REPEATED_ROAD
        } else if colours[from as usize] == colours[to as usize] {
            CLOSING_CYCLE
        } else {
            let (old, new) = (colours[from as usize], colours[to as usize]);
            colours.iter_mut().filter(|colour| **colour == old).for_each(|colour| *colour = new);
            seen.extend([[from, to], [to, from]]);
            continue;
        };
        return Some((status, format!("road {road}: ")));
    }
    None
}

/// Turns any bytes into a network, often a tree and often not, and a choice among its budgets.
fn decode(bytes: &[u8]) -> (Case, usize) {
    let &[first, second, choice, ref roads @ ..] = bytes else { return (Case::default(), 0) };
    let cities = (roads.len() / 3 + 1) as i32;
    let city = |byte: u8, among: i32| match byte {
        253 => cities,
        254 => -1,
        255 => i32::MIN,
        _ => i32::from(byte) % among,
    };
    let length = |byte: u8| match byte {
        0..=199 => 1 + i32::from(byte % 4),
        200..=230 => 1 << (byte - 200),
        231..=253 => i32::MAX - i32::from(byte - 231),
        _ => 254 - i32::from(byte),
    };
    let roads = roads.chunks_exact(3).zip(1..).map(|(road, new)| match road[0] {
        0..=199 => [new, city(road[1], new), length(road[2])],
        _ => [city(road[0], cities), city(road[1], cities), length(road[2])],
    });
    (Case::new([city(first, cities), city(second, cities)], roads), choice.into())
}

/// Returns the status that all four calls gave.
pub fn check_arbitrary(bytes: &[u8]) -> closing_status {
    let (case, choice) = decode(bytes);
    let mut outputs = Outputs::new(&case);
    if let Some((expected, place)) = plain_fault(&case) {
        for which in CALLS {
            let (status, error) = call(which, &case, choice as i64, &mut outputs);
            assert_eq!(status, expected, "{which:?} {case:?}");
            assert!(message(&error).starts_with(&place), "{} {case:?}", message(&error));
            assert_eq!(outputs, Outputs::new(&case));
        }
        return expected;
    }
    assert_eq!(call(Call::MinBudgets, &case, 0, &mut outputs).0, CLOSING_OK, "{case:?}");
    if case.cities() <= 7 {
        assert_eq!(outputs.budgets, brute::min_budgets(&case), "{case:?}");
    }
    let steps = super::steps(&outputs.budgets);
    let budget = steps[choice % steps.len()];
    assert_consistent(&case, &outputs.budgets, budget);
    // The plan's times are the ones evaluated.
    for which in [Call::MaxScore, Call::Plan, Call::Evaluate] {
        outputs.score = -1;
        assert_eq!(call(which, &case, budget, &mut outputs).0, CLOSING_OK);
        assert_eq!(outputs.score, brute::score_within(&outputs.budgets, budget), "{which:?} {budget} {case:?}");
    }
    CLOSING_OK
}
