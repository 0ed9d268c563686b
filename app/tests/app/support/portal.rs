//! A session bus of the test's own, with a stand-in for the desktop's settings portal on it.

use std::fs;

use futures_lite::future::block_on;
use tempfile::TempDir;
use zbus::{Connection, connection::Builder, fdo, zvariant::Value};

use super::{Running, isolated};

const PATH: &str = "/org/freedesktop/portal/desktop";

/// It names no services, so the bus starts none of the machine's.
const CONFIG: &str = r#"<busconfig>
  <listen>unix:path=SOCKET</listen>
  <policy context="default">
    <allow own="*"/> <allow send_destination="*"/> <allow receive_sender="*"/>
  </policy>
</busconfig>"#;

pub(crate) struct Portal {
    /// The value for `DBUS_SESSION_BUS_ADDRESS`.
    pub(crate) address: String,
    connection: Connection,
    _bus: Running,
    _folder: TempDir,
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
        let folder = tempfile::tempdir_in("/tmp").unwrap();
        let (config, socket) = (folder.path().join("config"), folder.path().join("bus"));
        fs::write(&config, CONFIG.replace("SOCKET", socket.to_str().unwrap())).unwrap();
        let mut command = isolated("dbus-daemon");
        command.args(["--nofork", "--print-address", "--config-file"]).arg(&config);
        let mut bus = Running::start(&mut command);
        let address = format!("unix:{}", bus.expect("unix:"));

        let builder = Builder::address(address.as_str()).unwrap();
        let builder = builder.name("org.freedesktop.portal.Desktop").unwrap();
        let connection = block_on(builder.serve_at(PATH, DarkSettings).unwrap().build()).unwrap();
        Self { address, connection, _bus: bus, _folder: folder }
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
