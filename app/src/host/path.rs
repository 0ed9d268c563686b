//! The choice among the three ways to draw.

use std::{fmt, str::FromStr};

use viewroot_render_thread::{Backend, BackendInfo, RenderRemote};

/// A way to turn views into pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RenderPath {
    /// [`Gl`](Self::Gl) on a real GPU, and otherwise [`Software`](Self::Software).
    #[default]
    Auto,
    /// The render thread replays display lists with OpenGL.
    Gl,
    /// The render thread replays display lists on the processor.
    Software,
    /// Views draw straight onto the surface, on the UI thread: Android's `drawSoftware`.
    Direct,
}

impl RenderPath {
    /// The three paths that [`Auto`](Self::Auto) is not.
    pub const ALL: &[Self] = &[Self::Gl, Self::Software, Self::Direct];

    /// The name that this path prints as, and is parsed from.
    pub fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Gl => "gl",
            Self::Software => "software",
            Self::Direct => "direct",
        }
    }

    /// What the render thread draws with on this path. `None` if there is no render thread.
    pub fn backend(self) -> Option<Backend> {
        match self {
            Self::Auto => Some(Backend::Auto),
            Self::Gl => Some(Backend::Gl),
            Self::Software => Some(Backend::Software),
            Self::Direct => None,
        }
    }
}

impl fmt::Display for RenderPath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A name that is not a [`RenderPath`]'s.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("`{0}` is not a renderer: use auto, gl, software or direct")]
pub struct UnknownPath(String);

impl FromStr for RenderPath {
    type Err = UnknownPath;

    fn from_str(name: &str) -> Result<Self, UnknownPath> {
        let mut paths = Self::ALL.iter().copied().chain([Self::Auto]);
        paths.find(|path| path.name() == name).ok_or_else(|| UnknownPath(name.into()))
    }
}

/// What a window is being drawn with, and why. It prints as one line.
#[derive(Clone, Debug)]
pub struct RendererInfo {
    pub(super) remote: Option<RenderRemote>,
}

impl RendererInfo {
    /// The path in use now, which is never [`RenderPath::Auto`]. It changes if GL fails.
    pub fn path(&self) -> RenderPath {
        match self.backend() {
            Some(info) if info.backend == Backend::Gl => RenderPath::Gl,
            Some(_) => RenderPath::Software,
            None => RenderPath::Direct,
        }
    }

    /// Which back end the render thread is using and why, with the GL driver. `None` on the direct
    /// path.
    pub fn backend(&self) -> Option<BackendInfo> {
        self.remote.as_ref().map(RenderRemote::info)
    }

    /// A handle that reaches the renderer from any thread. `None` on the direct path.
    pub fn remote(&self) -> Option<&RenderRemote> {
        self.remote.as_ref()
    }
}

impl fmt::Display for RendererInfo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.backend() {
            Some(info) => info.fmt(f),
            None => f.write_str("direct, on the UI thread"),
        }
    }
}
