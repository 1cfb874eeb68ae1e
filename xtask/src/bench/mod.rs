//! `cargo xtask bench`.
//!
//! An [`Experiment`] lists jobs, and each job yields samples. The samples go to a CSV, and the
//! figure, the table and the verdicts on the paper's claims are all made from that file.

mod algorithms;
mod claims;
mod counts;
mod data;
mod experiment;
mod experiments;
mod journal;
mod machine;
mod options;
mod page;
mod plot;
mod race;
mod runner;
mod store;
mod table;
mod theory;

use std::io::{self, Write};

use anyhow::{Result, ensure};

use experiment::Experiment;
pub(crate) use experiments::SortOnce;
use machine::Machine;
pub(crate) use options::Options;
use runner::{Runner, Task};
use store::Store;

pub(crate) fn run(options: &Options) -> Result<()> {
    let store = Store::new(options.directory());
    if options.redraw { redraw(options, &store) } else { measure(options, &store) }
}

fn measure(options: &Options, store: &Store) -> Result<()> {
    let machine = Machine::detect();
    let tasks = options.tasks(store, &machine)?;
    let mut runner = Runner::new(&tasks, &machine)?;
    if options.dry_run {
        return Ok(());
    }
    // Whatever is wrong with the directory or the page shows now, and not after the work.
    page::update(store)?;

    for task in &tasks {
        let mut data = runner.run(task)?;
        if options.cases.is_some()
            && let Some(earlier) = store.load(task.experiment)?
        {
            data = earlier.updated_with(data);
        }
        store.save(task.experiment, &data)?;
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
        let data = store.load(experiment)?;
        let missing = || format!("{} does not exist", store.csv(experiment).display());
        ensure!(data.is_some() || options.names.is_empty(), missing());
        if let Some(data) = data {
            print(experiment, &publish(experiment, &data, store)?);
            found = true;
        }
    }
    ensure!(found, "{} holds no results to redraw", store.figures().display());
    Ok(())
}

/// Draws the figure and updates the page. Returns the table.
fn publish(experiment: &Experiment, data: &data::Data, store: &Store) -> Result<String> {
    store::replace(&store.svg(experiment), &plot::draw(experiment, data)?)?;
    page::update(store)?;
    Ok((experiment.table)(experiment, data))
}

fn print(experiment: &Experiment, table: &str) {
    // The files hold the results, so a closed pipe is no reason to stop measuring.
    let _ = writeln!(io::stdout(), "\n## {}\n\n{table}", experiment.title);
}
