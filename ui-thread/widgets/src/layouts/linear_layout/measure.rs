//! Measures a linear layout in up to three rounds.
//!
//! 1. Each child says how long it wants to be.
//! 2. The difference between their total and the layout's length is shared out by weight.
//! 3. If the layout's thickness came from its children, the `match_parent` ones are stretched to it.

use viewroot_core::{ChildSize, MeasureCx, MeasureSpec, Measured, TooSmall, ViewId, ViewState};
use viewroot_display_list::{Axis, Insets, Size};
use viewroot_style::{Align, Gravity, LayoutDirection};

use super::{Baselines, Cells, LinearLayout};
use crate::{
    ImageView,
    layouts::axis::{Sides, as_measured, extent, too_small},
};

/// What a child asks for, read from the arena at one go.
#[derive(Clone, Copy)]
struct Request {
    main: ChildSize,
    cross: ChildSize,
    main_margins: i32,
    cross_margins: i32,
    weight: f32,
    gravity: Option<Gravity>,
}

impl Request {
    /// Whether its whole length is its share of the spare space.
    #[inline]
    fn is_all_share(&self) -> bool {
        self.weight > 0.0 && self.main == ChildSize::Px(0)
    }
}

/// One measuring of one layout. It is compiled once for rows and once for columns, so that its
/// loops never ask which they are in.
struct Line<'a, C, const ROW: bool> {
    layout: &'a LinearLayout,
    cells: &'a mut C,
    main: MeasureSpec,
    cross: MeasureSpec,
    padding: Insets,

    /// The children so far, with margins and dividers.
    length: i32,
    total_weight: f32,
    /// The lengths that round 1 gave to children that are all share, which round 2 takes back.
    borrowed: i32,
    /// Some child is waiting for round 2.
    postponed: bool,
    longest: i32,
    /// The length before the child that lends the layout its baseline.
    before_baseline_child: i32,

    /// The thickest child, with its margins.
    thickest: i32,
    /// The same, counting only the margins of a child that will be stretched.
    thickest_unstretched: i32,
    all_stretch: bool,
    any_stretch: bool,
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
            Axis::Horizontal => self.measure_line::<true>(cx, width, height, cells),
            Axis::Vertical => self.measure_line::<false>(cx, width, height, cells),
        }
    }

    fn measure_line<const ROW: bool>(
        &mut self,
        cx: &mut MeasureCx,
        width: MeasureSpec,
        height: MeasureSpec,
        cells: &mut impl Cells,
    ) -> Measured {
        let (axis, minimum) = (self.axis, cx.suggested_minimum());
        let mut line = Line::<_, ROW>::new(self, cells, axis.pack(width, height), cx.padding());
        line.ask_children(cx);
        if line.uses_longest() {
            line.count_each_as_longest(cx);
        }
        let wanted_length = line.padded_length().max(extent(minimum, axis));
        if line.postponed || line.total_weight > 0.0 {
            line.share_out(cx, as_measured(line.main, wanted_length));
        }
        let wanted_thickness = line.padded_thickness().max(extent(minimum, axis.cross()));
        if line.any_stretch && !line.cross.is_exact() {
            line.stretch(cx, as_measured(line.cross, wanted_thickness));
        }

        // A column does not pass on its children's complaints about height.
        let complaints = line.too_small & axis.pick(TooSmall::all(), TooSmall::WIDTH);
        let before_baseline_child = line.before_baseline_child;
        (self.length, self.baselines) = (line.padded_length(), line.baselines);
        let wanted = Size::from(axis.pack(wanted_length, wanted_thickness));
        let measured = Measured::resolve(wanted, width, height).with_too_small(complaints);
        measured.with_baseline(self.baseline(cx, before_baseline_child))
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
        let (child, padding, spare) = (cx.child(id), cx.padding(), self.length.saturating_neg());
        let top = match (self.axis, self.gravity.along(Axis::Vertical, LayoutDirection::Ltr)) {
            (Axis::Horizontal, _) => 0,
            (_, Some(Align::Far)) => spare.saturating_sub(padding.bottom),
            (_, Some(Align::Center)) => {
                before.saturating_add(spare.saturating_sub(padding.vertical()) / 2)
            }
            _ => before,
        };
        let line =
            top.saturating_add(child.margins().top).saturating_add(child.measured().baseline?);
        // To Android, -1 means that there is none.
        Some(line).filter(|&line| line != -1)
    }
}

