//! Looks for a small input that a solution fails, and shows it.

use std::fs;
use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{bail, Context, Result};
use fastrand::Rng;

use crate::advice;
use crate::generators::{Case, Scenario};
use crate::progress::progress;
use crate::runner::{input, settings};
use crate::search::{batch, SIZES};
use crate::shrink::{Failing, Shrinker, READABLE_CITIES};
use crate::subtasks::{total_cities, Subtask, SUBTASKS};
use crate::verdict::{our_scores, Kind, Solution};

/// Running out of time on more cities than this may be mere slowness.
const HANG_CITIES: usize = 100;

struct Stress {
    solution: Solution,
    subtask: Subtask,
    seconds: Duration,
}

pub fn stress(program: &str) -> Result<bool> {
    let subtask = SUBTASKS[settings::number("SUBTASK", 1..=9)?.unwrap_or(9) - 1];
    let (seconds, seed) = (settings::seconds("STRESS_SECONDS", 10.0)?, settings::number("SEED", 0..=u64::MAX)?);
    let mut stress = Stress { solution: Solution::new(program)?, subtask, seconds };
    let found = match settings::text("INPUT") {
        Some(file) => stress.start_from(&file)?,
        None => stress.search(seed.unwrap_or(1))?,
    };
    progress("");
    found.as_ref().map_or(Ok(true), |failing| show(failing).map(|()| false))
}

impl Stress {
    fn start_from(&mut self, file: &str) -> Result<Option<Failing>> {
        let scenarios = input::parse(&input::cleaned(Path::new(file))?)?;
        if let Some(breach) = self.subtask.breach(&scenarios) {
            bail!("{file} is outside the limits, so no solution need pass it: {breach}");
        }
        let Some(failure) = self.solution.try_on(&scenarios, self.solution.time_limit)?.failure else {
            println!("no failure: the solution passes {file}");
            return Ok(None);
        };
        let failing = Failing { scenarios, failure };
        let smaller = self.shrink(failing.clone())?;
        if smaller.is_none() {
            println!("The solution finishes small inputs, so it is too slow rather than wrong.");
        }
        Ok(smaller.or(Some(failing)))
    }

