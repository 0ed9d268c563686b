//! Which resources a window needs, as its context changes.
//!
//! Only what *changes* in the context is carried over to an inflater's resources. So resources that
//! were opened for the night stay so in a window that has always been light.

use std::{
    cell::RefCell,
    rc::{Rc, Weak},
};

use viewroot_core::ViewRoot;
use viewroot_style::Context;

use super::copy::{LayoutCopy, Models};
use crate::resources::Resources;

/// An inflater's resources in each window that it has inflated for. Its clones share them.
#[derive(Clone, Default)]
pub(in crate::inflate) struct Uses(Rc<RefCell<Vec<Rc<Use>>>>);

struct Use {
    window: Weak<RefCell<State>>,
    resources: RefCell<Resources>,
}

/// What a window keeps in order to bring its layouts up to date.
#[derive(Clone)]
pub(in crate::inflate) struct Follower(Rc<RefCell<State>>);

struct State {
    /// The context that `uses` are up to date with.
    seen: Context,
    /// What the window should have instead, if the colours in `seen` were left behind.
    corrected: Option<Context>,
    uses: Vec<Weak<Use>>,
    /// Each is owned by its top view.
    copies: Vec<Weak<RefCell<LayoutCopy>>>,
}

impl Uses {
    /// `opened`, with the changes that the window has seen since they were first used there.
    pub(in crate::inflate) fn current(&self, opened: &Resources, ui: &ViewRoot) -> Resources {
        let Some(follower) = ui.service::<Follower>() else { return opened.clone() };
        follower.catch_up(ui.context());
        match self.find(follower) {
            Some(used) => used.resources.borrow().clone(),
            None => opened.clone(),
        }
    }

    /// Has `opened` follow a window from now on, unless they do.
    pub(in crate::inflate) fn start(&self, opened: &Resources, follower: &Follower) {
        if self.find(follower).is_some() {
            return;
        }
        let window = Rc::downgrade(&follower.0);
        let used = Rc::new(Use { window, resources: RefCell::new(opened.clone()) });
        push_weak(&mut follower.0.borrow_mut().uses, &used);
        let mut all = self.0.borrow_mut();
        all.retain(|used| used.window.strong_count() > 0);
        all.push(used);
    }

    fn find(&self, follower: &Follower) -> Option<Rc<Use>> {
        let all = self.0.borrow();
        all.iter().find(|used| used.window.as_ptr() == Rc::as_ptr(&follower.0)).cloned()
    }
}

impl Follower {
    /// The window's follower, which the first call makes.
    pub(in crate::inflate) fn of(ui: &mut ViewRoot) -> Self {
        if let Some(follower) = ui.service::<Self>() {
            return follower.clone();
        }
        let seen = ui.context().clone();
        let state = State { seen, corrected: None, uses: Vec::new(), copies: Vec::new() };
        let follower = Self(Rc::new(RefCell::new(state)));
        ui.set_service(follower.clone());
        ui.on_context_changed(|ui, _| Self::of(ui).context_changed(ui));
        follower
    }

    pub(in crate::inflate) fn add(&self, ui: &mut ViewRoot, copy: LayoutCopy) {
        let root = copy.root();
        let copy = Rc::new(RefCell::new(copy));
        push_weak(&mut self.0.borrow_mut().copies, &copy);
        ui.edit(root).keep_alive(copy);
    }

    /// Gives the window the context of one inflater, and leaves the others' resources as they are.
    pub(in crate::inflate) fn impose(&self, ui: &mut ViewRoot, context: Context) {
        self.catch_up(ui.context());
        self.0.borrow_mut().seen = context.clone();
        self.0.borrow_mut().corrected = None;
        ui.set_context(context);
    }

    fn context_changed(&self, ui: &mut ViewRoot) {
        self.catch_up(ui.context());
        let corrected = self.0.borrow_mut().corrected.take();
        if let Some(context) = corrected {
            self.impose(ui, context);
        }
        let copies = self.0.borrow().copies.clone();
        let mut models = Models::default();
        for copy in copies.iter().filter_map(Weak::upgrade) {
            copy.borrow_mut().follow(ui, &mut models);
        }
    }

    fn catch_up(&self, context: &Context) {
        let state = &mut *self.0.borrow_mut();
        if state.seen == *context {
            return;
        }
        let old = std::mem::replace(&mut state.seen, context.clone());
        // What was to be corrected may have been changed again before it could be.
        let pending = state.corrected.take().filter(|_| context.theme == old.theme);
        let shown = pending.as_ref().unwrap_or(&old);
        for used in state.uses.iter().filter_map(Weak::upgrade) {
            let before = used.resources.borrow().clone();
            let after = followed(&before, &old, context);
            if state.corrected.is_none() && keeps_no_colors_of_its_own(&old, context) {
                state.corrected = recolored(&before, &after, shown, context);
            }
            used.resources.replace(after);
        }
        if state.corrected.is_none()
            && let Some(pending) = pending
        {
            let mut corrected = context.clone();
            corrected.theme = pending.theme;
            state.corrected = Some(corrected);
        }
    }
}

/// `resources`, with what changed between two contexts.
fn followed(resources: &Resources, old: &Context, new: &Context) -> Resources {
    let (from, to) = (&old.configuration, &new.configuration);
    let mut configuration = resources.configuration().clone();
    if from.night != to.night {
        configuration.night = to.night;
    }
    if from.locale != to.locale {
        configuration.locale.clone_from(&to.locale);
    }
    if from.layout_direction != to.layout_direction {
        configuration.layout_direction = to.layout_direction;
    }
    let mut followed = resources.with_configuration(&configuration).unwrap_or_else(|error| {
        tracing::warn!("inflated views keep their configuration: {error}");
        resources.clone()
    });
    if let Some(theme) = new.theme.style_name()
        && old.theme.style_name() != Some(theme)
        && old.theme.style_name() == resources.style_name().as_deref()
        // Other resources in the same window need not have that theme.
        && let Ok(themed) = followed.clone().with_theme(theme)
    {
        followed = themed;
    }
    followed
}

/// Whether the program changed the configuration and did not choose colours to go with it.
fn keeps_no_colors_of_its_own(old: &Context, new: &Context) -> bool {
    new.theme == old.theme || new.theme == Context::new(new.configuration.clone()).theme
}

/// `new` in the colours of `after`, if `old` was in those of `before`.
fn recolored(
    before: &Resources,
    after: &Resources,
    old: &Context,
    new: &Context,
) -> Option<Context> {
    if before.id() == after.id() || before.context().ok()?.theme != old.theme {
        return None;
    }
    let mut corrected = new.clone();
    corrected.theme = after.context().ok()?.theme;
    corrected.text_metrics = old.text_metrics;
    Some(corrected)
}

/// Adds to a list, and clears out its dead whenever it would have to grow.
fn push_weak<T>(list: &mut Vec<Weak<T>>, item: &Rc<T>) {
    if list.len() == list.capacity() {
        list.retain(|item| item.strong_count() > 0);
        list.reserve(list.len());
    }
    list.push(Rc::downgrade(item));
}
