//! Runs the search on a solution, and reports what it found.

use std::time::Duration;
use std::{fs, thread};

use anyhow::{bail, Result};

use crate::arguments::Stress;
use crate::diagnose::{diagnose, Diagnosis};
use crate::generators::draw::stream;
use crate::generators::styles::batch;
use crate::generators::subtasks::{total_cities, Subtask};
use crate::generators::{input_file, Scenario};
use crate::runner::compiler::Compiler;
use crate::runner::input;
use crate::runner::scratch::Scratch;
use crate::saving::Output;
use crate::search::{Findings, Search};
use crate::shrink::{Failing, READABLE_CITIES};
use crate::solution::{self, Solution};
use crate::status::Status;
use crate::verdict::Kind;
use crate::{advice, progress, slowness};

pub fn stress(options: &Stress) -> Result<Status> {
    let Stress { file, judging, .. } = options;
    let subtask = judging.limits();
    solution::announce(
        &[file],
        &options.input.as_ref().map_or("on generated inputs".into(), |path| format!("on {}", path.display())),
    )?;
    let given = options.input.as_deref().map(input::read).transpose()?;
    if let Some((path, breach)) = options.input.as_ref().zip(given.as_ref().and_then(|given| subtask.breach(given))) {
        bail!("{} is outside the limits, so no solution need pass it: {breach}", path.display());
    }
    let output = Output::new(options.output.as_deref().or(judging.caller.output_folder()), "failing.in")?;
    output.check_folder()?;
    let mut solution = Solution::new(solution::compile(&Compiler::new(&judging.flags())?, file)?)?;
    solution::print_warnings(&solution.program);

    let start = solution.clock();
    let mut search = Search::new(&mut solution, &output, options);
    match &given {
        Some(scenarios) => search.try_given(scenarios)?,
        None => search.run()?,
    }
    let findings = search.findings;
    progress::clear();
    let scope = format!(
        "{} scenarios of up to {} cities ({}; {}; {:.0} s)",
        findings.tried,
        findings.largest,
        subtask.limit(),
        judging.caller.seed(judging.seed),
        (solution.clock() - start).as_secs_f64()
    );

    if let Some(failing) = &findings.failing {
        if !findings.is_shrunk {
            let seconds = options.time_to_shrink().as_secs();
            println!(
                "Shrinking stopped after {seconds} s. To go on: {}",
                advice::stress(judging, file, Some(&output.input), judging.subtask)
            );
        }
        println!("{}", failing.failure);
        print_pattern(&mut solution, failing, judging.time_limit)?;
        print_input(options, &output, failing)?;
        print_line(options, failing)?;
        return Ok(Status::Failed);
    }
    if let Some(slow) = &findings.slowness.example {
        print_slowness(options, &findings, slow);
        print_input(options, &output, slow)?;
        print_line(options, slow)?;
        if given.is_none() {
            println!("\nno wrong answer in {scope}");
        }
        return Ok(match (judging.subtask, given) {
            (Some(_), _) => Status::Failed,
            (None, Some(_)) => Status::Slow,
            (None, None) => judging.caller.status_of_slow_search(),
        });
    }
    match &options.input {
        Some(path) => println!("no failure: the solution passes {}", path.display()),
        None => println!("no failure in {scope}"),
    }
    if findings.was_cut_short {
        eprintln!(
            "warning: the time ran out before all of the largest inputs were tried; give the search more seconds"
        );
    }
    warn_of_undefined_behaviour(options, subtask, given)?;
    Ok(Status::Passed)
}

/// Says if the failure comes and goes, or needs an earlier call.
fn print_pattern(solution: &mut Solution, Failing { scenarios, failure }: &Failing, limit: Duration) -> Result<()> {
    if scenarios.len() > 1 {
        // A solution that is seeded by the clock repeats itself within one second.
        thread::sleep(Duration::from_secs(1));
    }
    let (end, mut runs, mut repeats) = (solution.clock() + Duration::from_millis(300), 0, 0);
    while runs < 20 && solution.clock() < end {
        let again = solution.try_on(scenarios, limit)?.failure;
        runs += 1;
        repeats += usize::from(again.is_some_and(|again| again.scenario == failure.scenario));
    }
    if repeats < runs {
        println!("The failure does not always repeat: {repeats} of {runs} more runs failed in the same place.");
        println!("Is the solution random, or does it read memory that it never set?");
    } else if let Some(index) = failure.scenario.filter(|&index| index > 0) {
        if solution.try_on(&scenarios[index..=index], limit)?.failure.is_none() {
            println!("It takes more than one scenario: does a call leave something behind for the next?");
        }
    }
    Ok(())
}

