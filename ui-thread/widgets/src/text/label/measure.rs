//! A label's size, and whether a change has altered it.

use viewroot_core::{MeasureMode, MeasureSpec, Measured, UpdateCx, ViewState};
use viewroot_display_list::Size;
use viewroot_text::{Text, TextBlock};

use super::{Label, icons::ReservedSpace};

/// Breaking text of more bytes than this at a second width costs more than a layout would.
const LONG_TEXT: usize = 16 << 10;

impl Label {
    /// The size and baseline of a view that shows this label and nothing else.
    pub fn measure(
        &mut self,
        view: &ViewState,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        let measured = self.compute_size(view, width, height);
        self.results.record(width, height, measured);
        measured
    }

    /// Asks for the work that a change to the label needs: drawing, and layout too if the label
    /// would now measure differently.
    #[track_caller]
    pub fn changed(&mut self, cx: &mut UpdateCx) {
        let results = std::mem::take(&mut self.results);
        let mut can_check =
            !results.too_many && !results.given.is_empty() && !cx.is_layout_requested();
        if self.block.len() > LONG_TEXT {
            can_check &= results.given.iter().all(|old| old.measured.size.width == cx.size().width);
        }
        let still_true = can_check
            && results
                .given
                .iter()
                .all(|old| self.compute_size(cx, old.width, old.height) == old.measured);
        if still_true {
            self.results = results;
        } else {
            cx.request_layout();
        }
        // Layout may be held back, and there must be lines to draw meanwhile.
        if cx.is_laid_out() {
            self.layout(cx);
        }
        cx.invalidate();
    }

    /// Replaces the text, and returns whether the new differs.
    #[track_caller]
    pub(in crate::text) fn change_text(&mut self, cx: &mut UpdateCx, text: Text) -> bool {
        let differs = *self.block.text() != text;
        if differs {
            self.block.set_text(text);
            self.changed(cx);
        }
        differs
    }

    /// All that is around the text: padding, reserved room and drawables.
    pub(super) fn space_around_text(&self, view: &ViewState) -> ReservedSpace {
        let mut room = ReservedSpace::default();
        if let Some(extras) = &self.extras {
            room = extras.drawables.room(view);
            room.around += extras.reserved.around;
            room.least = room.least.max(extras.reserved.least);
        }
        room.around += view.padding();
        room
    }

    pub(super) fn break_lines(&mut self, view: &ViewState, width: i32) {
        for block in self.blocks_mut() {
            block.break_lines(view.context(), view.layout_direction(), width);
        }
    }

    fn blocks_mut(&mut self) -> impl Iterator<Item = &mut TextBlock> {
        let hint = self.extras.as_mut().and_then(|extras| extras.hint.as_mut());
        std::iter::once(&mut self.block).chain(hint)
    }

    fn compute_size(
        &mut self,
        view: &ViewState,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        if self.auto_size().is_some() {
            self.restore_declared_size();
            let frame = self.size_as_styled(view, width, height).size;
            let around = self.space_around_text(view).around;
            self.fit_text_to(view, frame - Size::new(around.horizontal(), around.vertical()));
        }
        self.size_as_styled(view, width, height)
    }

    fn size_as_styled(
        &mut self,
        view: &ViewState,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        let room = self.space_around_text(view);
        let width = fit(width, || self.wanted_width(view, &room));
        self.break_lines(view, width - room.around.horizontal());
        let height = fit(height, || self.wanted_height(view, &room));

        let spare = height - room.around.vertical() - self.block.height();
        let baseline = room.around.top + self.text_box.top_offset(spare) + self.block.baseline();
        Measured::from(Size::new(width, height)).with_baseline(baseline)
    }

    fn wanted_width(&mut self, view: &ViewState, room: &ReservedSpace) -> i32 {
        let context = view.context();
        let direction = view.layout_direction();
        let widths = self.blocks_mut().map(|block| block.natural_width(context, direction));
        let width = widths.fold(room.least.width, i32::max) + room.around.horizontal();
        let bounds = [self.text_box.min_width, self.text_box.max_width];
        let [least, most] = bounds.map(|bound| Some(bound?.px(context, self.block.line_height())));
        let width = width.min(most.unwrap_or(i32::MAX)).max(least.unwrap_or(0));
        width.max(view.suggested_minimum().width)
    }

    fn wanted_height(&self, view: &ViewState, room: &ReservedSpace) -> i32 {
        let most = self.text_box.max_height.map_or(i32::MAX, |most| view.px(most));
        let heights = std::iter::once(&self.block).chain(self.hint_block()).map(|block| {
            let lines = block.style().max_lines.unwrap_or(usize::MAX).max(1);
            let height = block.height_of_lines(lines).max(room.least.height);
            let missing = usize::from(self.text_box.min_lines).saturating_sub(block.line_count());
            let blank = block.line_height().saturating_mul(missing as i32);
            (height + room.around.vertical()).min(most).saturating_add(blank)
        });
        let least = self.text_box.min_height.map_or(0, |least| view.px(least));
        heights.fold(least.max(view.suggested_minimum().height), i32::max)
    }
}

/// `wanted` is not worked out when the spec leaves no choice.
fn fit(spec: MeasureSpec, wanted: impl FnOnce() -> i32) -> i32 {
    const LARGEST: i32 = 0x00ff_ffff;
    match spec.mode() {
        MeasureMode::Exactly => spec.size(),
        _ => spec.resolve(wanted().clamp(0, LARGEST)),
    }
}
