//! The machine and the toolchain.

use std::hash::{DefaultHasher, Hasher};
use std::hint::black_box;
use std::process::Command;
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use qxsort_simd::{Backend, Vectorised};
use qxsort_testkit::Shape;
use sysinfo::{CpuRefreshKind, MemoryRefreshKind, RefreshKind, System};

use super::job::n_log_n;

pub(crate) struct Machine {
    pub(crate) description: String,
    pub(crate) cores: usize,
    pub(crate) free_bytes: u64,
    /// A hash of this program. Results of two builds must not be mixed.
    pub(crate) build: u64,
    /// The time of one unit of a job's work.
    pub(crate) seconds_per_work: f64,
}

impl Machine {
    pub(crate) fn detect() -> Self {
        let wanted = RefreshKind::nothing()
            .with_cpu(CpuRefreshKind::nothing())
            .with_memory(MemoryRefreshKind::nothing().with_ram());
        let system = System::new_with_specifics(wanted);
        let limit =
            system.cgroup_limits().map(|group| group.total_memory.saturating_sub(group.rss));
        let cores = thread::available_parallelism().map_or(1, usize::from);

        let processor = system.cpus().first().map_or("unknown processor", |cpu| cpu.brand().trim());
        let vectors = Backend::ALL.into_iter().filter(|&set| Vectorised::<u32>::on(set).is_some());
        let features =
            vectors.fold(env::consts::ARCH.to_owned(), |list, set| format!("{list}, {set}"));
        let mut parts = vec![format!("{processor} ({features}), {cores} cores")];
        parts.extend(System::long_os_version());
        parts.extend([version("RUSTC", "rustc"), version("CXX", "c++")].into_iter().flatten());
        parts.extend(cfg!(not(feature = "simd")).then(|| "without the feature simd".into()));
        if cfg!(debug_assertions) {
            parts.push("a debug build, whose times mean nothing".into());
        }

        let mut build = DefaultHasher::new();
        build.write(&env::current_exe().and_then(fs::read).unwrap_or_default());
        Self {
            description: parts.join("; "),
            cores,
            free_bytes: system.available_memory().min(limit.unwrap_or(u64::MAX)),
            build: build.finish(),
            seconds_per_work: seconds_per_work(),
        }
    }
}

/// The first line of `--version`, from the tool that `variable` names or else from `default`.
fn version(variable: &str, default: &str) -> Option<String> {
    let tool = env::var_os(variable).unwrap_or_else(|| default.into());
    let output = Command::new(tool).arg("--version").output().ok()?;
    Some(String::from_utf8(output.stdout).ok()?.lines().next()?.to_owned())
}

fn seconds_per_work() -> f64 {
    const LEN: usize = 1 << 15;
    let time = |seed| {
        let mut v = Shape::Random.keys(LEN, seed);
        let start = Instant::now();
        black_box(&mut v).sort_unstable();
        start.elapsed()
    };
    (1..=5).map(time).fold(Duration::MAX, Duration::min).as_secs_f64() / n_log_n(LEN)
}
