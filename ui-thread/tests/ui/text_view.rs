//! `TextView`: its size, where its text goes, and the work that a change costs.

use proptest::{prelude::*, test_runner::RngSeed};
use viewroot_display_list::{Color, Op, Rect, Section, Size};
use viewroot_ui_thread::{
    Build, Configuration, Context, Gravity, Id, IntoView, LayoutDirection, Length, MATCH_PARENT,
    StateColor, ViewId, WRAP_CONTENT, dp,
    drawable::ShapeDrawable,
    px, sp,
    testing::Harness,
    text::Ellipsize,
    widgets::{LinearLayout, TextAlignment, TextView, TextWidget},
};

const FOX: &str = "The quick brown fox jumps over the lazy dog";

/// A window of 300 x 300 with `view` at its start, as large as it wants to be.
pub(crate) fn shown_in<T: IntoView>(direction: LayoutDirection, view: T) -> (Harness, T::Id) {
    let mut configuration = Configuration::default();
    configuration.layout_direction = direction;
    let mut ui = Harness::with_context(300, 300, Context::new(configuration)).strict();
    let row = ui.set_view(LinearLayout::horizontal());
    let id = ui.add_view(row, view).unwrap();
    ui.settle();
    (ui, id)
}

pub(crate) fn shown<T: IntoView>(view: T) -> (Harness, T::Id) {
    shown_in(LayoutDirection::Ltr, view)
}

/// What the view's `on_draw` recorded, with the bounds of each op.
pub(crate) fn content(ui: &Harness, view: impl Into<ViewId>) -> Vec<(Op, Rect)> {
    let list = ui.nodes().node(view).and_then(|node| node.display_list);
    let ops = list.iter().flat_map(|list| list.ops(Section::Content));
    ops.map(|recorded| (recorded.op.clone(), recorded.bounds)).collect()
}

/// The box around all of the view's glyphs.
pub(crate) fn ink(ui: &Harness, view: impl Into<ViewId>) -> Rect {
    let glyphs = content(ui, view).into_iter().filter(|(op, _)| matches!(op, Op::Glyphs(..)));
    glyphs.map(|(_, bounds)| bounds).reduce(|all, more| all.union(&more)).unwrap()
}

fn size_of(view: impl IntoView) -> Size {
    let (ui, id) = shown(view);
    ui.state(id).size()
}

#[test]
fn heights_and_baselines_are_androids() {
    let measure = |view: TextView| {
        let (ui, id) = shown(view);
        (ui.state(id).size().height, ui.state(id).measured().baseline.unwrap())
    };
    assert_eq!(measure(TextView::new("Hg")), (19, 15));
    assert_eq!(measure(TextView::new("")), (19, 15));
    assert_eq!(measure(TextView::new("Hg").text_size(sp(16))), (22, 17));
    assert_eq!(measure(TextView::new("Hg").include_font_padding(false)), (16, 13));
    assert_eq!(measure(TextView::new("a\nb\nc")), (19 + 2 * 16, 15));
    assert_eq!(measure(TextView::new("a").lines(3).gravity(Gravity::BOTTOM)), (51, 47));
    assert_eq!(measure(TextView::new("a\nb\nc").max_lines(1)).0, 19);
}

#[test]
fn width_follows_the_text_the_hint_and_the_bounds() {
    let natural = size_of(TextView::new(FOX)).width;
    assert_eq!(size_of(TextView::new("").hint(FOX)).width, natural);
    assert_eq!(size_of(TextView::new(FOX).padding(px(5))), Size::new(natural + 10, 29));
    assert_eq!(size_of(TextView::new(FOX).max_width(px(200))), Size::new(200, 35));
    assert_eq!(size_of(TextView::new(FOX).max_width(px(200)).single_line()), Size::new(200, 19));
    assert_eq!(size_of(TextView::new("a").ems(4)).width, 4 * 16);
}

