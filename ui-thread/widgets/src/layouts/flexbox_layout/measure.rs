//! Breaks a flexbox's children into lines, and sizes both.

use viewroot_core::{ChildSize, MeasureCx, MeasureMode, MeasureSpec, Measured, TooSmall};
use viewroot_display_list::{Axis, Size};

use super::{
    AlignContent, AlignItems, FlexWrap, FlexboxLayout,
    line::{Child, Line, Rounder},
};
use crate::layouts::{
    axis::{AXES, PerAxis, Sides, extent, round_half_up, too_small},
    linear_layout::Gaps,
};

/// One measuring of one layout.
pub(super) struct Measuring<'a, 'cx> {
    layout: &'a FlexboxLayout,
    cx: &'a mut MeasureCx<'cx>,
    specs: PerAxis<MeasureSpec>,
    main: Axis,
    cross: Axis,
    padding: PerAxis<i32>,
    gaps: PerAxis<Gaps>,
    too_small: TooSmall,
    pub(super) children: Vec<Child>,
    pub(super) lines: Vec<Line>,
}

impl<'a, 'cx> Measuring<'a, 'cx> {
    pub(super) fn new(
        layout: &'a FlexboxLayout,
        cx: &'a mut MeasureCx<'cx>,
        specs: PerAxis<MeasureSpec>,
    ) -> Self {
        let main = layout.direction.axis();
        Self {
            layout,
            specs,
            main,
            cross: main.cross(),
            padding: PerAxis::from_fn(|axis| Sides::along(cx.padding(), axis).sum()),
            gaps: layout.gaps(cx),
            too_small: TooSmall::empty(),
            children: Child::read_all(cx),
            lines: Vec::new(),
            cx,
        }
    }

    pub(super) fn run(&mut self) -> Measured {
        self.break_into_lines();
        let length = self.length_to_fill();
        for number in 0..self.lines.len() {
            self.flex(number, length);
        }
        if self.main == Axis::Horizontal && self.layout.align_items == AlignItems::Baseline {
            self.make_room_for_baselines();
        }
        if self.specs[self.cross].is_exact() {
            self.fill_cross_axis();
        }
        self.stretch_children();
        self.own_size()
    }

    fn break_into_lines(&mut self) {
        let gaps = self.gaps[self.main];
        let empty_length = self.padding[self.main] + gaps.beginning + gaps.end;
        let mut line = Line { length: empty_length, ..Line::default() };
        for index in 0..self.children.len() {
            self.measure_at_basis(index, line.used_before);
            self.too_small |= self.children[index].measured.too_small;
            if !line.children.is_empty() && self.must_wrap(&line, index) {
                let used_before = line.used_before.saturating_add(line.thickness);
                let next = Line {
                    children: index..index,
                    length: empty_length,
                    used_before,
                    ..Line::default()
                };
                self.lines.push(std::mem::replace(&mut line, next));
                let view = self.cx.child(self.children[index].id);
                if view.asked_size(self.cross) == ChildSize::MatchParent {
                    self.measure_at_basis(index, used_before);
                }
            }
            self.append(&mut line, index);
        }
        if !line.children.is_empty() {
            self.lines.push(line);
        }
    }

    fn measure_at_basis(&mut self, index: usize, used_across: i32) {
        let child = &self.children[index];
        let spec = self.specs[self.main];
        let asked = match child.params.basis {
            Some(fraction) if spec.is_exact() => {
                ChildSize::Px(round_half_up(spec.size() as f32 * fraction))
            }
            _ => self.cx.child(child.id).asked_size(self.main),
        };
        let taken = self.padding[self.main].saturating_add(child.margins[self.main].sum());
        let specs =
            self.oriented(spec.for_child(taken, asked), self.cross_spec(child, used_across));
        self.children[index].measure_within_limits(self.cx, specs);
    }

    fn cross_spec(&self, child: &Child, used: i32) -> MeasureSpec {
        let around = self.padding[self.cross].saturating_add(child.margins[self.cross].sum());
        let asked = self.cx.child(child.id).asked_size(self.cross);
        self.specs[self.cross].for_child(around.saturating_add(used), asked)
    }

    fn oriented(&self, along: MeasureSpec, across: MeasureSpec) -> PerAxis<MeasureSpec> {
        PerAxis::from_fn(|axis| if axis == self.main { along } else { across })
    }

