//! A D-Bus server of the test's own.

use std::fs;

use tempfile::TempDir;
use zbus::connection::Builder;

use super::{Running, isolated};

/// It names no services, so the bus starts none of the machine's.
const CONFIG: &str = r#"<busconfig>
  <listen>unix:path=SOCKET</listen>
  <policy context="default">
    <allow own="*"/> <allow send_destination="*"/> <allow receive_sender="*"/>
  </policy>
</busconfig>"#;

pub(crate) struct Bus {
    /// The value for `DBUS_SESSION_BUS_ADDRESS`.
    pub(crate) address: String,
    _server: Running,
    _folder: TempDir,
}

impl Bus {
    pub(super) fn start() -> Self {
        let folder = tempfile::tempdir_in("/tmp").unwrap();
        let (config, socket) = (folder.path().join("config"), folder.path().join("bus"));
        fs::write(&config, CONFIG.replace("SOCKET", socket.to_str().unwrap())).unwrap();
        let mut command = isolated("dbus-daemon");
        command.args(["--nofork", "--print-address", "--config-file"]).arg(&config);
        let mut server = Running::start(&mut command);
        let address = format!("unix:{}", server.expect("unix:"));
        Self { address, _server: server, _folder: folder }
    }

    /// Begins a connection that owns `name`.
    pub(super) fn connect_as(&self, name: &'static str) -> Builder<'static> {
        Builder::address(self.address.as_str()).unwrap().name(name).unwrap()
    }
}
