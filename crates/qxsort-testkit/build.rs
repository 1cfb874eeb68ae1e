//! Tells the testkit whether the sorts are built for release. Its own settings cannot, because the
//! test profile optimises it more than them.

fn main() {
    println!("cargo::rustc-check-cfg=cfg(release)");
    println!("cargo::rerun-if-changed=build.rs");
    if std::env::var("PROFILE").is_ok_and(|profile| profile == "release") {
        println!("cargo::rustc-cfg=release");
    }
}