    fn must_wrap(&self, line: &Line, index: usize) -> bool {
        let child = &self.children[index];
        if self.layout.wrap == FlexWrap::NoWrap {
            return false;
        }
        if child.params.wrap_before {
            return true;
        }
        let spec = self.specs[self.main];
        let is_last_line = self.layout.max_lines.is_some_and(|max| self.lines.len() + 1 >= max);
        if is_last_line || spec.mode() == MeasureMode::Unspecified {
            return false;
        }
        let added = child.outer_length(self.main).saturating_add(self.gaps[self.main].middle);
        line.length.saturating_add(added) > spec.size()
    }

    fn append(&self, line: &mut Line, index: usize) {
        let child = &self.children[index];
        let divider = if line.children.is_empty() { 0 } else { self.gaps[self.main].middle };
        line.children.end = index + 1;
        line.length = line.length.saturating_add(child.outer_length(self.main) + divider);
        line.thickness = line.thickness.max(child.outer_length(self.cross));

        let upwards = self.layout.wrap == FlexWrap::WrapReverse;
        let (margin, _) = child.margins_in_order(Axis::Vertical, upwards);
        line.ascent = line.ascent.max(child.ascent(upwards).saturating_add(margin));
    }

    fn longest_line(&self) -> i32 {
        self.lines.iter().map(|line| line.length).max().unwrap_or(0)
    }

    /// The length that lines grow or shrink to. A column that wraps its content does not shrink.
    fn length_to_fill(&self) -> i32 {
        let spec = self.specs[self.main];
        match self.main {
            _ if spec.is_exact() => spec.size(),
            Axis::Horizontal => self.longest_line().min(spec.size()),
            Axis::Vertical => self.longest_line(),
        }
    }

    /// Grows or shrinks the children of a line until it has `length`. A child that meets a limit
    /// stays there, and the others share the rest again.
    fn flex(&mut self, number: usize, length: i32) {
        let mut line = self.lines[number].clone();
        let grows = line.length < length;
        let share_of = |child: &Child| if grows { child.params.grow } else { child.params.shrink };
        let mut shares: Vec<_> =
            self.children[line.children.clone()].iter().map(share_of).collect();
        let mut thickness = None;
        loop {
            let spare = length.saturating_sub(line.length);
            let total: f32 = shares.iter().sum();
            if total <= 0.0 || spare == 0 || (spare > 0) != grows {
                break;
            }
            let length_before = line.length;
            let met_limit = self.share_out(&mut line, &mut shares, spare as f32 / total);
            let children = &self.children[line.children.clone()];
            thickness = thickness.max(children.iter().map(|it| it.outer_length(self.cross)).max());
            if !met_limit || line.length == length_before {
                break;
            }
        }
        if let Some(thickness) = thickness {
            line.thickness = thickness.max(0);
        }
        self.lines[number] = line;
    }

    /// Adds `unit` times its share to each child's length. Returns whether any met a limit, and
    /// takes away the shares of those that did.
    fn share_out(&mut self, line: &mut Line, shares: &mut [f32], unit: f32) -> bool {
        let mut rounder = Rounder::default();
        let mut met_limit = false;
        for (index, share) in line.children.clone().zip(shares) {
            if *share == 0.0 {
                continue;
            }
            let child = &self.children[index];
            let old_length = child.length(self.main);
            let mut exact = old_length as f32 + unit * *share;
            if index + 1 == line.children.end && !child.precedes_gone {
                exact = rounder.with_error(exact);
            }
            let rounded = round_half_up(exact);
            let mut length = child.limited(self.main, rounded);
            if length == rounded {
                length = rounder.round(exact).max(0);
            } else {
                *share = 0.0;
                met_limit = true;
            }

            let across = self.cross_spec(child, line.used_before);
            let across = MeasureSpec::new(across.mode(), child.limited(self.cross, across.size()));
            let specs = self.oriented(MeasureSpec::exactly(length), across);
            let child = &mut self.children[index];
            child.measure(self.cx, specs);
            line.length = line.length.saturating_add(child.length(self.main) - old_length);
        }
        met_limit
    }

