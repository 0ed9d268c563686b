//! A tree that has been edited lays out like a new one, and no size is too large to lay out.
//!
//! The trees are the recorded cases, with containers swapped for grids and constraint layouts too.

use proptest::{prelude::*, test_runner::RngSeed};
use viewroot_display_list::{Axis, Size};
use viewroot_ui_thread::{
    Build, LayoutDirection, Length, MATCH_PARENT, ViewId, Visibility, WRAP_CONTENT, px,
    testing::Harness,
    widgets::{
        ConstraintLayout, Constraints, GridCell, GridLayout, MatchConstraint, Side, Target,
        TextView,
    },
};

use crate::conformance::{Case, cases, frames};

#[derive(Clone, Debug)]
enum Edit {
    Width(Length),
    Height(Length),
    Weight(f32),
    Margin(i32),
    Padding(i32),
    Minimum(i32),
    Show(Visibility),
    Direction(LayoutDirection),
    AddText,
    Remove,
    MoveToFront,
    ResizeWindow(i32, i32),
    /// Moves its children into a new grid.
    Grid(usize),
    /// Moves its children into a new constraint layout, in a chain.
    Chain(Axis, f32),
}

fn edit(pixels: BoxedStrategy<i32>, weights: BoxedStrategy<f32>) -> impl Strategy<Value = Edit> {
    use prop::sample::select;
    let length = prop_oneof![
        select(vec![MATCH_PARENT, WRAP_CONTENT, px(0).into()]),
        pixels.clone().prop_map(|it| px(it).into()),
    ];
    let axis = select(vec![Axis::Horizontal, Axis::Vertical]);
    prop_oneof![
        length.clone().prop_map(Edit::Width),
        length.prop_map(Edit::Height),
        weights.clone().prop_map(Edit::Weight),
        pixels.clone().prop_map(Edit::Margin),
        pixels.clone().prop_map(Edit::Padding),
        pixels.prop_map(Edit::Minimum),
        select(vec![Visibility::Visible, Visibility::Gone]).prop_map(Edit::Show),
        select(vec![LayoutDirection::Ltr, LayoutDirection::Rtl]).prop_map(Edit::Direction),
        select(vec![Edit::AddText, Edit::Remove, Edit::MoveToFront]),
        (1..900, 1..900).prop_map(|(width, height)| Edit::ResizeWindow(width, height)),
        (1..4usize).prop_map(Edit::Grid),
        (axis, weights).prop_map(|(axis, weight)| Edit::Chain(axis, weight)),
    ]
}

impl Edit {
    fn apply(&self, ui: &mut Harness, root: ViewId, pick: usize) {
        let views: Vec<_> = ui.descendants(root).collect();
        let id = views[pick % views.len()];
        let has_children = !ui.state(id).children().is_empty();
        match *self {
            Self::Width(width) => ui.edit(id).edit_layout_params(|it| it.width = width),
            Self::Height(height) => ui.edit(id).edit_layout_params(|it| it.height = height),
            Self::Weight(weight) if is_in_linear_layout(ui, id) => {
                ui.edit(id).edit_layout_params(|it| it.weight = weight)
            }
            Self::Margin(size) => ui.edit(id).edit_layout_params(|it| it.margins = px(size).into()),
            Self::Padding(size) => ui.edit(id).set_padding(px(size)),
            Self::Minimum(size) => ui.edit(id).set_min_width(px(size)),
            Self::Show(visibility) => ui.edit(id).set_visibility(visibility),
            Self::Direction(direction) => ui.edit(id).set_layout_direction(Some(direction)),
            Self::AddText if has_children => {
                _ = ui.add_view(id, TextView::new("a few words")).unwrap()
            }
            Self::Remove if id != root => ui.remove_view(id),
            Self::MoveToFront => ui.move_view(id, 0),
            Self::ResizeWindow(width, height) => ui.set_size(Size::new(width, height)),
            Self::Grid(columns) if has_children => {
                regroup(ui, id, GridLayout::with_columns(columns), |index| {
                    GridCell::new()
                        .span(1 + index % 2, 1)
                        .weight(Axis::Horizontal, (index % 3) as f32)
                });
            }
            Self::Chain(axis, weight) if has_children => {
                let count = ui.state(id).children().len();
                regroup(ui, id, ConstraintLayout::new(), |index| link(axis, weight, index, count));
            }
            Self::Weight(_) | Self::AddText | Self::Remove | Self::Grid(_) | Self::Chain(..) => {}
        }
    }
}

