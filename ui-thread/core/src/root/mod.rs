//! One window: it owns the views and the state of each pass, and runs the passes in order.
//!
//! | File | Job |
//! | --- | --- |
//! | `frame`, `traversal`, `draw` | One frame, from its vsync to its output. Read them in this order. |
//! | `passes` | What each pass is lent, and what it may ask for. |
//! | `calls`, `observer` | Calls into views and listeners. |
//! | `tasks`, `futures`, `handle` | Work that is posted, from this thread and from others. |
//! | `input`, `insets`, `output`, `semantics`, `lookup`, `require`, `services` | What an event loop and a program may ask. |
//! | `checks` | Catches a view's mistakes. |

mod calls;
mod checks;
mod draw;
mod frame;
mod futures;
mod handle;
mod input;
mod insets;
mod lookup;
mod nested;
mod observer;
mod output;
mod passes;
mod require;
mod semantics;
mod services;
mod tasks;
mod traversal;

use std::{fmt, rc::Rc};

use rustc_hash::FxHashMap;
use viewroot_display_list::{Clock, Size};
use viewroot_style::Context;

pub(crate) use calls::Notification;
pub use futures::AsyncCx;
pub use handle::{CalledFromWrongThread, HandleError, UiHandle, ViewHandle, WindowClosed};
pub use observer::ListenerId;
pub use require::LookupError;

use crate::{
    passes::{
        animation::AnimationState,
        checks::CheckState,
        direct::DirectState,
        draw::DebugMarks,
        input::InputState,
        layout::LayoutState,
        measure::{MeasureState, WindowLayout},
        output::OutputState,
        record::RecordState,
        screen_scale::ScreenScaleState,
        semantics::SemanticsState,
        work_log::WorkLog,
    },
    protocol::{Length, ViewId},
    tree::Ghosts,
    view::{LayoutAnimation, PendingListeners, Scheduler, Task, ViewListeners, ViewTree},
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
    // The views.
    pub(crate) tree: ViewTree,
    pub(crate) ghosts: Ghosts,
    pub(crate) layout_animations: Vec<(ViewId, LayoutAnimation)>,
    /// Set for good by the first use, so that other windows do not pay to look.
    pub(crate) uses_transitions: bool,

    // The window.
    window_layout: WindowLayout,
    size: Size,
    insets: insets::InsetsState,
    focuses_first_view: bool,
    marks: DebugMarks,
    services: services::Services,

    // Code that waits to be called.
    pub(crate) scheduler: Scheduler,
    pub(crate) awaiting_attachment: FxHashMap<ViewId, Vec<Task>>,
    /// To post when the window is no longer stopped.
    pub(crate) awaiting_start: Vec<Task>,
    pub(crate) view_listeners: FxHashMap<ViewId, ViewListeners>,
    pub(crate) pending_listeners: PendingListeners,
    observers: observer::Observers,
    pub(crate) futures: futures::Futures,
    inbox: handle::Inbox,
    calls: calls::Calls,

    // The passes, each of which keeps its fields to itself.
    pub(crate) input: InputState,
    pub(crate) animations: AnimationState,
    pub(crate) nested: nested::NestedScrollState,
    measure: MeasureState,
    layout: LayoutState,
    pub(crate) screen_scales: ScreenScaleState,
    record: RecordState,
    pub(crate) direct: DirectState,
    output: OutputState,
    pub(crate) semantics: SemanticsState,
    pub(crate) work: WorkLog,
    pub(crate) checks: CheckState,
}

impl ViewRoot {
    /// An empty window with no size and no [output](Self::set_output). The calling thread becomes
    /// its UI thread.
    pub fn new(context: Context, clock: Clock) -> Self {
        let tree = ViewTree::new(with_usable_scales(context));
        let inbox = handle::Inbox::new(tree.window, clock.clone());
        Self {
            tree,
            ghosts: Ghosts::new(),
            layout_animations: Vec::new(),
            uses_transitions: false,
            window_layout: WindowLayout::default(),
            size: Size::zero(),
            insets: insets::InsetsState::default(),
            focuses_first_view: true,
            marks: DebugMarks::default(),
            services: services::Services::default(),
            scheduler: Scheduler::new(clock),
            awaiting_attachment: FxHashMap::default(),
            awaiting_start: Vec::new(),
            view_listeners: FxHashMap::default(),
            pending_listeners: PendingListeners::default(),
            observers: observer::Observers::default(),
            futures: futures::Futures::default(),
            inbox,
            calls: calls::Calls::default(),
            input: InputState::default(),
            animations: AnimationState::default(),
            nested: nested::NestedScrollState::default(),
            measure: MeasureState::default(),
            layout: LayoutState::default(),
            screen_scales: ScreenScaleState::default(),
            record: RecordState::default(),
            direct: DirectState::default(),
            output: OutputState::default(),
            semantics: SemanticsState::default(),
            work: WorkLog::default(),
            checks: CheckState::default(),
        }
    }

    /// The clock that the window runs by, which its renderer must share.
    pub fn clock(&self) -> &Clock {
        &self.scheduler.clock
    }

    /// The configuration and theme that the window's views inherit.
    pub fn context(&self) -> &Context {
        &self.tree.context
    }

    /// Changes the density, the theme or the like. The views keep their state.
    pub fn set_context(&mut self, context: Context) {
        self.check_window_call("set_context");
        let context = with_usable_scales(context);
        if *self.tree.context == context {
            return;
        }
        self.tree.context = Rc::new(context);
        for id in self.tree.ids() {
            if self.tree[id].parent.is_none() {
                self.inherit_context(id);
            }
        }
        self.repaint_all();
        self.dispatch_on_context_changed();
    }

    /// The window's size in pixels, as of the last traversal.
    pub fn size(&self) -> Size {
        self.size
    }

    /// How much room the window has been [given](Self::set_size), in pixels.
    pub fn available_size(&self) -> Size {
        self.window_layout.available
    }

    /// Sets how much room the window has, in pixels.
    pub fn set_size(&mut self, size: Size) {
        self.check_window_call("set_size");
        let size = size.max(Size::zero());
        if self.window_layout.available != size {
            self.window_layout.available = size;
            self.layout_requester().request_from_top();
        }
    }

    /// Sets how much of its room the window takes: all of it by default. A dialog wraps its
    /// content, and [`size`](Self::size) then says what came of that.
    pub fn set_window_layout(&mut self, width: impl Into<Length>, height: impl Into<Length>) {
        self.check_window_call("set_window_layout");
        self.window_layout.width = width.into();
        self.window_layout.height = height.into();
        self.layout_requester().request_from_top();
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
