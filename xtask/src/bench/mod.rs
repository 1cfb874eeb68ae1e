//! `cargo xtask bench`.
//!
//! An [`Experiment`] lists jobs, and each job yields samples. The samples go to a CSV, and the
//! figure, the table and the verdicts on the paper's claims are all made from that file.
//!
//! Samples go from `measuring` to `results` to `report`, and each of these imports only those
//! before it. The `experiments` are built on all three, and the files beside this one run them.

mod experiments;
mod measuring;
mod options;
mod publish;
mod report;
mod results;
mod runner;

use std::io::{self, Write};

use anyhow::{Result, ensure};

pub(crate) use experiments::SortOnce;
use experiments::experiment::Experiment;
use measuring::machine::Machine;
pub(crate) use options::Options;
use publish::{publish, update_pages};
use results::store::Store;
use runner::{Runner, Task};

pub(crate) fn run(options: &Options) -> Result<()> {
    let store = Store::new(options.directory());
    if options.redraw { redraw(options, &store) } else { measure(options, &store) }
}

fn measure(options: &Options, store: &Store) -> Result<()> {
    let machine = Machine::detect();
    let tasks = options.tasks(store, &machine)?;
    let mut runner = Runner::new(&tasks, &machine)?;
    if options.dry_run {
        tasks.iter().for_each(|task| runner.announce(task));
        return Ok(());
    }
    if options.only.is_some() {
        for task in tasks {
            let (data, experiment) = (runner.run(&task)?, task.experiment);
            runner.suspend(|| print(experiment, &(experiment.table)(&experiment.figure, &data)));
            task.finish()?;
        }
        return Ok(());
    }
    // Whatever is wrong with the directory or the page shows now, and not after the work.
    update_pages(store)?;

    for task in &tasks {
        let mut data = runner.run(task)?;
        if options.cases.is_some()
            && let Some(earlier) = task.experiment.load(store)?
        {
            data = earlier.updated_with(data);
        }
        task.experiment.save(store, &data)?;
        let table = publish(task.experiment, &data, store)?;
        runner.suspend(|| print(task.experiment, &table));
    }
    drop(runner);
    tasks.into_iter().try_for_each(Task::finish)?;
    eprintln!("The results are in {}", store.page().display());
    Ok(())
}

fn redraw(options: &Options, store: &Store) -> Result<()> {
    let mut found = false;
    for experiment in options.experiments() {
        let data = experiment.load(store)?;
        let missing = || format!("{} does not exist", store.csv(experiment.name).display());
        ensure!(data.is_some() || options.names.is_empty(), missing());
        if let Some(data) = data {
            print(experiment, &publish(experiment, &data, store)?);
            found = true;
        }
    }
    ensure!(found, "{} holds no results to redraw", store.figures().display());
    Ok(())
}

fn print(experiment: &Experiment, table: &str) {
    // The files hold the results, so a closed pipe is no reason to stop measuring.
    let _ = writeln!(io::stdout(), "\n## {}\n\n{table}", experiment.title);
}
