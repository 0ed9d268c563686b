//! What most programs need: `use viewroot::prelude::*`.

pub use viewroot_display_list::{
    Axis, Canvas, Color, IPoint, IRect, Insets, Interpolator, Paint, Point, Rect, Size, Vector,
    irect, rect,
};
pub use viewroot_ui_thread::widgets::{builders::*, *};
pub use viewroot_ui_thread::{
    Build, ColorRole, Configuration, Context, DrawCx, Element, Gravity, Id, IntoView, Key,
    KeyEvent, LayoutCx, MATCH_PARENT, MeasureCx, MeasureSpec, Measured, MotionAction, MotionEvent,
    PlainView, UpdateCx, View, ViewId, ViewRoot, Visibility, WRAP_CONTENT, Window, dp, px, sp,
};

pub use crate::{App, RenderPath, RendererControl, WindowControl};
