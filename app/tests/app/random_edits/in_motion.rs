//! Through animations, flings, transitions, ghosts and typing, every path shows the same.
//!
//! Two windows play one script in step. One of them is recorded and painted from scratch for
//! every frame, and after each frame the other must have its layout, scroll offsets and pixels.

use proptest::{collection::vec, prelude::*, test_runner::TestCaseError};
use viewroot::{prelude::*, testing::BufferAge};

use super::{
    Setup,
    action::{self, Action, KINDS, Player, WIDGETS},
    compare_pixels,
    edit::{self, Edit, Kind},
};

/// Plays `frames` on `path`, and holds them to frames drawn from scratch on `reference`.
fn check(path: RenderPath, reference: Setup, frames: &[Vec<Action>]) -> Result<(), String> {
    let mut player = Player::new(Setup { path, ..reference }.window());
    let mut scratch = Player::new(reference.window());
    scratch.from_scratch = true;
    for window in [&mut player, &mut scratch] {
        window.always_traverses = path == RenderPath::Direct;
    }
    for (number, actions) in frames.iter().enumerate() {
        for window in [&mut player, &mut scratch] {
            actions.iter().for_each(|action| window.play(action));
            window.next_frame();
        }
        if let Err(fault) = compare(&mut player, &mut scratch) {
            return Err(format!("{path} against {reference:?}, frame {number}: {fault}"));
        }
    }
    Ok(())
}

fn compare(player: &mut Player, scratch: &mut Player) -> Result<(), String> {
    for (number, (view, twin)) in player.model.views().zip(scratch.model.views()).enumerate() {
        let found = (player.ui.frame_of(view), player.ui.state(view).scroll());
        let expected = (scratch.ui.frame_of(twin), scratch.ui.state(twin).scroll());
        if found != expected {
            return Err(format!("view {number} has frame and offset {found:?}, not {expected:?}"));
        }
    }
    compare_pixels(&mut player.ui, &mut scratch.ui)
}

fn check_random(path: RenderPath, reference: RenderPath, cases: u32) {
    let start = vec(edit::add(KINDS, WIDGETS).prop_map(Action::Edit), 3..12);
    let script = (start, vec(vec(action::any(), 0..4), 1..40));
    for density in [1.0, 2.625] {
        let setup = Setup { path: reference, density, age: BufferAge::Two };
        let outcome = setup.runner(cases).run(&script, |(mut start, mut frames)| {
            // Otherwise the top view is often a leaf, which the next view replaces.
            let top = Edit::Add { parent: 0, index: 0, kind: Kind::Frame, settings: Vec::new() };
            start.insert(0, Action::Edit(top));
            frames.insert(0, start);
            check(path, setup, &frames).map_err(TestCaseError::fail)
        });
        outcome.unwrap_or_else(|failure| panic!("{failure:?}"));
    }
}

#[test]
fn software_matches_itself_from_scratch() {
    check_random(RenderPath::Software, RenderPath::Software, 12);
}

#[test]
fn direct_matches_itself_from_scratch() {
    check_random(RenderPath::Direct, RenderPath::Direct, 12);
}

#[test]
fn gl_matches_itself_from_scratch() {
    check_random(RenderPath::Gl, RenderPath::Gl, 2);
}

#[test]
fn direct_matches_software() {
    check_random(RenderPath::Direct, RenderPath::Software, 12);
}
