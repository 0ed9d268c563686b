//! Check boxes, bars, images, and other views with a look of their own.

mod checkable;
mod image_view;
mod progress_bar;
mod progress_drawable;
mod rating_bar;
mod seek_bar;
mod surface_view;
mod toolbar;
pub(crate) mod track_input;

pub use checkable::{
    CheckBox, CompoundButton, Dot, Mark, RadioButton, RadioGroup, Slider, Switch, Tick,
    ToggleButton,
};
pub use image_view::{ImageView, ScaleType};
pub use progress_bar::ProgressBar;
pub use progress_drawable::ProgressDrawable;
pub use rating_bar::RatingBar;
pub use seek_bar::SeekBar;
pub use surface_view::{SurfaceGone, SurfaceProducer, SurfaceView};
pub use toolbar::{NavigationButton, Toolbar};
