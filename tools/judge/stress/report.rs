//! What stress tells its user, once the search is over.

use std::path::Path;
use std::time::Duration;
use std::{ptr, slice, thread};

use anyhow::Result;

use super::inquiry::Findings;
use super::line::{self, Checker, Diagnosis};
use super::shrink::{Shrunk, READABLE_CITIES};
use super::trial::{Failing, Trial};
use super::{numbers, slowness};
use crate::arguments::Stress;
use crate::generators::styles::small_inputs;
use crate::generators::subtasks::membership;
use crate::generators::{input_file, Scenario};
use crate::pair::Pair;
use crate::runner::harmless::Shown;
use crate::runner::reading::input;
use crate::runner::scratch::Scratch;
use crate::saving::Output;
use crate::solution::{figures, Solution};
use crate::status::Status;
use crate::verdict::Kind;
use crate::{advice, lists};

/// A failure is run again up to this often, or for this long, to see if it repeats.
const MOST_RERUNS: usize = 20;
const TIME_FOR_RERUNS: Duration = Duration::from_millis(300);
const CITIES_IN_A_SMALL_CHECKED_RUN: usize = 500;

pub struct Report<'a> {
    pub options: &'a Stress,
    /// Whether the user's flags went into the build.
    pub has_flags: bool,
    /// The input that was tried in place of a search.
    pub given: Option<&'a [Scenario]>,
    pub output: &'a Output,
    pub checker: &'a Checker<'a>,
    pub solution: &'a mut Solution,
    pub findings: &'a Findings,
    /// How long the search took.
    pub time: Duration,
    /// Whether what is printed so far blames a line of the solution.
    pub has_named_a_line: bool,
}

impl<'a> Report<'a> {
    pub fn print(mut self) -> Result<Status> {
        let status = match (&self.findings.failing, self.findings.slowness.example()) {
            (Some(shrunk), _) => self.print_failure(shrunk)?,
            (None, Some(slow)) => self.print_slowness(slow)?,
            (None, None) => self.print_no_failure()?,
        };
        if let Some(hint) = self.solution.misreading() {
            println!("\nhint: {hint}");
            self.print_doubt_of_the_line();
        }
        Ok(status)
    }

    /// A hint on reading takes the place of every other guess, but of no finding.
    fn may_guess(&self) -> bool {
        self.solution.misreading().is_none()
    }

    fn print_diagnosis(&mut self, diagnosis: &Diagnosis, kind: Kind) {
        line::print(diagnosis, kind);
        self.has_named_a_line = diagnosis.names_a_line();
    }

    fn print_doubt_of_the_line(&self) {
        if self.has_named_a_line {
            println!("If it misreads its input, mend that first, as the line that is named above may then be correct.");
        }
    }

    fn print_failure(&mut self, shrunk: &Shrunk) -> Result<Status> {
        let failing = &shrunk.failing;
        if let (Some(given), Some(slow)) = (self.given, self.findings.slowness.first()) {
            if given != failing.scenarios {
                slowness::print_example(slow);
                println!("That is the given input. Looking for the cause led to this failure:\n");
            }
        }
        println!("{}", failing.failure);
        if failing.failure.kind == Kind::TimeLimit {
            self.print_what_the_limit_is_for();
        }
        self.print_pattern(shrunk)?;
        self.print_size(failing)?;
        self.print_shrinking(shrunk);
        self.print_subtasks(failing);
        self.print_input(failing)?;
        match failing.failure.kind {
            Kind::StrayOutput if self.may_guess() => {
                println!("\nRemove the print, or send it to standard error. In C++ that is std::cerr or stderr.")
            }
            // The verdict or the hint names the likely cause of each, and no check would add to it.
            Kind::StrayOutput | Kind::LostOutput => {}
            Kind::Crash if failing.failure.scenario.is_none() && self.solution.has_large_globals() => {}
            Kind::WrongAnswer | Kind::Crash | Kind::TimeLimit | Kind::Asleep | Kind::MemoryLimit => {
                self.print_cause(shrunk)?
            }
        }
        Ok(Status::Failed)
    }

