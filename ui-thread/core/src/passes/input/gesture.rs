//! The pointers that are down, and the views that each has gone to. Nothing here calls a view.

use viewroot_display_list::{Point, Timestamp, Transform, Vector};

use super::velocity::VelocityTracker;
use crate::protocol::{
    InputEvent, Modifiers, MotionAction, MotionEvent, PointerId, PointerKind, TouchPoint, ViewId,
};

/// What the event loop calls a pointer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Contact {
    Mouse,
    Finger(u64),
}

/// Where a pointer was at one time.
#[derive(Clone, Copy)]
pub(crate) struct Sample {
    pub(crate) contact: Contact,
    pub(crate) time: Timestamp,
    pub(crate) position: Point,
}

/// Lasts from the first pointer's going down until the last one's lifting.
pub(super) struct Gesture {
    pub(super) kind: PointerKind,
    pub(super) start: Point,
    pub(super) tap_count: u32,
    /// Oldest first.
    pointers: Vec<Pointer>,
    /// The ancestors of these views may not intercept.
    disallow_intercept: Vec<ViewId>,
    /// For a view whose first pointer has lifted, what keeps its travel from jumping.
    travel_offsets: Vec<(ViewId, Vector)>,
}

struct Pointer {
    contact: Contact,
    id: PointerId,
    start: Point,
    position: Point,
    /// The furthest that it has been from its start.
    reach: f32,
    /// Where else it has been since the last event.
    history: Vec<Point>,
    tracker: VelocityTracker,
    /// From the top view to the one that has the pointer. Empty if none has.
    path: Vec<ViewId>,
    /// Whether the event that is being delivered is about this pointer.
    is_changing: bool,
}

impl Sample {
    /// `None` for an event that is not about a finger or the main mouse button.
    pub(crate) fn of(event: &InputEvent, time: Timestamp) -> Option<Self> {
        let (contact, position) = match *event {
            InputEvent::Pointer(_, position, PointerKind::Mouse) => (Contact::Mouse, position),
            InputEvent::Pointer(_, position, PointerKind::Touch) => (Contact::Finger(0), position),
            InputEvent::Finger(number, _, position) => (Contact::Finger(number), position),
            _ => return None,
        };
        Some(Self { contact, time, position })
    }
}

impl Contact {
    pub(crate) fn kind(self) -> PointerKind {
        match self {
            Self::Mouse => PointerKind::Mouse,
            Self::Finger(_) => PointerKind::Touch,
        }
    }
}

/// What the pointers do.
impl Gesture {
    pub(super) fn new(kind: PointerKind, start: Point, tap_count: u32) -> Self {
        Self {
            kind,
            start,
            tap_count,
            pointers: Vec::new(),
            disallow_intercept: Vec::new(),
            travel_offsets: Vec::new(),
        }
    }

    pub(super) fn has(&self, contact: Contact) -> bool {
        self.pointers.iter().any(|pointer| pointer.contact == contact)
    }

    pub(super) fn is_over(&self) -> bool {
        self.pointers.is_empty()
    }

    /// Where the only pointer is, if it has kept within `slop` of its start and no view has claimed
    /// it.
    pub(super) fn resting_position(&self, slop: f32) -> Option<Point> {
        let [pointer] = &self.pointers[..] else { return None };
        let is_resting = pointer.reach <= slop && self.disallow_intercept.is_empty();
        is_resting.then_some(pointer.position)
    }

    pub(super) fn add_pointer(&mut self, down: Sample) {
        self.begin_event(|_| false);
        let mut id = PointerId(0);
        while self.pointers.iter().any(|pointer| pointer.id == id) {
            id.0 += 1;
        }
        let mut tracker = VelocityTracker::default();
        tracker.add(down.time, down.position);
        self.pointers.push(Pointer {
            contact: down.contact,
            id,
            start: down.position,
            position: down.position,
            reach: 0.0,
            history: Vec::new(),
            tracker,
            path: Vec::new(),
            is_changing: true,
        });
    }

    /// Returns whether any of the moves is of a pointer that is down.
    pub(super) fn move_pointers(&mut self, moves: &[Sample]) -> bool {
        self.begin_event(|_| false);
        for sample in moves {
            let Some(pointer) = self.pointer_mut(sample.contact) else { continue };
            if pointer.is_changing {
                pointer.history.push(pointer.position);
            }
            pointer.is_changing = true;
            pointer.position = sample.position;
            pointer.reach = pointer.reach.max((sample.position - pointer.start).length());
            pointer.tracker.add(sample.time, sample.position);
        }
        self.pointers.iter().any(|pointer| pointer.is_changing)
    }

    pub(super) fn begin_lift(&mut self, up: Sample) {
        self.begin_event(|contact| contact == up.contact);
        if let Some(pointer) = self.pointer_mut(up.contact) {
            pointer.position = up.position;
        }
    }

    pub(super) fn begin_cancel(&mut self) {
        self.begin_event(|_| true);
    }

