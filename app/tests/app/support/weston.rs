//! A second Wayland compositor, with no screen: unlike headless sway, it says when it shows a frame.

use std::process::Command;

use tempfile::TempDir;

use super::{Running, isolated, wait_for};

const SOCKET: &str = "wayland-1";

pub(crate) struct Weston {
    _server: Running,
    folder: TempDir,
}

impl Weston {
    pub(crate) fn start() -> Self {
        // The path of a socket has to be short.
        let folder = tempfile::tempdir_in("/tmp").unwrap();
        let mut command = isolated("weston");
        command.args(["--backend=headless-backend.so", "--use-pixman"]);
        command.args(["--no-config", "--idle-time=0", "--width=640", "--height=480"]);
        command.arg(format!("--socket={SOCKET}")).env("XDG_RUNTIME_DIR", folder.path());
        let mut server = Running::start(&mut command);
        wait_for("Weston's socket", || {
            assert!(server.is_running(), "Weston has ended");
            folder.path().join(SOCKET).exists().then_some(())
        });
        Self { _server: server, folder }
    }

    pub(crate) fn run(&self, command: &mut Command) -> Running {
        command.env("XDG_RUNTIME_DIR", self.folder.path()).env("WAYLAND_DISPLAY", SOCKET);
        Running::start(command)
    }
}
