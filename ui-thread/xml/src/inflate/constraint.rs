//! `<ConstraintLayout>`, `<Guideline>`, `<Barrier>`, `<Group>` and `<Flow>`.

use viewroot_core::{ViewId, Visibility};
use viewroot_display_list::Axis;
use viewroot_style::{Edges, LayoutDirection, dp};
use viewroot_widgets::{
    Barrier, ChainStyle, ConstraintLayout, Constraints, Flow, FlowAlign, FlowWrap, Group,
    GuidePosition, Guideline, MatchConstraint, Optimization, Side, SizeLimit, Target,
};

use super::{InflateCx, Tag, linear::ORIENTATIONS, params};
use crate::resources::{Attributes, WarningKind};

/// Each side, its name, and the name of the side opposite.
const SIDES: [(Side, &str, Side, &str); 6] = [
    (Side::Left, "Left", Side::Right, "Right"),
    (Side::Right, "Right", Side::Left, "Left"),
    (Side::Top, "Top", Side::Bottom, "Bottom"),
    (Side::Bottom, "Bottom", Side::Top, "Top"),
    (Side::Start, "Start", Side::End, "End"),
    (Side::End, "End", Side::Start, "Start"),
];

const BARRIER_SIDES: [(&str, Side); 6] = [
    ("left", Side::Left),
    ("right", Side::Right),
    ("top", Side::Top),
    ("bottom", Side::Bottom),
    ("start", Side::Start),
    ("end", Side::End),
];

const CHAIN_STYLES: [(&str, ChainStyle); 3] = [
    ("spread", ChainStyle::Spread),
    ("spread_inside", ChainStyle::SpreadInside),
    ("packed", ChainStyle::Packed),
];

/// The axes along which a layout that wraps makes no room for a child.
const OVERHANGS: [(&str, &[Axis]); 4] = [
    ("included", &[]),
    ("horizontal_only", &[Axis::Vertical]),
    ("vertical_only", &[Axis::Horizontal]),
    ("skipped", &[Axis::Horizontal, Axis::Vertical]),
];

const FLOW_WRAPS: [(&str, FlowWrap); 4] = [
    ("none", FlowWrap::None),
    ("chain", FlowWrap::Chain),
    ("chain2", FlowWrap::Chain),
    ("aligned", FlowWrap::Aligned),
];

const COLUMN_ALIGNMENTS: [(&str, FlowAlign); 3] =
    [("start", FlowAlign::Start), ("end", FlowAlign::End), ("center", FlowAlign::Center)];

const ROW_ALIGNMENTS: [(&str, FlowAlign); 4] = [
    ("top", FlowAlign::Start),
    ("bottom", FlowAlign::End),
    ("center", FlowAlign::Center),
    ("baseline", FlowAlign::Baseline),
];

pub(super) fn constraint_layout() -> Tag {
    Tag::new(|cx| {
        cx.ignore(&["orientation", "gravity"]);
        let is_direct = cx.parse("app:layout_optimizationLevel", "optimisations", |text| {
            Some(text.split('|').any(|it| ["standard", "direct", "legacy"].contains(&it.trim())))
        });
        ConstraintLayout::new()
            .max_size(cx.dimension("maxWidth"), cx.dimension("maxHeight"))
            .optimization(if is_direct == Some(false) {
                Optimization::None
            } else {
                Optimization::Standard
            })
    })
    .child_params(|attributes, params| params.set_extra(read_constraints(attributes)))
    .finish(truncate_minimum_size)
}

/// A constraint layout cuts its least size down to whole pixels, where other views round theirs.
fn truncate_minimum_size(cx: &mut InflateCx, view: ViewId) {
    let [width, height] = ["minWidth", "minHeight"].map(|name| cx.dimension(name));
    let mut edit = cx.ui.edit(view);
    let context = edit.context().clone();
    let truncated = |length| dp(context.px_exact(length).trunc() / context.px_exact(dp(1)));
    if let Some(width) = width {
        edit.set_min_width(truncated(width));
    }
    if let Some(height) = height {
        edit.set_min_height(truncated(height));
    }
}

pub(super) fn guideline() -> Tag {
    helper(Tag::new(|cx| {
        let percent = cx.float("app:layout_constraintGuide_percent").map(GuidePosition::Percent);
        let begin = cx.dimension("app:layout_constraintGuide_begin").map(GuidePosition::Begin);
        let end = cx.dimension("app:layout_constraintGuide_end").map(GuidePosition::End);
        let position = percent.or(begin).or(end).unwrap_or(GuidePosition::Begin(dp(0)));
        match cx.choice("orientation", &ORIENTATIONS) {
            Some(Axis::Vertical) => Guideline::vertical(position),
            _ => Guideline::horizontal(position),
        }
    }))
}