    pub(super) fn remove_pointer(&mut self, contact: Contact) {
        let Some(index) = self.pointers.iter().position(|pointer| pointer.contact == contact)
        else {
            return;
        };
        let path = self.pointers[index].path.clone();
        let travels: Vec<_> = path.iter().map(|&view| self.travel(view)).collect();
        self.pointers.remove(index);

        self.travel_offsets.retain(|(view, _)| !path.contains(view));
        for (view, before) in path.into_iter().zip(travels) {
            if self.passes_through(view) {
                self.travel_offsets.push((view, before - self.travel(view)));
            }
        }
    }

    fn begin_event(&mut self, is_about: impl Fn(Contact) -> bool) {
        for pointer in &mut self.pointers {
            pointer.is_changing = is_about(pointer.contact);
            pointer.history.clear();
        }
    }

    fn pointer_mut(&mut self, contact: Contact) -> Option<&mut Pointer> {
        self.pointers.iter_mut().find(|pointer| pointer.contact == contact)
    }
}

/// Where they go.
impl Gesture {
    pub(super) fn set_path(&mut self, contact: Contact, path: Vec<ViewId>) {
        if let Some(pointer) = self.pointer_mut(contact) {
            pointer.path = path;
        }
    }

    /// Ends every path that goes through `view` at that view's parent.
    pub(super) fn cut_paths_at(&mut self, view: ViewId) {
        for pointer in &mut self.pointers {
            if let Some(depth) = pointer.path.iter().position(|&step| step == view) {
                pointer.path.truncate(depth);
            }
        }
    }

    /// The view that has the oldest pointer.
    pub(super) fn first_target(&self) -> Option<ViewId> {
        self.pointers.first()?.path.last().copied()
    }

    pub(super) fn passes_through(&self, view: ViewId) -> bool {
        self.pointers_through(view).next().is_some()
    }

    /// Whether the event that is being delivered is for `view` or for a view inside it.
    pub(super) fn concerns(&self, view: ViewId) -> bool {
        self.pointers_through(view).any(|pointer| pointer.is_changing)
    }

    /// The children of `view` that have pointers, that with the oldest first.
    pub(super) fn children_of(&self, view: ViewId) -> Vec<ViewId> {
        let mut children = Vec::new();
        for pointer in &self.pointers {
            let mut below = pointer.path.iter().skip_while(|&&step| step != view);
            if let Some(&child) = below.nth(1)
                && !children.contains(&child)
            {
                children.push(child);
            }
        }
        children
    }

    pub(super) fn disallow_intercept_above(&mut self, view: ViewId) {
        if !self.disallow_intercept.contains(&view) {
            self.disallow_intercept.push(view);
        }
    }

    pub(super) fn may_intercept(&self, view: ViewId) -> bool {
        self.pointers.iter().all(|pointer| {
            let mut below = pointer.path.iter().skip_while(|&&step| step != view).skip(1);
            !below.any(|step| self.disallow_intercept.contains(step))
        })
    }

    fn pointers_through(&self, view: ViewId) -> impl Iterator<Item = &Pointer> {
        self.pointers.iter().filter(move |pointer| pointer.path.contains(&view))
    }

    /// In the window's pixels.
    fn travel(&self, view: ViewId) -> Vector {
        let Some(first) = self.pointers_through(view).next() else { return Vector::zero() };
        let offset = self.travel_offsets.iter().find(|(other, _)| *other == view);
        first.position - first.start + offset.map_or(Vector::zero(), |(_, offset)| *offset)
    }
}

/// What a view sees.
impl Gesture {
    /// `None` if the view has no pointer. It is offered one that is going down.
    pub(super) fn event_for(
        &self,
        view: ViewId,
        action: MotionAction,
        from_window: &Transform,
        time: Timestamp,
    ) -> Option<MotionEvent> {
        let is_offered = |pointer: &Pointer| pointer.is_changing && action == MotionAction::Down;
        let pointers: Vec<_> = self
            .pointers
            .iter()
            .filter(|pointer| pointer.path.contains(&view) || is_offered(pointer))
            .collect();
        let first = *pointers.first()?;
        let mut subject = first;
        if matches!(action, MotionAction::Down | MotionAction::Up) {
            subject = pointers.iter().find(|pointer| pointer.is_changing)?;
        }
        let action = match action {
            MotionAction::Down if pointers.len() > 1 => MotionAction::PointerDown,
            MotionAction::Up if pointers.len() > 1 => MotionAction::PointerUp,
            other => other,
        };

        let local = |point: Point| from_window.map_point(point).unwrap_or_default();
        let touch_point =
            |pointer: &&Pointer| TouchPoint { id: pointer.id, position: local(pointer.position) };
        let position = local(first.position);
        Some(MotionEvent {
            action,
            kind: self.kind,
            position,
            history: first.history.iter().copied().map(local).collect(),
            travel: position - local(first.position - self.travel(view)),
            velocity: local(first.position + first.tracker.velocity(time)) - position,
            tap_count: self.tap_count,
            modifiers: Modifiers::empty(),
            time,
            pointers: pointers.iter().map(touch_point).collect(),
            pointer_id: subject.id,
        })
    }
}
