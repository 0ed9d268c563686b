//! What a keystroke costs in a field that fills the window, by how much text the field holds.

use std::{path::Path, time::Instant};

use serde::Serialize;
use viewroot::{InputEvent, RenderPath, prelude::*};

use super::{
    frames::{Stage, Timing},
    meters::micros,
    parts::Change,
};
use crate::cli::error::Result;

/// What is typed, over and over. `<` stands for Backspace.
const TYPED: &str = "Pack my box with five dozen liqour<<<uor jugs.\n";
/// A keystroke in a long paragraph is slow, so fewer are timed.
const PARAGRAPH_FRAMES: usize = 20;

#[derive(Serialize)]
pub(super) struct Keystrokes {
    short_lines: Vec<AtLength>,
    /// The median in the longest text of short lines, over that in the shortest.
    ratio: f64,
    one_paragraph: Vec<AtLength>,
    first_emoji: FirstEmoji,
}

#[derive(Serialize)]
struct AtLength {
    bytes: usize,
    #[serde(flatten)]
    timing: Timing,
}

#[derive(Serialize)]
struct FirstEmoji {
    /// Handling the key and the traversal after it: all that the UI thread does.
    ui_us: f64,
    /// From the key until the pixels are finished.
    frame_us: f64,
}

/// `bytes` is the length of the longest text.
pub(super) fn measure(
    path: RenderPath,
    bytes: usize,
    frames: usize,
    png: Option<&Path>,
) -> Result<Keystrokes> {
    // First, while the process has loaded no font but Roboto.
    let first_emoji = first_emoji(path)?;

    let mut one_paragraph = Vec::new();
    for bytes in [bytes / 1000, bytes / 100, bytes / 10] {
        let mut stage = Stage::new(path, |ui| typing(ui, bytes, ' '))?;
        one_paragraph.push(AtLength { bytes, timing: stage.time(frames.min(PARAGRAPH_FRAMES))? });
    }
    let mut short_lines = Vec::new();
    for bytes in [bytes / 100, bytes / 10, bytes] {
        let mut stage = Stage::new(path, |ui| typing(ui, bytes, '\n'))?;
        short_lines.push(AtLength { bytes, timing: stage.time(frames)? });
        stage.save(png)?;
    }
    let ratio = short_lines[2].timing.median_us / short_lines[0].timing.median_us;
    let ratio = (ratio * 100.0).round() / 100.0;
    Ok(Keystrokes { short_lines, ratio, one_paragraph, first_emoji })
}

fn first_emoji(path: RenderPath) -> Result<FirstEmoji> {
    let mut stage = Stage::new(path, |ui| typing(ui, 1000, '\n'))?;
    for number in 0..10 {
        stage.frame(number)?;
    }
    let start = Instant::now();
    press(&mut stage.ui, '😀');
    stage.ui.perform_traversals();
    let ui_us = micros(start.elapsed());
    stage.ui.next_frame()?;
    Ok(FirstEmoji { ui_us, frame_us: micros(start.elapsed()) })
}

/// A field of sentences that each end with `separator`, with the caret in the middle. The first
/// frame shows it, and each later one types a key.
fn typing(ui: &mut ViewRoot, bytes: usize, separator: char) -> Change {
    let mut text = String::new();
    for number in 1.. {
        if text.len() >= bytes {
            break;
        }
        text += &format!("{:03} The quick brown fox jumps over it{separator}", number % 1000);
    }
    let middle = text.len() / 2;
    let field = ui.set_view(EditText::new(text).multi_line());
    ui.update(field, |field, cx| {
        cx.request_focus();
        field.set_selection(cx, middle..middle);
    });
    let mut keys = TYPED.chars().map(move |key| if key == '\n' { separator } else { key }).cycle();
    Box::new(move |ui, number| {
        if number > 0
            && let Some(key) = keys.next()
        {
            press(ui, key);
        }
    })
}

fn press(ui: &mut ViewRoot, character: char) {
    let key = match character {
        '<' => Key::Backspace,
        '\n' => Key::Enter,
        ' ' => Key::Space,
        other => Key::Character(other.to_ascii_lowercase()),
    };
    let mut down = KeyEvent::new(key, true);
    down.text = (key != Key::Backspace).then(|| character.into());
    ui.dispatch_input(InputEvent::Key(down));
    ui.dispatch_input(InputEvent::Key(KeyEvent::new(key, false)));
}
