//! Finding a run, which is a stretch of sorted elements, and merging runs in place.

pub(crate) mod merge;
pub(crate) mod prefix;
pub(crate) mod scan;
pub(crate) mod sequence;
pub(crate) mod short;
pub(crate) mod strides;