fn print_slowness(options: &Stress, findings: &Findings, slow: &Failing) {
    slowness::print_example(slow);
    findings
        .slowness
        .print_cost(options.input.is_none() && options.judging.subtask.is_none() && !findings.was_cut_short);
    if options.input.is_some() {
        println!("The solution finishes small inputs, so it is too slow rather than wrong.");
    }
}

fn print_input(options: &Stress, output: &Output, Failing { scenarios, failure }: &Failing) -> Result<()> {
    let (cities, path) = (total_cities(scenarios), &output.input);
    let answers = output.answers.file_name().unwrap_or_default().to_string_lossy();
    println!("\nThe input has {cities} cities. It is in {}, and its answers in {answers}.", path.display());
    if cities <= READABLE_CITIES {
        // From a copy of our own, as another run may replace the saved one.
        let (text, scratch) = (input_file(scenarios), Scratch::new()?);
        fs::write(scratch.join("input"), &text)?;
        print!(
            "\n{text}\nOur plan for {}",
            input::explain(&scratch.join("input"), failure.scenario.unwrap_or(0) + 1, true)?
        );
    } else if let Some(command) =
        advice::explain(&options.judging, path, failure).filter(|_| failure.kind != Kind::TimeLimit)
    {
        println!("For our plan: {command}");
    }
    Ok(())
}

fn print_line(options: &Stress, Failing { scenarios, failure }: &Failing) -> Result<()> {
    let is_stuck = [Kind::TimeLimit, Kind::Asleep].contains(&failure.kind);
    match diagnose(&options.file, &options.judging.flags(), std::slice::from_ref(scenarios), is_stuck)? {
        Diagnosis::Found(finding) => print!("\n{finding}"),
        Diagnosis::Unavailable(cause) => note_no_checks(&cause),
        Diagnosis::Unfinished => println!("\nA checked build did not finish this input, so no line is named."),
        Diagnosis::Clean if failure.kind == Kind::WrongAnswer => println!(
            "\nA checked build finds no bad index, empty container or overflow here, so look at the logic.\n\
             It cannot see a variable that was never set, or a long long that is cut to an int."
        ),
        Diagnosis::Clean => println!("\nA checked build finds no bad index, empty container or overflow here."),
    }
    Ok(())
}

fn warn_of_undefined_behaviour(options: &Stress, subtask: Subtask, given: Option<Vec<Scenario>>) -> Result<()> {
    let mut rng = stream(options.judging.seed, 0);
    let sizes = [2, 3, 4, 5, 6, 8, 12, 20, 50].into_iter().filter(|&cities| cities <= subtask.cities);
    let sizes = sizes.flat_map(|cities| [cities; 5]);
    let small = || sizes.map(|cities| batch(&mut rng, subtask, cities, subtask.cities.min(500))).collect();
    match diagnose(&options.file, &options.judging.flags(), &given.map_or_else(small, |given| vec![given]), false)? {
        Diagnosis::Found(finding) => {
            eprint!(
                "\nwarning: it passes here, but its behaviour is undefined, so it may fail at the contest\n{finding}"
            );
            if let Some(scenario) = finding.scenario.filter(|scenario| scenario.case.cities() <= READABLE_CITIES) {
                eprint!("It was working on this scenario:\n{scenario}");
            }
        }
        Diagnosis::Unavailable(cause) => note_no_checks(&cause),
        Diagnosis::Unfinished => {
            eprintln!("note: the check for undefined behaviour stopped early, as that build is too slow")
        }
        Diagnosis::Clean => {}
    }
    Ok(())
}

fn note_no_checks(cause: &str) {
    eprintln!("note: no line is checked, as a build with sanitizers does not work here: {cause}");
}
