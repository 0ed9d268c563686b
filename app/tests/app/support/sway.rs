//! A Wayland compositor of the test's own: sway, with no screen, no GPU and no Xwayland.

use std::{
    cell::{Cell, RefCell},
    fs,
    io::{self, Read, Write},
    os::unix::{
        fs::{MetadataExt, PermissionsExt, chown},
        net::UnixStream,
        process::CommandExt,
    },
    process::Command,
};

use serde_json::Value;
use tempfile::TempDir;
use viewroot::graphics::{IRect, Size, irect};
use wayland_client::{
    Connection, Dispatch, EventQueue, QueueHandle, delegate_noop,
    globals::{GlobalListContents, registry_queue_init},
    protocol::{
        wl_pointer::ButtonState,
        wl_registry::{self, WlRegistry},
    },
};
use wayland_protocols_wlr::virtual_pointer::v1::client::{
    zwlr_virtual_pointer_manager_v1::ZwlrVirtualPointerManagerV1,
    zwlr_virtual_pointer_v1::ZwlrVirtualPointerV1,
};

use super::{Desktop, PATIENCE, Running, SCREEN, Screenshot, isolated, wait_for};

/// Windows keep their own size, in the top left corner. A dialog floats by itself, in the middle.
const CONFIG: &str = "\
xwayland disable
swaybg_command -
swaynag_command -
output * resolution 1280x800
default_border none
default_floating_border none
focus_follows_mouse no
input * repeat_rate 0
for_window [tiling] floating enable, move position 0 0
";
const SOCKET: &str = "wayland-1";
/// Sway refuses to run as root.
const NOBODY: u32 = 65534;
const LEFT_BUTTON: u32 = 0x110;

/// The numbers of sway's messages.
enum Message {
    Command = 0,
    Outputs = 3,
    Tree = 4,
    Inputs = 100,
}

/// The fields drop in order, so the server goes after its clients.
pub(crate) struct Sway {
    mouse: Option<Mouse>,
    /// Keeps a keyboard plugged in, so that apps have one before the first key.
    keyboard: Option<Running>,
    pub(crate) server: Running,
    folder: TempDir,
    scale: Cell<i32>,
}

impl Sway {
    pub(crate) fn start() -> Self {
        // Any user can reach /tmp, and the path of a socket has to be short.
        let folder = tempfile::tempdir_in("/tmp").unwrap();
        let config = folder.path().join("config");
        fs::write(&config, CONFIG).unwrap();
        fs::set_permissions(&config, fs::Permissions::from_mode(0o644)).unwrap();
        let mut command = isolated("sway");
        command.arg("--unsupported-gpu").arg("--config").arg(&config).current_dir(&folder);
        command.env("XDG_RUNTIME_DIR", folder.path()).env("HOME", folder.path());
        command.env("SWAYSOCK", folder.path().join("ipc"));
        command.env("WLR_BACKENDS", "headless").env("WLR_RENDERER", "pixman");
        if config.metadata().unwrap().uid() == 0 {
            chown(&folder, Some(NOBODY), Some(NOBODY)).unwrap();
            command.uid(NOBODY).gid(NOBODY);
        }
        let server = Running::start(&mut command);
        let mut sway = Self { mouse: None, keyboard: None, server, folder, scale: Cell::new(1) };

        wait_for("sway's screen", || {
            assert!(sway.server.is_running(), "sway has ended");
            let outputs = sway.ask(Message::Outputs);
            (outputs[0]["rect"]["width"] == SCREEN.width).then_some(())
        });
        sway.mouse = Some(Mouse::plug_in(&sway));
        sway.keyboard = Some(sway.run(isolated("wtype").args(["-s", "3600000"])));
        wait_for("sway's keyboard", || {
            let inputs = sway.ask(Message::Inputs);
            inputs.as_array()?.iter().any(|input| input["type"] == "keyboard").then_some(())
        });
        sway
    }

    /// Runs one of sway's commands.
    #[track_caller]
    pub(crate) fn order(&self, command: &str) {
        let answer = self.send(Message::Command, command).unwrap();
        assert_eq!(answer[0]["success"], true, "{command}: {answer}");
    }

    pub(crate) fn set_scale(&self, scale: i32) {
        self.order(&format!("output * scale {scale}"));
        self.scale.set(scale);
    }

    pub(crate) fn set_rate(&self, hertz: u32) {
        let Size { width, height, .. } = SCREEN;
        self.order(&format!("output * mode --custom {width}x{height}@{hertz}Hz"));
    }

    /// Runs a client to its end, and gives its standard output.
    pub(crate) fn tool(&self, name: &str, arguments: &[&str]) -> Vec<u8> {
        let output = self.connect(isolated(name).args(arguments)).output();
        output.unwrap_or_else(|error| panic!("{name}: {error}; try `make setup`")).stdout
    }

