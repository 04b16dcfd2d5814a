//! Bad input is refused with its first fault named. tests/programs/c_api.c pins each message.

mod common;

use closing::{Error, Network};
use common::shapes::{self, Lengths, SHAPES};
use common::{abi, Case};
use fastrand::Rng;

#[test]
fn arbitrary_roads_match_a_plain_tree_check_and_the_brute_force() {
    let mut rng = Rng::with_seed(1);
    let mut statuses = std::collections::BTreeSet::new();
    for _ in 0..40_000 {
        let bytes: Vec<u8> = (0..rng.usize(0..45)).map(|_| rng.u8(..)).collect();
        statuses.insert(abi::check_arbitrary(&bytes) as i32);
    }
    assert_eq!(Vec::from_iter(statuses), [0, 3, 4, 6, 7, 8, 9, 10], "the inputs should reach every fault of a network");
}

#[test]
fn a_fault_far_from_the_festivals_is_found_with_no_budget() {
    for shape in SHAPES {
        let mut case =
            Case { festivals: [0, 1], ..shapes::ordered(&mut Rng::with_seed(2), shape, Lengths::UpTo(9), 100_000) };
        let (earlier, road) = (99_997, 99_998);
        let ends = [case.to[earlier], case.from[earlier]];
        [case.from[road], case.to[road]] = ends;
        assert_eq!(case.network().max_score(0), Err(Error::RepeatedRoad { road, earlier, ends }));
    }
}

/// Both leaves lead to the same city, which must not then be removed twice.
#[test]
fn a_fork_above_a_cycle_is_no_tree() {
    let case = Case::new([0, 1], [[0, 2, 1], [1, 2, 1], [2, 3, 1], [3, 4, 1], [4, 5, 1], [5, 3, 1]]);
    assert_eq!(case.network().max_score(9), Err(Error::Cycle { road: 5, ends: [5, 3] }));
}

#[test]
fn slices_of_the_wrong_size_are_named() {
    let refusal = |from, to, lengths| Network::new(2, [0, 1], from, to, lengths).unwrap_err().to_string();
    assert_eq!(refusal(&[], &[1], &[1]), "from: has 0 entries, expected 1");
    assert_eq!(refusal(&[0], &[1, 1], &[1]), "to: has 2 entries, expected 1");
    assert_eq!(refusal(&[0], &[1], &[]), "lengths: has 0 entries, expected 1");
    let error = Case::default().network().evaluate(&[0, 0]);
    assert_eq!(error, Err(Error::WrongSize { name: "closing_times", size: 2, expected: 1 }));
}

#[test]
fn a_negative_closing_time_is_named_before_a_bad_road() {
    for roads in [[[0, 1, 1], [1, 2, 1]], [[0, 1, 1], [1, 0, 1]]] {
        let fault = Case::new([0, 1], roads).network().evaluate(&[0, -2, -3]);
        assert_eq!(fault, Err(Error::BadClosingTime { city: 1, time: -2 }));
    }
}
