//! What a view's author is told of mistakes, and that being told changes nothing else.

use std::{cell::Cell, rc::Rc};

use viewroot_display_list::{Color, Size, irect};
use viewroot_ui_thread::{
    Build, Id, IntoView, LayoutCx, MeasureCx, MeasureSpec, Measured, PlainView, UpdateCx, View,
    ViewId, Visibility,
    testing::Harness,
    widgets::{FrameLayout, LinearLayout, RelativeLayout, RelativeRules},
};

use crate::probe::{Log, Wants, block};

/// Stacks its children in its corner, unless it is told to forget a step.
#[derive(Default)]
struct Stack {
    forgets_to_measure: bool,
    forgets_to_place: bool,
}

impl View for Stack {
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        for child in cx.children() {
            if !self.forgets_to_measure && !cx.child(child).is_gone() {
                cx.measure_child_with_margins(child, w, h, Size::zero());
            }
        }
        Measured::new(w.size(), h.size())
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        for child in cx.children() {
            if !self.forgets_to_place && !cx.child(child).is_gone() {
                cx.place_child(child, 0, 0);
            }
        }
    }

    fn reads_weight(&self) -> bool {
        false
    }
}

/// A square whose side can be changed behind its back.
struct Square(Rc<Cell<i32>>);

impl View for Square {
    fn on_measure(&mut self, _: &mut MeasureCx, _: MeasureSpec, _: MeasureSpec) -> Measured {
        Measured::new(self.0.get(), self.0.get())
    }
}

/// Runs a closure in each `on_measure`.
struct OnMeasure<F>(F);

impl<F: FnMut(&mut MeasureCx) + 'static> View for OnMeasure<F> {
    fn on_measure(&mut self, cx: &mut MeasureCx, _: MeasureSpec, _: MeasureSpec) -> Measured {
        (self.0)(cx);
        Measured::new(10, 10)
    }
}

fn on_measure(measure: impl FnMut(&mut MeasureCx) + 'static) -> impl View {
    OnMeasure(measure)
}

fn mistakes_of(view: impl IntoView) -> Vec<String> {
    let mut ui = Harness::new(100, 100);
    ui.set_view(view);
    ui.settle();
    ui.take_mistakes()
}

/// The mistakes of a view that is made from the id of its sibling, `View #other`.
fn mistakes_beside_other<V: View>(make: impl FnOnce(ViewId) -> V) -> Vec<String> {
    let mut ui = Harness::new(100, 100);
    let other = ui.create(block(10, 10).name("other"));
    let culprit = make(other.id()).name("culprit");
    ui.set_view(LinearLayout::vertical().child(other).child(culprit));
    ui.settle();
    ui.take_mistakes()
}

fn settled_leaf(ui: &mut Harness) -> Id<Wants> {
    let leaf = ui.create(Wants(20, 10).name("leaf"));
    ui.set_view(FrameLayout::new().child(leaf));
    ui.settle();
    leaf
}

#[test]
fn a_container_that_does_its_job_hears_nothing() {
    let hidden = block(10, 10).visibility(Visibility::Gone);
    assert_eq!(mistakes_of(Stack::default().child(block(10, 10)).child(hidden)), [""; 0]);
}

#[test]
fn a_child_left_unmeasured_is_named() {
    let stack = Stack { forgets_to_measure: true, ..Stack::default() };
    assert_eq!(
        mistakes_of(stack.name("stack").child(block(10, 10).name("red"))),
        ["Stack #stack did not measure its child View #red: its `on_measure` must call \
          `measure_child` for each child that is not gone"]
    );
}

#[test]
fn a_child_left_unplaced_is_named() {
    let stack = Stack { forgets_to_place: true, ..Stack::default() };
    assert_eq!(
        mistakes_of(stack.name("stack").child(block(10, 10).name("red"))),
        [
            "Stack #stack did not place its child View #red: its `on_layout` must call `place_child` \
          or `layout_child` for each child that is not gone"
        ]
    );
}

#[test]
fn a_leaf_with_a_thousand_children_is_told_once_of_each_missing_call() {
    let mistakes = mistakes_of(PlainView.children((0..1000).map(|_| block(1, 1))));
    assert_eq!(mistakes.len(), 2, "{mistakes:?}");
    assert!(mistakes[0].contains("`measure_child`") && mistakes[1].contains("`place_child`"));
}

#[test]
fn a_forgotten_request_layout_is_named_whether_or_not_a_frame_follows() {
    let forgetful: [fn(&mut UpdateCx); 2] = [|cx| cx.invalidate(), |_| {}];
    for after_change in forgetful {
        let mut ui = Harness::new(100, 100);
        let leaf = settled_leaf(&mut ui);

        ui.update(leaf, |leaf, cx| {
            leaf.0 = 30;
            after_change(cx);
        });
        let frames = ui.settle();

        assert_eq!(
            ui.take_mistakes(),
            ["Wants #leaf now measures 30 x 10, but its cached measurement is 20 x 10: whatever \
              changed it must call `request_layout`"]
        );
        assert_eq!(ui.frame_of(leaf), [0, 0, 20, 10], "the window must look as with no checks");
        assert!(frames.measured().is_empty() && frames.laid_out().is_empty());
    }
}

