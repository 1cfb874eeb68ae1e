//! How one series looks.

use std::f64::consts::TAU;

use anyhow::Result;
use itertools::Itertools;
use plotters::element::DashedPathElement;
use plotters::prelude::*;

use super::canvas::{Canvas, Pixel};
use super::look::{Marker, look};
use crate::bench::measuring::series::is_worst_case;

const LINE_WIDTH: u32 = 4;
const MARKER_RADIUS: f64 = 10.0;
const DASH: (u32, u32) = (14, 9);

pub(super) struct Pen {
    colour: RGBColor,
    marker: Marker,
    /// A worst case has dashed lines and hollow markers.
    is_worst_case: bool,
}

impl Pen {
    pub(super) fn of(series: &str) -> Self {
        let (colour, marker) = look(series);
        let [_, red, green, blue] = colour.to_be_bytes();
        Self { colour: RGBColor(red, green, blue), marker, is_worst_case: is_worst_case(series) }
    }

    pub(super) fn line(&self, canvas: &Canvas, pixels: Vec<Pixel>) -> Result<()> {
        let style = self.colour.stroke_width(LINE_WIDTH);
        if self.is_worst_case {
            canvas.draw(&DashedPathElement::new(pixels, DASH.0, DASH.1, style))?;
        } else {
            canvas.draw(&PathElement::new(pixels, style))?;
        }
        Ok(())
    }

    pub(super) fn error_bar(&self, canvas: &Canvas, low: Pixel, high: Pixel) -> Result<()> {
        let ((x, low), (_, high)) = (low, high);
        let cap = |y| [(x - 7, y), (x + 7, y), (x, y)];
        let pixels = cap(low).into_iter().chain(cap(high).into_iter().rev()).collect_vec();
        Ok(canvas.draw(&PathElement::new(pixels, self.colour.stroke_width(2)))?)
    }

    pub(super) fn marker(&self, canvas: &Canvas, (x, y): Pixel) -> Result<()> {
        // A polygon: its corners, its rotation in turns, and the radii that its corners alternate.
        let (corners, rotation, radii) = match self.marker {
            Marker::Circle => (16, 0.0, [0.8, 0.8]),
            Marker::Square => (4, 0.125, [1.0, 1.0]),
            Marker::Diamond => (4, 0.0, [1.0, 1.0]),
            Marker::Up => (3, 0.0, [1.1, 1.1]),
            Marker::Down => (3, 0.5, [1.1, 1.1]),
            Marker::Star => (10, 0.0, [1.2, 0.5]),
            Marker::Cross => (8, 0.125, [1.3, 0.4]),
        };
        let corner = |index: usize| {
            let (sin, cos) = (TAU * (rotation + index as f64 / corners as f64)).sin_cos();
            let radius = MARKER_RADIUS * radii[index % 2];
            (x + (radius * sin).round() as i32, y - (radius * cos).round() as i32)
        };
        let fill = if self.is_worst_case { WHITE } else { self.colour };
        canvas.draw(&Polygon::new((0..corners).map(corner).collect_vec(), fill.filled()))?;
        if self.is_worst_case {
            let outline = (0..=corners).map(corner).collect_vec();
            canvas.draw(&PathElement::new(outline, self.colour.stroke_width(3)))?;
        }
        Ok(())
    }
}
