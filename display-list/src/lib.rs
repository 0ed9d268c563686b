//! The vocabulary that viewroot's two threads share.
//!
//! The UI thread draws each view onto a [`Canvas`]. On the threaded paths that canvas is a
//! [`Recorder`], and the result is an immutable [`DisplayList`]. A list and its
//! [`RenderProperties`] make a [`RenderNode`], and the changes to the nodes since last time make a
//! [`Frame`], which a [`Renderer`] carries to the render thread.
//!
//! ```
//! # mod viewroot { pub use viewroot_display_list as graphics; }
//! use viewroot::graphics::{Canvas, Color, Paint, Recorder, rect};
//!
//! let mut recorder = Recorder::new();
//! recorder.draw_rect(rect(0.0, 0.0, 40.0, 20.0), &Paint::fill(Color::RED));
//! let list = recorder.finish();
//!
//! assert_eq!(list.to_string(), "content\n  rect [0, 0, 40, 20] fill #ffff0000\n");
//! ```
//!
//! Everything here but a [`BufferQueue`] and a [`Clock`] is plain data, or a pure function of data and time. That is
//! what lets both threads work out the same animation without sharing anything, and lets a
//! [`Capture`] save frames for a [`CaptureReader`] to give back.
//!
//! # How a node is drawn
//!
//! Every path draws a visible node in these steps, which [`RenderProperties`] controls:
//!
//! 1. Move into its coordinates: [`RenderProperties::to_parent`].
//! 2. Clip: [`RenderProperties::clip`], then [`RenderProperties::outline_clip`].
//! 3. Begin a group for its alpha or its layer.
//! 4. [`Section::Background`], unless it is projected. Then, on a projection receiver, the
//!    projected backgrounds below it.
//! 5. Inside the [fading edges](Scrolling::fades) and moved by the scroll offset:
//!    [`Section::Content`], the [children](Children::nodes), [`Section::AboveChildren`].
//! 6. Moved by the scroll offset: [`Section::Overlay`] and the [overlay nodes](Children::overlay).
//! 7. [Scrollbars](Scrolling::draw_bars), then [`Section::Foreground`].
//!
//! A node with a [`RenderEffect`] takes steps 4 to 7 in a transparent layer of its own size. The
//! effect is applied to that layer, in the node's own pixels. The result, which covers
//! [`RenderEffect::output_bounds`], is drawn with the transform, clips and alpha of steps 1 to 3.
//!
//! Children are drawn in a stable order of [`RenderProperties::z`]. For each run of equal Z the
//! [shadows](RenderProperties::shadow) come first, so that neighbours do not shade each other. A
//! shadow is drawn after step 1: its caster's clip, group and effect do not apply to it.

#![forbid(unsafe_code)]

mod animated;
mod animation;
mod blend_mode;
mod buffer_queue;
mod canvas;
mod capture;
mod color;
mod effect;
mod fling;
mod frame;
mod geometry;
mod glyphs;
mod image;
mod interpolator;
mod list;
mod node;
mod node_id;
mod op;
mod paint;
mod print;
mod properties;
mod recorder;
mod renderer;
mod report;
mod scrolling;
mod shader;
mod shadow;
mod shape;
mod stroke;
mod text_shadow;
mod time;
mod transform;
mod variants;
mod vsync;
mod waker;

pub use animated::{AnimatedDrawing, Ripple, Spinner, SweepingBar};
pub use animation::{AnimatedProperty, Animation, Curve, Repeat, Timing};
pub use blend_mode::BlendMode;
pub use buffer_queue::BufferQueue;
pub use canvas::{Canvas, ImmediateCanvas};
pub use capture::{
    Capture, CaptureEntry, CaptureError, CaptureReader, CaptureWriter, CapturingRenderer,
};
pub use color::Color;
pub use effect::{EdgeTreatment, RenderEffect, blur_sigma};
pub use fling::Fling;
pub use frame::{Frame, FrameId, UiTimes};
pub use geometry::{
    Axis, EVERYWHERE, IPoint, IRect, Insets, Point, Rect, Size, Vector, irect, is_finite, rect,
    round_out,
};
pub use glyphs::{Font, FontId, Glyph, GlyphRun, GlyphStyle};
pub use image::{Image, ImageError, ImageId, WeakImage, check_pixel_size};
pub use interpolator::Interpolator;
pub use list::{Children, DisplayList, RecordedOp, Section};
pub use node::{NodeChange, RenderNode};
pub use node_id::NodeId;
pub use op::Op;
pub use paint::{ColorFilter, Paint};
pub use properties::{LayerType, NodeTransform, Outline, RenderProperties};
pub use recorder::Recorder;
pub use renderer::{DirectSurface, Output, RenderError, RenderEvent, Renderer};
pub use report::{FrameReport, RenderTimes, RenderWork};
pub use scrolling::{Fade, ScrollAxis, ScrollLimits, ScrollbarBounds, ScrollbarStyle, Scrolling};
pub use shader::{Gradient, GradientShape, Shader, TileMode};
pub use shadow::{Shadow, ShadowLayer};
pub use shape::{FillRule, Path, RoundRect, Shape};
pub use stroke::{Cap, Dash, Join, Stroke};
pub use text_shadow::TextShadow;
pub use time::{Clock, Timestamp};
pub use transform::Transform;
#[doc(hidden)]
pub use variants::Variants;
#[doc(hidden)]
pub use vsync::{Serial, Vsync, VsyncSource};
pub use waker::Waker;

/// The crate whose Bézier paths a [`Path`] is made from.
pub use kurbo;
