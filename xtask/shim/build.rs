//! Compiles the C++ peers that this machine can build, and leaves out the others.

fn main() {
    println!("cargo::rerun-if-changed=src");
    println!("cargo::rustc-check-cfg=cfg(has_libstdcxx, has_vqsort)");

    if compiler().file("src/libstdcxx.cpp").try_compile("libstdcxx_peers").is_ok() {
        println!("cargo::rustc-cfg=has_libstdcxx");
    }

    let mut search = pkg_config::Config::new();
    let Ok(highway) = search.cargo_metadata(false).probe("libhwy-contrib") else { return };
    let mut build = compiler();
    if build.includes(highway.include_paths).file("src/vqsort.cpp").try_compile("vqsort").is_ok() {
        for path in highway.link_paths {
            println!("cargo::rustc-link-search={}", path.display());
        }
        println!("cargo::rustc-link-lib=hwy_contrib");
        println!("cargo::rustc-link-lib=hwy");
        println!("cargo::rustc-cfg=has_vqsort");
    }
}

fn compiler() -> cc::Build {
    let mut build = cc::Build::new();
    build.cpp(true).std("c++17").opt_level(3).debug(false).cargo_warnings(false);
    build
}
