//! Where the parts of a `TextInputLayout` go.
//!
//! The field fills the box, and keeps room inside itself for the icons, the prefix and the suffix,
//! which lie over it. So a click anywhere in the box reaches the field.

use viewroot_core::{
    ChildSize, Id, LayoutCx, MeasureCx, MeasureSpec, Measured, UpdateCx, ViewId, ViewState,
};
use viewroot_display_list::{Axis, IPoint, IRect, Insets, Size};
use viewroot_style::{Gravity, dp};
use viewroot_text::{LineAlign, TextBlock, TextStyle};

use super::{BoxBackgroundMode, TextInputLayout, field, sync::caption_font};
use crate::{
    material::parts::one_line,
    text::{EditText, TextWidget},
};

/// What the last layout settled, for drawing.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Geometry {
    pub(super) field: IRect,
    pub(super) resting_label: IRect,
    pub(super) floating_label: IRect,
    pub(super) placeholder: IRect,
    /// The size of the floating label's font over that of the resting one's.
    pub(super) label_scale: f32,
}

/// What lies over one end of the field, as distances from that end.
#[derive(Clone, Copy)]
struct End {
    icon: Option<ViewId>,
    affix: Option<ViewId>,
    padding: i32,
    /// Past the padding and the icon.
    to_affix: i32,
    /// Past the prefix or suffix too.
    to_text: i32,
}

impl End {
    /// The children must have been measured.
    fn new(cx: &MeasureCx, padding: i32, icon: Option<ViewId>, affix: Option<ViewId>) -> Self {
        let room = |id, gap| cx.child(id).measured().size.width + cx.px(dp(gap));
        let to_affix = icon.map_or(padding, |icon| room(icon, 4).max(padding));
        let to_text = to_affix + affix.map_or(0, |affix| room(affix, 2));
        Self { icon, affix, padding, to_affix, to_text }
    }
}

impl TextInputLayout {
    pub(super) fn measure(
        &mut self,
        cx: &mut MeasureCx,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        cx.edit_children(|cx| self.prepare(cx));
        let padding = cx.padding();
        let mut used = self.measure_label_room(cx);
        let mut widest = 0;
        let mut baseline = None;

        let field = self.children.field.filter(|&id| !cx.child(id).is_gone());
        self.measure_ends(cx);
        if let Some(id) = field {
            let margins = cx.child(id).margins();
            let size = cx.measure_child_with_margins(id, width, height, Size::new(0, used)).size;
            widest = size.width + margins.horizontal();
        }
        for id in self.other_children(cx) {
            let size = cx.measure_child_with_margins(id, width, height, Size::zero()).size;
            widest = widest.max(size.width + cx.child(id).margins().horizontal());
        }
        let least = cx.suggested_minimum();
        let own_width = width.resolve((widest + padding.horizontal()).max(least.width));
        let inner_width = (own_width - padding.horizontal()).max(0);

        let captions = self.measure_captions(cx, inner_width);
        if let Some(id) = field {
            let margins = cx.child(id).margins();
            let taken = padding.vertical() + used + captions + margins.vertical();
            let measured = self.measure_field(cx, id, inner_width, height, taken);
            baseline = measured.baseline.map(|own| padding.top + used + margins.top + own);
            used += measured.size.height + margins.vertical();
        }
        used += captions;
        for id in self.other_children(cx) {
            let exact = MeasureSpec::exactly(own_width);
            let size = cx.measure_child_with_margins(id, exact, height, Size::new(0, used)).size;
            used += size.height + cx.child(id).margins().vertical();
        }
        let own_height = height.resolve((used + padding.vertical()).max(least.height));
        Measured::new(own_width, own_height).with_baseline(baseline)
    }

    /// Takes in a new field, and gives the labels their text and fonts.
    fn prepare(&mut self, cx: &mut UpdateCx) {
        if self.adopt_field(cx) {
            self.sync_all(cx);
        }
        let ui = &*cx.ui();
        let field = self.children.field.and_then(|id| field::get(ui, id));
        let field_font = field.map(|field| field.label().block().style().clone());
        let field_font = field_font.unwrap_or_default();

        let label = self.label().to_owned();
        let floating_font = self.style.floating_hint.font_or(caption_font());
        let placeholder_font = self.style.placeholder.font_or(field_font.clone());
        let changes = [
            put(&mut self.resting_label, &label, field_font),
            put(&mut self.ruler, "", floating_font.clone()),
            put(&mut self.floating_label, &label, floating_font),
            put(&mut self.placeholder, &self.placeholder_text, placeholder_font),
        ];
        if changes.contains(&true) {
            self.geometry = Geometry::default();
        }
    }

    /// How much room the floating label needs above the field.
    fn measure_label_room(&mut self, view: &ViewState) -> i32 {
        if !self.style.hint_enabled {
            return 0;
        }
        let (context, direction) = (view.context(), view.layout_direction());
        self.ruler.break_lines(context, direction, 0);
        let ascent = self.ruler.baseline();
        match self.style.box_mode {
            BoxBackgroundMode::Outline => ascent / 2,
            BoxBackgroundMode::Filled => 0,
            BoxBackgroundMode::None => ascent,
        }
    }

