//! An X server of the test's own, with a window manager.

use std::{path::Path, process::Command};

use tempfile::TempDir;
use viewroot::graphics::{IRect, Size, irect};
use x11rb::{
    CURRENT_TIME, NONE,
    connection::Connection,
    protocol::{
        Event,
        xproto::{
            AtomEnum, ClientMessageEvent, ConnectionExt, CreateWindowAux, EventMask, PropMode,
            SELECTION_NOTIFY_EVENT, SelectionNotifyEvent, WindowClass,
        },
    },
    rust_connection::RustConnection,
    wrapper::ConnectionExt as _,
};

use super::{Desktop, Display, Running, Screenshot, isolated, wait_for};

/// The fields drop in order, so the server goes last.
pub(crate) struct Openbox {
    connection: RustConnection,
    _manager: Running,
    _home: TempDir,
    display: Display,
}

impl Openbox {
    pub(crate) fn start() -> Self {
        let (display, home) = (Display::start(), tempfile::tempdir().unwrap());
        let mut command = isolated("openbox");
        command.args(["--sm-disable", "--startup", "echo managing"]);
        for name in ["HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME"] {
            command.env(name, home.path());
        }
        let mut manager = display.run(&mut command, 1);
        manager.expect("managing");
        let (connection, _) = x11rb::connect(Some(&display.name)).unwrap();
        Self { connection, _manager: manager, _home: home, display }
    }

    /// Waits for a window with this title to show, and gives its id.
    #[track_caller]
    pub(crate) fn id(&self, title: &str) -> u32 {
        wait_for(title, || self.find_id(title))
    }

    pub(crate) fn atom(&self, name: &str) -> u32 {
        self.connection.intern_atom(false, name.as_bytes()).unwrap().reply().unwrap().atom
    }

    /// A property that is a list of numbers, atoms or windows.
    pub(crate) fn numbers(&self, window: u32, property: &str) -> Vec<u32> {
        let bytes = self.bytes(window, property);
        bytes.chunks(4).map(|word| u32::from_ne_bytes(word.try_into().unwrap())).collect()
    }

    /// Plays a file manager's part in dragging `files` to a window.
    pub(crate) fn drop_files(&self, title: &str, files: &[&Path]) {
        let (target, x) = (self.id(title), &self.connection);
        let source = x.generate_id().unwrap();
        let (class, attributes) = (WindowClass::INPUT_ONLY, CreateWindowAux::new());
        x.create_window(0, source, self.root(), 0, 0, 1, 1, 0, class, 0, &attributes).unwrap();
        x.set_selection_owner(source, self.atom("XdndSelection"), CURRENT_TIME).unwrap();
        let (version, kind) = (5 << 24, self.atom("text/uri-list"));
        self.send(target, "XdndEnter", [source, version, kind, NONE, NONE]);
        self.send(
            target,
            "XdndPosition",
            [source, 0, 0, CURRENT_TIME, self.atom("XdndActionCopy")],
        );

        let request =
            wait_for("the window to ask for the files", || match x.poll_for_event().unwrap()? {
                Event::SelectionRequest(request) => Some(request),
                _ => None,
            });
        let mut list = String::new();
        for file in files {
            list += &format!("file://{}\r\n", file.display()).replace(' ', "%20");
        }
        x.change_property8(PropMode::REPLACE, target, request.property, kind, list.as_bytes())
            .unwrap();
        let answer = SelectionNotifyEvent {
            response_type: SELECTION_NOTIFY_EVENT,
            sequence: 0,
            time: request.time,
            requestor: target,
            selection: request.selection,
            target: kind,
            property: request.property,
        };
        x.send_event(false, target, EventMask::NO_EVENT, answer).unwrap();
        self.send(target, "XdndDrop", [source, 0, CURRENT_TIME, 0, 0]);
    }

    fn root(&self) -> u32 {
        self.connection.setup().roots[0].root
    }

    fn find_id(&self, title: &str) -> Option<u32> {
        // Openbox can leave events unread until it gets another, so each look sends it one.
        let (poke, kind) = (self.atom("VIEWROOT_TEST"), AtomEnum::STRING);
        self.connection.change_property8(PropMode::REPLACE, self.root(), poke, kind, b"").unwrap();
        let mut managed = self.numbers(self.root(), "_NET_CLIENT_LIST").into_iter();
        managed.find(|&window| self.bytes(window, "_NET_WM_NAME") == title.as_bytes())
    }

    /// Empty if there is no such property, or the window has gone.
    fn bytes(&self, window: u32, property: &str) -> Vec<u8> {
        let name = self.atom(property);
        let request = self.connection.get_property(false, window, name, AtomEnum::ANY, 0, 1 << 20);
        request.unwrap().reply().map(|reply| reply.value).unwrap_or_default()
    }

    fn send(&self, window: u32, message: &str, data: [u32; 5]) {
        let event = ClientMessageEvent::new(32, window, self.atom(message), data);
        let request = self.connection.send_event(false, window, EventMask::NO_EVENT, event);
        request.unwrap().check().unwrap();
    }
}

impl Desktop for Openbox {
    fn run(&self, command: &mut Command) -> Running {
        self.display.run(command, 1)
    }

    fn screenshot(&self) -> Screenshot {
        self.display.screenshot()
    }

    fn click_at(&self, x: i32, y: i32) {
        self.display.click(x, y);
    }

    fn find(&self, title: &str) -> Option<IRect> {
        let (window, x) = (self.find_id(title)?, &self.connection);
        let size = x.get_geometry(window).unwrap().reply().ok()?;
        let corner = x.translate_coordinates(window, self.root(), 0, 0).unwrap().reply().ok()?;
        let (left, top) = (i32::from(corner.dst_x), i32::from(corner.dst_y));
        Some(irect(left, top, left + i32::from(size.width), top + i32::from(size.height)))
    }

    fn app_id(&self, title: &str) -> String {
        let names = String::from_utf8(self.bytes(self.id(title), "WM_CLASS")).unwrap();
        names.split('\0').nth(1).unwrap().to_owned()
    }

    fn resize(&self, title: &str, size: Size) {
        let id = self.id(title);
        self.display.xdotool(&format!("windowsize {id} {} {}", size.width, size.height));
    }

    fn activate(&self, title: &str) {
        self.display.xdotool(&format!("windowactivate {}", self.id(title)));
    }

    fn send_away(&self, title: &str) {
        self.display.xdotool(&format!("set_desktop_for_window {} 1", self.id(title)));
        wait_for("the window to leave", || {
            (self.numbers(self.id(title), "_NET_WM_DESKTOP") == [1]).then_some(())
        });
    }

    fn bring_back(&self, title: &str) {
        self.display.xdotool(&format!("set_desktop_for_window {} 0", self.id(title)));
    }

    fn ask_to_close(&self, title: &str) {
        let request = [self.atom("WM_DELETE_WINDOW"), CURRENT_TIME, 0, 0, 0];
        self.send(self.id(title), "WM_PROTOCOLS", request);
    }
}
