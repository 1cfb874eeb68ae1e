//! Figures, as SVG.

mod canvas;
mod look;
pub(crate) mod panels;
mod pen;
mod scale;
