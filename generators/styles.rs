//! Scenarios within a subtask's limits, for the built-in tests and for the stress search.

use std::ops::RangeInclusive;

use fastrand::Rng;

use super::budgets::{aimed, steps, Aim};
use super::draw::{between, one_in, pick, shuffle, stream};
use super::routes::routes_from;
use super::shapes::{self, Branches, Lengths, Shape, SHAPES};
use super::subtasks::{Subtask, MOST_LENGTH};
use super::{Case, Scenario};

#[derive(Clone, Copy, Debug)]
pub enum Festivals {
    /// Where the shape has them.
    Anywhere,
    Neighbours,
    /// At the ends of a longest path.
    Opposite,
    /// Neighbours at one end of a longest path, so that the distances are the greatest.
    Cornered,
}

/// What a scenario is like. Whatever is `None` is drawn anew for each.
#[derive(Clone, Copy, Debug)]
pub struct Style {
    pub shape: Option<Shape>,
    pub festivals: Option<Festivals>,
    pub lengths: Option<Lengths>,
    pub aim: Option<Aim>,
    /// Whether the tree also comes at the three steps below, so that no kind of step is left to chance.
    pub is_swept: bool,
    /// Whether its labels are never shuffled. A large tree is then far quicker to make and to solve.
    pub is_in_order: bool,
}

impl Style {
    pub const ANY: Self =
        Self { shape: None, festivals: None, lengths: None, aim: None, is_swept: false, is_in_order: false };

    pub const fn new(shape: Shape, festivals: Festivals, lengths: Lengths, aim: Aim) -> Self {
        Self { shape: Some(shape), festivals: Some(festivals), lengths: Some(lengths), aim: Some(aim), ..Self::ANY }
    }

    /// Distances, prices and sums that pass 2^31 as soon as the size allows.
    pub const DISTANT: Self = Self {
        shape: Some(Shape::Fork(Branches::Several)),
        festivals: Some(Festivals::Anywhere),
        lengths: Some(Lengths::Nearly(MOST_LENGTH)),
        ..Self::ANY
    };

    /// Up to `calls` scenarios of these sizes, with up to `room` cities in all.
    pub fn fill(
        self,
        rng: &mut Rng,
        subtask: Subtask,
        sizes: &RangeInclusive<usize>,
        mut room: usize,
        calls: usize,
    ) -> Vec<Scenario> {
        let mut scenarios = Vec::new();
        while room >= *sizes.start() && scenarios.len() < calls {
            let cities = between(rng, *sizes.start(), room.min(*sizes.end()));
            let more = self.scenarios(rng, subtask, cities);
            room -= cities * more.len();
            scenarios.extend(more);
        }
        scenarios
    }

    /// One tree, at one budget or at four.
    fn scenarios(self, rng: &mut Rng, subtask: Subtask, cities: usize) -> Vec<Scenario> {
        let Scenario { case, budget } = self.scenario(rng, subtask, cities);
        if !self.is_swept {
            return vec![Scenario { case, budget }];
        }
        let steps = steps(&case.network().min_budgets().expect("a generated tree is valid"));
        let below = steps.into_iter().rev().skip_while(|&step| step > budget);
        below.take(4).map(|budget| Scenario { case: case.clone(), budget }).collect()
    }

    fn scenario(self, rng: &mut Rng, subtask: Subtask, cities: usize) -> Scenario {
        use Aim::*;
        let aim =
            self.aim.unwrap_or_else(|| pick(rng, &[Step(0, 100), Step(0, 100), Step(60, 100), OddPoint, Crossing]));
        // Few small trees have the step that is asked for, and they are cheap to draw again.
        let mut retries = if self.aim.is_some() { 200 / cities } else { 0 };
        loop {
            let case = self.tree(rng, subtask, cities);
            let most = subtask.most_budget(&case);
            match aimed(rng, &case, aim, most) {
                Some(budget) => return Scenario { case, budget },
                None if retries > 0 => retries -= 1,
                None => return Scenario { budget: aimed(rng, &case, Step(0, 100), most).unwrap_or(most), case },
            }
        }
    }

