//! What an experiment consists of.

use std::ops::RangeInclusive;

use anyhow::{Context, Result};

use crate::bench::measuring::{Cost, Job, Plan, Sample, pair};
use crate::bench::report::plot::{heat_map, panels};
use crate::bench::report::{Axis, Figure, grid, table};
use crate::bench::results::{Data, Places, Store};

pub(crate) const UP_TO_20: &[u32] = &[10, 12, 14, 16, 18, 20];
pub(crate) const UP_TO_22: &[u32] = &[10, 12, 14, 16, 18, 20, 22];

type Table = fn(&Figure, &Data) -> String;
type Summary = fn(&Data) -> Vec<Sample>;

pub(crate) struct Experiment {
    /// Names it on the command line, its files, and its block on the page.
    pub(crate) name: &'static str,
    pub(crate) title: &'static str,
    /// Exponents of two, for the default run.
    pub(crate) sizes: &'static [u32],
    /// Lengths that come before those. If there are any, `--quick` takes just them.
    pub(crate) short_lens: &'static [usize],
    /// Whether it takes only the largest size, and no panel's name says which that is.
    pub(crate) has_one_size: bool,
    pub(crate) seeds: u32,
    /// Exponents of two for `--paper`, if the experiment is one of the paper's.
    pub(crate) paper_sizes: Option<RangeInclusive<u32>>,
    /// Whether it runs only when it is named.
    pub(crate) is_on_request: bool,
    /// Whether a job needs the machine to itself. Otherwise every core takes jobs.
    pub(crate) is_timed: bool,
    pub(crate) jobs: fn(&Plan) -> Vec<Job>,
    /// Set if it measures nothing itself, but makes its samples from another's stored results.
    pub(crate) summarises: Option<(&'static Experiment, Summary)>,
    /// What this machine cannot run, and why.
    pub(crate) skipped: fn() -> Vec<String>,
    /// What a sample's value is, if the figure shows something else.
    pub(crate) value: &'static str,
    pub(crate) figure: Figure,
    /// Takes the title, and makes an SVG.
    pub(crate) draw: fn(&str, &Figure, &Data) -> Result<String>,
    /// The figure's numbers, for the terminal and for a page of one's own.
    pub(crate) table: Table,
    /// The few that the manual shows. It leaves the others to the figure and the CSV.
    pub(crate) brief: Option<Table>,
}

impl Experiment {
    pub(crate) const TIMED: Self = Self {
        name: "",
        title: "",
        sizes: &[20],
        short_lens: &[],
        has_one_size: false,
        seeds: 3,
        paper_sizes: None,
        is_on_request: false,
        is_timed: true,
        jobs: |_| Vec::new(),
        summarises: None,
        skipped: Vec::new,
        value: "",
        figure: Figure::TIME,
        draw: panels::draw,
        table: table::of_figure,
        brief: None,
    };

    pub(crate) const COUNTED: Self = Self { is_timed: false, figure: Figure::KAPPA, ..Self::TIMED };

    /// Rows of [`pair::Pair`]s, as a heat map.
    pub(crate) const PAIRED: Self = Self {
        value: pair::VALUE,
        figure: Figure::PAIRED,
        draw: heat_map::draw,
        table: grid::of_ratios,
        ..Self::TIMED
    };

    pub(crate) fn jobs(&self, plan: &Plan, store: &Store) -> Vec<Job> {
        let Some((source, summary)) = self.summarises else { return (self.jobs)(plan) };
        // The job reads its source when it runs, so it sees what the same command has measured.
        let store = store.clone();
        let run = move || Ok(summary(&source.load(&store)?.context("its source is not measured")?));
        vec![Job::new(format!("the summary of {}", source.name), Cost::default(), run)]
    }

    /// The stored results, if there are any.
    pub(crate) fn load(&self, store: &Store) -> Result<Option<Data>> {
        let places = match self.figure.x {
            Axis::Size | Axis::Count(_) => Places::Counts,
            Axis::Linear(_) => Places::Numbers,
            Axis::Category => Places::Names,
        };
        store.load(self.name, places)
    }

    pub(crate) fn save(&self, store: &Store, data: &Data) -> Result<()> {
        let value = [self.value, self.figure.y].into_iter().find(|text| !text.is_empty());
        store.save(self.name, self.title, value.unwrap_or("as the panel says"), data)
    }
}
