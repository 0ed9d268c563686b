//! Slow work on another thread. A future on the UI thread awaits each part, and shows the result.

use std::ops::Range;

use viewroot::{AppError, prelude::*};

const PARTS: u32 = 100;
const PART: u32 = 50_000;

fn main() -> Result<(), AppError> {
    App::new().title("Worker").size(dp(360), dp(140)).run(|ui| {
        let label = ui.create(TextView::new("").text_size(sp(18)));
        let bar = ui.create(ProgressBar::linear().size(MATCH_PARENT, dp(32)));
        ui.set_view(LinearLayout::vertical().padding(dp(32)).child(label).child(bar));

        ui.spawn(async move |cx| {
            let mut primes = 0;
            for part in 1..=PARTS {
                let end = part * PART;
                primes += cx.on_worker(move || count_primes(end - PART..end)).await;
                cx.with(|ui| {
                    ui.set_text(label, format!("{primes} primes below {end}"));
                    ui.update(bar, |bar, cx| bar.set_progress(cx, part as f32 / PARTS as f32));
                });
            }
        });
    })
}

fn count_primes(numbers: Range<u32>) -> usize {
    numbers.filter(|&n| n > 1 && (2..=n.isqrt()).all(|divisor| n % divisor != 0)).count()
}
