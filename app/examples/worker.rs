//! Slow work on another thread, which posts its results to the UI thread as it goes.

use std::thread;

use viewroot::{AppError, ViewHandle, WindowClosed, prelude::*};

const LIMIT: u32 = 5_000_000;

fn main() -> Result<(), AppError> {
    App::new().title("Worker").size(dp(360), dp(140)).run(|ui| {
        let label = ui.create(TextView::new("").text_size(sp(18)));
        let bar = ui.create(ProgressBar::linear().size(MATCH_PARENT, dp(32)));
        ui.set_view(LinearLayout::vertical().padding(dp(32)).child(label).child(bar));

        let (label, bar) = (ui.view_handle(label), ui.view_handle(bar));
        thread::spawn(move || count_primes(&label, &bar));
    })
}

/// Ends early if the window is closed.
fn count_primes(
    label: &ViewHandle<TextView>,
    bar: &ViewHandle<ProgressBar>,
) -> Result<(), WindowClosed> {
    let mut primes = 0;
    for n in 2..=LIMIT {
        primes += u32::from((2..=n.isqrt()).all(|divisor| n % divisor != 0));
        if n % 50_000 == 0 {
            label
                .post(move |label, cx| label.set_text(cx, format!("{primes} primes up to {n}")))?;
            bar.post(move |bar, cx| bar.set_progress(cx, n as f32 / LIMIT as f32))?;
        }
    }
    Ok(())
}
