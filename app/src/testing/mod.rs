//! A window for tests, with real pixels on any path.
//!
//! ```
//! use viewroot::{prelude::*, testing::Harness};
//!
//! Harness::on_each_path(40, 40, |ui| {
//!     let swatch = ui.set_view(PlainView.on_click(|ui, me| ui.edit(me).set_background(Color::RED)));
//!     ui.settle();
//!
//!     ui.click(swatch);
//!     ui.settle();
//!
//!     assert_eq!(ui.pixel((20, 20)), Color::RED);
//!     ui.assert_matches_full_repaint();
//! });
//! ```

mod keeper;

use std::{
    cell::Cell,
    env,
    fs::{self, File},
    io,
    ops::{Deref, DerefMut},
    path::Path,
    rc::Rc,
    time::Duration,
};

use viewroot_display_list::{Color, IPoint, Image, Output, Size};
pub use viewroot_render_thread::BufferAge;
pub use viewroot_ui_thread::testing::{Activity, Harness as BareHarness, NodeMirror};
use viewroot_ui_thread::{Context, ViewId};

use crate::{
    DrawOptions, RenderPath, RendererControl,
    host::attach,
    picture::{Difference, write_png},
};

/// How far, in 255ths, a channel may be from where it should be.
const TOLERANCE: u8 = 2;
/// The environment variable that has [`Harness::assert_screenshot`] write its picture.
const BLESS: &str = "VIEWROOT_BLESS";

/// A [`BareHarness`], to which it dereferences, with a real renderer.
///
/// Pixels are those of the latest frame: call `settle` or `next_frame` after a change. Its methods
/// panic where a test should fail.
#[derive(Debug)]
pub struct Harness {
    ui: BareHarness,
    options: DrawOptions,
    keep_pixels: Rc<Cell<bool>>,
}

impl Harness {
    /// An empty window of this many pixels at density 1, on the software path.
    #[track_caller]
    pub fn new(width: i32, height: i32) -> Self {
        Self::with_renderer(width, height, RenderPath::Software)
    }

    /// An empty window of this many pixels on another path, or with another [buffer
    /// age](DrawOptions::buffer_age).
    #[track_caller]
    pub fn with_renderer(width: i32, height: i32, options: impl Into<DrawOptions>) -> Self {
        let (mut ui, options) = (BareHarness::new(width, height), options.into());
        attach(&mut ui, options.clone(), options.headless_target())
            .expect("the renderer did not start");
        let keep_pixels = Rc::<Cell<bool>>::default();
        let output = match ui.set_output(Output::None) {
            Output::Threaded(renderer) => {
                Output::Threaded(Box::new(keeper::Keeper { renderer, keep: keep_pixels.clone() }))
            }
            other => other,
        };
        ui.set_output(output);
        Self { ui, options, keep_pixels }
    }

    /// Gives the window another density, direction or theme.
    #[must_use]
    pub fn with_context(mut self, context: Context) -> Self {
        self.ui.set_context(context);
        self
    }

    /// Makes the harness fail the test when a view makes a [mistake](BareHarness::take_mistakes),
    /// as [`BareHarness::strict`] does.
    #[must_use]
    pub fn strict(mut self) -> Self {
        self.ui = self.ui.strict();
        self
    }

    /// Runs `test` in a new window on each of the three paths.
    #[track_caller]
    pub fn on_each_path(width: i32, height: i32, mut test: impl FnMut(&mut Self)) {
        for &path in RenderPath::ALL {
            // The test runner shows this if the test fails.
            eprintln!("on the {path} path");
            test(&mut Self::with_renderer(width, height, path));
        }
    }

    /// The path that the window is drawn on.
    pub fn path(&self) -> RenderPath {
        self.ui.renderer_info().map_or(RenderPath::Auto, |info| info.path())
    }

    /// The window's pixels.
    #[track_caller]
    pub fn screenshot(&mut self) -> Image {
        self.ui.screenshot().expect("there are no pixels")
    }

    /// The colour at a point of the window. For many points, take one
    /// [`screenshot`](Self::screenshot).
    #[track_caller]
    pub fn pixel(&mut self, at: impl Into<IPoint>) -> Color {
        self.screenshot().pixel(at.into()).expect("the point is outside the window")
    }

