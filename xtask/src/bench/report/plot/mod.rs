//! Figures, as SVG.

pub(crate) mod bars;
mod canvas;
pub(crate) mod heat_map;
mod look;
pub(crate) mod panels;
mod pen;
mod scale;