pub(super) fn barrier() -> Tag {
    helper(Tag::new(|cx| {
        cx.ignore(&["orientation"]);
        let side = cx.choice("app:barrierDirection", &BARRIER_SIDES).unwrap_or(Side::Left);
        Barrier::new(side, members(cx))
            .offset(cx.dimension("app:barrierMargin").unwrap_or_default())
            .counts_gone(cx.boolean("app:barrierAllowsGoneWidgets").unwrap_or(true))
    }))
}

pub(super) fn group() -> Tag {
    Tag::new(|cx| {
        warn_of_elevation(cx);
        Group::new(members(cx))
    })
}

pub(super) fn flow() -> Tag {
    Tag::new(|cx| {
        warn_of_elevation(cx);
        let main = cx.choice("orientation", &ORIENTATIONS).unwrap_or(Axis::Horizontal);
        let in_column = cx.choice("app:flow_horizontalAlign", &COLUMN_ALIGNMENTS);
        let in_row = cx.choice("app:flow_verticalAlign", &ROW_ALIGNMENTS);
        let max_per_line = cx.integer("app:flow_maxElementsWrap");
        if max_per_line.is_some() && cx.string("app:flow_wrapMode").as_deref() == Some("chain2") {
            let message = "chain2 counts the members of a line as chain does";
            cx.warn("app:flow_wrapMode", WarningKind::Approximated, message);
        }
        let mut flow = Flow::new(members(cx))
            .orientation(main)
            .shows_members(cx.has("visibility"))
            .wrap(cx.choice("app:flow_wrapMode", &FLOW_WRAPS).unwrap_or_default())
            .max_per_line(max_per_line.and_then(|count| usize::try_from(count).ok()))
            .align(main.pick(in_row, in_column).unwrap_or_default());
        for axis in [Axis::Horizontal, Axis::Vertical] {
            let names = axis.pick(
                ["horizontal", "firstHorizontal", "lastHorizontal"],
                ["vertical", "firstVertical", "lastVertical"],
            );
            let [(style, bias), first, last] = names.map(|name| {
                let style = cx.choice(&format!("app:flow_{name}Style"), &CHAIN_STYLES);
                (style, cx.float(&format!("app:flow_{name}Bias")).unwrap_or(0.5))
            });
            let gap = cx.dimension(&format!("app:flow_{}Gap", names[0])).unwrap_or_default();
            flow = flow.gap(axis, gap).chain_style(axis, style.unwrap_or_default(), bias);
            if axis == main
                && let (Some(style), bias) = first
            {
                flow = flow.first_line(style, bias);
            }
            if axis == main
                && let (Some(style), bias) = last
            {
                flow = flow.last_line(style, bias);
            }
        }
        flow
    })
    .finish(drop_absolute_padding)
}

/// Once a flow has padding at its start or its end, that on its left and right counts for nothing.
fn drop_absolute_padding(cx: &mut InflateCx, view: ViewId) {
    let [start, end] = ["paddingStart", "paddingEnd"].map(|name| cx.dimension(name));
    if start.is_some() || end.is_some() {
        let all = cx.dimension("padding").unwrap_or_default();
        let padding = params::sides(cx, "padding", Edges::new());
        cx.ui.edit(view).set_padding(padding.start(start.unwrap_or(all)).end(end.unwrap_or(all)));
    }
}

fn warn_of_elevation(attributes: &Attributes) {
    if attributes.has("elevation") {
        let message = "a helper's elevation does not raise its members";
        attributes.warn("elevation", WarningKind::Approximated, message);
    }
}

/// Whatever its attributes say, it does not show.
fn helper(tag: Tag) -> Tag {
    tag.finish(|cx, view| cx.ui.edit(view).set_visibility(Visibility::Gone))
}

fn members(attributes: &Attributes) -> Vec<String> {
    let name = |id: &str| id.trim().rsplit('/').next().unwrap_or_default().to_owned();
    let parse = |text: &str| Some(text.split(',').map(name).collect());
    attributes.parse("app:constraint_referenced_ids", "names", parse).unwrap_or_default()
}