#[test]
fn gravity_follows_the_text_and_view_alignment_follows_the_layout() {
    let third = |direction, view: TextView| {
        let (ui, id) = shown_in(direction, view.width(px(300)));
        ink(&ui, id).center().x as i32 / 100
    };
    let (ltr, rtl) = (LayoutDirection::Ltr, LayoutDirection::Rtl);
    assert_eq!(third(ltr, TextView::new("abc")), 0);
    assert_eq!(third(ltr, TextView::new("abc").gravity(Gravity::END)), 2);
    assert_eq!(third(ltr, TextView::new("abc").gravity(Gravity::CENTER)), 1);
    assert_eq!(third(ltr, TextView::new("שלום")), 2);
    assert_eq!(third(ltr, TextView::new("שלום").gravity(Gravity::LEFT)), 0);
    assert_eq!(third(rtl, TextView::new("abc")), 0);
    assert_eq!(third(rtl, TextView::new("123")), 2);
    assert_eq!(third(rtl, TextView::new("abc").text_alignment(TextAlignment::ViewStart)), 2);
}

#[test]
fn drawables_take_room_on_their_side() {
    let icon = ShapeDrawable::rectangle().fill(Color::RED).size(px(30), px(40));
    let view =
        TextView::new("abc").drawables(|all| (all.start, all.padding) = (Some(icon.into()), px(6)));
    let text = size_of(TextView::new("abc")).width;
    for (direction, left) in [(LayoutDirection::Ltr, 0), (LayoutDirection::Rtl, text + 6)] {
        let (ui, id) = shown_in(direction, view.clone());
        assert_eq!(ui.state(id).size(), Size::new(text + 36, 40));
        assert_eq!(content(&ui, id)[0].1.center().x, left as f32 + 15.0);
    }
}

#[test]
fn text_that_overflows_is_cut_at_the_padding() {
    let (ui, id) = shown(TextView::new(FOX).single_line().width(px(100)).padding(px(10)));
    assert!(ink(&ui, id).max.x <= 90.0);
    let (ui, id) = shown(TextView::new(FOX).single_line().ellipsize(Ellipsize::End).width(px(75)));
    assert_eq!(ui.get(id).unwrap().label().block().lines().next().unwrap().text, "The quick …");
}

#[test]
fn new_text_of_the_same_size_is_recorded_and_not_laid_out() {
    let fixed = TextView::new("Value 1").width(px(120));
    let wrapped = TextView::new("Value 1").width(WRAP_CONTENT);
    for (view, text) in [(fixed, "Value 12345"), (wrapped, "1 Value")] {
        let (mut ui, id) = shown(view);
        let before = content(&ui, id);
        ui.update(id, |view, cx| view.set_text(cx, text));
        let frame = ui.next_frame();
        assert_eq!((frame.measured(), frame.laid_out()), (vec![], vec![]));
        assert_eq!(frame.recorded(), [id.id()]);
        assert_ne!(content(&ui, id), before);

        ui.update(id, |view, cx| view.set_text(cx, text));
        ui.assert_idle();
        ui.update(id, |view, cx| view.set_text(cx, "Two\nlines"));
        assert!(ui.next_frame().measured().contains(&id.id()));
    }
}

#[test]
fn each_line_is_one_op_and_a_line_that_is_unchanged_records_the_same() {
    let (mut ui, id) = shown(TextView::new("one\ntwo\nthree").width(px(100)));
    let before = content(&ui, id);
    ui.update(id, |view, cx| view.set_text(cx, "one\n2\nthree"));
    ui.settle();
    let same: Vec<_> = before.iter().zip(content(&ui, id)).map(|(a, b)| *a == b).collect();
    assert_eq!(same, [true, false, true]);
}