impl<'a, C: Cells, const ROW: bool> Line<'a, C, ROW> {
    const AXIS: Axis = if ROW { Axis::Horizontal } else { Axis::Vertical };

    fn new(
        layout: &'a LinearLayout,
        cells: &'a mut C,
        (main, cross): (MeasureSpec, MeasureSpec),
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
            borrowed: 0,
            postponed: false,
            longest: 0,
            before_baseline_child: 0,
            thickest: 0,
            thickest_unstretched: 0,
            all_stretch: true,
            any_stretch: false,
            baselines: Baselines::default(),
            too_small: TooSmall::empty(),
        }
    }

    /// `None` for a child that is gone.
    #[inline]
    fn request(&self, index: usize, child: &ViewState) -> Option<Request> {
        (!child.is_gone()).then(|| Request {
            main: self.cells.asked_size(index, child, Self::AXIS),
            cross: self.cells.asked_size(index, child, Self::AXIS.cross()),
            main_margins: Sides::of(child.margins(), Self::AXIS).sum(),
            cross_margins: Sides::of(child.margins(), Self::AXIS.cross()).sum(),
            weight: child.layout_params().weight,
            gravity: child.layout_params().gravity,
        })
    }

    /// Round 1.
    fn ask_children(&mut self, cx: &mut MeasureCx) {
        let (mut gaps, mut any) = (self.layout.dividers.gaps(cx, Self::AXIS), false);
        for (index, &id) in cx.children().iter().enumerate() {
            self.add_gap(self.cells.cell(index).skipped);
            let Some(child) = self.request(index, cx.child(id)) else { continue };
            any = true;
            self.add_gap(gaps.next());
            self.total_weight += child.weight;
            self.all_stretch &= child.cross == ChildSize::MatchParent;
            self.any_stretch |= child.cross == ChildSize::MatchParent;
            if child.is_all_share() && self.main.is_exact() {
                // Android measures it here too if baselines are aligned, and then discards the answer.
                self.postponed = true;
                self.add_length(child.main_margins);
            } else {
                self.ask_child(cx, index, id, &child);
            }
            if self.layout.baseline_child == Some(index + 1) {
                self.before_baseline_child = self.length;
            }
        }
        if any {
            self.add_gap(gaps.end);
        }
    }

    fn ask_child(&mut self, cx: &mut MeasureCx, index: usize, id: ViewId, child: &Request) {
        // After the first weight, lengths are not final, so each child is offered the whole line.
        let used = if self.total_weight == 0.0 { self.length } else { 0 };
        let used = used.saturating_add(self.padding_along(Self::AXIS) + child.main_margins);
        let asked = if child.is_all_share() { ChildSize::WrapContent } else { child.main };
        let specs = Self::AXIS.pack(self.main.for_child(used, asked), self.cross_spec(child));
        let measured = self.cells.measure(cx, (index, id), specs);

        let length = measured.along(Self::AXIS);
        if child.is_all_share() {
            self.borrowed = self.borrowed.saturating_add(length);
        }
        self.add_length((length + child.main_margins).saturating_add(self.cells.cell(index).slack));
        self.longest = self.longest.max(length);
        self.too_small |= measured.too_small;
        self.add_thickness(child, &measured, child.weight <= 0.0);
    }

    fn uses_longest(&self) -> bool {
        self.layout.measure_with_largest_child && !self.main.is_exact()
    }

    fn count_each_as_longest(&mut self, cx: &mut MeasureCx) {
        self.recount(cx, true, |line, _, _, _| line.longest);
    }

    /// Round 2. Each share is rounded towards zero and taken off what is left, so that the last
    /// child gets the remainder.
    fn share_out(&mut self, cx: &mut MeasureCx, final_length: i32) {
        let mut spare =
            final_length.saturating_sub(self.padded_length()).saturating_add(self.borrowed);
        let sum = self.layout.weight_sum;
        let mut weight_left = if sum > 0.0 { sum } else { self.total_weight };
        if Self::AXIS == Axis::Horizontal {
            // A column stays as wide as its children were in round 1.
            (self.thickest, self.baselines) = (-1, Baselines::default());
        }
        self.recount(cx, false, |line, cx, id, child| {
            let measured = if child.weight > 0.0 {
                let share = (child.weight * spare as f32 / weight_left) as i32;
                (spare, weight_left) = (spare.wrapping_sub(share), weight_left - child.weight);
                line.give_share(cx, id, child, share)
            } else {
                cx.child(id).measured()
            };
            line.add_thickness(child, &measured, true);
            measured.along(Self::AXIS)
        });
    }

    #[inline]
    fn give_share(
        &mut self,
        cx: &mut MeasureCx,
        id: ViewId,
        child: &Request,
        share: i32,
    ) -> Measured {
        let length = if self.uses_longest() {
            self.longest
        } else if child.is_all_share() {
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

    /// Round 3.
    fn stretch(&self, cx: &mut MeasureCx, thickness: i32) {
        for (index, &id) in cx.children().iter().enumerate() {
            let view = cx.child(id);
            let child = self.request(index, view);
            if let Some(child) = child.filter(|child| child.cross == ChildSize::MatchParent) {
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
    fn recount(
        &mut self,
        cx: &mut MeasureCx,
        with_skipped_columns: bool,
        mut length_of: impl FnMut(&mut Self, &mut MeasureCx, ViewId, &Request) -> i32,
    ) {
        let mut gaps = Self::AXIS.pick(self.layout.dividers.gaps(cx, Self::AXIS), <_>::default());
        let mut any = false;
        self.length = 0;
        for (index, &id) in cx.children().iter().enumerate() {
            let cell = self.cells.cell(index);
            self.add_gap(if with_skipped_columns { cell.skipped } else { 0 });
            if let Some(child) = self.request(index, cx.child(id)) {
                any = true;
                self.add_gap(gaps.next());
                let length = length_of(self, cx, id, &child);
                self.add_length((length + child.main_margins).saturating_add(cell.slack));
            }
        }
        if any {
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
    fn add_thickness(&mut self, child: &Request, measured: &Measured, is_final: bool) {
        let thickness = measured.along(Self::AXIS.cross()) + child.cross_margins;
        self.thickest = self.thickest.max(thickness);
        if is_final {
            let stretches = child.cross == ChildSize::MatchParent;
            let own = if stretches { child.cross_margins } else { thickness };
            self.thickest_unstretched = self.thickest_unstretched.max(own);
        }
        if let Some(baseline) = measured.baseline.filter(|_| self.layout.aligns_baselines()) {
            let gravity = child.gravity.unwrap_or(self.layout.gravity);
            let align = gravity.along(Axis::Vertical, LayoutDirection::Ltr);
            self.baselines.add(align, baseline, thickness);
        }
    }

    #[inline]
    fn cross_spec(&self, child: &Request) -> MeasureSpec {
        let used = self.padding_along(Self::AXIS.cross()) + child.cross_margins;
        self.cross.for_child(used, child.cross)
    }

    #[inline]
    fn padding_along(&self, axis: Axis) -> i32 {
        Sides::of(self.padding, axis).sum()
    }

    fn padded_length(&self) -> i32 {
        self.length.saturating_add(self.padding_along(Self::AXIS))
    }

    /// Children that stretch have a say only if all do. So, oddly, do baselines.
    fn padded_thickness(&self) -> i32 {
        let thickness = match self.all_stretch {
            true => self.thickest.max(self.baselines.height().unwrap_or(i32::MIN)),
            false => self.thickest_unstretched,
        };
        thickness.saturating_add(self.padding_along(Self::AXIS.cross()))
    }
}