    fn connect<'a>(&self, command: &'a mut Command) -> &'a mut Command {
        command.env("XDG_RUNTIME_DIR", self.folder.path()).env("WAYLAND_DISPLAY", SOCKET)
    }

    /// Null until sway answers.
    fn ask(&self, question: Message) -> Value {
        self.send(question, "").unwrap_or_default()
    }

    /// Speaks sway's protocol itself, because swaymsg gives up on a busy machine.
    fn send(&self, message: Message, text: &str) -> io::Result<Value> {
        let mut socket = UnixStream::connect(self.folder.path().join("ipc"))?;
        socket.set_read_timeout(Some(PATIENCE))?;
        let (length, kind) = ((text.len() as u32).to_ne_bytes(), (message as u32).to_ne_bytes());
        socket.write_all(&[b"i3-ipc".as_slice(), &length, &kind, text.as_bytes()].concat())?;

        let mut header = [0; 14];
        socket.read_exact(&mut header)?;
        let mut answer = vec![0; u32::from_ne_bytes(header[6..10].try_into().unwrap()) as usize];
        socket.read_exact(&mut answer)?;
        Ok(serde_json::from_slice(&answer)?)
    }

    fn window(&self, title: &str) -> Option<Value> {
        let mut nodes = vec![self.ask(Message::Tree)];
        while let Some(node) = nodes.pop() {
            if node["name"] == title && node["pid"].is_number() {
                return Some(node);
            }
            for children in ["nodes", "floating_nodes"] {
                nodes.extend(node[children].as_array().into_iter().flatten().cloned());
            }
        }
        None
    }
}

impl Desktop for Sway {
    fn run(&self, command: &mut Command) -> Running {
        Running::start(self.connect(command))
    }

    fn screenshot(&self) -> Screenshot {
        Screenshot::from_ppm(self.tool("grim", &["-t", "ppm", "-"]))
    }

    fn click_at(&self, x: i32, y: i32) {
        self.mouse.as_ref().unwrap().click(x, y);
    }

    fn find(&self, title: &str) -> Option<IRect> {
        let window = self.window(title)?;
        let pixels = |name| window["rect"][name].as_i64().unwrap() as i32 * self.scale.get();
        let (left, top) = (pixels("x"), pixels("y"));
        Some(irect(left, top, left + pixels("width"), top + pixels("height")))
    }

    fn app_id(&self, title: &str) -> String {
        self.window(title).unwrap()["app_id"].as_str().unwrap_or_default().to_owned()
    }

    fn resize(&self, title: &str, size: Size) {
        let size = size / self.scale.get();
        let resize = format!("resize set {} px {} px", size.width, size.height);
        self.order(&format!("[title=\"^{title}$\"] {resize}, move position 0 0"));
    }

    fn activate(&self, title: &str) {
        self.order(&format!("[title=\"^{title}$\"] focus"));
    }

    fn send_away(&self, title: &str) {
        self.order(&format!("[title=\"^{title}$\"] move to workspace 2"));
    }

    fn bring_back(&self, title: &str) {
        self.order(&format!("[title=\"^{title}$\"] move to workspace 1"));
    }

    fn ask_to_close(&self, title: &str) {
        self.order(&format!("[title=\"^{title}$\"] kill"));
    }
}

/// A virtual mouse. It rests in the bottom left corner, since sway paints it into screenshots.
struct Mouse {
    pointer: ZwlrVirtualPointerV1,
    queue: RefCell<EventQueue<NoEvents>>,
}

impl Mouse {
    fn plug_in(sway: &Sway) -> Self {
        let socket = UnixStream::connect(sway.folder.path().join(SOCKET)).unwrap();
        let connection = Connection::from_socket(socket).unwrap();
        let (globals, queue) = registry_queue_init(&connection).unwrap();
        let manager: ZwlrVirtualPointerManagerV1 =
            globals.bind(&queue.handle(), 1..=1, ()).unwrap();
        let pointer = manager.create_virtual_pointer(None, &queue.handle(), ());
        let mouse = Self { pointer, queue: queue.into() };
        mouse.rest();
        mouse
    }

    fn click(&self, x: i32, y: i32) {
        self.move_to(x, y);
        for state in [ButtonState::Pressed, ButtonState::Released] {
            self.pointer.button(0, LEFT_BUTTON, state);
            self.pointer.frame();
        }
        self.rest();
    }

    fn rest(&self) {
        self.move_to(0, SCREEN.height - 1);
        self.queue.borrow_mut().roundtrip(&mut NoEvents).unwrap();
    }

    fn move_to(&self, x: i32, y: i32) {
        let screen = SCREEN.to_u32();
        self.pointer.motion_absolute(0, x as u32, y as u32, screen.width, screen.height);
        self.pointer.frame();
    }
}

struct NoEvents;

delegate_noop!(NoEvents: ZwlrVirtualPointerManagerV1);
delegate_noop!(NoEvents: ZwlrVirtualPointerV1);

impl Dispatch<WlRegistry, GlobalListContents> for NoEvents {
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
