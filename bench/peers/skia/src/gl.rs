//! OpenGL with no window, through EGL.

use std::{ffi::CString, mem, ptr};

use glutin::{
    api::egl::{device::Device, display::Display},
    config::{ConfigSurfaceTypes, ConfigTemplateBuilder},
    context::ContextAttributesBuilder,
    prelude::*,
};
use skia_safe::gpu::{DirectContext, direct_contexts, gl::Interface};

use crate::harness::Result;

/// A context on the first device, which is current until the process ends.
pub fn context() -> Result<DirectContext> {
    let device = Device::query_devices()?.next().ok_or("EGL has no device")?;
    let template = ConfigTemplateBuilder::new().with_surface_type(ConfigSurfaceTypes::empty());
    // SAFETY: no window or native display handle is passed, so none can dangle.
    let (display, context) = unsafe {
        let display = Display::with_device(&device, None)?;
        let config = display.find_configs(template.build())?.next().ok_or("EGL has no config")?;
        let context = display.create_context(&config, &ContextAttributesBuilder::new().build(None));
        (display, context?)
    };
    mem::forget(context.make_current_surfaceless()?);
    let interface = Interface::new_load_with(|name| match CString::new(name) {
        // Given this, Skia would ask EGL for extensions too, which it needs none of.
        Ok(symbol) if name != "eglGetCurrentDisplay" => display.get_proc_address(&symbol),
        _ => ptr::null(),
    });
    mem::forget(display);
    let interface = interface.ok_or("Skia cannot use this GL")?;
    Ok(direct_contexts::make_gl(interface, None).ok_or("Skia made no GL context")?)
}