    fn print_cause(&mut self, Shrunk { failing, needs_large_numbers, .. }: &Shrunk) -> Result<()> {
        let (diagnosis, kind) = (line::check(self.checker, self.solution, failing)?, failing.failure.kind);
        self.print_diagnosis(&diagnosis, kind);
        // Once std::cin has met a number that does not fit, it reads nothing more.
        let may_misread_k = self.may_guess()
            && self.solution.is_whole_program()
            && numbers::fails_just_beyond_an_int(self.solution, &failing.scenarios, self.options.judging.time_limit)?;
        let may_have_a_cut = diagnosis.may_hide_a_cut() && kind != Kind::Asleep && *needs_large_numbers;
        if may_misread_k {
            numbers::print_question_on_an_int();
            self.print_doubt_of_the_line();
        } else if may_have_a_cut && self.may_guess() {
            numbers::print_question(&failing.scenarios);
        }
        if may_misread_k || may_have_a_cut {
            if let Some(cuts) = line::find_cuts(self.checker, self.solution, failing)? {
                print!("{cuts}");
            }
        }
        Ok(())
    }

    fn print_slowness(&mut self, example: &'a Failing) -> Result<Status> {
        let (judging, slowness) = (&self.options.judging, &self.findings.slowness);
        let (slow, diagnosis) = self.check_slow_inputs(example)?;
        if diagnosis.is_undefined_behaviour() {
            self.output.save(&slow.scenarios)?;
            println!("undefined behaviour on an input that runs out of time");
            self.print_diagnosis(&diagnosis, Kind::TimeLimit);
            println!("That is a fault however fast the solution is. Is it also why the time ran out?\n");
        }
        let is_complete = self.given.is_none() && !self.findings.was_cut_short;
        let loses_subtask = judging.subtask.map(|only| slowness.loses(only));
        // That the user's subtask may be safe is the main news.
        if loses_subtask == Some(false) {
            slowness.print_cost(judging, self.has_flags, is_complete);
        }
        slowness::print_example(slow);
        self.print_what_the_limit_is_for();
        if self.may_guess() {
            slowness.print_cause(self.solution);
        }
        if loses_subtask != Some(false) {
            slowness.print_cost(judging, self.has_flags, is_complete);
        }
        if self.given.is_some() {
            println!("It gave the right score in {} small scenarios.", slowness.small_scenarios);
            println!("To search further for a wrong answer: {}", advice::search(self.options));
        }
        self.print_size(slow)?;
        self.print_input(slow)?;
        if !diagnosis.is_undefined_behaviour() {
            self.print_diagnosis(&diagnosis, Kind::TimeLimit);
        }
        if self.given.is_none() {
            println!();
            self.print_scope("no wrong answer");
        }
        Ok(if diagnosis.is_undefined_behaviour() || loses_subtask == Some(true) {
            Status::Failed
        } else {
            Status::Slow
        })
    }

    fn print_what_the_limit_is_for(&self) {
        if self.solution.may_be_in_another_language() {
            println!("{}", advice::more_time(&self.options.judging));
        }
    }

    /// The input to report. That is the example, unless only the first slow input shows undefined behaviour: a smaller
    /// one may stop short of the overflow.
    fn check_slow_inputs(&self, example: &'a Failing) -> Result<(&'a Failing, Diagnosis)> {
        let diagnosis = line::check(self.checker, self.solution, example)?;
        let first = self.findings.slowness.first().unwrap_or(example);
        if !diagnosis.is_undefined_behaviour() && !ptr::eq(first, example) {
            let of_first = line::check(self.checker, self.solution, first)?;
            if of_first.is_undefined_behaviour() {
                return Ok((first, of_first));
            }
        }
        Ok((example, diagnosis))
    }

    fn print_no_failure(&self) -> Result<Status> {
        let judging = &self.options.judging;
        let mut groups: Vec<&[Vec<Scenario>]> = self.findings.largest.inputs().map(slice::from_ref).collect();
        let small = small_inputs(judging.seed, judging.limits(), CITIES_IN_A_SMALL_CHECKED_RUN);
        match self.options.input.as_ref().zip(self.findings.last_passed) {
            Some((path, usage)) => {
                println!("The run took {}.", figures(usage.cpu, usage.peak_bytes).join(" and "));
                println!("no failure: the solution passes {}", path.shown());
            }
            None => {
                self.print_scope("no failure");
                groups.insert(0, &small);
            }
        }
        line::warn_of_hidden_bug(self.checker, self.solution, &groups)?;
        Ok(Status::Passed)
    }

