//! Takes the events of Wayland objects that are only sent requests.

use wayland_client::{
    Connection, Dispatch, Proxy, QueueHandle,
    globals::GlobalListContents,
    protocol::wl_registry::{self, WlRegistry},
};

/// The state of a queue whose events are of no interest.
pub(super) struct Discard;

impl<P: Proxy> Dispatch<P, ()> for Discard {
    fn event(_: &mut Self, _: &P, _: P::Event, (): &(), _: &Connection, _: &QueueHandle<Self>) {}
}

impl Dispatch<WlRegistry, GlobalListContents> for Discard {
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
