//! A long run of random edits, input, resizes and renderer switches, which must use no more at its
//! end than in its middle. `make soak` runs it; `SOAK_SECONDS` and `SOAK_SEED` vary it.

use std::{
    env, fs,
    time::{Duration, Instant},
};

use viewroot::{DrawOptions, prelude::*, testing::Harness};

use super::{dice::Dice, monkey::Monkey};

const SAMPLES: u32 = 30;
/// Small enough that the caches are full, and evicting, early in the run.
const CACHE_BUDGET: usize = 4 << 20;
/// How much the allocator's own fragmentation may add.
const SLACK_KIB: usize = 8 << 10;

#[derive(Clone, Copy)]
struct Usage {
    memory_kib: usize,
    threads: usize,
    files: usize,
}

impl Usage {
    fn now() -> Self {
        // A GL driver leaves tens of megabytes free between blocks that stay. They are no leak.
        #[cfg(target_env = "gnu")]
        // SAFETY: it only hands pages that hold no allocation back to the system.
        unsafe {
            libc::malloc_trim(0);
        }
        let status = fs::read_to_string("/proc/self/status").unwrap();
        let field = |name| {
            let line = status.lines().find_map(|line| line.strip_prefix(name)).unwrap();
            line.trim_end_matches("kB").trim().parse::<usize>().unwrap()
        };
        let files = fs::read_dir("/proc/self/fd").unwrap().count();
        Self { memory_kib: field("RssAnon:") + field("VmSwap:"), threads: field("Threads:"), files }
    }
}

fn setting(name: &str, default: u64) -> u64 {
    env::var(name).map_or(default, |value| value.parse().expect(name))
}

#[test]
#[ignore = "takes ten minutes: `make soak`"]
fn memory_threads_and_files_stay_flat() {
    let length = Duration::from_secs(setting("SOAK_SECONDS", 600));
    let options = DrawOptions::from(RenderPath::Software).cache_budget(CACHE_BUDGET);
    let mut ui = Harness::with_renderer(240, 240, options);
    let monkey = Monkey::start(&mut ui, Dice::new(setting("SOAK_SEED", 1), false), 1);
    let (start, mut frames, mut samples) = (Instant::now(), 0, Vec::new());

    println!("\nseconds   frames  views  memory KiB  threads  files");
    for sample in 1..=SAMPLES {
        while start.elapsed() < length * sample / SAMPLES {
            ui.set_renderer(monkey.dice.pick(RenderPath::ALL)).unwrap();
            for _ in 0..100 {
                (0..3).for_each(|_| monkey.step(&mut ui));
                ui.next_frame();
                frames += 1;
            }
        }
        // Each path has threads and files of its own, so all samples are taken on the same one.
        ui.set_renderer(RenderPath::Software).unwrap();
        ui.next_frame();
        let (usage, seconds, views) = (Usage::now(), start.elapsed().as_secs(), ui.view_count());
        let Usage { memory_kib, threads, files } = usage;
        println!("{seconds:7} {frames:8} {views:6} {memory_kib:11} {threads:8} {files:6}");
        samples.push(usage);
    }

    // The first third is for the caches to fill in.
    let median = |third: usize, of: fn(&Usage) -> usize| {
        let third = samples.chunks(samples.len() / 3).nth(third).unwrap();
        let mut values: Vec<_> = third.iter().map(of).collect();
        values.sort_unstable();
        values[values.len() / 2]
    };
    let growth = |of| median(2, of).saturating_sub(median(1, of));
    assert_eq!(growth(|usage| usage.threads), 0, "threads leak");
    assert_eq!(growth(|usage| usage.files), 0, "file descriptors leak");
    let memory = growth(|usage| usage.memory_kib);
    assert!(memory <= SLACK_KIB, "memory grew by {memory} KiB");
}
