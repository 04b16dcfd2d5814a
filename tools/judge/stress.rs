//! Runs the search on a solution, and reports what it found.

use std::time::Duration;
use std::{fs, thread};

use anyhow::{bail, Result};

use crate::arguments::Stress;
use crate::generators::styles::small_inputs;
use crate::generators::subtasks::{total_cities, Subtask, Trees, CONTEST};
use crate::generators::{input_file, Scenario};
use crate::inquiry::{Findings, Inquiry};
use crate::line::{self, Cause, Checker};
use crate::runner::compiler::Compiler;
use crate::runner::input;
use crate::runner::scratch::Scratch;
use crate::saving::Output;
use crate::search::search;
use crate::shrink::{Shrunk, READABLE_CITIES};
use crate::solution::{self, Failing, Solution};
use crate::status::Status;
use crate::verdict::Kind;
use crate::{advice, progress, slowness};

/// A failure is run again up to this often, or for this long, to see if it repeats.
const MOST_RERUNS: usize = 20;
const TIME_FOR_RERUNS: Duration = Duration::from_millis(300);
const CITIES_IN_A_CHECKED_RUN: usize = 500;

pub fn stress(options: &Stress) -> Result<Status> {
    let Stress { file, judging, .. } = options;
    let against = options.input.as_ref().map_or("on generated inputs".into(), |path| format!("on {}", path.display()));
    solution::announce(&[file], &against)?;
    let given = read_given(options)?;
    let output = Output::new(options.output.as_deref().or(judging.caller.output_folder()), "failing.in")?;
    output.check_folder()?;
    let checker = Checker::new(file, judging.flags());
    thread::scope(|scope| {
        // Every run ends with the checked build, which is the slowest to compile.
        scope.spawn(|| checker.prepare());
        let solution = Solution::new(solution::compile(&Compiler::new(&judging.flags())?, file)?)?;
        solution::print_warnings(&solution.program);
        Run { options, given, output, checker: &checker, solution }.search_and_report()
    })
}

fn read_given(options: &Stress) -> Result<Option<Vec<Scenario>>> {
    let Some(path) = &options.input else { return Ok(None) };
    let scenarios = input::read(path)?;
    if let Some(breach) = options.judging.limits().breach(&scenarios) {
        bail!("{} is outside the limits, so no solution need pass it: {breach}", path.display());
    }
    Ok(Some(scenarios))
}

fn warn_if_cut_short(findings: &Findings) {
    if findings.was_cut_short {
        eprintln!(
            "warning: the time ran out before all of the largest inputs were tried; give the search more seconds"
        );
    }
}

struct Run<'a> {
    options: &'a Stress,
    /// The input to shrink, in place of a search.
    given: Option<Vec<Scenario>>,
    output: Output,
    checker: &'a Checker,
    solution: Solution,
}

