//! Tells the crate whether it is being optimised.
//!
//! A kernel is only fast when all of it is unrolled and inlined into the one function that enables
//! its instruction set. Without the optimiser, the same inlining gives every temporary its own
//! stack slot, and a frame too large for a small stack. `debug_assertions` cannot tell the two
//! apart, since a profile may set it at any level.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(unoptimised)");
    if std::env::var("OPT_LEVEL").is_ok_and(|level| level == "0") {
        println!("cargo::rustc-cfg=unoptimised");
    }
}
