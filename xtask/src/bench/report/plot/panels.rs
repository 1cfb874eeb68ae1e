//! A grid of panels with lines or markers, and the legend below them.

use std::ops::Range;

use anyhow::Result;
use itertools::Itertools;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::canvas::{Canvas, FONT, MARGIN, ROW_HEIGHT, WIDTH, sheet, text_width, write};
use super::pen::Pen;
use super::scale::Scale;
use crate::bench::measuring::series::{CRATES, algorithm, names_its_crate};
use crate::bench::report::table::position;
use crate::bench::report::{Axis, Figure};
use crate::bench::results::{Data, Point};

const PANEL_HEIGHT: u32 = 760;
/// Room for a panel's caption above it, and for the ticks and the label below it.
const CAPTION_HEIGHT: u32 = 56;
const AXIS_HEIGHT: u32 = 90;
/// Fewer categories than this are spread over the same height.
const MIN_ROWS: u32 = 7;

const LEGEND_SAMPLE_WIDTH: u32 = 76;
const BAND: RGBColor = RGBColor(243, 243, 243);
const GRID: RGBColor = RGBColor(225, 225, 225);

/// A line with more points than this is a curve, and has no markers.
const MAX_MARKERS: usize = 30;

pub(crate) fn draw(title: &str, figure: &Figure, data: &Data) -> Result<String> {
    let footnotes = footnotes(figure, data);
    let data = (figure.arrange)(data);
    let panels = data.panels();
    // A legend is of no use for one series, or where the axis names them.
    let needs_legend = |series: &Vec<_>| series.len() > 1 && *series != data.xs();
    let series = Some(data.series()).filter(needs_legend).unwrap_or_default();

    let (columns, panel_height) = match (figure.x, panels.len()) {
        (Axis::Category, count) => {
            let rows = panels.iter().map(|name| data.panel(name).xs().len() as u32);
            let rows = rows.fold(MIN_ROWS, u32::max);
            (count.clamp(1, 2), rows * ROW_HEIGHT + CAPTION_HEIGHT + AXIS_HEIGHT + MARGIN)
        }
        (_, 2 | 4) => (2, PANEL_HEIGHT),
        (_, count) => (count.clamp(1, 3), PANEL_HEIGHT),
    };
    let rows = panels.len().div_ceil(columns).max(1);
    let panels_height = rows as u32 * panel_height;
    let entry_width = LEGEND_SAMPLE_WIDTH + text_width(&series) + MARGIN;
    let legend_columns = ((WIDTH - 2 * MARGIN) / entry_width).max(1);
    let legend_rows = (series.len() as u32).div_ceil(legend_columns);
    let bottom = panels_height + legend_rows * ROW_HEIGHT;

    sheet(title, bottom + footnotes.len() as u32 * ROW_HEIGHT, |canvas| {
        for (line, text) in (0..).zip(&footnotes) {
            let middle = bottom + line * ROW_HEIGHT + ROW_HEIGHT * 2 / 3;
            write(canvas, text, FONT, HPos::Left, (MARGIN, middle))?;
        }
        let (grid, legend) = canvas.split_vertically(panels_height);
        for (area, caption) in grid.split_evenly((rows, columns)).iter().zip(&panels) {
            let panel = data.panel(caption);
            let scaled_to = if figure.is_shared { &data } else { &panel };
            draw_panel(area, caption, &panel, value_scale(scaled_to, figure), figure)?;
        }
        for (index, series) in (0..).zip(&series) {
            let corner =
                (MARGIN + index / legend_rows * entry_width, index % legend_rows * ROW_HEIGHT);
            let area = legend.clone().shrink(corner, (entry_width, ROW_HEIGHT));
            draw_legend_entry(&area, series, figure)?;
        }
        Ok(())
    })
}

/// What a reader needs who sees the figure alone: n, the meaning of κ, and the crates.
fn footnotes(figure: &Figure, data: &Data) -> Vec<String> {
    let size =
        data.notes.iter().find(|note| note.starts_with("For n")).map(|note| format!("{note}."));
    let has_kappa = data.panels().into_iter().chain([figure.y]).any(|label| label.contains('κ'));
    let kappa = has_kappa.then(|| "A sort makes n log₂ n + κn comparisons.".to_owned());
    let labels = [data.series(), data.xs()].concat();
    let is_shown = |name| labels.iter().any(|label| algorithm(label) == name);
    let crates = CRATES.into_iter().filter(|&entry| is_shown(entry.0) && !names_its_crate(entry));
    let crates = crates.map(|(name, package)| format!("{package} for {name}")).join(", ");
    let crates = if crates.is_empty() { crates } else { format!("Crates: {crates}.") };
    let lines = [size.into_iter().chain(kappa).join(" "), crates];
    lines.into_iter().filter(|line| !line.is_empty()).collect()
}

