//! Measures a linear layout in up to three rounds.
//!
//! 1. Each child says how long it wants to be.
//! 2. The difference between their total and the layout's length is shared out by weight.
//! 3. If the layout's thickness came from its children, the `match_parent` ones are stretched to it.

use viewroot_core::{ChildSize, MeasureCx, MeasureSpec, Measured, TooSmall, ViewId, ViewState};
use viewroot_display_list::{Axis, Insets, Size};
use viewroot_style::{Align, Gravity, LayoutDirection};

use super::{Baselines, Cells, LinearLayout, dividers::Gaps};
use crate::{
    ImageView,
    layouts::axis::{Sides, extent, resolved_size, too_small},
};

/// What a child asks for, read from the arena at one go.
#[derive(Clone, Copy)]
struct ChildParams {
    main: ChildSize,
    cross: ChildSize,
    main_margins: i32,
    cross_margins: i32,
    weight: f32,
    gravity: Option<Gravity>,
}

impl ChildParams {
    /// Whether its whole length is its share of the spare space.
    #[inline]
    fn is_weight_only(&self) -> bool {
        self.weight > 0.0 && self.main == ChildSize::Px(0)
    }
}

/// One measuring of one layout. It is compiled once for rows and once for columns, so that its
/// loops never ask which they are in.
struct Measurer<'a, C, const ROW: bool> {
    layout: &'a LinearLayout,
    cells: &'a mut C,
    main: MeasureSpec,
    cross: MeasureSpec,
    padding: Insets,

    /// The children so far, with margins and dividers.
    length: i32,
    total_weight: f32,
    /// The lengths that round 1 gave to children that are sized by weight only, which round 2 takes back.
    weight_only_length: i32,
    /// Some child is waiting for round 2.
    skipped_measure: bool,
    longest: i32,
    /// The length before the child that lends the layout its baseline.
    before_baseline_child: i32,

    /// The thickest child, with its margins.
    thickest: i32,
    /// The thickest child, counting only the margins of a child that will be stretched.
    thickest_fixed: i32,
    all_match_parent: bool,
    any_match_parent: bool,
    baselines: Baselines,
    too_small: TooSmall,
}

impl LinearLayout {
    pub(crate) fn measure_cells(
        &mut self,
        cx: &mut MeasureCx,
        width: MeasureSpec,
        height: MeasureSpec,
        cells: &mut impl Cells,
    ) -> Measured {
        match self.axis {
            Axis::Horizontal => self.measure_along::<true>(cx, width, height, cells),
            Axis::Vertical => self.measure_along::<false>(cx, width, height, cells),
        }
    }

    fn measure_along<const ROW: bool>(
        &mut self,
        cx: &mut MeasureCx,
        width: MeasureSpec,
        height: MeasureSpec,
        cells: &mut impl Cells,
    ) -> Measured {
        let axis = self.axis;
        let minimum = cx.suggested_minimum();
        let (main, cross) = axis.pack(width, height);
        let mut measurer = Measurer::<_, ROW>::new(self, cells, main, cross, cx.padding());

        measurer.measure_children(cx);
        if measurer.uses_longest() {
            measurer.count_each_as_longest(cx);
        }
        let wanted_length = measurer.padded_length().max(extent(minimum, axis));
        if measurer.skipped_measure || measurer.total_weight > 0.0 {
            measurer.distribute_weights(cx, resolved_size(main, wanted_length));
        }
        let wanted_thickness = measurer.padded_thickness().max(extent(minimum, axis.cross()));
        if measurer.any_match_parent && !cross.is_exact() {
            measurer.stretch_match_parent(cx, resolved_size(cross, wanted_thickness));
        }

        let length = measurer.padded_length();
        let Measurer { baselines, before_baseline_child, too_small, .. } = measurer;
        self.length = length;
        self.baselines = baselines;

        // A column does not pass on its children's too-small flags for height.
        let too_small = too_small & axis.pick(TooSmall::all(), TooSmall::WIDTH);
        let wanted = Size::from(axis.pack(wanted_length, wanted_thickness));
        let baseline = self.baseline(cx, before_baseline_child);
        Measured::resolve(wanted, width, height).with_too_small(too_small).with_baseline(baseline)
    }

    /// As in Android's first layout, the top padding is left out, and a column's gravity goes by
    /// the height that it has before it is laid out, which is none.
    fn baseline(&self, cx: &mut MeasureCx, before: i32) -> Option<i32> {
        let id = *cx.children().get(self.baseline_child?)?;
        if cx.child(id).is_gone() {
            // Only an image has a baseline without having been measured: it is a setting.
            cx.child_as::<ImageView>(id)?;
            cx.measure_child(id, MeasureSpec::exactly(0), MeasureSpec::exactly(0));
        }
        let child = cx.child(id);
        let padding = cx.padding();
        let spare = self.length.saturating_neg();
        let top = match (self.axis, self.gravity.along(Axis::Vertical, LayoutDirection::Ltr)) {
            (Axis::Horizontal, _) => 0,
            (_, Some(Align::Far)) => spare.saturating_sub(padding.bottom),
            (_, Some(Align::Center)) => {
                before.saturating_add(spare.saturating_sub(padding.vertical()) / 2)
            }
            _ => before,
        };
        let child_top = top.saturating_add(child.margins().top);
        let baseline = child_top.saturating_add(child.measured().baseline?);
        // To Android, -1 means that there is none.
        (baseline != -1).then_some(baseline)
    }
}

