//! The title of a collapsing toolbar, between its large form and its small one.

use viewroot_core::{DrawCx, ViewState};
use viewroot_display_list::{Canvas, IRect, Point, Size};
use viewroot_style::{ColorRole, Design, Dimension, Gravity, StateColor, dp, sp};
use viewroot_text::{Ellipsize, LineAlign, TextBlock, TextStyle};

use crate::merge::merge;

/// How a [`CollapsingToolbarLayout`](super::CollapsingToolbarLayout)'s large title becomes its
/// small one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TitleCollapseMode {
    /// It shrinks as it moves into the toolbar: Material 2's way.
    Scale,
    /// It scrolls away and fades, and then the small one appears: Material 3's way.
    Fade,
}

/// The title at one end of its travel.
pub(super) struct TitleForm {
    pub(super) block: TextBlock,
    pub(super) color: StateColor,
    pub(super) gravity: Gravity,
    /// The size in each design, until the program gives its own.
    default_sizes: Option<[Dimension; 2]>,
    /// The block's corner, in the layout.
    origin: Point,
    /// The width that the block was laid out in.
    width: i32,
    is_cut: bool,
}

pub(super) struct Title {
    pub(super) expanded: TitleForm,
    pub(super) collapsed: TitleForm,
}

impl TitleForm {
    fn new(gravity: Gravity, default_sizes: [Dimension; 2]) -> Self {
        let mut style = TextStyle::default();
        style.max_lines = Some(1);
        style.ellipsize = Some(Ellipsize::End);
        style.include_font_padding = false;
        style.size = default_sizes[1];
        Self {
            block: TextBlock::new("", style),
            color: ColorRole::OnSurface.into(),
            gravity,
            default_sizes: Some(default_sizes),
            origin: Point::zero(),
            width: 0,
            is_cut: false,
        }
    }

    pub(super) fn restyle(&mut self, change: impl FnOnce(&mut TextStyle, &mut StateColor)) {
        let size = self.block.style().size;
        change(self.block.style_mut(), &mut self.color);
        if self.block.style().size != size {
            self.default_sizes = None;
        }
    }

    pub(super) fn merge(&mut self, old: &Self, new: &Self) {
        merge(self.block.style_mut(), old.block.style(), new.block.style());
        merge(&mut self.default_sizes, &old.default_sizes, &new.default_sizes);
        merge(&mut self.color, &old.color, &new.color);
        merge(&mut self.gravity, &old.gravity, &new.gravity);
    }

    /// Breaks the text into lines, and returns their height.
    pub(super) fn lay_out(&mut self, view: &ViewState, room: i32) -> i32 {
        if let Some([in_material2, in_material3]) = self.default_sizes {
            let is_material2 = view.context().theme.design() == Design::Material2;
            let size = if is_material2 { in_material2 } else { in_material3 };
            if self.block.style().size != size {
                self.block.style_mut().size = size;
            }
        }
        let natural = self.block.natural_width(view.context(), view.layout_direction());
        self.width = natural.min(room).max(0);
        self.is_cut = natural > room;
        self.block.layout(view.context(), view.layout_direction(), self.width).height
    }

    pub(super) fn place(&mut self, view: &ViewState, area: IRect) {
        let size = Size::new(self.width, self.lay_out(view, area.width()));
        self.origin = self.gravity.apply(size, area, view.layout_direction()).min.to_f32();
    }

    fn em(&self, view: &ViewState) -> f32 {
        view.context().px_exact(self.block.style().size).max(1.0)
    }

    /// Where the first line's baseline starts.
    fn anchor(&self, view: &ViewState) -> Point {
        let start = if view.layout_direction().is_rtl() { self.width } else { 0 };
        self.origin + Point::new(start as f32, self.block.baseline() as f32).to_vector()
    }
}

impl Title {
    pub(super) fn new() -> Self {
        Self {
            expanded: TitleForm::new(Gravity::START | Gravity::BOTTOM, [sp(34), sp(24)]),
            collapsed: TitleForm::new(Gravity::START | Gravity::CENTER_VERTICAL, [dp(20), sp(22)]),
        }
    }

    pub(super) fn text(&self) -> &str {
        self.expanded.block.text().as_str()
    }

    pub(super) fn set_text(&mut self, text: &str) {
        self.expanded.block.set_text(text);
        self.collapsed.block.set_text(text);
    }

    /// Draws the title on its way from one form, at a `fraction` of 0, to the other.
    pub(super) fn draw_scaled(&self, cx: &DrawCx, canvas: &mut dyn Canvas, fraction: f32) {
        let Self { expanded, collapsed } = self;
        let anchor = expanded.anchor(cx).lerp(collapsed.anchor(cx), fraction);
        // The size goes ahead of the place, so that the title is small before it meets the buttons.
        let shrunk = 1.0 - (1.0 - fraction).powi(2);
        let em = expanded.em(cx) * (1.0 - shrunk) + collapsed.em(cx) * shrunk;
        let color =
            cx.color(expanded.color.clone()).mix(cx.color(collapsed.color.clone()), fraction);

        // Forms that break differently fade into each other. Otherwise the nearer one will do.
        let differ = expanded.is_cut || collapsed.is_cut;
        let small = if differ { fraction } else { fraction.round() };
        for (form, opacity) in [(expanded, 1.0 - small), (collapsed, small)] {
            if opacity > 0.0 {
                let scale = em / form.em(cx);
                let corner = (form.origin - form.anchor(cx)).to_point();
                canvas.save();
                canvas.translate(anchor.x, anchor.y);
                canvas.scale(scale, scale);
                form.block.draw(canvas, corner, LineAlign::Start, color.faded(opacity));
                canvas.restore();
            }
        }
    }

    /// Draws the large form fading out, or the small one fading in, as `fade` goes from 0 to 1. The
    /// toolbar is `to_go` pixels above its last place.
    pub(super) fn draw_faded(&self, cx: &DrawCx, canvas: &mut dyn Canvas, fade: f32, to_go: i32) {
        let form = if fade < 0.5 { &self.expanded } else { &self.collapsed };
        let mut origin = form.origin;
        if fade >= 0.5 {
            origin.y -= to_go as f32;
        }
        let color = cx.color(form.color.clone()).faded((2.0 * fade - 1.0).abs());
        form.block.draw(canvas, origin, LineAlign::Start, color);
    }
}