    fn make_room_for_baselines(&mut self) {
        let upwards = self.layout.wrap == FlexWrap::WrapReverse;
        for line in &mut self.lines {
            let reach = |child: &Child| {
                let (leading, trailing) = child.margins_in_order(Axis::Vertical, upwards);
                let offset = line.ascent.saturating_sub(child.ascent(upwards)).max(leading);
                offset.saturating_add(child.length(Axis::Vertical) + trailing)
            };
            let thickness = self.children[line.children.clone()].iter().map(reach).max();
            line.thickness = thickness.unwrap_or(0);
        }
    }

    /// The thickness of all the lines, with dividers and padding.
    fn total_thickness(&self) -> i32 {
        let mut gaps = self.gaps[self.cross];
        let mut total = self.padding[self.cross];
        for line in &self.lines {
            total = total.saturating_add(line.thickness).saturating_add(gaps.before_next_child());
        }
        if self.lines.is_empty() { total } else { total.saturating_add(gaps.end) }
    }

    /// Uses up the room that the lines leave in a layout of a fixed thickness.
    fn fill_cross_axis(&mut self) {
        let room = self.specs[self.cross].size();
        if let [only] = &mut self.lines[..] {
            only.thickness = room - self.padding[self.cross];
        }
        let count = self.lines.len();
        if count < 2 {
            return;
        }
        let spare = room.saturating_sub(self.total_thickness());
        let mut rounder = Rounder::default();
        match self.layout.align_content {
            AlignContent::FlexEnd => self.lines.insert(0, Line::gap(spare)),
            AlignContent::Stretch if spare > 0 => {
                for (number, line) in self.lines.iter_mut().enumerate() {
                    let mut exact = line.thickness as f32 + spare as f32 / count as f32;
                    if number + 1 == count {
                        exact = rounder.with_error(exact);
                    }
                    line.thickness = rounder.round(exact);
                }
            }
            AlignContent::SpaceBetween if spare > 0 => {
                for (number, line) in std::mem::take(&mut self.lines).into_iter().enumerate() {
                    let mut exact = spare as f32 / (count - 1) as f32;
                    if number + 1 == count {
                        exact = rounder.with_error(exact);
                    }
                    if number > 0 {
                        self.lines.push(Line::gap(rounder.round(exact)));
                    }
                    self.lines.push(line);
                }
            }
            AlignContent::SpaceAround if spare > 0 => {
                let gap = Line::gap(spare / (2 * count) as i32);
                for line in std::mem::take(&mut self.lines) {
                    self.lines.extend([gap.clone(), line, gap.clone()]);
                }
            }
            AlignContent::Center | AlignContent::SpaceAround => {
                self.lines.insert(0, Line::gap(spare / 2));
            }
            AlignContent::FlexStart | AlignContent::Stretch | AlignContent::SpaceBetween => {}
        }
    }

    fn stretch_children(&mut self) {
        let all_stretch = self.layout.align_items == AlignItems::Stretch;
        let mut previous_thickness = None;
        for line in self.lines.iter().filter(|line| !line.children.is_empty()) {
            for index in line.children.clone() {
                let child = &self.children[index];
                if self.layout.alignment_of(child) != AlignItems::Stretch {
                    continue;
                }
                // In Android a child that asks for this itself goes by the line that it was first
                // tried on.
                let tried_earlier = !all_stretch && index == line.children.start;
                let thickness =
                    previous_thickness.filter(|_| tried_earlier).unwrap_or(line.thickness);
                let inside = thickness.saturating_sub(child.margins[self.cross].sum());
                let across = MeasureSpec::exactly(child.limited(self.cross, inside));
                let specs = self.oriented(MeasureSpec::exactly(child.length(self.main)), across);
                self.children[index].measure(self.cx, specs);
            }
            previous_thickness = Some(line.thickness);
        }
    }

    fn own_size(&self) -> Measured {
        let (width, height) = self.main.pack(self.longest_line(), self.total_thickness());
        let wanted = Size::new(width, height).max(Size::zero());
        let mut measured =
            Measured::resolve(wanted, self.specs[Axis::Horizontal], self.specs[Axis::Vertical]);
        for axis in AXES {
            measured.too_small.set(too_small(axis), measured.along(axis) < extent(wanted, axis));
        }
        measured.with_too_small(self.too_small)
    }
}
