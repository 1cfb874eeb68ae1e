//! Shows results: as figures, as tables, and on the page.

pub(crate) mod figure;
pub(crate) mod grid;
pub(crate) mod page;
pub(crate) mod plot;
pub(crate) mod table;

pub(crate) use self::figure::{Axis, Figure};