    /// Measures what lies over the field, and has the field keep its text clear of that.
    fn measure_ends(&self, cx: &mut MeasureCx) {
        let ends = self.ends(cx);
        for id in ends.iter().flat_map(|end| [end.icon, end.affix]).flatten() {
            cx.measure_child(id, MeasureSpec::UNSPECIFIED, MeasureSpec::UNSPECIFIED);
        }
        let Some(id) = self.children.field else { return };
        let [left, right] = self.ends(cx);
        let around = Insets::new(0, right.to_text - right.padding, 0, left.to_text - left.padding);
        let icon_heights = [left.icon, right.icon].into_iter().flatten();
        let tallest = icon_heights.map(|icon| cx.child(icon).measured().size.height).max();
        let height = (tallest.unwrap_or(0) - cx.child(id).padding().vertical()).max(0);
        cx.edit_children(|cx| {
            let is_stale = |field: &EditText| field.label().reserved() != (around, height);
            if field::get(cx.ui(), id).is_some_and(is_stale) {
                field::update(cx.ui(), id, |field, cx| {
                    field.label_mut().reserve(around, height);
                    field.label_mut().changed(cx);
                });
            }
        });
    }

    /// The left end of the field, and the right.
    fn ends(&self, cx: &MeasureCx) -> [End; 2] {
        let padding = self.field_padding(cx);
        let children = &self.children;
        let direction = cx.layout_direction();
        let icons = direction.to_left_right(children.start_icon, children.end_icon);
        let affixes = direction.to_left_right(children.prefix, children.suffix);
        [
            End::new(cx, padding.left, icons.0.map(Id::id), affixes.0.map(Id::id)),
            End::new(cx, padding.right, icons.1.map(Id::id), affixes.1.map(Id::id)),
        ]
    }

    fn field_padding(&self, cx: &MeasureCx) -> Insets {
        self.children.field.map_or(Insets::zero(), |id| cx.child(id).padding())
    }

    fn measure_field(
        &self,
        cx: &mut MeasureCx,
        id: ViewId,
        inner_width: i32,
        height: MeasureSpec,
        taken: i32,
    ) -> Measured {
        let field = cx.child(id);
        let margins = field.margins().horizontal();
        let width = MeasureSpec::exactly(inner_width)
            .for_child(margins, field.asked_size(Axis::Horizontal));
        let asked = field.asked_size(Axis::Vertical);
        let fills = self.style.restyles_field && height.is_exact();
        let asked =
            if fills && asked == ChildSize::WrapContent { ChildSize::MatchParent } else { asked };
        cx.measure_child(id, width, height.for_child(taken, asked))
    }

    /// Returns the height of the line under the box.
    fn measure_captions(&self, cx: &mut MeasureCx, inner_width: i32) -> i32 {
        let mut room = (inner_width - self.field_padding(cx).horizontal()).max(0);
        let mut height = None;
        if let Some(counter) = self.children.counter {
            let width = MeasureSpec::at_most(room);
            let size = cx.measure_child(counter.id(), width, MeasureSpec::UNSPECIFIED).size;
            room = (room - size.width - cx.px(dp(16))).max(0);
            height = Some(size.height);
        }
        if let Some(caption) = self.children.caption {
            let width = MeasureSpec::exactly(room);
            let size = cx.measure_child(caption.id(), width, MeasureSpec::UNSPECIFIED).size;
            height = height.max(Some(size.height));
        }
        height.map_or(0, |height| height + cx.px(dp(4)))
    }

    fn other_children(&self, cx: &MeasureCx) -> Vec<ViewId> {
        let is_other = |&id: &ViewId| !self.children.contains(id) && !cx.child(id).is_gone();
        cx.children().into_iter().filter(is_other).collect()
    }

    pub(super) fn layout(&mut self, cx: &mut LayoutCx) {
        let content = cx.content_bounds();
        let label_room = self.measure_label_room(cx);
        let mut top = content.min.y + label_room;
        let mut field =
            IRect::new(IPoint::new(content.min.x, top), IPoint::new(content.max.x, top));
        if let Some(id) = self.children.field.filter(|&id| !cx.child(id).is_gone()) {
            field = place_in_column(cx, id, &mut top);
        }
        let baseline = self.children.field.and_then(|id| cx.child(id).measured().baseline);
        let baseline = field.min.y + baseline.unwrap_or(0);
        let ends = self.ends(cx);
        place_ends(cx, ends, field, baseline);
        top = self.place_captions(cx, top);
        for id in self.other_children(cx) {
            place_in_column(cx, id, &mut top);
        }

        let geometry = self.place_labels(cx, ends, field, baseline, label_room);
        if geometry != self.geometry {
            self.geometry = geometry;
            cx.invalidate();
        }
    }

