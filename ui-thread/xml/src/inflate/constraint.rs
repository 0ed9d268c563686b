//! `<ConstraintLayout>`, `<Guideline>`, `<Barrier>` and `<Group>`.

use viewroot_core::{LayoutParams, Length, Visibility};
use viewroot_display_list::Axis;
use viewroot_style::{dp, px, sp};
use viewroot_widgets::{
    Barrier, ChainStyle, ConstraintLayout, Constraints, Group, GuidePosition, Guideline,
    MatchConstraint, Side, SizeLimit, Target,
};

use super::{Tag, linear::ORIENTATIONS};
use crate::resources::Attributes;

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

pub(super) fn constraint_layout() -> Tag {
    Tag::new(|cx| {
        cx.ignore(&["orientation", "gravity", "app:layout_optimizationLevel"]);
        ConstraintLayout::new().max_size(cx.dimension("maxWidth"), cx.dimension("maxHeight"))
    })
    .child_params(|attributes, params| params.set_extra(read_constraints(attributes, params)))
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
    Tag::new(|cx| Group::new(members(cx)))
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

fn read_constraints(attributes: &Attributes, params: &LayoutParams) -> Constraints {
    let mut constraints = Constraints::new();
    for (side, name, opposite, opposite_name) in SIDES {
        // The later tie wins, which is the one to the same side.
        for (to, to_name) in [(opposite, opposite_name), (side, name)] {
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
    if let Some(Target::Sibling(name)) =
        target(attributes, "app:layout_constraintBaseline_toBaselineOf")
    {
        constraints = constraints.align_baseline(name);
    }
    if let Some(center) = attributes.id("app:layout_constraintCircle") {
        let radius = attributes.dimension("app:layout_constraintCircleRadius").unwrap_or_default();
        constraints = constraints.on_circle(
            center,
            radius,
            attributes.float("app:layout_constraintCircleAngle").unwrap_or(0.0),
        );
    }
    let expected = "a ratio such as 1.5, 16:9 or H,16:9";
    if let Some(Some((ratio, follower))) =
        attributes.parse("app:layout_constraintDimensionRatio", expected, ratio)
    {
        // AndroidX turns the ratio over if the side that it names is not the one that can follow.
        let is_zero = |axis: Axis| {
            let length = axis.pick(params.width, params.height);
            [px(0), dp(0), sp(0)].map(Length::from).contains(&length)
        };
        let turned = follower.is_some_and(|axis| !is_zero(axis));
        constraints = constraints.ratio(if turned { ratio.recip() } else { ratio }, follower);
    }
    constraints = read_axis(attributes, constraints, Axis::Horizontal);
    read_axis(attributes, constraints, Axis::Vertical)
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

/// Width over height, and the side that follows. Empty text is no ratio.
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
        Some((width, height)) => number(width)? / number(height)?,
        // A lone number is the follower over the other side.
        None if follower == Some(Axis::Vertical) => number(text)?.recip(),
        None => number(text)?,
    };
    Some(Some((ratio, follower)))
}