impl Run<'_> {
    fn search_and_report(mut self) -> Result<Status> {
        let judging = &self.options.judging;
        let start = self.solution.clock();
        let (options, output, checker) = (self.options, &self.output, self.checker);
        let limits = match (&self.given, judging.subtask) {
            // The solution may be meant only for the kind of tree that it was given.
            (Some(given), None) => Subtask { trees: Trees::of(given), ..CONTEST },
            _ => judging.limits(),
        };
        let mut inquiry =
            Inquiry { solution: &mut self.solution, output, options, limits, checker, findings: Findings::default() };
        let findings = match &self.given {
            Some(scenarios) => {
                inquiry.attempt(scenarios.clone())?;
                inquiry.findings
            }
            None => search(inquiry)?,
        };
        progress::clear();
        let scope = format!(
            "{} scenarios of up to {} cities ({}; {}; {:.0} s)",
            findings.tried,
            findings.largest,
            judging.limits().limit(),
            judging.caller.seed(judging.seed),
            (self.solution.clock() - start).as_secs_f64()
        );
        match (&findings.failing, findings.slowness.example()) {
            (Some(shrunk), _) => self.report_failure(&findings, shrunk),
            (None, Some(slow)) => self.report_slowness(&findings, slow, &scope),
            (None, None) => self.report_no_failure(&findings, &scope),
        }
    }

    fn report_failure(&mut self, findings: &Findings, Shrunk { failing, stopped_after }: &Shrunk) -> Result<Status> {
        let Stress { file, judging, .. } = self.options;
        if let (Some(given), Some(slow)) = (&self.given, findings.slowness.first()) {
            if *given != failing.scenarios {
                slowness::print_example(slow);
                println!("That is the given input. Looking for the cause led to this failure:\n");
            }
        }
        if let Some(allowed) = stopped_after {
            let command = advice::stress(judging, file, Some(&self.output.input), judging.subtask);
            println!("Shrinking stopped after {} s. To go on: {command}", allowed.as_secs());
        } else if total_cities(&failing.scenarios) > READABLE_CITIES {
            println!("Shrinking stalled: none of the smaller inputs that were tried fails in this way.");
        }
        println!("{}", failing.failure);
        self.print_pattern(failing)?;
        self.print_input(failing)?;
        match failing.failure.kind {
            Kind::StrayOutput => {
                println!("\nRemove the print, or send it to standard error, with std::cerr or fprintf(stderr, ...).")
            }
            // The verdict has named the likely cause of each, and no check would add to it.
            Kind::LostOutput => {}
            Kind::Crash if failing.failure.scenario.is_none() && self.solution.program.large_globals.is_some() => {}
            Kind::WrongAnswer | Kind::Crash | Kind::TimeLimit | Kind::Asleep => {
                line::print_cause(self.checker, failing)?;
            }
        }
        Ok(Status::Failed)
    }

    fn report_slowness(&self, findings: &Findings, slow: &Failing, scope: &str) -> Result<Status> {
        let judging = &self.options.judging;
        slowness::print_example(slow);
        findings.slowness.print_cause(slow);
        findings.slowness.print_cost(self.given.is_none() && judging.subtask.is_none() && !findings.was_cut_short);
        if self.given.is_some() {
            let passed = findings.slowness.evidence.small_scenarios;
            println!("It gave the right score in {passed} small scenarios.");
            let command = advice::stress(judging, &self.options.file, None, judging.subtask);
            println!("To search further for a wrong answer: {command}");
        }
        self.print_input(slow)?;
        let has_bad_index = line::print_cause(self.checker, slow)? == Some(Cause::BadIndex);
        if has_bad_index {
            println!("That is a fault however fast the solution is. Is it also why the time ran out?");
        }
        if self.given.is_none() {
            println!("\nno wrong answer in {scope}");
            warn_if_cut_short(findings);
        }
        Ok(match (judging.subtask, &self.given) {
            _ if has_bad_index => Status::Failed,
            (Some(_), _) => Status::Failed,
            (None, Some(_)) => Status::Slow,
            (None, None) => judging.caller.status_of_slow_search(),
        })
    }

    fn report_no_failure(&self, findings: &Findings, scope: &str) -> Result<Status> {
        match &self.options.input {
            Some(path) => println!("no failure: the solution passes {}", path.display()),
            None => println!("no failure in {scope}"),
        }
        warn_if_cut_short(findings);
        let judging = &self.options.judging;
        let inputs = match &self.given {
            Some(given) => vec![given.clone()],
            None => small_inputs(judging.seed, judging.limits(), CITIES_IN_A_CHECKED_RUN),
        };
        line::warn_of_hidden_bug(self.checker, &inputs)?;
        Ok(Status::Passed)
    }

    /// Says if the failure comes and goes, or needs an earlier call.
    fn print_pattern(&mut self, Failing { scenarios, failure, .. }: &Failing) -> Result<()> {
        let (solution, limit) = (&mut self.solution, self.options.judging.time_limit);
        if scenarios.len() > 1 {
            // A solution that is seeded by the clock repeats itself within one second.
            thread::sleep(Duration::from_secs(1));
        }
        let end = solution.clock() + TIME_FOR_RERUNS;
        let (mut runs, mut repeats) = (0, 0);
        while runs < MOST_RERUNS && solution.clock() < end {
            let again = solution.try_on(scenarios, limit)?.failure;
            runs += 1;
            repeats += usize::from(again.is_some_and(|again| again.scenario == failure.scenario));
        }
        if repeats < runs {
            println!("The failure does not always repeat: {repeats} of {runs} more runs failed in the same place.");
            println!("Is the solution random, or does it read memory that it never set?");
        } else if let Some(index) = failure.scenario.filter(|&index| index > 0) {
            if solution.try_on(&scenarios[index..=index], limit)?.failure.is_none() {
                println!("It takes more than one scenario: {}", slowness::LEFT_BEHIND);
            }
        }
        Ok(())
    }

    fn print_input(&self, Failing { scenarios, failure, debug_output }: &Failing) -> Result<()> {
        let (cities, path) = (total_cities(scenarios), &self.output.input);
        let in_all = if scenarios.len() > 1 { " in all" } else { "" };
        let answers = self.output.answers.file_name().unwrap_or_default().to_string_lossy();
        println!("\nThe input has {cities} cities{in_all}. It is in {}, and its answers in {answers}.", path.display());
        if cities <= READABLE_CITIES {
            // From a copy of our own, as another run may replace the saved one.
            let (text, scratch) = (input_file(scenarios), Scratch::new()?);
            let copy = scratch.join("input");
            fs::write(&copy, &text)?;
            print!("\n{text}\nOur plan for {}", input::explain(&copy, failure.scenario.unwrap_or(0) + 1, true)?);
        } else if failure.kind != Kind::TimeLimit {
            if let Some(command) = advice::explain(&self.options.judging, path, failure) {
                println!("For our plan: {command}");
            }
        }
        print!("{debug_output}");
        Ok(())
    }
}