#[test]
fn the_colour_follows_the_state() {
    let color = StateColor::from(Color::RED).or_disabled(Color::BLUE);
    let (mut ui, id) = shown(TextView::new("a").text_color(color));
    let drawn = |ui: &Harness| content(ui, id)[0].0.paint().unwrap().as_plain_fill();
    assert_eq!(drawn(&ui), Some(Color::RED));
    ui.edit(id).set_enabled(false);
    assert!(ui.next_frame().measured().is_empty());
    assert_eq!(drawn(&ui), Some(Color::BLUE));
}

#[test]
fn absurd_settings_still_measure() {
    let huge = ShapeDrawable::rectangle().size(px(1e30), px(1e30));
    let view = TextView::new("a\nb").text_size(px(1e30)).lines(u16::MAX).ems(u16::MAX);
    let view = view.drawables(|all| (all.top, all.padding) = (Some(huge.into()), px(-1e30)));
    assert_eq!(size_of(view.padding(px(1e30))), Size::new(300, 300));
}

#[derive(Clone, Debug)]
struct Setting {
    text: &'static str,
    size: u8,
    max_lines: usize,
    gravity: Gravity,
}

fn setting() -> impl Strategy<Value = Setting> {
    let texts = vec!["", "ab", "ba", "abc def", "a\nb", FOX, "שלום abc", "👨‍👩‍👧 hi"];
    let gravities =
        vec![Gravity::TOP, Gravity::TOP, Gravity::CENTER, Gravity::BOTTOM | Gravity::END];
    let size = prop_oneof![4 => Just(14), 1 => Just(20)];
    (prop::sample::select(texts), size, 1..4_usize, prop::sample::select(gravities))
        .prop_map(|(text, size, max_lines, gravity)| Setting { text, size, max_lines, gravity })
}

type Sizing = (Length, Length, f32);

fn sizing() -> impl Strategy<Value = Sizing> {
    let length =
        || prop::sample::select(vec![WRAP_CONTENT, MATCH_PARENT, dp(0).into(), dp(60).into()]);
    (length(), length(), prop::sample::select(vec![0.0, 1.0]))
}

/// A row that aligns baselines, in a column that only wraps it.
fn row_of(settings: &[Setting], sizings: &[Sizing], width: i32) -> (Harness, Vec<Id<TextView>>) {
    let mut ui = Harness::new(width, 300).strict();
    let column = ui.set_view(LinearLayout::vertical());
    let row =
        ui.add_view(column, LinearLayout::horizontal().size(WRAP_CONTENT, WRAP_CONTENT)).unwrap();
    let add = |(setting, &(width, height, weight)): (&Setting, &Sizing)| {
        let view = TextView::new(setting.text).text_size(sp(setting.size)).gravity(setting.gravity);
        let view = view.max_lines(setting.max_lines).ellipsize(Ellipsize::End);
        ui.add_view(row, view.size(width, height).weight(weight)).unwrap()
    };
    let ids = settings.iter().zip(sizings).map(add).collect();
    ui.settle();
    (ui, ids)
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 150, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_changed_view_equals_a_new_one(
        mut settings in prop::array::uniform3(setting()),
        sizings in prop::array::uniform3(sizing()),
        changes in prop::collection::vec((0..3_usize, setting(), prop::sample::select(vec![300, 300, 150])), 1..8),
    ) {
        let (mut ui, ids) = row_of(&settings, &sizings, 300);
        for (index, new, width) in changes {
            ui.update(ids[index], |view, cx| {
                view.set_text(cx, new.text);
                view.set_text_style(cx, |style| (style.size, style.max_lines) = (sp(new.size), Some(new.max_lines)));
                view.set_text_box(cx, |text_box| text_box.gravity = new.gravity);
            });
            settings[index] = new;
            ui.set_size(Size::new(width, 300));
            ui.settle();
            let (fresh, fresh_ids) = row_of(&settings, &sizings, width);
            for (&id, fresh_id) in ids.iter().zip(fresh_ids) {
                prop_assert_eq!(ui.frame_of(id), fresh.frame_of(fresh_id));
                prop_assert_eq!(content(&ui, id), content(&fresh, fresh_id));
            }
        }
    }
}
