//! Small scenarios that show each way in which the best plan can change from one score to the next.
//!
//! Steps that give a point back or that turn on a tie are rare among random trees, and wrong greedy methods fail only
//! there. So this draws many trees, sorts their steps into kinds, and takes from each kind in turn.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::sync::OnceLock;

use fastrand::Rng;

use super::draw::{named_stream, one_in, pick, shuffle};
use super::routes::routes;
use super::shapes::shuffled;
use super::subtasks::{Trees, MOST_LENGTH};
use super::{Case, Scenario};

pub const MOST_CITIES: usize = 10;
const TREES_DRAWN: usize = 12_000;
/// Lines have far fewer kinds.
const LINES_DRAWN: usize = 3000;
const STEPS_KEPT_OF_A_KIND: usize = 40;

/// A seed's lists, each made when it is first needed.
pub struct StepKinds {
    seed: u64,
    trees: OnceLock<Vec<Scenario>>,
    lines: OnceLock<Vec<Scenario>>,
}

impl StepKinds {
    pub fn new(seed: u64) -> Self {
        Self { seed, trees: OnceLock::new(), lines: OnceLock::new() }
    }

    /// Any start of the list holds the kinds in equal numbers, as far as they last.
    pub fn list(&self, trees: Trees) -> &[Scenario] {
        match trees {
            Trees::Any => self.trees.get_or_init(|| choose(&mut named_stream(self.seed, "trees"), TREES_DRAWN, tree)),
            Trees::Lines => self.lines.get_or_init(|| choose(&mut named_stream(self.seed, "lines"), LINES_DRAWN, line)),
            // No city can be reached twice, so each step just adds a point.
            Trees::FarApart | Trees::FarApartLines => &[],
        }
    }

    /// These places of the list, which starts again after its end.
    pub fn scenarios(&self, trees: Trees, places: Range<usize>) -> Vec<Scenario> {
        self.list(trees).iter().cycle().skip(places.start).take(places.len()).cloned().collect()
    }
}

/// A path of a few roads between the festivals, with the other cities attached anywhere.
fn tree(rng: &mut Rng) -> Case {
    let (cities, span) = (rng.i32(6..=MOST_CITIES as i32), rng.i32(1..=4));
    let parents: Vec<i32> = (1..cities).map(|city| if city <= span { city - 1 } else { rng.i32(0..city) }).collect();
    let case = with_lengths(rng, &parents, [0, span]);
    shuffled(rng, &case).in_contest_form()
}

fn line(rng: &mut Rng) -> Case {
    let (cities, span) = (rng.i32(5..=MOST_CITIES as i32), rng.i32(1..=4));
    let first = rng.i32(0..cities - span);
    with_lengths(rng, &Vec::from_iter(0..cities - 1), [first, first + span])
}

