//! A session bus of the test's own, with a stand-in for the desktop's settings portal on it.

use futures_lite::future::block_on;
use zbus::{Connection, fdo, zvariant::Value};

use super::bus::Bus;

const PATH: &str = "/org/freedesktop/portal/desktop";

pub(crate) struct Portal {
    connection: Connection,
    pub(crate) bus: Bus,
}

struct DarkSettings;

#[zbus::interface(name = "org.freedesktop.portal.Settings")]
impl DarkSettings {
    fn read(&self, namespace: &str, key: &str) -> fdo::Result<Value<'static>> {
        match (namespace, key) {
            ("org.freedesktop.appearance", "color-scheme") => {
                Ok(Value::Value(Box::new(1u32.into())))
            }
            _ => Err(fdo::Error::Failed("there is no such setting".into())),
        }
    }
}

impl Portal {
    /// Starts one that says that the desktop is dark.
    pub(crate) fn start() -> Self {
        let bus = Bus::start();
        let builder = bus.connect_as("org.freedesktop.portal.Desktop");
        let connection = block_on(builder.serve_at(PATH, DarkSettings).unwrap().build()).unwrap();
        Self { connection, bus }
    }

    /// Announces a change to a setting of the desktop's appearance.
    pub(crate) fn announce(&self, key: &str, value: u32) {
        let body = ("org.freedesktop.appearance", key, Value::from(value));
        let interface = "org.freedesktop.portal.Settings";
        block_on(self.connection.emit_signal(
            None::<&str>,
            PATH,
            interface,
            "SettingChanged",
            &body,
        ))
        .unwrap();
    }
}
