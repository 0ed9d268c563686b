//! Vsync on Wayland: the compositor's frame callbacks, and its times of presentation.
//!
//! A thread of its own hears them, so that the render thread keeps its pace while the UI thread is busy.

use std::{
    io,
    sync::{Arc, Weak},
    thread,
    time::Duration,
};

use rustix::time::{ClockId, clock_gettime};
use viewroot_display_list::{Clock, Serial, Timestamp, Vsync, VsyncSource};
use viewroot_render_thread::NativeWindow;
use wayland_client::{
    Connection, Dispatch, EventQueue, QueueHandle,
    globals::{GlobalList, GlobalListContents},
    protocol::{
        wl_callback::{self, WlCallback},
        wl_registry::{self, WlRegistry},
        wl_surface::WlSurface,
    },
};
use wayland_protocols::wp::presentation_time::client::{
    wp_presentation::{self, WpPresentation},
    wp_presentation_feedback::{self, WpPresentationFeedback},
};
use winit::event_loop::OwnedDisplayHandle;

/// An app's handle to the thread, which ends when this is dropped.
pub(super) struct FrameCallbacks {
    /// Only the thread reads from this connection's queue.
    pub(super) connection: Connection,
    queue: QueueHandle<Listener>,
    presentation: Option<WpPresentation>,
}

/// The thread's state.
#[derive(Default)]
pub(super) struct Listener {
    /// The clock that the compositor tells times of presentation by, if it is one that can be read.
    clock: Option<ClockId>,
    has_stopped: bool,
}

/// Asks about each of one surface's frames.
struct Source {
    surface: WlSurface,
    queue: QueueHandle<Listener>,
    presentation: Option<WpPresentation>,
    vsync: Vsync,
    /// Keeps `surface` alive.
    _window: Arc<dyn NativeWindow>,
}

/// The frame that a callback is about.
struct FrameTag {
    vsync: Vsync,
    serial: Serial,
}

/// Marks the callback that ends the thread.
struct Stop;

impl FrameCallbacks {
    pub(super) fn start(
        connection: Connection,
        globals: &GlobalList,
        events: EventQueue<Listener>,
        display: OwnedDisplayHandle,
    ) -> io::Result<Self> {
        let queue = events.handle();
        let presentation = globals.bind(&queue, 1..=1, ()).ok();
        thread::Builder::new().name("vsync".into()).spawn(move || {
            listen(events);
            // The queue borrows the display, so this goes last.
            drop(display);
        })?;
        Ok(Self { connection, queue, presentation })
    }

    /// Has `vsync` follow `surface`, which is that of `window`, for as long as the result is kept.
    pub(super) fn follow(
        &self,
        surface: WlSurface,
        window: Arc<dyn NativeWindow>,
        vsync: &Vsync,
    ) -> Arc<dyn VsyncSource> {
        let source = Arc::new(Source {
            surface,
            queue: self.queue.clone(),
            presentation: self.presentation.clone(),
            vsync: vsync.clone(),
            _window: window,
        });
        let weak: Weak<Source> = Arc::downgrade(&source);
        vsync.set_source(Some(weak));
        source
    }
}

impl Drop for FrameCallbacks {
    fn drop(&mut self) {
        self.connection.display().sync(&self.queue, Stop);
        // If the connection is broken, the thread has ended already.
        let _ = self.connection.flush();
    }
}

fn listen(mut events: EventQueue<Listener>) {
    let mut listener = Listener::default();
    while !listener.has_stopped && events.blocking_dispatch(&mut listener).is_ok() {}
}

impl VsyncSource for Source {
    /// Both requests apply to the surface's next commit, which is the renderer's.
    fn before_present(&self, serial: Serial) {
        let tag = || FrameTag { vsync: self.vsync.clone(), serial };
        self.surface.frame(&self.queue, tag());
        if let Some(presentation) = &self.presentation {
            presentation.feedback(&self.surface, &self.queue, tag());
        }
    }

    fn reports_presentation(&self) -> bool {
        self.presentation.is_some()
    }
}

impl Listener {
    /// The moment at which the compositor's clock read `reading`.
    fn timestamp(&self, reading: Duration) -> Option<Timestamp> {
        let reading_now = Duration::try_from(clock_gettime(self.clock?)).ok()?;
        let since_start = Clock::system().now() - Timestamp::default();
        Some(Timestamp::default() + (since_start + reading).checked_sub(reading_now)?)
    }
}

impl Dispatch<WlCallback, FrameTag> for Listener {
    fn event(
        _: &mut Self,
        _: &WlCallback,
        _: wl_callback::Event,
        frame: &FrameTag,
        _: &Connection,
        _: &QueueHandle<Self>,
    ) {
        frame.vsync.signal(frame.serial, Clock::system().now());
    }
}

impl Dispatch<WpPresentationFeedback, FrameTag> for Listener {
    fn event(
        listener: &mut Self,
        _: &WpPresentationFeedback,
        event: wp_presentation_feedback::Event,
        frame: &FrameTag,
        _: &Connection,
        _: &QueueHandle<Self>,
    ) {
        use wp_presentation_feedback::Event::{Discarded, Presented};
        match event {
            Presented { tv_sec_hi, tv_sec_lo, tv_nsec, .. } => {
                let seconds = u64::from(tv_sec_hi) << 32 | u64::from(tv_sec_lo);
                let reading = Duration::from_secs(seconds) + Duration::from_nanos(tv_nsec.into());
                frame.vsync.note_presentation(frame.serial, listener.timestamp(reading));
            }
            Discarded => frame.vsync.note_presentation(frame.serial, None),
            _ => {}
        }
    }
}

impl Dispatch<WpPresentation, ()> for Listener {
    fn event(
        listener: &mut Self,
        _: &WpPresentation,
        event: wp_presentation::Event,
        (): &(),
        _: &Connection,
        _: &QueueHandle<Self>,
    ) {
        const CLOCKS: &[ClockId] = &[
            ClockId::Monotonic,
            ClockId::Realtime,
            #[cfg(target_os = "linux")]
            ClockId::MonotonicRaw,
        ];
        if let wp_presentation::Event::ClockId { clk_id } = event {
            listener.clock = CLOCKS.iter().copied().find(|&clock| clock as u32 == clk_id);
        }
    }
}

impl Dispatch<WlCallback, Stop> for Listener {
    fn event(
        listener: &mut Self,
        _: &WlCallback,
        _: wl_callback::Event,
        _: &Stop,
        _: &Connection,
        _: &QueueHandle<Self>,
    ) {
        listener.has_stopped = true;
    }
}

impl Dispatch<WlRegistry, GlobalListContents> for Listener {
    fn event(
        _: &mut Self,
        _: &WlRegistry,
        _: wl_registry::Event,
        _: &GlobalListContents,
        _: &Connection,
        _: &QueueHandle<Self>,
    ) {
    }
}
