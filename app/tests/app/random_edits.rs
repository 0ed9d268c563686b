//! After every frame of random edits to a random tree, the window is as a new one would be.
//!
//! Each edit is made both to a live window and to a plain description of its tree. A second window
//! is then built from the description alone, with a renderer of its own, and the two must have the
//! same layout and, within 2/255, the same pixels. `PROPTEST_CASES=500` runs more cases, and
//! `VIEWROOT_SEED=1` other ones.
//!
//! What depends on time or on history cannot be built from a description: `in_motion` checks that.

mod action;
mod edit;
mod in_motion;
mod model;
mod widgets;

use proptest::{
    collection::vec,
    test_runner::{Config, RngSeed, TestCaseError, TestRunner},
};
use viewroot::{
    DrawOptions,
    picture::Difference,
    prelude::*,
    testing::{BufferAge, Harness},
};

use edit::{Edit, Kind, Setting};
use model::Model;
use widgets::Widget;

const SIZE: (f32, f32) = (96.0, 80.0);
/// A list is left out, because its scroll offset means nothing to another list.
const KINDS: &[Kind] = {
    use Kind::*;
    &[Frame, Frame, Row, Column, DividedColumn, Scroller, Text, Text, Plain, Picture, Field]
};
/// The widgets that look the same however they came to be as they are.
const WIDGETS: &[Widget] = {
    use Widget::*;
    &[
        Flexbox,
        Card,
        Chips,
        Coordinator,
        AppBar,
        Refresher,
        Button,
        Chip,
        Fab,
        Shaped,
        Slider,
        Tabs,
        InputLayout,
        Spinner,
        NavigationBar,
        Toolbar,
        Selectable,
    ]
};

#[derive(Clone, Copy, Debug)]
struct Setup {
    path: RenderPath,
    density: f32,
    age: BufferAge,
}

impl Setup {
    fn window(self) -> Harness {
        let mut configuration = Configuration::default();
        configuration.density = self.density;
        let [width, height] = [SIZE.0, SIZE.1].map(|side| (side * self.density) as i32);
        let options = DrawOptions::from(self.path).buffer_age(self.age);
        Harness::with_renderer(width, height, options)
            .strict()
            .with_context(Context::new(configuration))
    }

    fn check(self, frames: &[Vec<Edit>]) -> Result<(), String> {
        let (mut live, mut model) = (self.window(), Model::default());
        for (number, edits) in frames.iter().enumerate() {
            edits.iter().for_each(|edit| model.apply(edit, &mut live));
            live.next_frame();

            let mut fresh = self.window();
            let pairs = model.rebuild(&live, &mut fresh);
            for (old, new) in pairs {
                let (old, new) = (live.frame_of(old), fresh.frame_of(new));
                if old != new {
                    return Err(format!(
                        "{self:?}, frame {number}: a view is at {old:?}, not {new:?}"
                    ));
                }
            }
            compare_pixels(&mut live, &mut fresh)
                .map_err(|fault| format!("{self:?}, frame {number}: {fault}"))?;
        }
        Ok(())
    }

    fn check_random(self, cases: u32) {
        let script = (
            vec(edit::add(KINDS, WIDGETS), 6..12),
            vec(vec(edit::any(KINDS, WIDGETS), 1..3), 1..30),
        );
        let outcome = self.runner(cases).run(&script, |(start, mut frames)| {
            frames.insert(0, start);
            self.check(&frames).map_err(TestCaseError::fail)
        });
        outcome.unwrap_or_else(|failure| panic!("{failure:?}"));
    }

    fn runner(self, cases: u32) -> TestRunner {
        let number = |name| std::env::var(name).ok().map(|value| value.parse::<u32>().unwrap());
        let own_seed = self.age as u64 * 1000 + (self.density * 8.0) as u64;
        let series = u64::from(number("VIEWROOT_SEED").unwrap_or(0));
        TestRunner::new(Config {
            cases: number("PROPTEST_CASES").unwrap_or(cases),
            rng_seed: RngSeed::Fixed(series << 32 | own_seed),
            failure_persistence: None,
            max_shrink_iters: number("PROPTEST_MAX_SHRINK_ITERS").unwrap_or(2000),
            ..Config::default()
        })
    }
}

