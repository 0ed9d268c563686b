//! Runs the command, and private servers. Every wait has a time limit.

mod bus;
mod desktop;
mod openbox;
mod portal;
mod reader;
mod screenshot;
mod sway;
mod weston;

use std::{
    ffi::OsStr,
    fs,
    io::{BufRead, BufReader, Read, Write},
    path::{Path, PathBuf},
    process::{Child, Command, Output, Stdio},
    sync::Arc,
    thread,
    time::{Duration, Instant},
};

use parking_lot::Mutex;
use tempfile::TempDir;
use viewroot::graphics::{Color, Image, Size};

pub(crate) use desktop::{Desktop, SCREEN, on_each_desktop};
pub(crate) use openbox::Openbox;
pub(crate) use portal::Portal;
pub(crate) use reader::Reader;
pub(crate) use screenshot::Screenshot;
pub(crate) use sway::Sway;
pub(crate) use weston::Weston;

/// Long enough for an unoptimised build on a busy machine.
const PATIENCE: Duration = Duration::from_secs(120);

/// Tries `attempt` until it gives something.
#[track_caller]
pub(crate) fn wait_for<T>(what: &str, mut attempt: impl FnMut() -> Option<T>) -> T {
    let start = Instant::now();
    loop {
        if let Some(value) = attempt() {
            return value;
        }
        assert!(start.elapsed() < PATIENCE, "gave up waiting for {what}");
        thread::sleep(Duration::from_millis(30));
    }
}

/// A command that cannot reach the display or the session bus of whoever runs the tests.
pub(crate) fn isolated(program: impl AsRef<OsStr>) -> Command {
    let mut command = Command::new(program);
    let servers =
        ["DISPLAY", "WAYLAND_DISPLAY", "WAYLAND_SOCKET", "SWAYSOCK", "AT_SPI_BUS_ADDRESS"];
    for name in servers {
        command.env_remove(name);
    }
    command.env_remove("RUST_LOG").env("DBUS_SESSION_BUS_ADDRESS", "disabled:");
    command
}

/// A scratch folder to run the command in.
pub(crate) struct Project(TempDir);

impl Project {
    pub(crate) fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    /// Writes `res/layout/NAME.xml`, declaring the `android` prefix at the end of its first line.
    pub(crate) fn layout(&self, name: &str, xml: &str) {
        let declared = " xmlns:android=\"http://schemas.android.com/apk/res/android\"\n";
        self.write(&format!("res/layout/{name}.xml"), xml.replacen('\n', declared, 1));
    }

    /// Writes a layout that is one view, which fills the window with `color`.
    pub(crate) fn swatch(&self, name: &str, color: &str) {
        let size = r#"android:layout_width="match_parent" android:layout_height="match_parent""#;
        self.layout(name, &format!("<View\n{size}\nandroid:background=\"{color}\"/>"));
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub(crate) fn picture(&self, name: &str) -> Image {
        let pixels = image::open(self.path(name)).unwrap().into_rgba8();
        let size = Size::new(pixels.width() as i32, pixels.height() as i32);
        Image::from_rgba(size, pixels.into_raw()).unwrap()
    }

    /// `viewroot` with these arguments, which are split at spaces.
    pub(crate) fn command(&self, arguments: &str) -> Command {
        let mut command = isolated(env!("CARGO_BIN_EXE_viewroot"));
        command.current_dir(&self.0).args(arguments.split_whitespace());
        command
    }

    /// Runs it, checks its exit status, and gives its standard output and error.
    #[track_caller]
    pub(crate) fn run(&self, arguments: &str, status: i32) -> (String, String) {
        let Output { status: found, stdout, stderr } = self.command(arguments).output().unwrap();
        let (out, err) = (String::from_utf8(stdout).unwrap(), String::from_utf8(stderr).unwrap());
        assert_eq!(found.code(), Some(status), "viewroot {arguments}\n{err}");
        assert!(!err.contains("panicked"), "{err}");
        (out, err)
    }
}

/// A process that is stopped when the test ends, however it ends.
pub(crate) struct Running {
    child: Child,
    said: Arc<Mutex<String>>,
}

impl Running {
    pub(crate) fn start(command: &mut Command) -> Self {
        let spawned =
            command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
        let mut child =
            spawned.unwrap_or_else(|error| panic!("{command:?}: {error}; try `make setup`"));
        let said = Arc::<Mutex<String>>::default();
        let streams: [Box<dyn Read + Send>; 2] =
            [Box::new(child.stdout.take().unwrap()), Box::new(child.stderr.take().unwrap())];
        for stream in streams {
            let (said, lines) =
                (said.clone(), BufReader::new(stream).lines().map_while(Result::ok));
            thread::spawn(move || lines.for_each(|line| said.lock().push_str(&(line + "\n"))));
        }
        Self { child, said }
    }

