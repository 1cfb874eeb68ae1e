//! A grid of ratios: blue below 1, and red above it.

use anyhow::Result;
use itertools::Itertools;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::canvas::{Canvas, FONT, MARGIN, ROW_HEIGHT, WIDTH, sheet, text_width, write};
use crate::bench::measuring::size;
use crate::bench::report::Figure;
use crate::bench::report::grid::{Grid, cell};
use crate::bench::results::Data;

/// The ratios with the fullest colours. A loss reaches its colour sooner than a gain.
const BEST: (f64, RGBColor) = (0.2, RGBColor(0x5a, 0xa5, 0xd6));
const WORST: (f64, RGBColor) = (1.5, RGBColor(0xe8, 0x6a, 0x4e));
const EVEN: RGBColor = RGBColor(0xf5, 0xf5, 0xf5);

const KEY: [f64; 7] = [0.2, 0.35, 0.6, 1.0, 1.1, 1.25, 1.5];
const KEY_WIDTH: u32 = 110;

pub(crate) fn draw(title: &str, figure: &Figure, data: &Data) -> Result<String> {
    let ratios = (figure.arrange)(data);
    let grid = Grid::of(&ratios);
    of_grid(title, &grid, ["n", figure.y, &grid.summary().unwrap_or_default()])
}

/// The texts say what the columns are, what the values are, and what they come to.
pub(crate) fn of_grid(title: &str, grid: &Grid, texts: [&str; 3]) -> Result<String> {
    let [columns, values, summary] = texts;
    let names = grid.rows.iter().map(|row| &*row.label).collect_vec();
    let left = (2 * MARGIN + text_width(&names).max(text_width(&[values]))).min(WIDTH / 2);
    let width = (WIDTH - MARGIN - left) / grid.lens.len().max(1) as u32;
    let bottom = 1 + names.len() as u32;

    sheet(title, (bottom + 3) * ROW_HEIGHT, |canvas| {
        let text = |text: &str, anchor, x, row| {
            write(canvas, text, FONT, anchor, (x, row * ROW_HEIGHT + ROW_HEIGHT / 2))
        };
        let label = |label, row| text(label, HPos::Right, left - MARGIN, row);
        label(columns, 0)?;
        for (column, &len) in (0..).zip(&grid.lens) {
            text(&size(len), HPos::Center, left + column * width + width / 2, 0)?;
        }
        for (line, row) in (1..).zip(&grid.rows) {
            label(&row.label, line)?;
            for (column, &value) in (0..).zip(&row.values) {
                draw_cell(canvas, (left + column * width, line), width, value)?;
            }
        }
        label(values, bottom + 1)?;
        for (column, ratio) in (0..).zip(KEY) {
            draw_cell(canvas, (left + column * KEY_WIDTH, bottom + 1), KEY_WIDTH, Some(ratio))?;
        }
        text(summary, HPos::Center, WIDTH / 2, bottom + 2)
    })
}

fn draw_cell(canvas: &Canvas, (x, row): (u32, u32), width: u32, ratio: Option<f64>) -> Result<()> {
    let area = canvas.clone().shrink((x, row * ROW_HEIGHT), (width, ROW_HEIGHT));
    area.margin(1, 1, 1, 1).fill(&ratio.map_or(WHITE, colour))?;
    write(&area, &cell(ratio), FONT, HPos::Center, (width / 2, ROW_HEIGHT / 2))
}

fn colour(ratio: f64) -> RGBColor {
    let (limit, full) = if ratio < 1.0 { BEST } else { WORST };
    let share = ratio.log(limit).clamp(0.0, 1.0);
    let mix = |from: u8, to: u8| (f64::from(from) * (1.0 - share) + f64::from(to) * share) as u8;
    RGBColor(mix(EVEN.0, full.0), mix(EVEN.1, full.1), mix(EVEN.2, full.2))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn colours_run_from_blue_through_grey_to_red() {
        assert_eq!([0.01, 1.0, 9.0].map(colour), [BEST.1, EVEN, WORST.1]);
    }
}
