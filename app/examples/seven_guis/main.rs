//! The seven tasks of 7GUIs, one to a module: `cargo run --example seven_guis -- crud`.

mod cells;
mod circle_drawer;
mod counter;
mod crud;
mod flight_booker;
mod temperature;
mod timer;

use std::{env, process::ExitCode};

use viewroot::prelude::*;

fn main() -> ExitCode {
    let task = env::args().nth(1).unwrap_or_default();
    let app = |width, height| App::new().title(&task).size(dp(width), dp(height));
    let result = match task.as_str() {
        "counter" => app(260, 80).run(counter::show),
        "temperature" => app(420, 90).run(temperature::show),
        "flight_booker" => app(360, 300).try_run(flight_booker::show),
        "timer" => app(360, 220).run(timer::show),
        "crud" => app(520, 360).run(crud::show),
        "circle_drawer" => app(520, 420).run(circle_drawer::show),
        "cells" => app(720, 480).run(cells::show),
        _ => {
            eprintln!(
                "Name a task: counter, temperature, flight_booker, timer, crud, circle_drawer or cells."
            );
            return ExitCode::from(2);
        }
    };
    if let Err(error) = result {
        eprintln!("{error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
