//! The frames that Android's own code gives 2,900 layouts. `../android-layout/README.md` describes
//! the data.

mod libraries;

use std::fmt::Write;

use serde::Deserialize;
use viewroot_display_list::Size;
use viewroot_ui_thread::{
    Configuration, LayoutDirection, ViewId,
    inflate::{Inflated, Inflater},
    resources::Resources,
    testing::Harness,
    widgets::FrameLayout,
};

const DIVIDER: &str = r##"<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <size android:width="2px" android:height="2px"/><solid android:color="#000"/></shape>"##;

/// `None` for a gone view and everything in it.
pub(crate) type Frames = Vec<Option<[i32; 4]>>;

#[derive(Clone, Deserialize)]
pub(crate) struct Case {
    pub(crate) name: String,
    group: String,
    pub(crate) width: i32,
    pub(crate) height: i32,
    density: f32,
    rtl: bool,
    pub(crate) xml: String,
    pub(crate) frames: Frames,
    measure_calls: usize,
}

pub(crate) fn cases() -> impl Iterator<Item = Case> {
    parse(include_str!("../android-layout/cases.jsonl"))
}

fn parse(lines: &str) -> impl Iterator<Item = Case> {
    lines.lines().map(|line| serde_json::from_str(line).unwrap())
}

/// The frames of a view and its descendants, in document order.
pub(crate) fn frames(ui: &Harness, root: ViewId) -> Frames {
    let is_gone = |id| ancestry(ui, id).any(|id| ui.state(id).is_gone());
    ui.descendants(root).map(|id| (!is_gone(id)).then(|| ui.frame_of(id))).collect()
}

fn ancestry(ui: &Harness, id: ViewId) -> impl Iterator<Item = ViewId> {
    std::iter::successors(Some(id), |&id| ui.state(id).parent())
}

impl Case {
    /// The layout in its host, before the first frame.
    pub(crate) fn inflate(&self) -> (Harness, ViewId) {
        let (ui, inflated) = self.inflate_with_warnings();
        assert_eq!(inflated.warnings, [], "{}", self.name);
        (ui, inflated.root)
    }

    fn inflate_with_warnings(&self) -> (Harness, Inflated) {
        let mut configuration = Configuration::default();
        configuration.density = self.density;
        if self.rtl {
            configuration.layout_direction = LayoutDirection::Rtl;
        }
        let (files, screen) =
            ([("drawable/divider.xml", DIVIDER)], Size::new(self.width, self.height));
        let resources = Resources::from_files(files, &configuration, screen).unwrap();
        let mut ui =
            Harness::with_context(self.width, self.height, resources.context().unwrap()).strict();
        let inflated = Inflater::new(resources).inflate_str(&mut ui, &self.xml).unwrap();
        let host = ui.set_view(FrameLayout::new());
        ui.add_view(host, inflated.root).unwrap();
        (ui, inflated)
    }

    /// How many times the layout's views were measured, or how the frames differ from Android's.
    fn run(&self) -> Result<usize, String> {
        let (mut ui, root) = self.inflate();
        let measured = ui.settle().measured();
        let ours = frames(&ui, root);
        if ours == self.frames {
            return Ok(measured.into_iter().filter(|&id| Some(id) != ui.top_view()).count());
        }
        let Self { name, width, height, density, rtl, .. } = self;
        let xml = self.xml.replace("><", ">\n<");
        let mut report =
            format!("{name}: {width} x {height}, density {density}, rtl {rtl}\n{xml}\n");
        writeln!(report, "  {:34}{:30}ours", "", "Android").unwrap();
        for ((id, theirs), ours) in ui.descendants(root).zip(&self.frames).zip(&ours) {
            let view = "  ".repeat(ancestry(&ui, id).count() - 2) + ui.state(id).class_name();
            let show = |frame: &Option<_>| frame.map_or("gone".into(), |it| format!("{it:?}"));
            let mark = if theirs == ours { ' ' } else { '*' };
            writeln!(report, "{mark} {view:34}{:30}{}", show(theirs), show(ours)).unwrap();
        }
        Err(report)
    }
}

fn check(group: &str, count: usize) {
    let group: Vec<_> = cases().filter(|case| case.group == group).collect();
    assert_eq!(group.len(), count);
    let mut failures: Vec<_> = group.iter().filter_map(|case| case.run().err()).collect();
    failures.sort_by_key(String::len);
    let shortest = failures[..failures.len().min(3)].join("\n");
    assert!(
        failures.is_empty(),
        "{} of {count} differ. The shortest:\n\n{shortest}",
        failures.len()
    );
}

macro_rules! groups {
    ($($group:ident: $count:expr),*) => {
        $(#[test]
        fn $group() {
            check(stringify!($group), $count);
        })*

        #[test]
        fn every_case_is_in_a_group() {
            assert_eq!(cases().count(), 0 $(+ $count)*);
        }
    };
}

groups!(frame: 141, linear: 171, weight: 221, baseline: 109, divider: 111, rtl: 171, relative: 221, scroll: 131, mixed: 171, table: 60);

#[test]
fn deep_nesting_gives_the_same_frames_without_exponential_measuring() {
    let deep: Vec<Case> =
        serde_json::from_str(include_str!("../android-layout/deep.json")).unwrap();
    assert!(deep.iter().any(|case| case.measure_calls > 2_000_000));
    for case in deep {
        let calls = case.run().unwrap_or_else(|report| panic!("{report}"));
        println!("{}: {calls} measures, against Android's {}", case.name, case.measure_calls);
        assert!(calls < 3_000, "{} took {calls} measures", case.name);
    }
}
