//! The text of a widget: how it is measured, placed and drawn, by the rules of Android's `TextView`.
//!
//! # Invariant
//! A label that has been changed measures and draws exactly as a new one would, and asks for layout
//! only if a measurement that it gave its parent is no longer true. `tests/ui/text_view.rs` checks both.

mod auto_size;
mod icons;
mod measure;
mod results;
mod text_box;
mod widget;

pub use auto_size::AutoSize;
pub use icons::CompoundDrawables;
pub use text_box::{TextAlignment, TextBox, TextWidth};
pub use widget::TextWidget;

use std::ops::Range;

use auto_size::Fitting;
use icons::ReservedSpace;
use results::MeasureResults;
use viewroot_core::{UpdateCx, ViewState};
use viewroot_display_list::{Canvas, IPoint, IRect, Insets, Size, TextShadow, round_out};
use viewroot_style::{ColorRole, StateColor};
use viewroot_text::{LineAlign, Text, TextBlock, TextStyle};

/// Text with a colour, a hint and drawables around it: the part that all text widgets have.
///
/// A view that holds one passes its `on_measure`, `on_layout`, `on_draw` and `on_state_changed` to
/// it, and implements [`TextWidget`] to get the builders and setters.
#[derive(Clone, Debug)]
pub struct Label {
    block: TextBlock,
    color: StateColor,
    text_box: TextBox,
    extras: Option<Box<Extras>>,
    results: MeasureResults,
}

/// What most labels do without.
#[derive(Clone, Debug, Default)]
struct Extras {
    hint: Option<TextBlock>,
    hint_color: Option<StateColor>,
    link_color: Option<StateColor>,
    fitting: Option<Fitting>,
    shadow: Option<TextShadow>,
    drawables: CompoundDrawables,
    /// Room that the widget keeps for itself, as for a tick box.
    reserved: ReservedSpace,
}

impl Label {
    /// A label in 14 sp, in the theme's colour for text.
    pub fn new(text: impl Into<Text>) -> Self {
        Self {
            block: TextBlock::new(text, TextStyle::default()),
            color: DEFAULT_COLOR.with(StateColor::clone),
            text_box: TextBox::default(),
            extras: None,
            results: MeasureResults::default(),
        }
    }

    /// An empty label whose text is all there to edit: see [`TextBlock::editable`].
    pub fn editable() -> Self {
        Self { block: TextBlock::default().editable(), ..Self::new("") }
    }

    /// The text, and its lines as they were last laid out.
    pub fn block(&self) -> &TextBlock {
        &self.block
    }

    /// What is shown while the text is empty.
    pub fn hint(&self) -> Option<&Text> {
        Some(self.hint_block()?.text())
    }

    /// The colour of the text.
    pub fn color(&self) -> &StateColor {
        &self.color
    }

    /// The colour of the hint.
    pub fn hint_color(&self) -> StateColor {
        let chosen = self.extras.as_ref().and_then(|extras| extras.hint_color.clone());
        chosen.unwrap_or_else(|| dimmed_when_disabled(ColorRole::OnSurfaceVariant))
    }

    /// Where the text goes, and the bounds on its size.
    pub fn text_box(&self) -> &TextBox {
        &self.text_box
    }

    /// The shadow under the text, if it has one.
    pub fn shadow(&self) -> Option<TextShadow> {
        self.extras.as_ref()?.shadow
    }

    /// Breaks the text into lines for the view's frame.
    pub fn layout(&mut self, view: &ViewState) {
        let area = self.text_area(view).size();
        self.fit_text_to(view, area);
        self.break_lines(view, area.width);
    }

    /// Draws the drawables, and the text or else the hint.
    pub fn draw(&self, view: &ViewState, canvas: &mut dyn Canvas) {
        self.draw_drawables(view, canvas);
        let area = self.text_area(view);
        let size = self.shown_block().size();
        // A clip is an op to record and compare, so text that fits goes without.
        let overflows = size.width > area.width() || size.height > area.height();
        if overflows {
            canvas.save();
            canvas.clip_rect(self.text_clip(view).to_f32());
        }
        self.draw_text(view, canvas, self.text_origin(view));
        if overflows {
            canvas.restore();
        }
    }

    /// Has the view drawn again if the label's look depends on its state.
    pub fn state_changed(&mut self, cx: &mut UpdateCx) {
        if self.extras.as_ref().is_some_and(|extras| extras.drawables.is_stateful()) {
            // Another state's drawable may have another size.
            self.changed(cx);
        } else if self.shown_color().is_stateful()
            || self.link_color().is_some_and(|color| color.is_stateful())
        {
            cx.invalidate();
        }
    }

    /// Keeps room beside the text for something that the widget draws itself, and makes the text's
    /// box at least `height` tall. Call it before each [`measure`](Self::measure).
    pub fn reserve(&mut self, around: Insets, height: i32) {
        self.extras_mut().reserved = ReservedSpace { around, least: Size::new(0, height) };
    }

    /// The room and the height that were last [reserved](Self::reserve).
    pub fn reserved(&self) -> (Insets, i32) {
        let reserved =
            self.extras.as_ref().map(|extras| extras.reserved.clone()).unwrap_or_default();
        (reserved.around, reserved.least.height)
    }

    /// Replaces the text and asks for no work: for a builder, or before [`changed`](Self::changed).
    pub fn put_text(&mut self, text: impl Into<Text>) {
        self.block.set_text(text);
    }

