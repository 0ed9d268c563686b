//! Vsync on X11: the vertical blank after each swap, from the Present extension.
//!
//! A thread with a connection of its own hears it, so that the render thread keeps its pace while the UI
//! thread is busy. That thread also hears what winit does not report: that a window has been minimised, or
//! left behind on another workspace.

use std::{
    collections::HashMap,
    sync::{Arc, Weak},
    thread,
    time::Duration,
};

use parking_lot::Mutex;
use viewroot_display_list::{Clock, Serial, Vsync, VsyncSource};
use x11rb::{
    connection::{Connection, RequestConnection},
    protocol::{
        Event,
        present::{self, CompleteKind, CompleteNotifyEvent, ConnectionExt as _},
        xproto::{
            Atom, AtomEnum, ChangeWindowAttributesAux, ConnectionExt as _, CreateWindowAux,
            EventMask, Window, WindowClass,
        },
    },
    rust_connection::RustConnection,
};

use super::Refusal;

/// The refresh period is measured over at least this many blanks.
const BLANKS_MEASURED: u64 = 30;
/// A server keeps a slower pace than this only for a window that is on no monitor.
const LONGEST_PERIOD: Duration = Duration::from_millis(100);

/// An app's handle to the thread, which ends when this is dropped.
pub(super) struct Vblanks(Arc<Shared>);

struct Shared {
    connection: RustConnection,
    has_present: bool,
    /// A window that is never shown. Its end is the thread's.
    sentinel: Window,
    state_property: Atom,
    hidden_state: Atom,
    windows: Mutex<HashMap<Window, Watched>>,
}

struct Watched {
    vsync: Vsync,
    blanks: Blanks,
    is_unmapped: bool,
    /// A compositing window manager keeps a minimised window mapped.
    is_minimised: bool,
}

/// Asks about each of one window's frames. The window is watched until this is dropped.
struct Source {
    shared: Arc<Shared>,
    window: Window,
}

impl Vblanks {
    pub(super) fn start() -> Result<Self, Refusal> {
        let (x, screen) = x11rb::connect(None)?;
        let (sentinel, root) = (x.generate_id()?, x.setup().roots[screen].root);
        let attributes = CreateWindowAux::new().event_mask(EventMask::STRUCTURE_NOTIFY);
        x.create_window(0, sentinel, root, 0, 0, 1, 1, 0, WindowClass::INPUT_ONLY, 0, &attributes)?;
        let state_property = x.intern_atom(false, b"_NET_WM_STATE")?.reply()?.atom;
        let hidden_state = x.intern_atom(false, b"_NET_WM_STATE_HIDDEN")?.reply()?.atom;
        let shared = Arc::new(Shared {
            has_present: x.extension_information(present::X11_EXTENSION_NAME)?.is_some(),
            connection: x,
            sentinel,
            state_property,
            hidden_state,
            windows: Mutex::default(),
        });
        let threads = Arc::clone(&shared);
        thread::Builder::new().name("vsync".into()).spawn(move || threads.listen())?;
        Ok(Self(shared))
    }

    /// Has `vsync` follow `window`, for as long as the result is kept.
    pub(super) fn follow(
        &self,
        window: Window,
        vsync: &Vsync,
    ) -> Result<Arc<dyn VsyncSource>, Refusal> {
        let source = Arc::new(Source { shared: Arc::clone(&self.0), window });
        let watched = Watched {
            vsync: vsync.clone(),
            blanks: Blanks::default(),
            is_unmapped: false,
            is_minimised: false,
        };
        self.0.windows.lock().insert(window, watched);

        let x = &self.0.connection;
        let mask = EventMask::STRUCTURE_NOTIFY | EventMask::PROPERTY_CHANGE;
        let attributes = ChangeWindowAttributesAux::new().event_mask(mask);
        x.change_window_attributes(window, &attributes)?.check()?;
        if self.0.has_present {
            let mask = present::EventMask::COMPLETE_NOTIFY;
            x.present_select_input(x.generate_id()?, window, mask)?.check()?;
            let weak: Weak<Source> = Arc::downgrade(&source);
            vsync.set_source(Some(weak));
        }
        Ok(source)
    }
}

