//! What a view's author can get wrong, and the words for it.

use crate::{
    protocol::{Measured, Stage, ViewId},
    view::{ViewTree, short_type_name},
};

/// Something that a view did, or left undone.
#[derive(Clone, Copy)]
pub(crate) enum Mistake {
    Unmeasured {
        child: ViewId,
    },
    Unplaced {
        child: ViewId,
    },
    /// Its cache holds an answer that `on_measure` no longer gives.
    StaleMeasurement {
        cached: Measured,
        fresh: Measured,
    },
    /// A child has extra layout params of a type that nothing has asked for.
    UnreadParams {
        child: ViewId,
        type_name: &'static str,
    },
    UnreadWeight {
        child: ViewId,
    },
    /// It measured or placed a view that is not inside it.
    NotADescendant {
        stage: Stage,
        other: ViewId,
    },
    /// From inside a pass, it changed a view that is not inside it.
    EditedOutside {
        stage: Stage,
        other: ViewId,
    },
    /// From inside a pass, it called a method that changes or drives the whole window.
    CalledWindow {
        stage: Stage,
        method: &'static str,
    },
}

impl Mistake {
    /// Names the view that made the mistake, and says what it should do.
    pub(super) fn message(self, tree: &ViewTree, culprit: ViewId) -> String {
        let culprit = tree.describe(culprit);
        let name = |id| tree.describe(id);
        match self {
            Self::Unmeasured { child } => format!(
                "{culprit} did not measure its child {}: its `on_measure` must call \
                 `measure_child` for each child that is not gone",
                name(child)
            ),
            Self::Unplaced { child } => format!(
                "{culprit} did not place its child {}: its `on_layout` must call `place_child` or \
                 `layout_child` for each child that is not gone",
                name(child)
            ),
            Self::StaleMeasurement { cached, fresh } => format!(
                "{culprit} now measures {}, but its cached measurement is {}: whatever changed it \
                 must call `request_layout`",
                describe_measured(fresh),
                describe_measured(cached)
            ),
            Self::UnreadParams { child, type_name } => format!(
                "{culprit} does not read the `{}` in the layout params of its child {}: they are \
                 for another kind of parent, or its passes must call `LayoutParams::extra`",
                short_type_name(type_name),
                name(child)
            ),
            Self::UnreadWeight { child } => format!(
                "{culprit} does not read the `weight` in the layout params of its child {}: it is \
                 for a parent such as `LinearLayout`",
                name(child)
            ),
            Self::NotADescendant { stage, other } => format!(
                "{culprit} called `{}` for {}, which is not inside it",
                if stage == Stage::Measure { "measure_child" } else { "layout_child" },
                name(other)
            ),
            Self::EditedOutside { stage, other } => format!(
                "{culprit} changed {} from `{}`, which may change only its own descendants: send \
                 the change with `post`",
                name(other),
                callback_name(stage)
            ),
            Self::CalledWindow { stage, method } => format!(
                "{culprit} called the window's `{method}` from `{}`, which may change only its own \
                 descendants: send the call with `post`",
                callback_name(stage)
            ),
        }
    }
}

fn callback_name(stage: Stage) -> &'static str {
    match stage {
        Stage::Measure => "on_measure",
        Stage::Layout => "on_layout",
        Stage::Draw => "on_draw",
    }
}

fn describe_measured(measured: Measured) -> String {
    let size = format!("{} x {}", measured.size.width, measured.size.height);
    match measured.baseline {
        Some(baseline) => format!("{size} with its baseline at {baseline}"),
        None => size,
    }
}