    /// Goes through the sizes again and again, smallest first. The first pass may run a little over.
    fn search(&mut self, seed: u64) -> Result<Option<Failing>> {
        let (start, most) = (Instant::now(), self.subtask.cities);
        let [mut tried, mut largest, mut room] = [0; 3];
        let mut too_slow = None;
        'passes: for pass in 0.. {
            let end = self.seconds + Duration::from_secs(if pass == 0 { 5 } else { 0 });
            for (cities, share) in SIZES.into_iter().filter(|&(cities, _)| cities <= most) {
                // Each size has its own inputs, however many runs the earlier ones had time for.
                let mut rng = Rng::with_seed(Rng::with_seed(seed).u64(..) ^ (pass << 32 | cities as u64));
                let next_size = start.elapsed() + self.seconds.min(Duration::from_secs(10)) * share / 100;
                let known_slow = too_slow.is_some_and(|slow| cities >= slow);
                loop {
                    if start.elapsed() > end {
                        break 'passes;
                    }
                    // A slow solution still meets the largest size once, where small arrays crash at once.
                    if known_slow && (pass > 0 || cities < most) {
                        break;
                    }
                    progress(&format!(
                        "{:.0} s: {tried} scenarios passed, trying {cities} cities",
                        start.elapsed().as_secs_f64()
                    ));
                    room = room.min(20_000).max(2 * cities).min(most);
                    let scenarios = batch(&mut rng, self.subtask, cities, room)?;
                    let verdict = self.solution.try_on(&scenarios, self.solution.time_limit)?;
                    // Runs of some hundredths of a second spread the cost of starting, and stay far from the limit.
                    let brisk = verdict.report.run.cpu < self.solution.time_limit.min(Duration::from_secs(1)) / 30;
                    room = if brisk { 2 * room } else { room / 2 };
                    match verdict.failure {
                        None => (tried, largest) = (tried + scenarios.len(), largest.max(cities)),
                        Some(failure) if known_slow && failure.kind == Kind::TimeLimit => break,
                        Some(failure) => {
                            if let Some(failing) = self.shrink(Failing { scenarios, failure })? {
                                return Ok(Some(failing));
                            }
                            (too_slow, room) = (Some(cities), 0);
                            break;
                        }
                    }
                    if start.elapsed() > next_size {
                        break;
                    }
                }
            }
            if too_slow == Some(2) {
                break;
            }
        }
        progress("");
        let (seconds, limit) = (start.elapsed().as_secs_f64(), self.subtask.limit());
        println!("no failure in {tried} scenarios of up to {largest} cities ({limit}; SEED={seed}; {seconds:.0} s)");
        if let Some(cities) = too_slow {
            println!("too slow, though: it ran out of time at {cities} cities, so only smaller trees were checked");
        }
        Ok(None)
    }

    /// `None` if the solution is only slow. A slow one speeds up as its input shrinks, so what just
    /// misses a short limit meets a long one. A hang does not.
    fn shrink(&mut self, best: Failing) -> Result<Option<Failing>> {
        let (full, timed_out) = (self.solution.time_limit, best.failure.kind == Kind::TimeLimit);
        let (mut time_limit, mut allowed) = (full, self.seconds.max(Duration::from_secs(10)));
        if timed_out {
            let least = Scenario { case: Case::new([0, 1], [[0, 1, 1]]), budget: 0 };
            let startup = self.solution.try_on(&[least], full)?;
            let startup = if startup.failure.is_some() { Duration::ZERO } else { startup.report.run.cpu };
            (time_limit, allowed) = (full.min(Duration::from_millis(30) + 3 * startup), Duration::from_secs(2));
        }
        let (solution, subtask, deadline) = (&mut self.solution, self.subtask, Instant::now() + allowed);
        let smallest = Shrinker { solution, subtask, time_limit, deadline, best }.shrink()?;
        if !timed_out {
            if Instant::now() > deadline {
                progress("");
                println!(
                    "Shrinking stopped after {} s. To go on: {}",
                    allowed.as_secs(),
                    advice::stress(Some(&settings::built("failing.in")))
                );
            }
            return Ok(Some(smallest));
        }
        if total_cities(&smallest.scenarios) > HANG_CITIES {
            return Ok(None);
        }
        let failure = self.solution.try_on(&smallest.scenarios, 3 * full)?.failure;
        Ok(failure.map(|failure| Failing { failure, ..smallest }))
    }
}

fn show(Failing { scenarios, failure }: &Failing) -> Result<()> {
    let (text, path, cities) = (input::format(scenarios), settings::built("failing.in"), total_cities(scenarios));
    save(&[("failing.in", &text), ("failing.ans", &(our_scores(scenarios)?.join("\n") + "\n"))])?;
    println!("{failure}");
    if scenarios.len() > 1 && failure.kind != Kind::TimeLimit {
        println!("It takes more than one scenario: does a call leave something behind for the next?");
    }
    println!("\nThe input has {cities} cities. It is in {}, and its answers in failing.ans.", path.display());
    if cities <= READABLE_CITIES {
        let number = (failure.scenario.unwrap_or(0) + 1).to_string();
        print!("\n{text}\nOur plan for {}", input::explain(&["--distances", "--scenario", &number], &path)?);
    } else if let Some(command) = advice::explain(&path, failure) {
        println!("For our plan: {command}");
    }
    Ok(())
}

/// Replaces no file until all are written.
fn save(files: &[(&str, &str)]) -> Result<()> {
    let scratch = settings::scratch()?;
    for (name, text) in files {
        fs::write(scratch.path().join(name), text).with_context(|| format!("cannot write {name}"))?;
    }
    for (name, _) in files {
        fs::rename(scratch.path().join(name), settings::built(name)).with_context(|| format!("cannot write {name}"))?;
    }
    Ok(())
}