    /// Returns where the line under the box ends.
    fn place_captions(&self, cx: &mut LayoutCx, top: i32) -> i32 {
        let padding = self.field_padding(cx);
        let mut line = cx.content_bounds();
        line.min.x += padding.left;
        line.max.x -= padding.right;
        line.min.y = top + cx.px(dp(4));
        let mut bottom = top;
        let parts =
            [(self.children.caption, Gravity::START), (self.children.counter, Gravity::END)];
        for (id, side) in parts {
            let Some(id) = id.map(Id::id) else { continue };
            let size = cx.child(id).measured().size;
            let frame = (side | Gravity::TOP).apply(size, line, cx.layout_direction());
            cx.layout_child(id, frame);
            bottom = bottom.max(frame.max.y);
        }
        bottom
    }

    fn place_labels(
        &mut self,
        cx: &mut LayoutCx,
        [left, right]: [End; 2],
        field: IRect,
        baseline: i32,
        label_room: i32,
    ) -> Geometry {
        let (align, min_lines) = cx
            .edit_children(|cx| {
                let ui = &*cx.ui();
                let id = self.children.field?;
                let label = field::get(ui, id)?.label();
                Some((label.line_align(ui.view(id)?), label.text_box().min_lines))
            })
            .unwrap_or_default();
        let place = |block: &mut TextBlock, from_left: i32, from_right: i32| {
            fit_between(cx, block, field.min.x + from_left, field.max.x - from_right, align)
        };
        let mode = self.style.box_mode;

        let resting = place(&mut self.resting_label, left.to_affix, right.to_affix);
        let resting_top = if mode == BoxBackgroundMode::Filled && min_lines <= 1 {
            field.center().y - resting.height() / 2
        } else {
            baseline - self.resting_label.baseline()
        };
        let floating = match mode {
            BoxBackgroundMode::Outline => {
                place(&mut self.floating_label, left.padding, right.padding)
            }
            _ => place(&mut self.floating_label, left.to_affix, right.to_affix),
        };
        let floating_top = match mode {
            BoxBackgroundMode::Filled => field.min.y + self.style.label_inset(cx),
            _ => field.min.y - label_room,
        };
        let placeholder = place(&mut self.placeholder, left.to_text, right.to_text);
        let placeholder_top = baseline - self.placeholder.baseline();

        let size = |block: &TextBlock| cx.context().px_exact(block.style().size).max(1.0);
        Geometry {
            field,
            resting_label: resting.translate((0, resting_top).into()),
            floating_label: floating.translate((0, floating_top).into()),
            placeholder: placeholder.translate((0, placeholder_top).into()),
            label_scale: size(&self.floating_label) / size(&self.resting_label),
        }
    }
}

/// Gives a block one line of text, and returns whether that changed it.
fn put(block: &mut TextBlock, text: &str, font: TextStyle) -> bool {
    let mut font = one_line(font);
    font.include_font_padding = false;
    font.max_lines = None;
    let changes = block.text().as_str() != text || *block.style() != font;
    if changes {
        *block = TextBlock::new(text, font);
    }
    changes
}

/// Lays a block out between two sides, and returns its bounds with their top at zero.
fn fit_between(
    view: &ViewState,
    block: &mut TextBlock,
    left: i32,
    right: i32,
    align: LineAlign,
) -> IRect {
    let size = block.layout(view.context(), view.layout_direction(), right - left);
    let side = match align {
        LineAlign::Left => Gravity::LEFT,
        LineAlign::Right => Gravity::RIGHT,
        LineAlign::Center => Gravity::CENTER_HORIZONTAL,
        LineAlign::End => Gravity::END,
        _ => Gravity::START,
    };
    let room = IRect::new(IPoint::new(left, 0), IPoint::new(right, size.height));
    (side | Gravity::TOP).apply(size, room, view.layout_direction())
}

/// Places a child below `top`, and moves `top` past it.
fn place_in_column(cx: &mut LayoutCx, id: ViewId, top: &mut i32) -> IRect {
    let child = cx.child(id);
    let margins = child.margins();
    let mut room = cx.content_bounds();
    room.min.x += margins.left;
    room.max.x -= margins.right;
    room.min.y = *top + margins.top;
    let frame =
        (Gravity::START | Gravity::TOP).apply(child.measured().size, room, cx.layout_direction());
    cx.layout_child(id, frame);
    *top = frame.max.y + margins.bottom;
    frame
}

fn place_ends(cx: &mut LayoutCx, ends: [End; 2], field: IRect, baseline: i32) {
    for (end, is_left) in ends.into_iter().zip([true, false]) {
        let left_of = |distance: i32, width: i32| {
            if is_left { field.min.x + distance } else { field.max.x - distance - width }
        };
        if let Some(icon) = end.icon {
            let size = cx.child(icon).measured().size;
            cx.place_child(icon, left_of(0, size.width), field.center().y - size.height / 2);
        }
        if let Some(affix) = end.affix {
            let measured = cx.child(affix).measured();
            let top = baseline - measured.baseline.unwrap_or(0);
            cx.place_child(affix, left_of(end.to_affix, measured.size.width), top);
        }
    }
}