/// The points of one series of one panel, each with its `x`.
fn points<'a>(panel: &'a Data, series: &str, figure: &Figure) -> Vec<(&'a str, Point)> {
    let point = |x| Some((x, panel.point(x, series, figure.statistic)?));
    let xs = panel.xs().into_iter().sorted_by(|a, b| position(a).total_cmp(&position(b)));
    xs.filter_map(point).collect()
}

fn value_scale(data: &Data, figure: &Figure) -> Scale {
    let mut values = Vec::new();
    for panel in data.panels().into_iter().map(|caption| data.panel(caption)) {
        for (_, point) in
            panel.series().into_iter().flat_map(|series| points(&panel, series, figure))
        {
            let reach = if figure.has_error_bars { point.deviation } else { 0.0 };
            values.extend([point.value - reach, point.value + reach]);
        }
    }
    if figure.is_logarithmic {
        return Scale::logarithmic(values.into_iter());
    }
    Scale::linear(values.into_iter().chain(figure.starts_at_zero.then_some(0.0)))
}

/// Categories run down the panel and their values across it. Other values go upwards.
fn draw_panel(
    area: &Canvas,
    caption: &str,
    panel: &Data,
    values: Scale,
    figure: &Figure,
) -> Result<()> {
    let (caption, quantity) = if figure.y.is_empty() { ("", caption) } else { (caption, figure.y) };
    let xs = panel.xs();
    let is_categorical = figure.x == Axis::Category;
    let place = |x: &str| match figure.x {
        Axis::Size => position(x).log2(),
        Axis::Linear(_) | Axis::Count(_) => position(x),
        Axis::Category => -(xs.iter().take_while(|&&other| other != x).count() as f64),
    };
    let places = xs.iter().map(|x| place(x));
    let ((across, across_label), (up, up_label)) = match figure.x {
        Axis::Size => ((Scale::powers_of_two(places), "n, in elements"), (values, quantity)),
        Axis::Linear(label) => ((Scale::linear(places), label), (values, quantity)),
        Axis::Count(label) => ((Scale::decades(places), label), (values, quantity)),
        Axis::Category => ((values, quantity), (Scale::categories(&xs), "")),
    };

    let label_width = if is_categorical { text_width(&xs) } else { 116 };
    let mut chart = ChartBuilder::on(area)
        .margin(MARGIN)
        .margin_top(CAPTION_HEIGHT)
        .x_label_area_size(AXIS_HEIGHT)
        .y_label_area_size(label_width)
        .build_cartesian_2d(across.clone(), up.clone())?;
    let centre = (area.dim_in_pixel().0 + label_width) / 2;
    write(area, caption, FONT, HPos::Center, (centre, CAPTION_HEIGHT / 2))?;
    if is_categorical {
        let Range { start, end } = across.range();
        let band = |y: f64| Rectangle::new([(start, y + 0.5), (end, y - 0.5)], BAND.filled());
        chart.draw_series(xs.iter().step_by(2).map(|x| band(place(x))))?;
    }
    let mut mesh = chart.configure_mesh();
    if is_categorical {
        mesh.disable_y_mesh();
    }
    mesh.light_line_style(TRANSPARENT)
        .bold_line_style(GRID.stroke_width(2))
        .label_style(FONT)
        .x_desc(across_label)
        .y_desc(up_label)
        .x_label_formatter(&|&value| across.label(value))
        .y_label_formatter(&|&value| up.label(value))
        .draw()?;

    let (left, top) = area.get_base_pixel();
    let all_series = panel.series();
    for (index, series) in all_series.iter().enumerate() {
        // The markers of one category are staggered, so that equal values do not hide one another.
        let share = (index as f64 + 0.5) / all_series.len() as f64;
        let stagger = if xs == all_series { 0.0 } else { 0.6 * (0.5 - share) };
        let pixel = |x, value| {
            let point =
                if is_categorical { (value, place(x) + stagger) } else { (place(x), value) };
            let (x, y) = chart.backend_coord(&point);
            (x - left, y - top)
        };
        let (pen, points) = (Pen::of(series), points(panel, series, figure));
        if !is_categorical {
            pen.line(area, points.iter().map(|&(x, point)| pixel(x, point.value)).collect())?;
        }
        for &(x, Point { value, deviation, .. }) in &points {
            if figure.has_error_bars {
                pen.error_bar(area, pixel(x, value - deviation), pixel(x, value + deviation))?;
            }
            if is_categorical || points.len() <= MAX_MARKERS {
                pen.marker(area, pixel(x, value))?;
            }
        }
    }
    Ok(())
}

fn draw_legend_entry(area: &Canvas, series: &str, figure: &Figure) -> Result<()> {
    let (pen, middle) = (Pen::of(series), ROW_HEIGHT as i32 / 2);
    let end = LEGEND_SAMPLE_WIDTH as i32 - 14;
    if figure.x != Axis::Category {
        pen.line(area, vec![(0, middle), (end, middle)])?;
    }
    pen.marker(area, (end / 2, middle))?;
    write(area, series, FONT, HPos::Left, (LEGEND_SAMPLE_WIDTH, ROW_HEIGHT / 2))
}
