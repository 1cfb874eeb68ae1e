//! Hands the image its memory map, and the call that the variable `CALL` holds.

use std::{env, fs};

fn main() {
    println!("cargo::rerun-if-env-changed=CALL");
    println!("cargo::rerun-if-changed=memory.ld");
    println!("cargo::rustc-link-arg=-T{}/memory.ld", env!("CARGO_MANIFEST_DIR"));
    let call = env::var("CALL").unwrap_or_default();
    fs::write(env::var("OUT_DIR").unwrap() + "/call.rs", format!("{{ {call}; }}")).unwrap();
}