#[test]
fn checking_a_view_that_is_right_leaves_no_trace() {
    let mut ui = Harness::new(100, 100);
    let leaf = settled_leaf(&mut ui);
    let layouts = Log::new();
    let log = layouts.clone();
    ui.edit(leaf).add_on_layout_change(move |_, _| log.push("laid out"));

    ui.update(leaf, |_, _| {});
    ui.assert_idle();
    assert_eq!(layouts.take(), [""; 0]);

    ui.update(leaf, |leaf, cx| {
        leaf.0 = 30;
        cx.request_layout();
    });
    ui.settle();
    assert_eq!(layouts.take(), ["laid out"]);
    assert_eq!(ui.take_mistakes(), [""; 0]);
}

#[test]
#[should_panic(expected = "Square #square now measures 30 x 30, but its cached measurement is 20")]
fn a_strict_harness_doubts_each_answer_from_an_earlier_frame() {
    let side = Rc::new(Cell::new(20));
    let mut ui = Harness::new(100, 100).strict();
    let parent = ui.set_view(FrameLayout::new().child(Square(side.clone()).name("square")));
    ui.settle();

    side.set(30);
    ui.edit(parent).request_layout();
    ui.settle();
}

#[test]
fn layout_params_for_another_kind_of_parent_are_named() {
    let child = || block(10, 10).name("red").layout_extra(RelativeRules::default());
    assert_eq!(mistakes_of(RelativeLayout::new().child(child())), [""; 0]);
    assert_eq!(
        mistakes_of(LinearLayout::vertical().name("column").child(child())),
        [
            "LinearLayout #column does not read the `RelativeRules` in the layout params of its child \
          View #red: they are for another kind of parent, or its passes must call \
          `LayoutParams::extra`"
        ]
    );
}

#[test]
fn layout_params_that_one_parent_read_are_named_under_the_next() {
    let mut ui = Harness::new(100, 100);
    let child = ui.create(block(10, 10).layout_extra(RelativeRules::default()));
    let column = ui.set_view(LinearLayout::vertical().child(RelativeLayout::new().child(child)));
    ui.settle();

    ui.detach_view(child);
    ui.add_view(column, child).unwrap();
    ui.settle();

    assert!(ui.take_mistakes()[0].contains("does not read the `RelativeRules`"));
}

#[test]
fn a_weight_that_the_parent_ignores_is_named() {
    let child = || block(10, 10).name("red").weight(1.0);
    assert_eq!(mistakes_of(LinearLayout::vertical().child(child())), [""; 0]);
    assert_eq!(
        mistakes_of(Stack::default().name("stack").child(child())),
        [
            "Stack #stack does not read the `weight` in the layout params of its child View #red: it \
          is for a parent such as `LinearLayout`"
        ]
    );
}

#[test]
fn a_pass_that_changes_a_view_outside_itself_is_named() {
    let changes: [fn(&mut UpdateCx, ViewId); 3] = [
        |cx, other| cx.ui().edit(other).set_background(Color::BLUE),
        |cx, other| cx.ui().animate(other).alpha(0.5).start(),
        |cx, other| cx.ui().remove_view(other),
    ];
    for change in changes {
        let mistakes = mistakes_beside_other(|other| {
            let mut once = Some(change);
            on_measure(move |cx| {
                if let Some(change) = once.take() {
                    cx.edit_children(|cx| change(cx, other));
                }
            })
        });
        assert_eq!(
            mistakes,
            [
                "OnMeasure #culprit changed View #other from `on_measure`, which may change only its \
              own descendants: send the change with `post`"
            ]
        );
    }
}

#[test]
fn a_change_that_a_pass_posts_is_no_mistake() {
    let mistakes = mistakes_beside_other(|other| {
        on_measure(move |cx| {
            cx.edit_children(|cx| cx.post(move |ui| ui.edit(other).set_alpha(0.5)));
        })
    });
    assert_eq!(mistakes, [""; 0]);
}

#[test]
fn a_pass_that_drives_the_window_is_named() {
    let mistakes = mistakes_beside_other(|_| {
        crate::probe::on_layout(|cx| cx.edit_children(|cx| cx.ui().do_frame()))
    });
    assert_eq!(
        mistakes,
        ["OnLayout #culprit called the window's `do_frame` from `on_layout`, which may change \
          only its own descendants: send the call with `post`"]
    );
}

#[test]
fn measuring_or_placing_a_view_outside_is_named() {
    let spec = MeasureSpec::exactly(10);
    assert_eq!(
        mistakes_beside_other(
            |other| on_measure(move |cx| _ = cx.measure_child(other, spec, spec))
        ),
        ["OnMeasure #culprit called `measure_child` for View #other, which is not inside it"]
    );
    assert_eq!(
        mistakes_beside_other(|other| {
            crate::probe::on_layout(move |cx| cx.layout_child(other, irect(0, 0, 5, 5)))
        }),
        ["OnLayout #culprit called `layout_child` for View #other, which is not inside it"]
    );
}

#[test]
#[should_panic(expected = "did not place its child")]
fn a_strict_harness_fails_where_another_warns() {
    let mut ui = Harness::new(100, 100).strict();
    ui.set_view(Stack { forgets_to_place: true, ..Stack::default() }.child(block(10, 10)));
    ui.settle();
}
