//! Animates changes to the items, on the render thread.
//!
//! Layout happens at once. A row that has moved is then translated from where it was back to
//! nothing, and a new one fades in. A row that is gone stays as a transient view while it fades out,
//! and is then recycled. The divider of a row in motion is a transient view too, for that long.

use std::{ops::Range, time::Duration};

use rustc_hash::FxHashMap;
use viewroot_core::{Build, PlainView, UpdateCx, ViewAnimator, ViewId, ViewState};
use viewroot_display_list::{AnimatedProperty, IPoint, IRect, Interpolator, Rect, Vector};
use viewroot_style::DrawableState;

use super::{RecyclerView, Selection, changes::Changes, rows::RowView};

const FADE: Duration = Duration::from_millis(120);
pub(super) const MOVE: Duration = Duration::from_millis(250);

/// Which changes to its items a [`RecyclerView`] animates.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ItemAnimations {
    /// Rows fade in, fade out and slide. The row of an item that changes cross-fades to a new row,
    /// unless the pointer or the keyboard is on it.
    #[default]
    All,
    /// The same, but the row of an item that changes is bound again where it is.
    ExceptChanges,
    /// None.
    None,
}

#[derive(Default)]
pub(super) struct Animator {
    pub(super) setting: ItemAnimations,
    /// Whether the next layout is animated.
    is_armed: bool,
    /// The items that fade in then, if they have no row yet. Others are only scrolled into sight.
    newcomers: Selection,
    /// Detached rows, which start to fade out at the next layout.
    departing: Vec<Departure>,
    fading: Vec<Departure>,
    dividers: Vec<MovingDivider>,
}

struct Departure {
    row: RowView,
    /// Where it was last seen, in the list's scrolled content.
    frame: IRect,
    alpha: f32,
    /// Its alpha when nothing is fading it.
    resting_alpha: f32,
    /// Which way along the flow it slides out of sight, if its item is still there.
    direction: i32,
}

struct MovingDivider {
    row: ViewId,
    view: ViewId,
}

/// Where the rows were before a layout.
pub(super) struct Snapshot {
    /// By position, in the unscrolled list.
    bounds: FxHashMap<usize, Rect>,
    scroll: IPoint,
    newcomers: Selection,
}

/// How a row gets to its place.
#[derive(Clone, Copy)]
enum Arrival {
    /// From this far away.
    Slide(Vector),
    /// After this long.
    FadeIn(Duration),
}

impl Animator {
    pub(super) fn arm(&mut self) {
        self.is_armed = true;
    }

    /// Whether a row's divider is a view for now, which the list need not draw.
    pub(super) fn moves_divider_of(&self, row: ViewId) -> bool {
        self.dividers.iter().any(|divider| divider.row == row)
    }
}

/// When the items change.
impl RecyclerView {
    pub(super) fn animates(&self, cx: &ViewState) -> bool {
        let is_on = self.animator.setting != ItemAnimations::None && self.rows.adapter.is_some();
        is_on && cx.is_shown() && cx.is_laid_out()
    }

    /// Takes out the rows of items that are gone.
    pub(super) fn animate_changes(&mut self, cx: &mut UpdateCx, changes: &Changes) {
        if self.animates(cx) && !changes.hunks.is_empty() {
            self.animator.arm();
            // Any item may have come into sight from afar.
            self.animator.newcomers = (0..usize::MAX).into();
        }
        let gone = self.rows.bound.extract_if(.., |&at, _| changes.follow(at).is_none());
        for (_, row) in gone.collect::<Vec<_>>() {
            if self.animates(cx) && is_row_in_sight(cx, &row) {
                self.depart(cx, row, 0);
            } else {
                self.rows.put_aside(cx, row);
            }
        }
    }

    /// Takes out the rows that are to fade into new ones.
    pub(super) fn animate_new_looks(&mut self, cx: &mut UpdateCx, positions: Range<usize>) {
        if !self.animates(cx) || positions.is_empty() {
            return;
        }
        let in_use = [self.rows.focused_position(cx), self.held_position(), self.chooser.cursor];
        let under_pointer = DrawableState::PRESSED | DrawableState::HOVERED;
        let rows = self.rows.bound.range(positions).map(|(&position, &row)| (position, row));
        for (position, row) in rows.collect::<Vec<_>>() {
            if !is_row_in_sight(cx, &row) {
                continue;
            }
            // Its size may change, and move the others.
            self.animator.arm();
            let is_in_use = in_use.contains(&Some(position))
                || row.is_displaced
                || cx.child(row.view).drawable_state().intersects(under_pointer);
            if self.animator.setting == ItemAnimations::All && !is_in_use {
                self.pending_anchor = Some(self.current_anchor(cx));
                self.animator.newcomers = self.animator.newcomers.with(position..position + 1);
                self.rows.bound.remove(&position);
                self.depart(cx, row, 0);
            }
        }
    }