impl<'a, C: Cells, const ROW: bool> Measurer<'a, C, ROW> {
    const AXIS: Axis = if ROW { Axis::Horizontal } else { Axis::Vertical };

    fn new(
        layout: &'a LinearLayout,
        cells: &'a mut C,
        main: MeasureSpec,
        cross: MeasureSpec,
        padding: Insets,
    ) -> Self {
        Self {
            layout,
            cells,
            main,
            cross,
            padding,
            length: 0,
            total_weight: 0.0,
            weight_only_length: 0,
            skipped_measure: false,
            longest: 0,
            before_baseline_child: 0,
            thickest: 0,
            thickest_fixed: 0,
            all_match_parent: true,
            any_match_parent: false,
            baselines: Baselines::default(),
            too_small: TooSmall::empty(),
        }
    }

    /// `None` for a child that is gone.
    #[inline]
    fn child_params(&self, index: usize, child: &ViewState) -> Option<ChildParams> {
        if child.is_gone() {
            return None;
        }
        Some(ChildParams {
            main: self.cells.asked_size(index, child, Self::AXIS),
            cross: self.cells.asked_size(index, child, Self::AXIS.cross()),
            main_margins: Sides::along(child.margins(), Self::AXIS).sum(),
            cross_margins: Sides::along(child.margins(), Self::AXIS.cross()).sum(),
            weight: child.layout_params().weight,
            gravity: child.layout_params().gravity,
        })
    }

    /// Round 1: measures each child as its layout params ask.
    fn measure_children(&mut self, cx: &mut MeasureCx) {
        let mut gaps = self.layout.dividers.gaps(cx, Self::AXIS);
        let mut has_children = false;
        for (index, &id) in cx.children().iter().enumerate() {
            self.add_gap(self.cells.cell(index).skipped);
            let Some(child) = self.child_params(index, cx.child(id)) else { continue };
            has_children = true;
            self.add_gap(gaps.before_next_child());
            self.total_weight += child.weight;
            self.all_match_parent &= child.cross == ChildSize::MatchParent;
            self.any_match_parent |= child.cross == ChildSize::MatchParent;
            if child.is_weight_only() && self.main.is_exact() {
                // Android measures it here too if baselines are aligned, and then discards the answer.
                self.skipped_measure = true;
                self.add_length(child.main_margins);
            } else {
                self.measure_child(cx, index, id, &child);
            }
            if self.layout.baseline_child == Some(index + 1) {
                self.before_baseline_child = self.length;
            }
        }
        if has_children {
            self.add_gap(gaps.end);
        }
    }

    fn measure_child(&mut self, cx: &mut MeasureCx, index: usize, id: ViewId, child: &ChildParams) {
        // After the first weight, lengths are not final, so each child is offered the whole line.
        let used = if self.total_weight == 0.0 { self.length } else { 0 };
        let used = used.saturating_add(self.padding_along(Self::AXIS) + child.main_margins);
        let asked = if child.is_weight_only() { ChildSize::WrapContent } else { child.main };
        let (width, height) =
            Self::AXIS.pack(self.main.for_child(used, asked), self.cross_spec(child));
        let measured = self.cells.measure(cx, index, id, width, height);

        let length = measured.along(Self::AXIS);
        if child.is_weight_only() {
            self.weight_only_length = self.weight_only_length.saturating_add(length);
        }
        let slack = self.cells.cell(index).slack;
        self.add_length((length + child.main_margins).saturating_add(slack));
        self.longest = self.longest.max(length);
        self.too_small |= measured.too_small;
        self.add_thickness(child, &measured, child.weight <= 0.0);
    }

    fn uses_longest(&self) -> bool {
        self.layout.measure_with_largest_child && !self.main.is_exact()
    }

    fn count_each_as_longest(&mut self, cx: &mut MeasureCx) {
        self.sum_lengths(cx, true, |measurer, _, _, _| measurer.longest);
    }

    /// Round 2: shares the spare length by weight. Each share is rounded towards zero and taken off
    /// what is left, so that the last child gets the remainder.
    fn distribute_weights(&mut self, cx: &mut MeasureCx, final_length: i32) {
        let mut spare = final_length
            .saturating_sub(self.padded_length())
            .saturating_add(self.weight_only_length);
        let sum = self.layout.weight_sum;
        let mut weight_left = if sum > 0.0 { sum } else { self.total_weight };
        if Self::AXIS == Axis::Horizontal {
            // A column stays as wide as its children were in round 1.
            self.thickest = -1;
            self.baselines = Baselines::default();
        }
        self.sum_lengths(cx, false, |measurer, cx, id, child| {
            let measured = if child.weight > 0.0 {
                let share = (child.weight * spare as f32 / weight_left) as i32;
                spare = spare.wrapping_sub(share);
                weight_left -= child.weight;
                measurer.measure_weighted(cx, id, child, share)
            } else {
                cx.child(id).measured()
            };
            measurer.add_thickness(child, &measured, true);
            measured.along(Self::AXIS)
        });
    }