    /// Replaces some bytes of the text, as [`put_text`](Self::put_text) does all of them.
    pub(super) fn splice_text(&mut self, bytes: Range<usize>, with: Text) {
        self.block.replace_range(bytes, with);
    }

    /// The part of the view that is left for the text, inside the padding and the drawables.
    pub fn text_area(&self, view: &ViewState) -> IRect {
        shrunk(IRect::from_size(view.size()), self.space_around_text(view).around)
    }

    /// The rectangle that text which overflows is cut to. Lines that fit may put accents in the
    /// padding, and there is room for a shadow.
    pub fn text_clip(&self, view: &ViewState) -> IRect {
        let mut clip = self.text_area(view);
        if self.shown_block().height() <= clip.height() || self.shown_block().line_count() == 1 {
            clip.min.y = 0;
            clip.max.y = view.size().height;
        }
        if let Some(TextShadow { radius, offset, .. }) = self.shadow() {
            let shadow = clip.to_f32().translate(offset).inflate(radius, radius);
            clip = clip.union(&round_out(shadow));
        }
        clip
    }

    /// The top left corner of the text when it is not scrolled.
    pub fn text_origin(&self, view: &ViewState) -> IPoint {
        let area = self.text_area(view);
        let offset = self.text_box.top_offset(area.height() - self.shown_block().height());
        IPoint::new(area.min.x, area.min.y + offset)
    }

    /// Where each line goes in the text's area.
    pub fn line_align(&self, view: &ViewState) -> LineAlign {
        self.text_box.line_align(view.layout_direction())
    }

    /// Draws only the text or the hint and its shadow, not clipped, with its top left corner at `origin`.
    pub fn draw_text(&self, view: &ViewState, canvas: &mut dyn Canvas, origin: IPoint) {
        self.draw_rows(view, canvas, origin, 0..view.size().height);
    }

    /// Draws as [`draw_text`](Self::draw_text) does, but only near some `rows` of the view.
    pub(super) fn draw_rows(
        &self,
        view: &ViewState,
        canvas: &mut dyn Canvas,
        origin: IPoint,
        rows: Range<i32>,
    ) {
        let rows = rows.start.saturating_sub(origin.y)..rows.end.saturating_sub(origin.y);
        let align = self.line_align(view);
        let color = view.color(self.shown_color());
        let block = self.shown_block();
        let origin = origin.to_f32();
        if let Some(shadow) = self.shadow() {
            block.draw_shadow_between(canvas, origin, align, color, rows.clone(), shadow);
        }
        let link_color = self.link_color().map_or(color, |link_color| view.color(link_color));
        block.draw_with_links(canvas, origin, align, color, link_color, rows);
    }

    fn extras_mut(&mut self) -> &mut Extras {
        self.extras.get_or_insert_default()
    }

    fn hint_block(&self) -> Option<&TextBlock> {
        self.extras.as_ref()?.hint.as_ref()
    }

    fn shown_hint(&self) -> Option<&TextBlock> {
        if self.block.is_empty() { self.hint_block() } else { None }
    }

    fn shown_block(&self) -> &TextBlock {
        self.shown_hint().unwrap_or(&self.block)
    }

    fn shown_color(&self) -> StateColor {
        if self.shown_hint().is_some() { self.hint_color() } else { self.color.clone() }
    }

    /// `None` if the text cannot have links.
    #[inline]
    fn link_color(&self) -> Option<StateColor> {
        if self.block.is_editable() || self.block.text().spans().is_empty() {
            return None;
        }
        let chosen = self.extras.as_ref().and_then(|extras| extras.link_color.clone());
        Some(chosen.unwrap_or_else(|| dimmed_when_disabled(ColorRole::Primary)))
    }

    fn store_hint(&mut self, hint: Text) {
        let style = self.block.style().clone();
        self.extras_mut().hint = (!hint.is_empty()).then(|| TextBlock::new(hint, style));
    }

    /// Returns whether that changed anything.
    fn store_shadow(&mut self, shadow: TextShadow) -> bool {
        let is_finite = shadow.radius.is_finite() && shadow.offset.is_finite();
        let shows = is_finite && shadow.radius > 0.0 && shadow.color.alpha() > 0;
        let shadow = shows.then_some(shadow);
        let changed = shadow != self.shadow();
        if changed {
            self.extras_mut().shadow = shadow;
        }
        changed
    }

    fn restyle(&mut self, edit: impl FnOnce(&mut TextStyle)) {
        self.restore_declared_size();
        edit(self.block.style_mut());
        self.note_declared_size();
        self.restyle_hint();
    }

    fn restyle_hint(&mut self) {
        if let Some(hint) = self.extras.as_mut().and_then(|extras| extras.hint.as_mut()) {
            hint.style_mut().clone_from(self.block.style());
        }
    }
}

thread_local! {
    /// Shared, so that a label costs no allocation for its colour.
    static DEFAULT_COLOR: StateColor = dimmed_when_disabled(ColorRole::OnSurface);
}

/// `color`, or Material's colour for disabled content.
pub(crate) fn dimmed_when_disabled(color: impl Into<StateColor>) -> StateColor {
    color.into().or_disabled(ColorRole::OnSurface.faded(0.38))
}

/// Unlike `inner_box`, this allows insets that are larger than the rectangle.
fn shrunk(outer: IRect, by: Insets) -> IRect {
    let min = IPoint::new(outer.min.x + by.left, outer.min.y + by.top);
    IRect::new(min, IPoint::new(outer.max.x - by.right, outer.max.y - by.bottom))
}
