//! The sheet that a figure is drawn on.
//!
//! The background is opaque, so the figure reads the same on a dark page. The viewer supplies the
//! font. Plotters works in whole pixels, so everything is drawn at twice the size it is shown at.

use anyhow::Result;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

pub(super) type Canvas<'a> = DrawingArea<SVGBackend<'a>, Shift>;
pub(super) type Pixel = (i32, i32);

pub(super) const WIDTH: u32 = 1800;
pub(super) const MARGIN: u32 = 24;
const TITLE_HEIGHT: u32 = 80;
/// The height of a line of text.
pub(super) const ROW_HEIGHT: u32 = 42;

pub(super) const FONT: (&str, u32) = ("sans-serif", 30);
const TITLE_FONT: (&str, u32) = ("sans-serif", 40);
/// A generous mean width for a character of `FONT`.
const CHARACTER_WIDTH: u32 = 15;

/// An SVG of `title`, and below it what `draw` puts on a canvas of `height`.
pub(super) fn sheet(
    title: &str,
    height: u32,
    draw: impl FnOnce(&Canvas) -> Result<()>,
) -> Result<String> {
    let (mut svg, height) = (String::new(), TITLE_HEIGHT + height + MARGIN);
    {
        let canvas = SVGBackend::with_string(&mut svg, (WIDTH, height)).into_drawing_area();
        canvas.fill(&WHITE)?;
        let (top, rest) = canvas.split_vertically(TITLE_HEIGHT);
        write(&top, title, TITLE_FONT, HPos::Center, (WIDTH / 2, TITLE_HEIGHT / 2))?;
        draw(&rest)?;
        canvas.present()?;
    }
    let size = |scale| format!(r#"width="{}" height="{}""#, WIDTH / scale, height / scale);
    Ok(svg.replacen(&size(1), &size(2), 1))
}

pub(super) fn write(
    area: &Canvas,
    text: &str,
    font: (&str, u32),
    anchor: HPos,
    (x, y): (u32, u32),
) -> Result<()> {
    let style = TextStyle::from(font).pos(Pos::new(anchor, VPos::Center));
    Ok(area.draw_text(text, &style, (x as i32, y as i32))?)
}

/// The width of the longest text.
pub(super) fn text_width(texts: &[&str]) -> u32 {
    texts.iter().map(|text| text.chars().count() as u32).max().unwrap_or(0) * CHARACTER_WIDTH
}