    /// Waits for a line of output with `text` in it, and gives the rest of that line.
    #[track_caller]
    pub(crate) fn expect(&mut self, text: &str) -> String {
        wait_for(text, || {
            // The readers let go of their clones when the process has gone.
            let ended = Arc::strong_count(&self.said) == 1;
            let said = self.said.lock();
            let rest = said.lines().find_map(|line| Some(line.split_once(text)?.1.to_owned()));
            assert!(rest.is_some() || !ended, "it ended without saying {text:?}");
            rest
        })
    }

    /// The process's folder in `/proc`.
    pub(crate) fn proc(&self) -> PathBuf {
        Path::new("/proc").join(self.child.id().to_string())
    }

    /// All its output so far.
    pub(crate) fn said(&self) -> String {
        self.said.lock().clone()
    }

    /// Writes a line to its standard input.
    pub(crate) fn tell(&mut self, line: &str) {
        writeln!(self.child.stdin.as_mut().unwrap(), "{line}").unwrap();
    }

    pub(crate) fn interrupt(&self) {
        self.signal("INT");
    }

    pub(crate) fn signal(&self, name: &str) {
        let kill = format!("kill -{name} {}", self.child.id());
        Command::new("sh").arg("-c").arg(kill).status().unwrap();
    }

    pub(crate) fn is_running(&mut self) -> bool {
        self.child.try_wait().unwrap().is_none()
    }

    #[track_caller]
    pub(crate) fn status(&mut self) -> Option<i32> {
        wait_for("the process to end", || self.child.try_wait().unwrap()).code()
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        drop((self.child.kill(), self.child.wait()));
        // The test runner shows this if the test failed.
        eprint!("{}", self.said.lock());
    }
}

/// An X server of the test's own, with no window manager: windows open at the top left corner.
pub(crate) struct Display {
    pub(crate) server: Running,
    name: String,
}

impl Display {
    pub(crate) fn start() -> Self {
        Self::with_rate(60)
    }

    /// Starts a server whose screen has this many vertical blanks a second.
    pub(crate) fn with_rate(hertz: u32) -> Self {
        let arguments = "-displayfd 1 -nolisten tcp -noreset -screen 0 1280x800x24".split(' ');
        let rate = ["-fakescreenfps", &hertz.to_string()];
        let mut server = Running::start(isolated("Xvfb").args(arguments).args(rate));
        server.expect("");
        let number =
            wait_for("Xvfb", || server.said.lock().lines().find_map(|l| l.parse::<u32>().ok()));
        Self { server, name: format!(":{number}") }
    }

    pub(crate) fn run(&self, command: &mut Command, scale: u8) -> Running {
        Running::start(
            command.env("DISPLAY", &self.name).env("WINIT_X11_SCALE_FACTOR", scale.to_string()),
        )
    }

    /// Runs `xdotool` with these arguments, which are split at spaces.
    pub(crate) fn xdotool(&self, arguments: &str) -> String {
        String::from_utf8(self.tool("xdotool", arguments)).unwrap().trim().to_owned()
    }

    pub(crate) fn click(&self, x: i32, y: i32) {
        self.xdotool(&format!("mousemove {x} {y} click 1"));
    }

    /// Waits for a window with this title to show, and gives its id.
    #[track_caller]
    pub(crate) fn window(&self, title: &str) -> String {
        wait_for(title, || self.find(title))
    }

    pub(crate) fn find(&self, title: &str) -> Option<String> {
        Some(self.xdotool(&format!("search --onlyvisible --name {title}")))
            .filter(|id| !id.is_empty())
    }

    pub(crate) fn screenshot(&self) -> Screenshot {
        Screenshot::from_xwd(self.tool("xwd", "-root -silent"))
    }

    #[track_caller]
    pub(crate) fn expect_pixel(&self, x: i32, y: i32, color: Color) {
        let shows = || (self.screenshot().pixel(x, y) == Some(color)).then_some(());
        wait_for(&format!("{color:?} at {x}, {y}"), shows);
    }

    fn tool(&self, name: &str, arguments: &str) -> Vec<u8> {
        let output = isolated(name).env("DISPLAY", &self.name).args(arguments.split(' ')).output();
        output.unwrap_or_else(|error| panic!("{name}: {error}; try `make setup`")).stdout
    }
}

impl Drop for Display {
    /// A server that is asked to stop takes its socket away with it.
    fn drop(&mut self) {
        self.server.interrupt();
        drop(self.server.child.wait());
    }
}