fn read_constraints(attributes: &Attributes) -> Constraints {
    let mut constraints = Constraints::new();
    for (side, name, opposite, opposite_name) in SIDES {
        // Of two ties on one side, that to a left or top edge wins. Here the later does.
        let mut candidates = [(opposite, opposite_name), (side, name)];
        if is_far(side, attributes.configuration().layout_direction) {
            candidates.reverse();
        }
        for (to, to_name) in candidates {
            if let Some(target) =
                target(attributes, &format!("app:layout_constraint{name}_to{to_name}Of"))
            {
                constraints = constraints.tie(side, target, to);
            }
        }
        if let Some(margin) = attributes.dimension(&format!("app:layout_goneMargin{name}")) {
            constraints = constraints.gone_margin(side, margin);
        }
        // Notes that the layout editor leaves for itself.
        attributes.ignore(&[&format!("app:layout_constraint{name}_creator")]);
    }
    constraints = read_baseline(attributes, constraints);
    if let Some(center) = attributes.id("app:layout_constraintCircle") {
        let radius = attributes.dimension("app:layout_constraintCircleRadius").unwrap_or_default();
        // AndroidX drops the sign of an angle.
        let degrees = attributes.float("app:layout_constraintCircleAngle").unwrap_or(0.0).abs();
        constraints = constraints.on_circle(center, radius, degrees % 360.0);
    }
    let expected = "a ratio such as 1.5, 16:9 or H,16:9";
    match attributes.parse("app:layout_constraintDimensionRatio", expected, ratio).flatten() {
        Some((factor, Some(follower))) => constraints = constraints.ratio_along(follower, factor),
        Some((ratio, None)) => constraints = constraints.ratio(ratio, None),
        None => {}
    }
    for &axis in attributes.choice("app:layout_wrapBehaviorInParent", &OVERHANGS).unwrap_or(&[]) {
        constraints = constraints.may_overhang(axis);
    }
    constraints = read_axis(attributes, constraints, Axis::Horizontal);
    read_axis(attributes, constraints, Axis::Vertical)
}

fn is_far(side: Side, direction: LayoutDirection) -> bool {
    let (_, on_the_right) = direction.to_left_right(Side::Start, Side::End);
    [Side::Right, Side::Bottom, on_the_right].contains(&side)
}

fn read_baseline(attributes: &Attributes, mut constraints: Constraints) -> Constraints {
    attributes.ignore(&["app:layout_constraintBaseline_creator"]);
    // The later tie wins.
    for (side, name) in
        [(Some(Side::Bottom), "Bottom"), (Some(Side::Top), "Top"), (None, "Baseline")]
    {
        let name = format!("app:layout_constraintBaseline_to{name}Of");
        if let Some(Target::Sibling(sibling)) = target(attributes, &name) {
            constraints = match side {
                Some(side) => constraints.tie_baseline(sibling, side),
                None => constraints.align_baseline(sibling),
            };
        }
    }
    let margin = attributes.dimension("app:layout_marginBaseline").unwrap_or_default();
    constraints.baseline_margin(margin, attributes.dimension("app:layout_goneMarginBaseline"))
}

fn read_axis(attributes: &Attributes, mut constraints: Constraints, axis: Axis) -> Constraints {
    let (direction, size) = axis.pick(("Horizontal", "Width"), ("Vertical", "Height"));
    let name = |noun, setting| format!("app:layout_constraint{noun}_{setting}");
    if let Some(bias) = attributes.float(&name(direction, "bias")) {
        constraints = constraints.bias(axis, bias);
    }
    if let Some(style) = attributes.choice(&name(direction, "chainStyle"), &CHAIN_STYLES) {
        constraints = constraints.chain_style(axis, style);
    }
    constraints = constraints.weightless(axis);
    if let Some(weight) = attributes.float(&name(direction, "weight")) {
        constraints = constraints.weight(axis, weight);
    }
    if let Some(min) = attributes.dimension_or(&name(size, "min"), &[("wrap", SizeLimit::Content)])
    {
        constraints = constraints.min(axis, min);
    }
    if let Some(max) = attributes.dimension_or(&name(size, "max"), &[("wrap", SizeLimit::Content)])
    {
        constraints = constraints.max(axis, max);
    }
    if attributes.boolean(&format!("app:layout_constrained{size}")) == Some(true) {
        constraints = constraints.constrained(axis);
    }
    let meanings = [
        ("spread", MatchConstraint::Spread),
        ("wrap", MatchConstraint::Wrap),
        ("percent", MatchConstraint::Percent(1.0)),
    ];
    let meaning = attributes.choice(&name(size, "default"), &meanings);
    let percent = attributes.float(&name(size, "percent")).map(MatchConstraint::Percent);
    constraints.match_constraint(axis, percent.or(meaning).unwrap_or_default())
}

fn target(attributes: &Attributes, name: &str) -> Option<Target> {
    if attributes.raw(name)?.text.trim() == "parent" {
        return Some(Target::Parent);
    }
    attributes.id(name).map(Target::Sibling)
}

/// Width over height, or else the side that follows and its length over the other's. Empty text is
/// no ratio.
fn ratio(text: &str) -> Option<Option<(f32, Option<Axis>)>> {
    if text.is_empty() {
        return Some(None);
    }
    let (follower, text) = match text.split_once(',') {
        Some(("W" | "w", rest)) => (Some(Axis::Horizontal), rest),
        Some(("H" | "h", rest)) => (Some(Axis::Vertical), rest),
        _ => (None, text),
    };
    let number = |text: &str| text.trim().parse::<f32>().ok().filter(|it| it.is_finite());
    let ratio = match text.split_once(':') {
        Some((width, height)) if follower == Some(Axis::Vertical) => {
            number(height)? / number(width)?
        }
        Some((width, height)) => number(width)? / number(height)?,
        None => number(text)?,
    };
    Some(Some((ratio, follower)))
}
