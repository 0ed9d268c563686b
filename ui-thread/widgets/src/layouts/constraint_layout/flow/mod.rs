//! A helper that ties its members into rows or columns.

mod lines;
mod ties;

pub(super) use lines::Arrangement;

use viewroot_core::{UpdateCx, View, Visibility};
use viewroot_display_list::Axis;
use viewroot_style::Dimension;

use super::{ChainStyle, group::share_visibility, helpers::owned};
use crate::layouts::{axis::PerAxis, set_and_request_layout};

/// What a [`Flow`] does when a line is full.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum FlowWrap {
    /// Keeps to one chain.
    #[default]
    None,
    /// Starts another chain.
    Chain,
    /// Starts another line of a table, whose rows and columns both line up.
    Aligned,
}

/// Where a member of a [`Flow`] goes across its line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum FlowAlign {
    /// At the top of a row, or the start of a column.
    Start,
    /// In the middle.
    #[default]
    Center,
    /// At the bottom of a row, or the end of a column.
    End,
    /// On the row's baseline. A member that has none is centred.
    Baseline,
}

/// The style and the bias of a chain.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Spacing {
    style: ChainStyle,
    bias: f32,
}

impl Spacing {
    fn new(style: ChainStyle, bias: f32) -> Self {
        Self { style, bias: if bias.is_finite() { bias } else { 0.5 } }
    }
}

#[derive(Clone, Copy, Debug)]
struct Settings {
    axis: Axis,
    wrap: FlowWrap,
    max_per_line: Option<usize>,
    align: FlowAlign,
    gaps: PerAxis<Dimension>,
    chains: PerAxis<Spacing>,
    first_line: Option<Spacing>,
    last_line: Option<Spacing>,
}

/// A child of a [`ConstraintLayout`](super::ConstraintLayout) that lays some of its siblings out in
/// lines, inside its own frame and padding. Their own ties count for nothing.
///
/// It is placed and sized as any other child is, and may have a background. Hiding it hides them.
#[derive(Clone, Debug)]
pub struct Flow {
    pub(super) members: Vec<String>,
    settings: Settings,
    shows_members: bool,
}

impl Flow {
    /// One spread row of the siblings with these names.
    pub fn new(members: impl IntoIterator<Item = impl Into<String>>) -> Self {
        let spread = Spacing::new(ChainStyle::Spread, 0.5);
        let settings = Settings {
            axis: Axis::Horizontal,
            wrap: FlowWrap::None,
            max_per_line: None,
            align: FlowAlign::Center,
            gaps: PerAxis::default(),
            chains: PerAxis::new(spread, spread),
            first_line: None,
            last_line: None,
        };
        Self { members: owned(members), settings, shows_members: false }
    }

    /// Sets the axis that lines follow.
    #[must_use]
    pub fn orientation(mut self, axis: Axis) -> Self {
        self.settings.axis = axis;
        self
    }

    /// Sets what happens when a line is full.
    #[must_use]
    pub fn wrap(mut self, wrap: FlowWrap) -> Self {
        self.settings.wrap = wrap;
        self
    }

    /// Sets how many members make a line full, whatever room is left.
    #[must_use]
    pub fn max_per_line(mut self, count: impl Into<Option<usize>>) -> Self {
        self.settings.max_per_line = count.into();
        self
    }

    /// Sets where a member goes across its line.
    #[must_use]
    pub fn align(mut self, align: FlowAlign) -> Self {
        self.settings.align = align;
        self
    }

    /// Sets the least gap between members, or lines, that follow each other along `axis`.
    #[must_use]
    pub fn gap(mut self, axis: Axis, gap: Dimension) -> Self {
        self.settings.gaps[axis] = gap;
        self
    }

    /// Sets the style of the chains along `axis`, and where they go if they are packed.
    #[must_use]
    pub fn chain_style(mut self, axis: Axis, style: ChainStyle, bias: f32) -> Self {
        self.settings.chains[axis] = Spacing::new(style, bias);
        self
    }

    /// Gives the first line a style and a bias of its own.
    #[must_use]
    pub fn first_line(mut self, style: ChainStyle, bias: f32) -> Self {
        self.settings.first_line = Some(Spacing::new(style, bias));
        self
    }

    /// Gives the last line a style and a bias of its own.
    #[must_use]
    pub fn last_line(mut self, style: ChainStyle, bias: f32) -> Self {
        self.settings.last_line = Some(Spacing::new(style, bias));
        self
    }

    /// Sets whether attaching the flow while it is visible shows its hidden members, as a
    /// [`Group`](super::Group) would. By default they stay hidden.
    #[must_use]
    pub fn shows_members(self, shows_members: bool) -> Self {
        Self { shows_members, ..self }
    }

    /// The names of the siblings that the flow lays out.
    pub fn members(&self) -> &[String] {
        &self.members
    }

    /// Replaces the siblings that the flow lays out.
    pub fn set_members(
        &mut self,
        cx: &mut UpdateCx,
        members: impl IntoIterator<Item = impl Into<String>>,
    ) {
        set_and_request_layout(cx, &mut self.members, owned(members));
    }

    /// Changes the axis that lines follow.
    pub fn set_orientation(&mut self, cx: &mut UpdateCx, axis: Axis) {
        set_and_request_layout(cx, &mut self.settings.axis, axis);
    }

    /// Changes what happens when a line is full.
    pub fn set_wrap(&mut self, cx: &mut UpdateCx, wrap: FlowWrap) {
        set_and_request_layout(cx, &mut self.settings.wrap, wrap);
    }

    /// Changes how many members make a line full, whatever room is left.
    pub fn set_max_per_line(&mut self, cx: &mut UpdateCx, count: Option<usize>) {
        set_and_request_layout(cx, &mut self.settings.max_per_line, count);
    }

    /// Changes where a member goes across its line.
    pub fn set_align(&mut self, cx: &mut UpdateCx, align: FlowAlign) {
        set_and_request_layout(cx, &mut self.settings.align, align);
    }

    /// Changes the least gap between members, or lines, that follow each other along `axis`.
    pub fn set_gap(&mut self, cx: &mut UpdateCx, axis: Axis, gap: Dimension) {
        set_and_request_layout(cx, &mut self.settings.gaps[axis], gap);
    }

    /// Changes the style of the chains along `axis`, and where they go if they are packed.
    pub fn set_chain_style(&mut self, cx: &mut UpdateCx, axis: Axis, style: ChainStyle, bias: f32) {
        set_and_request_layout(cx, &mut self.settings.chains[axis], Spacing::new(style, bias));
    }

    /// Changes the first line's own style and bias, or takes them away.
    pub fn set_first_line(&mut self, cx: &mut UpdateCx, spacing: Option<(ChainStyle, f32)>) {
        let spacing = spacing.map(|(style, bias)| Spacing::new(style, bias));
        set_and_request_layout(cx, &mut self.settings.first_line, spacing);
    }

    /// Changes the last line's own style and bias, or takes them away.
    pub fn set_last_line(&mut self, cx: &mut UpdateCx, spacing: Option<(ChainStyle, f32)>) {
        let spacing = spacing.map(|(style, bias)| Spacing::new(style, bias));
        set_and_request_layout(cx, &mut self.settings.last_line, spacing);
    }
}

impl View for Flow {
    fn on_attached(&mut self, cx: &mut UpdateCx) {
        if self.shows_members || cx.visibility() != Visibility::Visible {
            share_visibility(cx, &self.members);
        }
    }

    fn on_visibility_changed(&mut self, cx: &mut UpdateCx) {
        share_visibility(cx, &self.members);
    }
}
