//! Labelled bars of ratios, with a line at 1.

use anyhow::Result;
use itertools::Itertools;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::canvas::{FONT, MARGIN, ROW_HEIGHT, WIDTH, sheet, text_width, write};

const BAR_HEIGHT: u32 = 60;
/// Room for a bar's value after it.
const VALUE_WIDTH: u32 = 90;

const GAIN: RGBColor = RGBColor(0x00, 0x72, 0xb2);
const LOSS: RGBColor = RGBColor(0xd5, 0x5e, 0x00);

/// `one` labels the line, and `footnote` stands below the bars.
pub(crate) fn draw(
    title: &str,
    bars: &[(String, f64)],
    one: &str,
    footnote: &str,
) -> Result<String> {
    let labels = bars.iter().map(|(label, _)| &**label).collect_vec();
    let left = (2 * MARGIN + text_width(&labels)).min(WIDTH * 3 / 5);
    let longest = bars.iter().map(|&(_, ratio)| ratio).fold(1.1, f64::max);
    let place = |ratio: f64| {
        left + (f64::from(WIDTH - left - MARGIN - VALUE_WIDTH) * ratio / longest) as u32
    };
    let bottom = ROW_HEIGHT + bars.len() as u32 * BAR_HEIGHT;
    let pixel = |x: u32, y: u32| (x as i32, y as i32);

    sheet(title, bottom + 3 * ROW_HEIGHT / 2, |canvas| {
        for (row, (label, ratio)) in (0..).zip(bars) {
            let (middle, end) = (ROW_HEIGHT + row * BAR_HEIGHT + BAR_HEIGHT / 2, place(*ratio));
            let corners =
                [pixel(left, middle - BAR_HEIGHT / 3), pixel(end, middle + BAR_HEIGHT / 3)];
            canvas
                .draw(&Rectangle::new(corners, if *ratio <= 1.0 { GAIN } else { LOSS }.filled()))?;
            write(canvas, label, FONT, HPos::Right, (left - MARGIN, middle))?;
            // A value that the line would cross stands after it.
            let start =
                if (end..end + VALUE_WIDTH).contains(&place(1.0)) { place(1.0) } else { end };
            write(canvas, &format!("{ratio:.2}"), FONT, HPos::Left, (start + MARGIN / 2, middle))?;
        }
        let line = [ROW_HEIGHT, bottom].map(|y| pixel(place(1.0), y));
        canvas.draw(&PathElement::new(line, BLACK.stroke_width(3)))?;
        write(canvas, one, FONT, HPos::Center, (place(1.0), ROW_HEIGHT / 2))?;
        write(canvas, footnote, FONT, HPos::Center, (WIDTH / 2, bottom + ROW_HEIGHT))
    })
}
