//! Fast paths that may lose, and the budget that bounds what they waste.

pub(crate) mod merge;
pub(crate) mod prefix;
pub(crate) mod scan;
pub(crate) mod strides;
