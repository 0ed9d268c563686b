//! Specs, defaults and the measure cache.

use viewroot_display_list::{Canvas, Insets, Size};
use viewroot_ui_thread::{
    Build, ChildSize, LayoutCx, MATCH_PARENT, MeasureCx, MeasureMode, MeasureSpec, Measured,
    PlainView, TooSmall, View, Visibility, WRAP_CONTENT,
    drawable::{Draw, DrawableCx},
    px,
    testing::Harness,
    widgets::{FrameLayout, LinearLayout},
};

use crate::probe::{Wants, block, column};

#[test]
fn specs_pack_as_androids_do() {
    assert_eq!(MeasureSpec::exactly(100).to_packed(), 0x4000_0064);
    assert_eq!(MeasureSpec::at_most(100).to_packed(), i32::MIN + 100);
    assert_eq!(MeasureSpec::from_packed(i32::MIN + 7), Some(MeasureSpec::at_most(7)));
    assert_eq!(MeasureSpec::from_packed(7), Some(MeasureSpec::new(MeasureMode::Unspecified, 7)));
    assert_eq!(MeasureSpec::from_packed(-1), None);
}

#[test]
fn the_nine_child_specs() {
    use MeasureMode::{AtMost, Exactly, Unspecified};
    let expected = [
        (Exactly, [(Exactly, 30), (Exactly, 90), (AtMost, 90)]),
        (AtMost, [(Exactly, 30), (AtMost, 90), (AtMost, 90)]),
        (Unspecified, [(Exactly, 30), (Unspecified, 90), (Unspecified, 90)]),
    ];
    for (mode, specs) in expected {
        let asked = [ChildSize::Px(30), ChildSize::MatchParent, ChildSize::WrapContent];
        let got = asked.map(|asked| MeasureSpec::new(mode, 100).for_child(10, asked));
        assert_eq!(got, specs.map(|(mode, size)| MeasureSpec::new(mode, size)));
    }
    assert_eq!(MeasureSpec::exactly(5).for_child(10, ChildSize::MatchParent).size(), 0);
}

/// Measures its children with each of its specs in turn, and places them at the last answer.
struct Asks(Vec<MeasureSpec>);

impl View for Asks {
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        for child in cx.children() {
            self.0.iter().for_each(|&spec| _ = cx.measure_child(child, spec, spec));
        }
        Measured::new(w.size(), h.size())
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        cx.children().into_iter().for_each(|child| cx.place_child(child, 0, 0));
    }
}

#[derive(Debug)]
struct Glow;

impl Draw for Glow {
    fn draw(&self, _: &DrawableCx, _: &mut dyn Canvas) {}

    fn intrinsic_size(&self, _: &DrawableCx) -> Size {
        Size::new(30, 12)
    }

    fn optical_insets(&self, _: &DrawableCx) -> Insets {
        Insets::new(1, 2, 3, 4)
    }
}

#[test]
fn with_no_limit_a_plain_view_is_as_large_as_its_minimum_or_its_background() {
    let mut ui = Harness::new(100, 100).strict();
    let leaf = ui.create(PlainView.background(Glow).with(|cx| cx.set_min_height(px(20))));
    ui.set_view(Asks(vec![MeasureSpec::UNSPECIFIED]).child(leaf));
    ui.settle();
    assert_eq!(ui.frame_of(leaf), [0, 0, 30, 20]);
}

#[test]
fn too_small_rises_through_containers() {
    let mut ui = Harness::new(100, 100).strict();
    let outer = ui.create(FrameLayout::new().child(FrameLayout::new().child(Wants(150, 10))));
    ui.set_view(FrameLayout::new().child(outer));
    ui.settle();
    assert_eq!(ui.state(outer).measured().too_small, TooSmall::WIDTH);
}

#[test]
fn unchanged_specs_measure_nothing_but_a_request_does() {
    let (mut ui, column, [a, _]) = column();
    ui.edit(column).request_layout();
    assert_eq!(ui.next_frame().measured(), [column]);
    ui.edit(a).request_layout();
    assert_eq!(ui.next_frame().measured(), [a, column]);
}

#[test]
fn a_leaf_told_to_be_exactly_its_size_is_not_measured() {
    let mut ui = Harness::new(100, 100).strict();
    let top = ui.set_view(Asks(vec![MeasureSpec::at_most(50)]).child(Wants(20, 20)));
    ui.settle();
    ui.update(top, |asks, cx| {
        asks.0 = vec![MeasureSpec::exactly(20)];
        cx.request_layout();
    });
    assert_eq!(ui.next_frame().measured(), [top.id()]);
}

#[test]
fn answers_are_cached_by_spec_and_the_last_is_made_real_before_layout() {
    let mut ui = Harness::new(100, 100).strict();
    let leaf = ui.create(PlainView.size(MATCH_PARENT, MATCH_PARENT));
    let middle = ui.create(FrameLayout::new().child(leaf));
    let specs = [10, 20, 30, 40, 10, 20, 30, 40, 10].map(MeasureSpec::exactly);
    ui.set_view(Asks(specs.into()).child(middle));

    let calls = ui.next_frame().measured().iter().filter(|&&id| id == middle.id()).count();
    assert_eq!(calls, 5, "four questions, and the last once more");
    assert_eq!(ui.frame_of(leaf), [0, 0, 10, 10]);
}

#[test]
fn a_gone_view_is_not_measured_and_catches_up_when_it_returns() {
    let (mut ui, column, []) = column();
    let leaf = ui.create(Wants(10, 10));
    let holder = ui.add_view(column, FrameLayout::new().child(leaf)).unwrap();
    ui.settle();
    ui.edit(holder).set_visibility(Visibility::Gone);
    ui.settle();
    ui.update(leaf, |leaf, cx| {
        leaf.1 = 30;
        cx.request_layout();
    });
    assert_eq!(ui.next_frame().measured(), []);
    ui.edit(holder).set_visibility(Visibility::Visible);
    ui.settle();
    assert_eq!(ui.frame_of(holder), [0, 0, 10, 30]);
}

#[test]
fn optical_bounds_line_up_visible_edges() {
    let mut ui = Harness::new(100, 100).strict();
    let (glowing, plain) = (ui.create(block(40, 20).background(Glow)), ui.create(block(40, 20)));
    let column = ui.set_view(LinearLayout::vertical().children([glowing, plain]));
    ui.settle();
    assert_eq!(ui.frame_of(glowing), [0, 0, 40, 20]);

    ui.edit(column).set_optical_bounds(true);
    ui.settle();
    assert_eq!(ui.state(glowing).measured().size, Size::new(40, 20));
    assert_eq!(ui.frame_of(glowing), [-4, -1, 42, 23]);
    assert_eq!(ui.frame_of(plain), [0, 20, 40, 40]);
}

#[test]
fn a_dialog_is_tried_narrow_and_widened_only_if_that_is_too_small() {
    let width_for = |content: Box<dyn View>| {
        let mut ui = Harness::new(1000, 800).strict();
        ui.set_window_layout(WRAP_CONTENT, WRAP_CONTENT);
        ui.set_view(FrameLayout::new().child(content));
        ui.settle();
        ui.size().width
    };
    assert_eq!(width_for(Box::new(PlainView)), 320);
    assert_eq!(
        [100, 500, 900, 2000].map(|w| width_for(Box::new(Wants(w, 50)))),
        [100, 500, 900, 1000]
    );
}
