//! Vsync on X11: the vertical blank after each swap, from the Present extension.
//!
//! Each window has a thread that hears it, so that the render thread keeps its pace while the UI thread is
//! busy. That thread also hears what winit does not report: that the window has been minimised, or left
//! behind on another workspace. It ends with the window.

use std::{
    sync::{Arc, Weak},
    thread,
    time::Duration,
};

use viewroot_display_list::{Clock, Serial, Vsync, VsyncSource};
use x11rb::{
    connection::{Connection, RequestConnection},
    protocol::{
        Event,
        present::{self, CompleteKind, CompleteNotifyEvent, ConnectionExt as _},
        xproto::{Atom, AtomEnum, ChangeWindowAttributesAux, ConnectionExt as _, EventMask},
    },
    rust_connection::RustConnection,
};

use super::Refusal;

/// The refresh period is measured over at least this many blanks.
const BLANKS_MEASURED: u64 = 30;
/// A server keeps a slower pace than this only for a window that is on no monitor.
const LONGEST_PERIOD: Duration = Duration::from_millis(100);

/// Has `vsync` follow `window`.
pub(super) fn follow(window: u32, vsync: Vsync) {
    let watch = move || {
        if let Err(error) = watch(window, &vsync) {
            tracing::debug!("vsync is a timer: {error}");
        }
        vsync.set_source(None);
    };
    if let Err(error) = thread::Builder::new().name("vsync".into()).spawn(watch) {
        tracing::warn!("vsync is a timer, because its thread did not start: {error}");
    }
}

struct Source {
    connection: RustConnection,
    window: u32,
}

impl VsyncSource for Source {
    fn after_present(&self, serial: Serial) {
        // Any count divides by 1, so this is the next blank. Only the low bits of the serial come back.
        let request = self.connection.present_notify_msc(self.window, serial as u32, 0, 1, 0);
        // If the connection is broken, the thread hears of it.
        drop(request);
        drop(self.connection.flush());
    }
}

fn watch(window: u32, vsync: &Vsync) -> Result<(), Refusal> {
    let source = Arc::new(Source { connection: x11rb::connect(None)?.0, window });
    let x = &source.connection;
    let mask = EventMask::STRUCTURE_NOTIFY | EventMask::PROPERTY_CHANGE;
    x.change_window_attributes(window, &ChangeWindowAttributesAux::new().event_mask(mask))?
        .check()?;
    let mut presence = Presence::new(x)?;
    if x.extension_information(present::X11_EXTENSION_NAME)?.is_some() {
        x.present_select_input(x.generate_id()?, window, present::EventMask::COMPLETE_NOTIFY)?
            .check()?;
        let weak: Weak<Source> = Arc::downgrade(&source);
        vsync.set_source(Some(weak));
    }

    let mut blanks = Blanks::default();
    loop {
        match x.wait_for_event()? {
            Event::PresentCompleteNotify(blank) if blank.kind == CompleteKind::NOTIFY_MSC => {
                blanks.take(&blank, vsync);
            }
            Event::MapNotify(_) => presence.is_unmapped = false,
            Event::UnmapNotify(_) => presence.is_unmapped = true,
            Event::PropertyNotify(change) if change.atom == presence.state_property => {
                presence.read_state(x, window)?;
            }
            Event::DestroyNotify(_) => return Ok(()),
            Event::Error(error) => return Err(format!("{error:?}").into()),
            _ => {}
        }
        vsync.set_unmapped(presence.is_unmapped || presence.is_minimised);
    }
}

/// Whether a window is on the screen. A compositing window manager keeps a minimised one mapped.
struct Presence {
    is_unmapped: bool,
    is_minimised: bool,
    state_property: Atom,
    hidden_state: Atom,
}

impl Presence {
    fn new(x: &RustConnection) -> Result<Self, Refusal> {
        let state = x.intern_atom(false, b"_NET_WM_STATE")?;
        let hidden = x.intern_atom(false, b"_NET_WM_STATE_HIDDEN")?;
        Ok(Self {
            is_unmapped: false,
            is_minimised: false,
            state_property: state.reply()?.atom,
            hidden_state: hidden.reply()?.atom,
        })
    }

    fn read_state(&mut self, x: &RustConnection, window: u32) -> Result<(), Refusal> {
        let states = x.get_property(false, window, self.state_property, AtomEnum::ATOM, 0, 64)?;
        let states = states.reply()?;
        self.is_minimised =
            states.value32().into_iter().flatten().any(|it| it == self.hidden_state);
        Ok(())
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