    /// The colour in the middle of a view.
    #[track_caller]
    pub fn pixel_of(&mut self, view: impl Into<ViewId>) -> Color {
        self.pixel(self.ui.center_of(view).floor().to_i32())
    }

    /// Fails unless the pixels are within 2/255 of the same views drawn from scratch by a new
    /// renderer, every list recorded again.
    ///
    /// No time passes, and the window's own renderer keeps its pixels. The next [`Activity`] starts
    /// after this call.
    #[track_caller]
    pub fn assert_matches_full_repaint(&mut self) {
        // Changes that are still waiting for a frame belong in both pictures.
        self.ui.do_frame();
        let shown = self.screenshot();
        let options = self.options.clone().path(self.path());
        let (fresh, _) = options
            .open(options.headless_target(), self.ui.clock())
            .expect("the renderer did not start");
        let own = self.ui.set_output(fresh);
        self.ui.do_frame();
        let whole = self.screenshot();
        self.ui.set_output(own);
        self.keep_pixels.set(true);
        self.ui.do_frame();
        self.keep_pixels.set(false);
        self.ui.fence().expect("drawing failed");
        self.ui.advance(Duration::ZERO);

        if let Some(fault) = mismatch(&shown, &whole) {
            panic!("on the {} path, the frame is not a full repaint: {fault}", self.path());
        }
    }

    /// Fails unless the pixels are within 2/255 of the PNG at `path`, and then leaves them beside
    /// it as `NAME.actual.png`. With `VIEWROOT_BLESS=1` in the environment, writes the PNG instead.
    #[track_caller]
    pub fn assert_screenshot(&mut self, path: impl AsRef<Path>) {
        let (path, shown) = (path.as_ref(), self.screenshot());
        let actual = path.with_extension("actual.png");
        let fault = match load(path) {
            Ok(expected) => mismatch(&shown, &expected),
            Err(error) => Some(format!("it cannot be read: {error}")),
        };
        let bless = env::var_os(BLESS).is_some_and(|value| !value.is_empty() && value != "0");
        if fault.is_some() {
            save(&shown, if bless { path } else { &actual }).expect("the picture cannot be saved");
        }
        match fault.filter(|_| !bless) {
            Some(fault) => panic!(
                "{}: {fault}\nThe window is in {}. If that is right, run again with {BLESS}=1.",
                path.display(),
                actual.display(),
            ),
            None => drop(fs::remove_file(actual)),
        }
    }

    /// Saves the pixels as a PNG, to be looked at.
    #[track_caller]
    pub fn save_screenshot(&mut self, path: impl AsRef<Path>) {
        save(&self.screenshot(), path.as_ref()).expect("the picture cannot be saved");
    }
}

fn mismatch(shown: &Image, expected: &Image) -> Option<String> {
    let Some(difference) = Difference::between(shown, expected) else {
        return Some(format!("the size is {:?}, not {:?}", shown.size(), expected.size()));
    };
    let first = difference.pixels_over(TOLERANCE).next()?;
    Some(format!(
        "{} pixels differ, by up to {}/255; the first, at {first:?}, is {:?} and not {:?}",
        difference.pixels_over(TOLERANCE).count(),
        difference.max(),
        shown.pixel(first)?,
        expected.pixel(first)?,
    ))
}

fn load(path: &Path) -> Result<Image, Box<dyn std::error::Error>> {
    let pixels = image::open(path)?.into_rgba8();
    let size = Size::new(pixels.width().try_into()?, pixels.height().try_into()?);
    Ok(Image::from_rgba(size, pixels.into_raw())?)
}

fn save(picture: &Image, path: &Path) -> io::Result<()> {
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    write_png(picture, File::create(path)?)
}

impl Deref for Harness {
    type Target = BareHarness;

    fn deref(&self) -> &BareHarness {
        &self.ui
    }
}

impl DerefMut for Harness {
    fn deref_mut(&mut self) -> &mut BareHarness {
        &mut self.ui
    }
}