    #[inline]
    fn measure_weighted(
        &mut self,
        cx: &mut MeasureCx,
        id: ViewId,
        child: &ChildParams,
        share: i32,
    ) -> Measured {
        let length = if self.uses_longest() {
            self.longest
        } else if child.is_weight_only() {
            share
        } else {
            // Weights beyond the weight sum divide by zero. The sum then wraps, as in Android.
            cx.child(id).measured().along(Self::AXIS).wrapping_add(share)
        };
        let (w, h) = Self::AXIS.pack(MeasureSpec::exactly(length.max(0)), self.cross_spec(child));
        let measured = cx.measure_child(id, w, h);
        self.too_small |= measured.too_small & too_small(Self::AXIS);
        measured
    }

    /// Round 3: makes the `match_parent` children as thick as the layout.
    fn stretch_match_parent(&self, cx: &mut MeasureCx, thickness: i32) {
        for (index, &id) in cx.children().iter().enumerate() {
            let view = cx.child(id);
            if let Some(child) = self.child_params(index, view)
                && child.cross == ChildSize::MatchParent
            {
                let used = self.padding_along(Self::AXIS.cross()) + child.cross_margins;
                let cross = MeasureSpec::exactly(thickness).for_child(used, child.cross);
                let main = MeasureSpec::exactly(view.measured().along(Self::AXIS));
                let (width, height) = Self::AXIS.pack(main, cross);
                cx.measure_child(id, width, height);
            }
        }
    }

    /// Adds up the length again, with each child's from `length_of`. A column forgets its dividers.
    #[inline]
    fn sum_lengths(
        &mut self,
        cx: &mut MeasureCx,
        with_skipped_columns: bool,
        mut length_of: impl FnMut(&mut Self, &mut MeasureCx, ViewId, &ChildParams) -> i32,
    ) {
        let mut gaps =
            if ROW { self.layout.dividers.gaps(cx, Self::AXIS) } else { Gaps::default() };
        let mut has_children = false;
        self.length = 0;
        for (index, &id) in cx.children().iter().enumerate() {
            let cell = self.cells.cell(index);
            if with_skipped_columns {
                self.add_gap(cell.skipped);
            }
            if let Some(child) = self.child_params(index, cx.child(id)) {
                has_children = true;
                self.add_gap(gaps.before_next_child());
                let length = length_of(self, cx, id, &child);
                self.add_length((length + child.main_margins).saturating_add(cell.slack));
            }
        }
        if has_children {
            self.add_gap(gaps.end);
        }
    }

    #[inline]
    fn add_gap(&mut self, gap: i32) {
        self.length = self.length.saturating_add(gap);
    }

    /// Negative margins can shorten the total only in a row of exact width.
    #[inline]
    fn add_length(&mut self, length: i32) {
        let may_shrink = Self::AXIS == Axis::Horizontal && self.main.is_exact();
        self.add_gap(if may_shrink { length } else { length.max(0) });
    }

    #[inline]
    fn add_thickness(&mut self, child: &ChildParams, measured: &Measured, is_final: bool) {
        let thickness = measured.along(Self::AXIS.cross()) + child.cross_margins;
        self.thickest = self.thickest.max(thickness);
        if is_final {
            let stretches = child.cross == ChildSize::MatchParent;
            let own = if stretches { child.cross_margins } else { thickness };
            self.thickest_fixed = self.thickest_fixed.max(own);
        }
        if let Some(baseline) = measured.baseline
            && self.layout.aligns_baselines()
        {
            let gravity = child.gravity.unwrap_or(self.layout.gravity);
            let align = gravity.along(Axis::Vertical, LayoutDirection::Ltr);
            self.baselines.add(align, baseline, thickness);
        }
    }

    #[inline]
    fn cross_spec(&self, child: &ChildParams) -> MeasureSpec {
        let used = self.padding_along(Self::AXIS.cross()) + child.cross_margins;
        self.cross.for_child(used, child.cross)
    }

    #[inline]
    fn padding_along(&self, axis: Axis) -> i32 {
        Sides::along(self.padding, axis).sum()
    }

    fn padded_length(&self) -> i32 {
        self.length.saturating_add(self.padding_along(Self::AXIS))
    }

    /// Children that stretch have a say only if all do. So, oddly, do baselines.
    fn padded_thickness(&self) -> i32 {
        let thickness = if self.all_match_parent {
            self.thickest.max(self.baselines.height().unwrap_or(i32::MIN))
        } else {
            self.thickest_fixed
        };
        thickness.saturating_add(self.padding_along(Self::AXIS.cross()))
    }
}
