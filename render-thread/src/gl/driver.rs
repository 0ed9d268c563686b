//! The few GL functions that are called here and not by Skia.

use std::ffi::{CStr, CString, c_char, c_void};

use glutin::{display::Display, prelude::*};

use crate::GlDriver;

const GL_RENDERER: u32 = 0x1f01;
const SOFTWARE_DRIVERS: [&str; 5] = ["llvmpipe", "softpipe", "swrast", "swiftshader", "software"];

/// The function `name`, if EGL knows it. That does not mean that the driver supports it.
///
/// # Safety
/// `F` must be the pointer type of that function.
pub(super) unsafe fn function<F: Copy>(display: &Display, name: &str) -> Option<F> {
    const { assert!(size_of::<F>() == size_of::<*const c_void>()) };
    let address = display.get_proc_address(&CString::new(name).ok()?);
    // SAFETY: the address is that of a function whose type the caller vouches for.
    (!address.is_null()).then(|| unsafe { std::mem::transmute_copy(&address) })
}

/// The driver of the context that is current.
pub(super) fn identify(display: &Display) -> GlDriver {
    type GetString = unsafe extern "system" fn(u32) -> *const c_char;
    // SAFETY: that is the function's signature, and it returns null or a static C string.
    let name = unsafe {
        let name = function::<GetString>(display, "glGetString").map(|get| get(GL_RENDERER));
        name.filter(|name| !name.is_null()).map(|name| CStr::from_ptr(name).to_string_lossy())
    };
    let name = name.map_or("an unnamed driver".into(), String::from);
    let is_software = SOFTWARE_DRIVERS.iter().any(|driver| name.to_lowercase().contains(driver));
    GlDriver { name, is_software }
}

/// Asks a robust context whether the GPU has been reset, which loses everything in it.
#[derive(Clone, Copy)]
pub(super) struct ResetStatus(extern "system" fn() -> u32);

impl ResetStatus {
    /// Reports a reset, as a driver would. For tests.
    pub(super) const INJECTED: Self = {
        const GL_UNKNOWN_CONTEXT_RESET: u32 = 0x8255;
        extern "system" fn status() -> u32 {
            GL_UNKNOWN_CONTEXT_RESET
        }
        Self(status)
    };

    /// `has` says whether the context has an extension.
    pub(super) fn load(display: &Display, has: impl Fn(&str) -> bool) -> Option<Self> {
        let name = if has("GL_ARB_robustness") {
            "glGetGraphicsResetStatusARB"
        } else if has("GL_EXT_robustness") {
            "glGetGraphicsResetStatusEXT"
        } else {
            return None;
        };
        // SAFETY: that is the function's signature. It takes nothing, so any call to it is sound.
        unsafe { function(display, name) }.map(Self)
    }

    /// The context must be current.
    pub(super) fn was_reset(self) -> bool {
        (self.0)() != 0
    }
}
