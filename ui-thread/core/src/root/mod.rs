//! One window's views, and the traversal that turns changes to them into a frame.

mod calls;
mod lookup;
mod observer;
mod services;
mod traversal;
mod work;

pub(crate) use calls::Notice;
pub use observer::ListenerId;
pub(crate) use work::WorkLog;
pub use work::{FrameWork, Request, RequestKind, Stage, ViewCost};

use std::{fmt, rc::Rc};

use rustc_hash::FxHashMap;
use viewroot_display_list::{Clock, Size};
use viewroot_style::Context;

use crate::{
    passes::{
        animation::Animations, draw::Drawing, input::InputState, layout::LayoutRequests,
        measure::Spill, semantics::SemanticChanges,
    },
    schedule::{Choreographer, Inbox, Looper, Task},
    tree::{Length, MATCH_PARENT, Tree, ViewId},
    update::Ghost,
};

/// A window's tree of views, and all that runs it: Android's `ViewRootImpl`.
///
/// It belongs to the thread that made it, and is not `Send`:
///
/// ```compile_fail
/// # use viewroot::{Context, ViewRoot};
/// let mut ui = ViewRoot::new(Context::default(), Default::default());
/// std::thread::spawn(move || ui.invalidate_all());
/// ```
///
/// An event loop drives it: it passes on [input](Self::dispatch_input) and the
/// [size](Self::set_size), calls [`run_due`](Self::run_due), and sleeps until
/// [`next_wake`](Self::next_wake) or the [waker](Self::set_waker).
pub struct ViewRoot {
    pub(crate) tree: Tree,
    pub(crate) top: Option<ViewId>,
    pub(crate) context: Rc<Context>,
    pub(crate) ghosts: Vec<Ghost>,
    // Set for good by the first use, so that other windows do not pay to look.
    pub(crate) uses_optical_bounds: bool,
    pub(crate) uses_transitions: bool,

    /// The room that the window has.
    available: Size,
    /// How much of that it takes.
    extent: (Length, Length),
    size: Size,

    pub(crate) clock: Clock,
    pub(crate) looper: Looper,
    pub(crate) choreographer: Choreographer,
    pub(crate) inbox: Inbox,
    pub(crate) awaiting_attachment: FxHashMap<ViewId, Vec<Task>>,
    pub(crate) calls: calls::Calls,
    pub(crate) observers: observer::Observers,
    pub(crate) work: WorkLog,

    pub(crate) input: InputState,
    pub(crate) animations: Animations,
    pub(crate) spill: Spill,
    pub(crate) layout: LayoutRequests,
    pub(crate) drawing: Drawing,
    pub(crate) semantic_changes: SemanticChanges,
    services: services::Services,
}

impl ViewRoot {
    /// An empty window with no size and no [output](Self::set_output). The calling thread becomes
    /// its UI thread.
    pub fn new(context: Context, clock: Clock) -> Self {
        let context = Rc::new(with_usable_scales(context));
        let tree = Tree::new(&context);
        Self {
            inbox: Inbox::new(tree.window, clock.clone()),
            tree,
            top: None,
            context,
            ghosts: Vec::new(),
            uses_optical_bounds: false,
            uses_transitions: false,
            available: Size::zero(),
            extent: (MATCH_PARENT, MATCH_PARENT),
            size: Size::zero(),
            clock,
            looper: Looper::default(),
            choreographer: Choreographer::default(),
            awaiting_attachment: FxHashMap::default(),
            calls: calls::Calls::default(),
            observers: observer::Observers::default(),
            work: WorkLog::default(),
            input: InputState::default(),
            animations: Animations::default(),
            spill: Spill::default(),
            layout: LayoutRequests::default(),
            drawing: Drawing::default(),
            semantic_changes: None,
            services: services::Services::default(),
        }
    }

    /// The clock that it runs by, which its renderer must share.
    pub fn clock(&self) -> &Clock {
        &self.clock
    }

    /// The configuration and theme that its views inherit.
    pub fn context(&self) -> &Context {
        &self.context
    }

    /// Changes the density, the theme or the like. The views keep their state.
    pub fn set_context(&mut self, context: Context) {
        let context = with_usable_scales(context);
        if *self.context != context {
            self.context = Rc::new(context);
            for id in self.tree.ids() {
                if self.tree[id].parent.is_none() {
                    self.inherit_context(id);
                }
            }
            self.repaint_all();
        }
    }

    /// The window's size in pixels, as of the last traversal.
    pub fn size(&self) -> Size {
        self.size
    }

    /// Sets how much room the window has, in pixels.
    pub fn set_size(&mut self, size: Size) {
        let size = size.max(Size::zero());
        if self.available != size {
            self.available = size;
            self.request_window_layout();
        }
    }

    /// Sets how much of its room the window takes: all of it by default. A dialog wraps its
    /// content, and [`size`](Self::size) then says what came of that.
    pub fn set_window_layout(&mut self, width: impl Into<Length>, height: impl Into<Length>) {
        self.extent = (width.into(), height.into());
        self.request_window_layout();
    }
}

impl fmt::Debug for ViewRoot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let views = self.tree.len();
        f.debug_struct("ViewRoot")
            .field("size", &self.size)
            .field("views", &views)
            .finish_non_exhaustive()
    }
}

/// Replaces a density or font scale that is not a finite number above zero with 1.
fn with_usable_scales(mut context: Context) -> Context {
    let configuration = &mut context.configuration;
    for scale in [&mut configuration.density, &mut configuration.font_scale] {
        if !(scale.is_finite() && *scale > 0.0) {
            tracing::warn!("a density or font scale of {scale} cannot be used: using 1");
            *scale = 1.0;
        }
    }
    context
}
