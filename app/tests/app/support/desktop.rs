//! What a test does with a desktop of either kind. Places and sizes are in the screen's pixels.

use std::process::Command;

use viewroot::graphics::{Color, IRect, Size};

use super::{Openbox, Running, Screenshot, Sway, wait_for};

/// The size of every test server's screen.
pub(crate) const SCREEN: Size = Size::new(1280, 800);

/// Runs `test` under an X window manager, and then under a Wayland compositor.
pub(crate) fn on_each_desktop(test: impl Fn(&dyn Desktop)) {
    eprintln!("under openbox");
    test(&Openbox::start());
    eprintln!("under sway");
    test(&Sway::start());
}

pub(crate) trait Desktop {
    fn run(&self, command: &mut Command) -> Running;

    fn screenshot(&self) -> Screenshot;

    fn click_at(&self, x: i32, y: i32);

    /// Where the content of the window with this title is, if it shows.
    fn find(&self, title: &str) -> Option<IRect>;

    /// The app id or class of a window that shows.
    fn app_id(&self, title: &str) -> String;

    /// Resizes a window as the user would.
    fn resize(&self, title: &str, size: Size);

    /// Gives a window the keyboard, and raises it.
    fn activate(&self, title: &str);

    /// Sends a window to a workspace that is not on the screen.
    fn send_away(&self, title: &str);

    /// Brings a window back from there.
    fn bring_back(&self, title: &str);

    /// Presses a window's close button.
    fn ask_to_close(&self, title: &str);

    /// Waits for a window to show at `size`.
    #[track_caller]
    fn expect_size(&self, title: &str, size: Size) {
        let has_size = || self.find(title).filter(|frame| frame.size() == size);
        wait_for(&format!("{title} to be {size:?}"), has_size);
    }

    #[track_caller]
    fn expect_gone(&self, title: &str) {
        wait_for(&format!("{title} to go"), || self.find(title).is_none().then_some(()));
    }

    /// Waits for `color` to show at a place in a window.
    #[track_caller]
    fn expect_pixel(&self, title: &str, x: i32, y: i32, color: Color) {
        wait_for(&format!("{color:?} at {x}, {y} of {title}"), || {
            let corner = self.find(title)?.min;
            let found = self.screenshot().pixel(corner.x + x, corner.y + y);
            (found == Some(color)).then_some(())
        });
    }

    /// Clicks at a place in a window.
    #[track_caller]
    fn click(&self, title: &str, x: i32, y: i32) {
        let corner = wait_for(title, || self.find(title)).min;
        self.click_at(corner.x + x, corner.y + y);
    }
}