    /// Leaves no view that is only there for an animation.
    pub(super) fn end_animations(&mut self, cx: &mut UpdateCx) {
        self.animator.is_armed = false;
        self.animator.fading.append(&mut self.animator.departing);
        self.clear_away(cx, |_, _| true);
    }

    fn depart(&mut self, cx: &mut UpdateCx, row: RowView, direction: i32) {
        let state = cx.child(row.view);
        let frame = state.frame().translate(state.translation().round().to_i32());
        let alpha = state.properties().alpha;
        // This takes the row's animations to their ends.
        self.rows.take_out(cx, row.view);
        let resting_alpha = cx.child(row.view).properties().alpha;
        self.animator.departing.push(Departure { row, frame, alpha, resting_alpha, direction });
    }

    fn clear_away(&mut self, cx: &mut UpdateCx, is_done: fn(&mut UpdateCx, ViewId) -> bool) {
        let fading = &mut self.animator.fading;
        let faded: Vec<_> = fading.extract_if(.., |it| is_done(cx, it.row.view)).collect();
        for Departure { mut row, resting_alpha, .. } in faded {
            row.is_displaced = true;
            self.rows.put_aside(cx, row);
            cx.ui().edit(row.view).set_alpha(resting_alpha);
        }
        let dividers = &mut self.animator.dividers;
        for divider in dividers.extract_if(.., |it| is_done(cx, it.view)).collect::<Vec<_>>() {
            cx.ui().remove_view(divider.view);
            cx.invalidate();
        }
    }
}

/// In the layout that follows.
impl RecyclerView {
    /// `None` if this layout is not animated.
    pub(super) fn take_snapshot(&mut self, cx: &mut UpdateCx) -> Option<Snapshot> {
        if !std::mem::take(&mut self.animator.is_armed) {
            return None;
        }
        let newcomers = std::mem::take(&mut self.animator.newcomers);
        if !self.animates(cx) {
            self.end_animations(cx);
            return None;
        }
        let mut bounds = FxHashMap::default();
        for (&position, row) in &self.rows.bound {
            if row.slot.is_some() {
                bounds.insert(position, seen_bounds(cx, row.view));
            }
        }
        Some(Snapshot { bounds, scroll: cx.scroll(), newcomers })
    }

    /// Takes out the rows that are not in the run. Those that were in sight slide away.
    pub(super) fn push_out(
        &mut self,
        cx: &mut UpdateCx,
        before: &Snapshot,
        is_unwanted: impl Fn(usize) -> bool,
    ) {
        let rows: Vec<_> = self.rows.bound.extract_if(.., |&at, _| is_unwanted(at)).collect();
        for (position, row) in rows {
            let was_in_sight = before.bounds.get(&position).is_some_and(|it| is_in_sight(cx, *it));
            if was_in_sight && row.slot.is_some() {
                self.depart(cx, row, if position < self.run.positions.start { -1 } else { 1 });
            } else {
                self.rows.put_aside(cx, row);
            }
        }
    }

    pub(super) fn animate_from(&mut self, cx: &mut UpdateCx, before: &Snapshot) {
        for divider in std::mem::take(&mut self.animator.dividers) {
            cx.ui().remove_view(divider.view);
        }
        // How far each row that was there before must start from its new place.
        let mut slides = Vec::new();
        for (&position, row) in &self.rows.bound {
            if let Some(old) = before.bounds.get(&position)
                && !row.is_displaced
                && !self.parked.contains(&position)
            {
                slides.push((position, old.min - resting_bounds(cx, row.view).min));
            }
        }
        let any_slides = slides.iter().any(|(_, from)| *from != Vector::zero());
        let delay = if any_slides { MOVE - FADE } else { Duration::ZERO };

        let mut arrivals = Vec::new();
        for (&position, row) in &self.rows.bound {
            if row.is_displaced || self.parked.contains(&position) {
                continue;
            }
            let index = slides.partition_point(|(other, _)| *other < position);
            if let Some(&(other, from)) = slides.get(index)
                && other == position
            {
                arrivals.push((position, row.view, Arrival::Slide(from)));
                continue;
            }
            // A row that had no place comes in with its neighbour, if that brings it from outside.
            let neighbour = slides.get(index.saturating_sub(1));
            let from = neighbour.map_or(0.0, |(_, from)| self.flow.along(*from));
            let from = self.flow.vector(from);
            let bounds = resting_bounds(cx, row.view);
            if !is_in_sight(cx, bounds) {
                continue;
            }
            if !is_in_sight(cx, bounds.translate(from)) {
                arrivals.push((position, row.view, Arrival::Slide(from)));
            } else if before.newcomers.contains(position) {
                arrivals.push((position, row.view, Arrival::FadeIn(delay)));
            }
        }
        for (position, view, arrival) in arrivals {
            self.arrive(cx, position, view, arrival);
        }
        self.start_departures(cx, before);
    }

