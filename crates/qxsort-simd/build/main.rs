//! Tells the crate whether it is being optimised.
//!
//! A kernel is only fast when all of it is unrolled and inlined into the one function that enables
//! its instruction set. Without the optimiser, the same inlining gives every temporary its own
//! stack slot, and a frame too large for a small stack. `debug_assertions` cannot tell the two
//! apart, since a profile may set it at any level.

mod opt_level;

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build");
    println!("cargo::rustc-check-cfg=cfg(unoptimised)");
    let [profile_level, flags] =
        ["OPT_LEVEL", "CARGO_ENCODED_RUSTFLAGS"].map(|name| env::var(name).unwrap_or_default());
    if opt_level::effective(&profile_level, flags.split('\x1f')) == "0" {
        println!("cargo::rustc-cfg=unoptimised");
    }
}