impl Drop for Vblanks {
    fn drop(&mut self) {
        // If the connection is broken, the thread has ended already.
        drop(self.0.connection.destroy_window(self.0.sentinel));
        drop(self.0.connection.flush());
    }
}

impl VsyncSource for Source {
    fn after_present(&self, serial: Serial) {
        let x = &self.shared.connection;
        // Any count divides by 1, so this is the next blank. Only the low bits of the serial come back.
        let request = x.present_notify_msc(self.window, serial as u32, 0, 1, 0);
        // If the connection is broken, the thread hears of it.
        drop(request);
        drop(x.flush());
    }
}

impl Drop for Source {
    fn drop(&mut self) {
        self.shared.windows.lock().remove(&self.window);
    }
}

impl Shared {
    fn listen(&self) {
        while let Ok(event) = self.connection.wait_for_event() {
            match event {
                Event::PresentCompleteNotify(blank) if blank.kind == CompleteKind::NOTIFY_MSC => {
                    self.update(blank.window, |it| it.blanks.take(&blank, &it.vsync));
                }
                Event::MapNotify(event) => self.update(event.window, |it| it.is_unmapped = false),
                Event::UnmapNotify(event) => self.update(event.window, |it| it.is_unmapped = true),
                Event::PropertyNotify(event) if event.atom == self.state_property => {
                    // This fails if the window has gone.
                    let is_minimised = self.is_minimised(event.window).unwrap_or_default();
                    self.update(event.window, |it| it.is_minimised = is_minimised);
                }
                Event::DestroyNotify(event) if event.window == self.sentinel => break,
                _ => {}
            }
        }
        for watched in self.windows.lock().values() {
            watched.vsync.set_source(None);
        }
    }

    fn update(&self, window: Window, change: impl FnOnce(&mut Watched)) {
        if let Some(watched) = self.windows.lock().get_mut(&window) {
            change(watched);
            watched.vsync.set_unmapped(watched.is_unmapped || watched.is_minimised);
        }
    }

    fn is_minimised(&self, window: Window) -> Result<bool, Refusal> {
        let x = &self.connection;
        let states = x.get_property(false, window, self.state_property, AtomEnum::ATOM, 0, 64)?;
        let states = states.reply()?;
        Ok(states.value32().is_some_and(|mut states| states.any(|it| it == self.hidden_state)))
    }
}

/// Turns the server's notices of vertical blanks into signals and a refresh period.
#[derive(Default)]
struct Blanks {
    last_serial: Serial,
    /// The blank from which the period is being measured.
    first: Option<CompleteNotifyEvent>,
}

impl Blanks {
    fn take(&mut self, blank: &CompleteNotifyEvent, vsync: &Vsync) {
        self.measure_period(blank, vsync);
        // A GL driver's own notices come here too, with serials that are far from these.
        let step = blank.serial.wrapping_sub(self.last_serial as u32);
        if u64::from(step) <= vsync.frames_in_flight() {
            self.last_serial += u64::from(step);
            // The notice's own time is the server's, which may be on another machine.
            vsync.signal(self.last_serial, Clock::system().now());
        }
    }

    fn measure_period(&mut self, blank: &CompleteNotifyEvent, vsync: &Vsync) {
        let first = *self.first.get_or_insert(*blank);
        // The count starts anew on another monitor.
        let blanks = blank.msc.wrapping_sub(first.msc);
        if blanks < BLANKS_MEASURED {
            return;
        }
        self.first = Some(*blank);
        let Ok(blanks) = u32::try_from(blanks) else { return };
        let period = Duration::from_micros(blank.ust.saturating_sub(first.ust)) / blanks;
        let known = vsync.interval().unwrap_or_default();
        let is_news = period.abs_diff(known) > known / 50;
        if is_news && (Duration::from_millis(1)..=LONGEST_PERIOD).contains(&period) {
            vsync.set_interval(period);
        }
    }
}