    fn arrive(&mut self, cx: &mut UpdateCx, position: usize, row: ViewId, mut arrival: Arrival) {
        if let Arrival::Slide(from) = &mut arrival {
            let bounds = resting_bounds(cx, row);
            if !is_in_sight(cx, bounds.union(&bounds.translate(*from))) {
                *from = Vector::zero();
            }
            if *from == Vector::zero() {
                cx.ui().edit(row).set_translation(0.0, 0.0);
                return;
            }
        }
        arrival.animation_of(cx, row).start();

        let list = cx.id();
        if let Some((divider, _)) = &self.divider
            && let Some(frame) = self.divider_bounds(cx, position)
            && let line = PlainView.background(divider.clone())
            && let Ok(view) = cx.ui().add_transient_view(list, 0, line, frame)
        {
            self.animator.dividers.push(MovingDivider { row, view: view.id() });
            self.start_and_clear_away(arrival.animation_of(cx, view.id()), list);
        }
    }

    fn start_departures(&mut self, cx: &mut UpdateCx, before: &Snapshot) {
        let list = cx.id();
        let scrolled = cx.scroll() - before.scroll;
        let length = self.flow.length(cx) as f32;
        for departure in std::mem::take(&mut self.animator.departing) {
            let view = departure.row.view;
            let mut row = cx.ui().edit(view);
            row.set_translation(0.0, 0.0);
            row.set_alpha(departure.alpha);
            let frame = departure.frame.translate(scrolled);
            if cx.ui().add_transient_view(list, 0, view, frame).is_err() {
                // The program has removed the row or the list meanwhile.
                self.rows.put_aside(cx, departure.row);
                continue;
            }
            let mut animation = cx.ui().animate(view).alpha(0.0).duration(FADE);
            if departure.direction != 0 {
                let away = self.flow.vector(departure.direction as f32 * length / 2.0);
                animation = animation.translation_x(away.x).translation_y(away.y);
            }
            self.start_and_clear_away(animation, list);
            self.animator.fading.push(departure);
        }
    }

    fn start_and_clear_away(&self, animation: ViewAnimator, list: ViewId) {
        let owner = self.owner();
        let clear_away = |list: &mut Self, cx: &mut UpdateCx| list.clear_away(cx, is_at_rest);
        animation.with_end_action(move |ui| owner.update(ui, list, clear_away)).start();
    }
}

impl Arrival {
    /// Puts a view where it starts from, and describes the rest.
    fn animation_of<'a>(self, cx: &'a mut UpdateCx, view: ViewId) -> ViewAnimator<'a> {
        let ui = cx.ui();
        match self {
            Self::Slide(from) => {
                ui.edit(view).set_translation(from.x, from.y);
                slide_home(ui.animate(view))
            }
            Self::FadeIn(delay) => {
                let alpha = ui.edit(view).properties().alpha;
                ui.edit(view).set_alpha(0.0);
                ui.animate(view).alpha(alpha).duration(FADE).delay(delay)
            }
        }
    }
}

/// Takes a view's translation back to nothing.
pub(super) fn slide_home(animation: ViewAnimator) -> ViewAnimator {
    let animation = animation.translation_x(0.0).translation_y(0.0);
    animation.duration(MOVE).interpolator(Interpolator::FAST_OUT_SLOW_IN)
}

pub(super) fn is_at_rest(cx: &mut UpdateCx, view: ViewId) -> bool {
    use AnimatedProperty::{Alpha, TranslationX, TranslationY};
    ![Alpha, TranslationX, TranslationY].into_iter().any(|it| cx.ui().is_animating(view, it))
}

/// A row's frame in the unscrolled list.
pub(super) fn resting_bounds(cx: &UpdateCx, row: ViewId) -> Rect {
    cx.child(row).frame().to_f64().translate(-cx.scroll().to_f64().to_vector()).to_f32()
}

/// Where a row is seen in the unscrolled list.
pub(super) fn seen_bounds(cx: &UpdateCx, row: ViewId) -> Rect {
    resting_bounds(cx, row).translate(cx.child(row).translation())
}

fn is_row_in_sight(cx: &UpdateCx, row: &RowView) -> bool {
    row.slot.is_some() && is_in_sight(cx, seen_bounds(cx, row.view))
}

fn is_in_sight(list: &ViewState, bounds: Rect) -> bool {
    list.bounds().intersects(&bounds)
}
