//! The views that come with viewroot. They use only what any program's own view can.

#![forbid(unsafe_code)]

mod axis;
mod button;
mod checkable;
mod constraint_layout;
mod edit_text;
mod frame_layout;
mod grid_layout;
mod image_view;
mod label;
mod linear_layout;
mod list;
mod progress_bar;
mod relative_layout;
mod scroll_input;
mod scroll_view;
mod seek_bar;
mod siblings;
mod side;
mod space;
mod surface_view;
mod table_layout;
mod text_view;
mod toolbar;
mod view_stub;

pub use button::{Button, ButtonLook};
pub use checkable::{
    CheckBox, CompoundButton, Dot, Mark, RadioButton, RadioGroup, Slider, Switch, Tick,
    ToggleButton,
};
pub use constraint_layout::{
    Barrier, ChainStyle, ConstraintLayout, Constraints, Group, GuidePosition, Guideline,
    MatchConstraint, SizeLimit, Target,
};
pub use edit_text::{EditText, FieldLook};
pub use frame_layout::FrameLayout;
pub use grid_layout::{GridCell, GridLayout};
pub use image_view::{ImageView, ScaleType};
pub use label::{CompoundDrawables, Label, TextAlignment, TextBox, TextWidget, TextWidth};
pub use linear_layout::{LinearLayout, ShowDividers};
pub use list::{Adapter, ListView, Row, ViewType};
pub use progress_bar::ProgressBar;
pub use relative_layout::{RelativeLayout, RelativeRules};
pub use scroll_input::ScrollInput;
pub use scroll_view::{HorizontalScrollView, ScrollContainer, ScrollView};
pub use seek_bar::SeekBar;
pub use side::Side;
pub use space::Space;
pub use surface_view::{SurfaceGone, SurfaceProducer, SurfaceView};
pub use table_layout::{Columns, TableCell, TableLayout, TableRow};
pub use text_view::TextView;
pub use toolbar::{NavigationButton, Toolbar};
pub use view_stub::ViewStub;
