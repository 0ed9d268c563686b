//! What a renderer is made from, and what it says about itself.

use std::{fmt, sync::Arc};

use raw_window_handle::{HasDisplayHandle, HasWindowHandle};

use viewroot_display_list::{IRect, Size};

use crate::{overlay_switch::OverlaySwitch, rects::RectExt};

/// The caches of a small window may hold this much by default.
const LEAST_CACHE_BUDGET: usize = 64 << 20;
/// Those of a large one may hold this many times its own pixels, as on Android.
const WINDOWS_OF_CACHE: u64 = 12;

/// What a [`ThreadedRenderer`](crate::ThreadedRenderer) draws with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Backend {
    /// GL on a real GPU, and otherwise software.
    #[default]
    Auto,
    /// OpenGL, through EGL, even if the driver is a software one.
    Gl,
    /// Draws with the processor. GL is not even loaded.
    Software,
}

impl fmt::Display for Backend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Auto => "auto",
            Self::Gl => "gl",
            Self::Software => "software",
        })
    }
}

/// A window of the platform's, such as winit's.
pub trait NativeWindow: HasWindowHandle + HasDisplayHandle + Send + Sync {}

impl<T: HasWindowHandle + HasDisplayHandle + Send + Sync> NativeWindow for T {}

/// How many frames old a buffer's pixels are when its turn comes again.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum BufferAge {
    /// One buffer, used for every frame.
    #[default]
    One = 1,
    /// Two buffers in turn.
    Two,
    /// Three buffers in turn.
    Three,
}

impl BufferAge {
    /// Every buffer age, youngest first.
    pub const ALL: [Self; 3] = [Self::One, Self::Two, Self::Three];
}

/// Where the pixels go.
#[derive(Clone)]
#[non_exhaustive]
pub enum Target {
    /// Into memory, through buffers that take turns as a window's do.
    Headless(BufferAge),
    /// Into a window, which is kept alive for as long as anything draws on it.
    Window(Arc<dyn NativeWindow>),
}

impl Target {
    /// A target of one buffer in memory.
    pub fn headless() -> Self {
        Self::Headless(BufferAge::One)
    }
}

impl fmt::Debug for Target {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Headless(age) => f.debug_tuple("Headless").field(age).finish(),
            Self::Window(_) => f.write_str("Window"),
        }
    }
}

/// The settings of a renderer that have good defaults.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RendererOptions {
    /// How many bytes the layer, mask and glyph caches may hold together. Past it they evict,
    /// which costs time and changes no pixel.
    ///
    /// It is 64 MiB by default, and if it is left so it grows with the window, to twelve times the
    /// window's own pixels.
    pub cache_budget: usize,
    /// Switches the debug overlays, before the renderer is made or while it runs.
    pub overlays: OverlaySwitch,
    /// Whether the budget was set, even to its default.
    is_budget_fixed: bool,
}

impl Default for RendererOptions {
    fn default() -> Self {
        let overlays = OverlaySwitch::default();
        Self { cache_budget: LEAST_CACHE_BUDGET, overlays, is_budget_fixed: false }
    }
}

impl RendererOptions {
    /// Sets the [`cache_budget`](Self::cache_budget), for a window of any size.
    #[must_use]
    pub fn with_cache_budget(mut self, bytes: usize) -> Self {
        self.cache_budget = bytes;
        self.is_budget_fixed = true;
        self
    }

    /// Sets the [`overlays`](Self::overlays) switch.
    #[must_use]
    pub fn with_overlays(mut self, switch: OverlaySwitch) -> Self {
        self.overlays = switch;
        self
    }

    /// The cache budget of a window of `size`.
    pub(crate) fn cache_budget_for(&self, size: Size) -> usize {
        if self.is_budget_fixed || self.cache_budget != LEAST_CACHE_BUDGET {
            return self.cache_budget;
        }
        let bytes = IRect::from_size(size).pixel_count().saturating_mul(4 * WINDOWS_OF_CACHE);
        usize::try_from(bytes).unwrap_or(usize::MAX).max(LEAST_CACHE_BUDGET)
    }
}

/// Which back end a renderer is using, and why. It prints as one line.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BackendInfo {
    /// The back end in use: [`Backend::Gl`] or [`Backend::Software`], and never `Auto`.
    pub backend: Backend,
    /// Why that back end is in use, as a clause: "there is no GPU".
    pub reason: String,
    /// The GL driver, if GL is in use.
    pub driver: Option<GlDriver>,
}

impl fmt::Display for BackendInfo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.backend)?;
        if let Some(GlDriver { name, is_software }) = &self.driver {
            write!(f, " on {name}{}", if *is_software { ", a software driver" } else { "" })?;
        }
        write!(f, ", because {}", self.reason)
    }
}

/// A GL implementation.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GlDriver {
    /// The driver's `GL_RENDERER` string.
    pub name: String,
    /// Whether the driver runs on the processor, so that its times say nothing about GPUs.
    pub is_software: bool,
}
