//! Views that size and place their children.
//!
//! One import leads back to `controls`, whose `RadioGroup` is a [`LinearLayout`]: as in Android, a
//! gone `ImageView` is the only gone child that can lend a linear layout its baseline.

pub(crate) mod axis;
mod constraint_layout;
mod flexbox_layout;
mod frame_layout;
mod grid_layout;
mod linear_layout;
mod relative_layout;
mod siblings;
mod side;
mod space;
mod table_layout;
mod view_stub;

pub use constraint_layout::{
    Barrier, ChainStyle, ConstraintLayout, Constraints, Flow, FlowAlign, FlowWrap, Group,
    GuidePosition, Guideline, MatchConstraint, Optimization, SizeLimit, Target,
};
pub use flexbox_layout::{
    AlignContent, AlignItems, FlexDirection, FlexItem, FlexWrap, FlexboxLayout, JustifyContent,
};
pub use frame_layout::FrameLayout;
pub use grid_layout::{GridCell, GridLayout};
pub use linear_layout::{LinearLayout, ShowDividers};
pub use relative_layout::{RelativeLayout, RelativeRules};
pub use side::Side;
pub use space::Space;
pub use table_layout::{Columns, TableCell, TableLayout, TableRow};
pub use view_stub::ViewStub;

use viewroot_core::UpdateCx;

/// Changes a setting that measuring reads.
fn set_and_request_layout<T: PartialEq>(cx: &mut UpdateCx, setting: &mut T, value: T) {
    if *setting != value {
        *setting = value;
        cx.request_layout();
    }
}