    fn tree(self, rng: &mut Rng, subtask: Subtask, cities: usize) -> Case {
        use Festivals::*;
        let is_line = subtask.trees.are_lines();
        let shape = if is_line { Shape::Line } else { self.shape.unwrap_or_else(|| pick(rng, &SHAPES)) };
        let lengths = self.lengths.unwrap_or_else(|| any_lengths(rng, cities));
        let mut case = shapes::ordered(rng, shape, lengths, cities as i32).in_contest_form();
        let usual = [Anywhere, Anywhere, Anywhere, Anywhere, Neighbours, Opposite, Cornered];
        let festivals = self.festivals.unwrap_or_else(|| pick(rng, &usual));
        place(rng, &mut case, festivals);
        if subtask.trees.are_far_apart() && !one_in(rng, 4) {
            // Only a long path leaves a budget that buys much.
            change_path(rng, &mut case, Lengths::Nearly(MOST_LENGTH));
        } else if self.lengths.is_none() && one_in(rng, 5) {
            let lengths = any_lengths(rng, cities);
            change_path(rng, &mut case, lengths);
        }
        let is_in_order = is_line || self.is_in_order || one_in(rng, 4);
        if is_in_order { case } else { shapes::shuffled(rng, &case) }.in_contest_form()
    }
}

/// Short roads make ties, and long ones overflow.
fn any_lengths(rng: &mut Rng, cities: usize) -> Lengths {
    use Lengths::*;
    if rng.u32(0..4) < if cities <= 20 { 3 } else { 1 } {
        pick(rng, &[Equal(1), UpTo(2), UpTo(3), UpTo(5), UpTo(10), UpTo(30), UpTo(100)])
    } else {
        pick(rng, &[UpTo(MOST_LENGTH), UpTo(MOST_LENGTH), Equal(MOST_LENGTH), Nearly(MOST_LENGTH), Clustered])
    }
}

fn place(rng: &mut Rng, case: &mut Case, festivals: Festivals) {
    let farthest = |start: i32| {
        let distance = routes_from(case, start).distance;
        (0..case.cities()).max_by_key(|&city| distance[city]).unwrap_or(0) as i32
    };
    let ends = |road: usize| [case.from[road], case.to[road]];
    case.festivals = match festivals {
        Festivals::Anywhere => return,
        Festivals::Neighbours => ends(between(rng, 0, case.cities() - 2)),
        Festivals::Opposite => {
            let end = farthest(0);
            [end, farthest(end)]
        }
        Festivals::Cornered => {
            let end = farthest(farthest(rng.i32(0..case.cities() as i32)));
            ends((end as usize).saturating_sub(1))
        }
    };
}

/// Draws the lengths between the festivals anew, in a tree whose labels are still in order.
fn change_path(rng: &mut Rng, case: &mut Case, lengths: Lengths) {
    let [mut first, mut second] = case.festivals;
    while first != second {
        let road = first.max(second) as usize - 1;
        case.lengths[road] = lengths.draw(rng);
        [first, second] = [first.min(second), case.from[road]];
    }
}

/// Scenarios with about `room` cities in all. One tree has `cities`, and the others that many or fewer.
/// They are shuffled, so that what one call leaves behind meets both larger and smaller trees.
pub fn batch(rng: &mut Rng, subtask: Subtask, cities: usize, mut room: usize) -> Vec<Scenario> {
    let mut scenarios = Vec::new();
    let mut size = cities;
    while size <= room {
        // What a tree of thousands of cities adds is mostly its distances.
        let style = if size > 2000 && !one_in(rng, 3) { Style::DISTANT } else { Style::ANY };
        let first = style.scenario(rng, subtask, size);
        let more = at_steps(rng, subtask, &first.case, (room / size / 2).min(64));
        room -= size * (1 + more.len());
        scenarios.push(first);
        scenarios.extend(more);
        size = if one_in(rng, 2) { cities } else { between(rng, 2, cities) }.min(room).max(2);
    }
    shuffle(rng, &mut scenarios);
    scenarios
}

/// A short run's worth of inputs with small trees, each with up to `room` cities in all.
pub fn small_inputs(seed: u64, subtask: Subtask, room: usize) -> Vec<Vec<Scenario>> {
    let (mut rng, room) = (stream(seed, 0), room.min(subtask.cities));
    let sizes = [2, 3, 4, 5, 6, 8, 12, 20, 50].into_iter().filter(|&cities| cities <= room);
    sizes.flat_map(|cities| [cities; 5]).map(|cities| batch(&mut rng, subtask, cities, room)).collect()
}

/// The tree at up to `most` budgets: where its score steps up, one below, and the largest allowed.
pub fn at_steps(rng: &mut Rng, subtask: Subtask, case: &Case, most: usize) -> Vec<Scenario> {
    let largest = subtask.most_budget(case);
    let mut budgets = steps(&case.network().min_budgets().expect("a generated tree is valid"));
    budgets.retain(|&budget| budget < largest);
    budgets.push(largest);
    if budgets.len() > most {
        // Buying everything fills the most arrays.
        budgets = (0..most).map(|at| if at == 0 && one_in(rng, 4) { largest } else { pick(rng, &budgets) }).collect();
        budgets.sort_unstable();
    }
    budgets.into_iter().map(|budget| Scenario { case: case.clone(), budget }).collect()
}