    /// `outcome` is such as "no failure".
    fn print_scope(&self, outcome: &str) {
        let (judging, findings) = (&self.options.judging, self.findings);
        println!(
            "{outcome} in {} scenarios of up to {} cities ({}; seed {}; {:.0} s)",
            findings.tried,
            findings.largest.cities(),
            judging.limits().limit(),
            judging.seed,
            self.time.as_secs_f64()
        );
        if findings.was_cut_short {
            eprintln!(
                "warning: the time ran out before all of the largest inputs were tried; give the search more seconds"
            );
        }
    }

    /// Says if the failure comes and goes, or needs an earlier call.
    fn print_pattern(&mut self, Shrunk { failing, needs_large_numbers, .. }: &Shrunk) -> Result<()> {
        let Failing { scenarios, failure, culprit, .. } = failing;
        let may_guess = self.may_guess();
        let (solution, limit) = (&mut *self.solution, self.options.judging.time_limit);
        if scenarios.len() > 1 {
            // A solution that is seeded by the clock repeats itself within one second.
            thread::sleep(Duration::from_secs(1));
        }
        let end = solution.clock() + TIME_FOR_RERUNS;
        let (mut runs, mut repeats) = (0, 0);
        while runs < MOST_RERUNS && solution.clock() < end {
            let again = solution.try_on(scenarios, limit)?.failure;
            runs += 1;
            repeats += usize::from(again.is_some_and(|again| failure.is_like(&again)));
        }
        if repeats < runs {
            println!("The failure does not always repeat: {repeats} of {runs} more runs failed in the same place.");
            if may_guess {
                println!("Is the solution random, or does it read memory that it never set?");
            }
        } else if let Some(index) = culprit.filter(|&index| index > 0 && may_guess) {
            if let Trial::Passed(_) = failing.try_alone(solution, index, limit)? {
                // A budget that does not fit its type makes std::cin fail for the rest of the input.
                if *needs_large_numbers
                    && scenarios[..index].iter().any(|earlier| earlier.budget > numbers::LARGEST_INT)
                {
                    println!("It takes more than one scenario: does an earlier K not fit the type that holds it?");
                } else {
                    println!("It takes more than one scenario: {}", slowness::left_behind(solution));
                }
            }
        }
        Ok(())
    }

    fn print_size(&self, Failing { scenarios, cities, .. }: &Failing) -> Result<()> {
        let Pair { input, answers } = self.output.place();
        let in_all = if scenarios.len() > 1 { " in all" } else { "" };
        let answers = Path::new(answers.file_name().unwrap_or_default()).shown();
        println!("\nThe input has {cities} cities{in_all}. It is in {}, and its answers in {answers}.", input.shown());
        self.solution.print_how_to_run_by_hand(&input);
        self.output.finish()
    }

    fn print_shrinking(&self, Shrunk { failing, is_unfinished, .. }: &Shrunk) {
        if *is_unfinished {
            let command = advice::go_on(self.options, &self.output.place().input);
            println!("Shrinking had no time to finish, so a smaller input may fail too. To go on: {command}");
        } else if failing.cities > READABLE_CITIES {
            println!("None of the smaller inputs that were tried fails in this way.");
        }
    }

    /// Most solutions are meant for some subtasks only, and have no bug if they fail outside those.
    fn print_subtasks(&self, Failing { scenarios, failure, .. }: &Failing) {
        if self.options.judging.subtask.is_some() || matches!(failure.kind, Kind::StrayOutput | Kind::LostOutput) {
            return;
        }
        let belongs = membership(scenarios);
        if !belongs.contains(&false) {
            println!("This input belongs to every subtask.");
        } else if let Some(names) = lists::named((0..belongs.len()).filter(|&subtask| belongs[subtask])) {
            let search = advice::search(self.options);
            println!("This input belongs to {names}. If you aim at another, search there: {search} --subtask N");
        }
    }

    fn print_input(&self, Failing { scenarios, cities, failure, culprit, debug_output }: &Failing) -> Result<()> {
        if *cities <= READABLE_CITIES {
            // From a copy of our own, as another run may replace the saved one.
            let (text, scratch) = (input_file(scenarios), Scratch::new()?);
            let copy = scratch.write("input", &text)?;
            let scenario = (culprit.unwrap_or(0) + 1).try_into()?;
            let plan = input::explain(&copy, &input::Options { scenario, distances: true, ..Default::default() })?;
            print!("\n{text}\nOur plan for {plan}");
        } else if let Some(scenario) = culprit.filter(|_| failure.kind != Kind::TimeLimit) {
            println!("For our plan: {}", advice::explain(&self.output.place().input, scenario));
        }
        print!("{debug_output}");
        Ok(())
    }
}