fn compare_pixels(found: &mut Harness, expected: &mut Harness) -> Result<(), String> {
    let (found, expected) = (found.screenshot(), expected.screenshot());
    // Most frames end here, and this is far quicker in an unoptimised build.
    if found.premultiplied() == expected.premultiplied() {
        return Ok(());
    }
    let difference = Difference::between(&found, &expected).unwrap();
    match difference.pixels_over(2).next() {
        Some(at) => Err(format!("{at:?} is off by up to {}", difference.max())),
        None => Ok(()),
    }
}

fn setups(path: RenderPath) -> impl Iterator<Item = Setup> {
    let ages = if path == RenderPath::Direct { &[BufferAge::Two][..] } else { &BufferAge::ALL };
    ages.iter().flat_map(move |&age| [1.0, 2.625].map(|density| Setup { path, density, age }))
}

#[test]
fn on_software() {
    setups(RenderPath::Software).for_each(|setup| setup.check_random(6));
}

#[test]
fn on_direct() {
    setups(RenderPath::Direct).for_each(|setup| setup.check_random(15));
}

#[test]
fn on_gl() {
    setups(RenderPath::Gl).step_by(3).for_each(|setup| setup.check_random(2));
}

/// The cases that chance might miss in a short run. Views are numbered as they are added.
#[test]
fn where_other_toolkits_have_gone_wrong() {
    use Setting::*;
    let set = |view, setting| Edit::Set(view, setting);
    let add = |parent, kind, settings: &[Setting]| Edit::Add {
        parent,
        index: 9,
        kind,
        settings: settings.into(),
    };
    let tree = |clips| {
        vec![
            add(0, Kind::Frame, &[ClipChildren(clips)]),
            add(
                0,
                Kind::Frame,
                &[Width(dp(60).into()), Height(dp(50).into()), ClipChildren(clips)],
            ),
            add(
                1,
                Kind::Plain,
                &[Width(dp(20).into()), Height(dp(20).into()), Background(1), Margin(8)],
            ),
            add(1, Kind::Text, &[Width(dp(20).into()), Height(dp(6).into()), Text(2)]),
        ]
    };
    let stories = [
        // A shadow comes, moves, shrinks and goes.
        vec![
            set(2, Elevation(8)),
            set(2, Translation(15.0, 5.0)),
            set(2, Elevation(1)),
            Edit::Remove(2),
        ],
        // Text that overflows its view.
        vec![set(3, Text(3)), set(3, Translation(0.0, 20.0)), set(3, Text(0))],
        // A change inside a translucent parent.
        vec![
            set(1, Alpha(0.5)),
            set(2, Background(2)),
            set(3, Text(1)),
            set(2, Translation(3.0, 3.0)),
        ],
        // A rotated view whose unrotated box is off screen.
        vec![
            set(2, Translation(-40.0, 0.0)),
            set(2, Height(dp(70).into())),
            set(2, Rotation(90.0)),
            set(2, Background(3)),
            set(2, Rotation(0.0)),
        ],
        // A change inside a layer.
        vec![set(1, Layer(viewroot::graphics::LayerType::Software)), set(2, Background(2))],
        // Sub-pixel moves, plain and scaled.
        vec![
            set(1, Translation(0.3, 0.0)),
            set(1, Translation(0.6, 0.4)),
            set(1, Scale(1.1)),
            set(1, Translation(0.8, 0.1)),
        ],
        // A page is hidden, changed and shown again.
        vec![
            set(1, Shown(Visibility::Gone)),
            set(2, Background(2)),
            Edit::Remove(3),
            set(1, Shown(Visibility::Visible)),
        ],
        // The window is emptied, and filled again.
        vec![set(0, Background(1)), Edit::Remove(0), add(0, Kind::Text, &[Text(1)])],
    ];
    let on_gl = setups(RenderPath::Gl).skip(5);
    for setup in setups(RenderPath::Software).chain(setups(RenderPath::Direct)).chain(on_gl) {
        for (story, clips) in stories.iter().flat_map(|story| [(story, true), (story, false)]) {
            let frames =
                [tree(clips)].into_iter().chain(story.iter().map(|edit| vec![edit.clone()]));
            setup
                .check(&frames.collect::<Vec<_>>())
                .unwrap_or_else(|fault| panic!("{fault} in {story:?}"));
        }
    }
}