/// The roads between the festivals, which have consecutive labels, are often the longest.
fn with_lengths(rng: &mut Rng, parents: &[i32], festivals: [i32; 2]) -> Case {
    let longest = pick(rng, &[2, 3, 5, 10, 30, 100]);
    let longest_on_path = longest * pick(rng, &[1, 1, 2, 3]);
    let has_huge_roads = one_in(rng, 10);
    let roads = parents.iter().zip(1..).map(|(&parent, city)| {
        let is_on_path = festivals[0] < city && city <= festivals[1];
        let length = rng.i32(1..=if is_on_path { longest_on_path } else { longest });
        [parent, city, if has_huge_roads && one_in(rng, 3) { MOST_LENGTH } else { length }]
    });
    Case::new(festivals, roads)
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Role {
    OnPath,
    /// Off the path, with a second point that costs at least as much as the first.
    Singles,
    /// Off the path, with a cheaper second point.
    Pair,
}

struct City {
    near: i64,
    far: i64,
    role: Role,
}

impl City {
    fn points(&self, closing_time: i64) -> usize {
        usize::from(closing_time >= self.near) + usize::from(closing_time >= self.far)
    }

    /// Twice the price of a point, for each single or pair that it sells.
    fn ranks(&self) -> Vec<i64> {
        match self.role {
            Role::OnPath => vec![2 * (self.far - self.near)],
            Role::Singles => vec![2 * self.near, 2 * (self.far - self.near)],
            Role::Pair => vec![self.far],
        }
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Change {
    role: Role,
    points_before: usize,
    points_after: usize,
}

#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct StepKind {
    changes: BTreeSet<Change>,
    /// Whether a pair that the step leaves alone is already bought.
    has_pair_bought: bool,
    /// The pairs that are left although their points are cheaper than the step, counted up to 2.
    pairs_passed_over: usize,
    /// Whether a pair that changes ties with another offer, and whether it does once half its price is rounded up.
    has_tie: bool,
    has_tie_if_rounded: bool,
    /// Cities that have one point and ask about as much for the other, counted up to 2. They look like pairs.
    split_evenly: usize,
}

fn cities(case: &Case) -> Vec<City> {
    let [from_x, from_y] = routes(case).map(|routes| routes.distance);
    let span = from_x[case.festivals[1] as usize];
    let city = |(&to_x, &to_y): (&i64, &i64)| {
        let (near, far) = (to_x.min(to_y), to_x.max(to_y));
        let role = match far - near {
            _ if near + far == span => Role::OnPath,
            second if second >= near => Role::Singles,
            _ => Role::Pair,
        };
        City { near, far, role }
    };
    from_x.iter().zip(&from_y).map(city).collect()
}

/// `before` and `after` are the closing times of two plans.
fn kind_of(cities: &[City], before: &[i64], after: &[i64]) -> StepKind {
    let price = after.iter().sum::<i64>() - before.iter().sum::<i64>();
    let mut kind = StepKind::default();
    for (index, city) in cities.iter().enumerate() {
        let (points_before, points_after) = (city.points(before[index]), city.points(after[index]));
        let is_pair = city.role == Role::Pair;
        if city.role != Role::OnPath && points_after == 1 && (city.far - 2 * city.near).abs() <= 1 {
            kind.split_evenly = (kind.split_evenly + 1).min(2);
        }
        if points_before != points_after {
            kind.changes.insert(Change { role: city.role, points_before, points_after });
            if is_pair {
                let others = cities.iter().enumerate().filter(|&(other, _)| other != index);
                for rank in others.flat_map(|(_, other)| other.ranks()) {
                    kind.has_tie |= rank == city.far;
                    kind.has_tie_if_rounded |= rank == city.far + 1 && rank % 2 == 0;
                }
            }
        } else if is_pair && points_after > 0 {
            kind.has_pair_bought = true;
        } else if is_pair && city.far < 2 * price {
            kind.pairs_passed_over = (kind.pairs_passed_over + 1).min(2);
        }
    }
    kind
}

fn choose(rng: &mut Rng, count: usize, draw: fn(&mut Rng) -> Case) -> Vec<Scenario> {
    let mut kinds: BTreeMap<StepKind, Vec<Scenario>> = BTreeMap::new();
    for _ in 0..count {
        let case = draw(rng);
        let (cities, network) = (cities(&case), case.network());
        let mut before = vec![0; cities.len()];
        // The festivals give two points for nothing.
        for &least in &network.min_budgets().expect("a generated tree is valid")[3..] {
            let after = network.plan(least as i64).expect("a generated tree is valid").closing_times;
            let kept = kinds.entry(kind_of(&cities, &before, &after)).or_default();
            if kept.len() < STEPS_KEPT_OF_A_KIND {
                // The step itself shows a solution that pays too much, and one below it one that pays too little.
                kept.push(Scenario { case: case.clone(), budget: least as i64 - i64::from(one_in(rng, 5)) });
            }
            before = after;
        }
    }
    let mut list = Vec::new();
    for _ in 0..STEPS_KEPT_OF_A_KIND {
        let mut round: Vec<Scenario> = kinds.values_mut().filter_map(Vec::pop).collect();
        shuffle(rng, &mut round);
        list.extend(round);
    }
    list
}