/// Anywhere else a weight is a mistake, which a strict harness refuses.
fn is_in_linear_layout(ui: &Harness, id: ViewId) -> bool {
    let Some(parent) = ui.state(id).parent() else { return false };
    matches!(ui.state(parent).class_name(), "LinearLayout" | "TableLayout" | "TableRow")
}

fn regroup<T: 'static>(
    ui: &mut Harness,
    parent: ViewId,
    layout: impl Build,
    extra: impl Fn(usize) -> T,
) {
    let children = ui.state(parent).children();
    let layout = ui.add_view(parent, layout.width(MATCH_PARENT)).unwrap();
    for (index, child) in children.into_iter().enumerate() {
        ui.detach_view(child);
        ui.edit(child).set_name(&index.to_string());
        ui.edit(child).edit_layout_params(|params| {
            params.weight = 0.0;
            params.set_extra(extra(index));
        });
        ui.add_view(layout, child).unwrap();
    }
}

fn link(axis: Axis, weight: f32, index: usize, count: usize) -> Constraints {
    let (near, far) = axis.pick((Side::Start, Side::End), (Side::Top, Side::Bottom));
    let mut ties =
        Constraints::new().within(axis, Target::Parent).within(axis.cross(), Target::Parent);
    if index > 0 {
        ties = ties.tie(near, &*(index - 1).to_string(), far).ratio(weight, None);
    }
    if index + 1 < count {
        ties = ties.tie(far, &*(index + 1).to_string(), near).bias(axis.cross(), weight);
    }
    match index % 3 {
        0 => ties.weight(axis, weight),
        1 => ties.constrained(axis),
        _ => ties.match_constraint(axis, MatchConstraint::Percent(weight)),
    }
}

/// A collapsed column hides whichever cells are in it at the time, so its past matters by design.
fn case(number: usize) -> Case {
    static CASES: std::sync::LazyLock<Vec<Case>> = std::sync::LazyLock::new(|| {
        cases().filter(|case| !case.xml.contains("collapseColumns")).collect()
    });
    CASES[number % CASES.len()].clone()
}

fn edited_equals_fresh(case: &Case, edits: &[(usize, Edit)]) -> Result<(), TestCaseError> {
    let ((mut edited, root), (mut fresh, fresh_root)) = (case.inflate(), case.inflate());
    for (pick, edit) in edits {
        edited.settle();
        edit.apply(&mut edited, root, *pick);
        edit.apply(&mut fresh, fresh_root, *pick);
    }
    edited.settle();
    fresh.settle();
    prop_assert_eq!(frames(&edited, root), frames(&fresh, fresh_root), "{}", case.name);
    Ok(())
}

fn edits(
    pixels: impl Strategy<Value = i32> + 'static,
    weights: impl Strategy<Value = f32> + 'static,
) -> impl Strategy<Value = Vec<(usize, Edit)>> {
    prop::collection::vec((0..64usize, edit(pixels.boxed(), weights.boxed())), 1..12)
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 250,
        rng_seed: RngSeed::Fixed(3),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn an_edited_tree_lays_out_like_a_new_one(
        number in 0..1500usize,
        edits in edits(-10..200, prop::sample::select(vec![0.0, 0.5, 1.0, 3.0])),
    ) {
        edited_equals_fresh(&case(number), &edits)?;
    }

    #[test]
    fn so_does_one_with_absurd_sizes_and_weights(
        number in 0..1500usize,
        edits in edits(
            prop::sample::select(vec![i32::MIN, i32::MAX]),
            prop::sample::select(vec![-1.0, 1e-30, 1e30, f32::MAX, f32::NAN]),
        ),
    ) {
        edited_equals_fresh(&case(number), &edits)?;
    }
}
