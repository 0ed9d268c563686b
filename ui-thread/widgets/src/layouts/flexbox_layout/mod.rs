//! Children in lines that wrap, grow and shrink.
//!
//! The *main* axis is the one that a line follows, and lines are stacked along the *cross* axis.
//! The rules are those of Google's Flexbox library for Android, which differ a little from CSS's.
//! `tests/ui/conformance.rs` holds them to its frames.

mod line;
mod measure;
mod params;
mod place;

pub use params::{AlignContent, AlignItems, FlexDirection, FlexItem, FlexWrap, JustifyContent};

use line::{Child, Line};
use measure::Measuring;
use place::DividerPlace;
use viewroot_core::{
    DrawCx, LayoutCx, MeasureCx, MeasureSpec, Measured, UpdateCx, View, ViewState,
};
use viewroot_display_list::{Axis, Canvas};
use viewroot_style::drawable::Drawable;

use super::{
    ShowDividers,
    axis::PerAxis,
    linear_layout::{Dividers, Gaps},
    set_and_request_layout,
};

/// A container that puts its children in rows or columns, which may wrap. Each child's
/// [`FlexItem`] says how it grows or shrinks to fit its line.
///
/// ```
/// use viewroot::{Build, widgets::{FlexItem, FlexWrap, FlexboxLayout, TextView}};
///
/// let tags = FlexboxLayout::new()
///     .wrap(FlexWrap::Wrap)
///     .child(TextView::new("Lisbon"))
///     .child(TextView::new("Porto").layout_extra(FlexItem::new().grow(1.0)));
/// ```
#[derive(Clone, Debug, Default)]
pub struct FlexboxLayout {
    direction: FlexDirection,
    wrap: FlexWrap,
    justify_content: JustifyContent,
    align_items: AlignItems,
    align_content: AlignContent,
    max_lines: Option<usize>,
    /// By the axis along which they part things.
    dividers: PerAxis<Dividers>,

    // What measuring leaves for layout, and layout for drawing.
    children: Vec<Child>,
    lines: Vec<Line>,
    divider_places: Vec<DividerPlace>,
}

impl FlexboxLayout {
    /// A layout of one row.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the way that lines run.
    #[must_use]
    pub fn direction(self, direction: FlexDirection) -> Self {
        Self { direction, ..self }
    }

    /// Sets what happens when a line is full.
    #[must_use]
    pub fn wrap(self, wrap: FlexWrap) -> Self {
        Self { wrap, ..self }
    }

    /// Sets where the room that is left along a line goes.
    #[must_use]
    pub fn justify_content(self, justify_content: JustifyContent) -> Self {
        Self { justify_content, ..self }
    }

    /// Sets where a child goes across its line, unless its [`FlexItem`] says otherwise.
    #[must_use]
    pub fn align_items(self, align_items: AlignItems) -> Self {
        Self { align_items, ..self }
    }

    /// Sets where the room that the lines leave goes.
    #[must_use]
    pub fn align_content(self, align_content: AlignContent) -> Self {
        Self { align_content, ..self }
    }

    /// Sets how many lines there may be. The last takes all the children that remain.
    #[must_use]
    pub fn max_lines(self, max_lines: impl Into<Option<usize>>) -> Self {
        Self { max_lines: max_lines.into(), ..self }
    }

    /// Sets the divider between children or lines that follow each other along `axis`, and where it
    /// shows. It takes up its intrinsic size, so a transparent one makes a gap.
    #[must_use]
    pub fn divider(mut self, axis: Axis, divider: impl Into<Drawable>, show: ShowDividers) -> Self {
        self.dividers[axis].drawable = Some(divider.into());
        self.dividers[axis].show = show;
        self
    }

    /// The way that the layout's lines run.
    pub fn flex_direction(&self) -> FlexDirection {
        self.direction
    }

    /// What the layout does when a line is full.
    pub fn flex_wrap(&self) -> FlexWrap {
        self.wrap
    }

    /// How many lines the children took when the layout was last measured.
    pub fn line_count(&self) -> usize {
        self.lines.iter().filter(|line| !line.children.is_empty()).count()
    }

    /// Changes the way that lines run.
    pub fn set_direction(&mut self, cx: &mut UpdateCx, direction: FlexDirection) {
        set_and_request_layout(cx, &mut self.direction, direction);
    }

    /// Changes what happens when a line is full.
    pub fn set_wrap(&mut self, cx: &mut UpdateCx, wrap: FlexWrap) {
        set_and_request_layout(cx, &mut self.wrap, wrap);
    }

    /// Changes where the room that is left along a line goes.
    pub fn set_justify_content(&mut self, cx: &mut UpdateCx, justify_content: JustifyContent) {
        set_and_request_layout(cx, &mut self.justify_content, justify_content);
    }

    /// Changes where a child goes across its line, unless its [`FlexItem`] says otherwise.
    pub fn set_align_items(&mut self, cx: &mut UpdateCx, align_items: AlignItems) {
        set_and_request_layout(cx, &mut self.align_items, align_items);
    }

    /// Changes where the room that the lines leave goes.
    pub fn set_align_content(&mut self, cx: &mut UpdateCx, align_content: AlignContent) {
        set_and_request_layout(cx, &mut self.align_content, align_content);
    }

    /// Changes how many lines there may be.
    pub fn set_max_lines(&mut self, cx: &mut UpdateCx, max_lines: Option<usize>) {
        set_and_request_layout(cx, &mut self.max_lines, max_lines);
    }

    /// Changes the divider between children or lines that follow each other along `axis`, and where
    /// it shows.
    pub fn set_divider(
        &mut self,
        cx: &mut UpdateCx,
        axis: Axis,
        divider: Option<Drawable>,
        show: ShowDividers,
    ) {
        self.dividers[axis].drawable = divider;
        self.dividers[axis].show = show;
        cx.request_layout();
        cx.invalidate();
    }

    fn gaps(&self, view: &ViewState) -> PerAxis<Gaps> {
        PerAxis::from_fn(|axis| self.dividers[axis].gaps(view, axis))
    }

    fn alignment_of(&self, child: &Child) -> AlignItems {
        child.params.align_self.unwrap_or(self.align_items)
    }
}

impl View for FlexboxLayout {
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let mut measuring = Measuring::new(self, cx, PerAxis::new(w, h));
        let measured = measuring.run();
        let Measuring { children, lines, .. } = measuring;
        self.children = children;
        self.lines = lines;
        measured
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        let places = self.place(cx);
        if places != self.divider_places {
            self.divider_places = places;
            cx.invalidate();
        }
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        for place in &self.divider_places {
            if let Some(drawable) = &self.dividers[place.axis].drawable {
                drawable.draw(&cx.drawable_cx().with_bounds(place.bounds), canvas);
            }
        }
    }

    fn reads_weight(&self) -> bool {
        false
    }
}
