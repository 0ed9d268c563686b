//! The property animations that are running, and what is to follow each.

use std::{cell::Cell, collections::BTreeMap, rc::Rc, time::Duration};

use viewroot_display_list::{
    AnimatedProperty, Animation, Curve, FrameId, FrameReport, IPoint, NodeId, Timestamp,
};

use crate::{
    protocol::ViewId,
    tree::{Flags, Ghosts},
    view::{PendingListeners, Task, ViewTree},
};

#[derive(Default)]
pub(crate) struct AnimationState {
    running: BTreeMap<ViewId, Vec<Running>>,
    /// The time of the latest step.
    stepped: Timestamp,
    /// Where the render thread last showed each view that it is scrolling.
    shown_scrolls: Vec<(NodeId, IPoint)>,
    /// Reports of frames before this one are about scrolls that have since been replaced.
    scrolls_known_from: FrameId,
}

pub(super) struct Running {
    pub(super) animation: Animation,
    pub(super) end_actions: Option<Rc<EndActions>>,
}

/// What to do when the last of a group of animations is over. Each of them holds a share.
pub(crate) struct EndActions {
    always: Option<Task>,
    unless_cancelled: Option<Task>,
    any_cancelled: Cell<bool>,
}

impl EndActions {
    pub(crate) fn new(always: Option<Task>, unless_cancelled: Option<Task>) -> Rc<Self> {
        Rc::new(Self { always, unless_cancelled, any_cancelled: Cell::new(false) })
    }

    /// Gives up a share. The last one fires the actions.
    pub(crate) fn release(self: Rc<Self>, listeners: &mut PendingListeners) {
        let Some(actions) = Rc::into_inner(self) else { return };
        if let Some(action) = actions.always {
            listeners.push(action);
        }
        if let Some(action) = actions.unless_cancelled
            && !actions.any_cancelled.get()
        {
            listeners.push(action);
        }
    }

    pub(super) fn mark_cancelled(&self) {
        self.any_cancelled.set(true);
    }
}

/// What is running.
impl AnimationState {
    pub(crate) fn of(&self, id: ViewId) -> impl Iterator<Item = Animation> + '_ {
        self.running.get(&id).into_iter().flatten().map(|running| running.animation)
    }

    pub(crate) fn get(&self, id: ViewId, property: AnimatedProperty) -> Option<Animation> {
        self.of(id).find(|animation| animation.property == property)
    }

    /// The animations that a view's node is to run: its own, or for a ghost's stand-in those that
    /// move its original.
    pub(crate) fn for_node(&self, ghosts: &Ghosts, id: ViewId) -> Box<[Animation]> {
        let mut stand_ins = ghosts.iter().flat_map(|ghost| &ghost.stand_ins);
        match stand_ins.find(|stand_in| stand_in.id == id) {
            Some(stand_in) => self.of(stand_in.original).filter(moves_pixels).collect(),
            None => self.of(id).collect(),
        }
    }

    /// Where a property will be when its animation, if it is a tween, has ended.
    pub(crate) fn resting_value(
        &self,
        tree: &ViewTree,
        id: ViewId,
        property: AnimatedProperty,
    ) -> f64 {
        match self.get(id, property) {
            Some(Animation { curve: Curve::Tween { to, .. }, .. }) => to,
            _ => property.get(&tree[id].properties),
        }
    }

    pub(crate) fn any_has_begun(&self, time: Timestamp) -> bool {
        self.all().any(|(_, animation)| animation.start <= time)
    }

    /// When a delayed animation next starts.
    pub(crate) fn next_start(&self) -> Option<Timestamp> {
        let starts = self.all().map(|(_, animation)| animation.start);
        starts.filter(|&start| start > self.stepped).min()
    }

    /// When an animation next ends. A hidden window takes no step but that one.
    pub(crate) fn next_end(&self) -> Option<Timestamp> {
        let finite = self.all().filter(|(_, animation)| !runs_forever(animation));
        let ends = finite.map(|(_, animation)| animation.end());
        ends.filter(|&end| end > self.stepped).min()
    }

    /// Notes that the frame of `time` has begun, and returns what it must step: everything.
    pub(crate) fn begin_frame(&mut self, time: Timestamp) -> Vec<(ViewId, AnimatedProperty)> {
        self.stepped = time;
        self.all().map(|(id, animation)| (id, animation.property)).collect()
    }

    /// What must be worked out again after layout: scrolls, and what began in the frame of `time`.
    pub(crate) fn due_after_layout(&self, time: Timestamp) -> Vec<(ViewId, AnimatedProperty)> {
        let due = self
            .all()
            .filter(|(_, animation)| is_scroll(animation.property) || animation.start == time);
        due.map(|(id, animation)| (id, animation.property)).collect()
    }

    /// The direct path sends nothing, so it says here that the animations have been seen.
    pub(crate) fn mark_drawn(&self, tree: &mut ViewTree) {
        for &id in self.running.keys() {
            tree[id].flags.remove(Flags::STALE_ANIMATIONS);
        }
    }

    pub(super) fn insert(&mut self, id: ViewId, running: Running) {
        self.running.entry(id).or_default().push(running);
    }

    pub(super) fn get_mut(
        &mut self,
        id: ViewId,
        property: AnimatedProperty,
    ) -> Option<&mut Animation> {
        let mut all = self.running.get_mut(&id)?.iter_mut();
        let running = all.find(|running| running.animation.property == property)?;
        Some(&mut running.animation)
    }

    pub(super) fn remove(&mut self, id: ViewId, property: AnimatedProperty) -> Option<Running> {
        let all = self.running.get_mut(&id)?;
        let index = all.iter().position(|running| running.animation.property == property)?;
        let removed = all.remove(index);
        if all.is_empty() {
            self.running.remove(&id);
        }
        Some(removed)
    }

    fn all(&self) -> impl Iterator<Item = (ViewId, &Animation)> {
        self.running
            .iter()
            .flat_map(|(&id, all)| all.iter().map(move |running| (id, &running.animation)))
    }
}

/// What the render thread has shown of the scrolls that it runs.
impl AnimationState {
    pub(crate) fn take_report(&mut self, report: &FrameReport) {
        if report.id >= self.scrolls_known_from {
            self.shown_scrolls.clone_from(&report.scrolls);
        }
    }

    pub(crate) fn shown_scroll(&self, id: ViewId) -> Option<IPoint> {
        let (_, offset) = self.shown_scrolls.iter().find(|(node, _)| *node == id.node())?;
        Some(*offset)
    }

    /// Forgets what has been reported, and ignores the reports of frames before `next_frame`.
    pub(crate) fn forget_shown_scrolls(&mut self, next_frame: FrameId) {
        self.shown_scrolls.clear();
        self.scrolls_known_from = next_frame;
    }

    pub(super) fn forget_shown_scroll(&mut self, id: ViewId) {
        self.shown_scrolls.retain(|(node, _)| *node != id.node());
    }
}

/// Whether an animation of a view moves the view or its children on screen.
pub(crate) fn moves_pixels(animation: &Animation) -> bool {
    use AnimatedProperty::{Alpha, ScrollbarAlpha, TranslationZ};
    !matches!(animation.property, Alpha | ScrollbarAlpha | TranslationZ)
}

pub(super) fn is_scroll(property: AnimatedProperty) -> bool {
    matches!(property, AnimatedProperty::Scroll(_))
}

fn runs_forever(animation: &Animation) -> bool {
    matches!(animation.curve, Curve::Tween { timing, .. } if timing.total() == Duration::MAX)
}
