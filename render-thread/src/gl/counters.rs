//! Counts what Skia asks of GL, which its release builds do not.
//!
//! Skia asks for each GL function by name. For those that draw, upload pixels or link a program, it is
//! given one that counts and then calls the driver's.

use std::{
    cell::Cell,
    ffi::{CStr, c_void},
    sync::atomic::{AtomicPtr, Ordering},
};

use viewroot_display_list::RenderWork;

const GL_RED: u32 = 0x1903;
const GL_ALPHA: u32 = 0x1906;
const GL_LUMINANCE: u32 = 0x1909;

thread_local! {
    static DRAW_CALLS: Cell<usize> = const { Cell::new(0) };
    static BYTES_UPLOADED: Cell<usize> = const { Cell::new(0) };
    static SHADERS_COMPILED: Cell<usize> = const { Cell::new(0) };
}

/// Adds to `work` what this thread has asked of GL since this was last called.
pub(super) fn take(work: &mut RenderWork) {
    work.draw_calls += DRAW_CALLS.take();
    work.bytes_uploaded += BYTES_UPLOADED.take();
    work.shaders_compiled += SHADERS_COMPILED.take();
}

fn count_draw() {
    DRAW_CALLS.set(DRAW_CALLS.get() + 1);
}

/// Skia's textures here have either one channel or four, of a byte each.
fn count_upload(width: i32, height: i32, format: u32) {
    let channels = if matches!(format, GL_RED | GL_ALPHA | GL_LUMINANCE) { 1 } else { 4 };
    let bytes = width.max(0) as usize * height.max(0) as usize * channels;
    BYTES_UPLOADED.set(BYTES_UPLOADED.get() + bytes);
}

/// The function to give Skia for `name`.
///
/// # Safety
/// `real` must be null, or what EGL gives for `name`.
pub(super) unsafe fn intercept(name: &CStr, real: *const c_void) -> *const c_void {
    macro_rules! counting {
        (($($argument:ident: $type:ty),*) => $count:expr) => {{
            // EGL gives the same address for a name in every context.
            static REAL: AtomicPtr<c_void> = AtomicPtr::new(std::ptr::null_mut());
            unsafe extern "system" fn counted($($argument: $type),*) {
                type Function = unsafe extern "system" fn($($type),*);
                $count;
                // SAFETY: `REAL` was set, before this function was handed out, to the driver's
                // function of this name, whose signature the GL specification gives.
                unsafe { std::mem::transmute::<*mut c_void, Function>(REAL.load(Ordering::Acquire))($($argument),*) }
            }
            REAL.store(real.cast_mut(), Ordering::Release);
            counted as *const c_void
        }};
    }
    macro_rules! drawing {
        ($($arguments:tt)*) => { counting!(($($arguments)*) => count_draw()) };
    }
    type Data = *const c_void;
    match name.to_bytes() {
        _ if real.is_null() => real,
        b"glDrawArrays" => drawing!(mode: u32, first: i32, count: i32),
        b"glDrawArraysInstanced" => drawing!(mode: u32, first: i32, count: i32, copies: i32),
        b"glDrawArraysInstancedBaseInstance" => {
            drawing!(mode: u32, first: i32, count: i32, copies: i32, base: u32)
        }
        b"glDrawElements" => drawing!(mode: u32, count: i32, kind: u32, indices: Data),
        b"glDrawElementsInstanced" => {
            drawing!(mode: u32, count: i32, kind: u32, indices: Data, copies: i32)
        }
        b"glDrawElementsInstancedBaseVertexBaseInstance" => {
            drawing!(mode: u32, count: i32, kind: u32, indices: Data, copies: i32, vertex: i32, base: u32)
        }
        b"glDrawRangeElements" => {
            drawing!(mode: u32, start: u32, end: u32, count: i32, kind: u32, indices: Data)
        }
        b"glMultiDrawArraysIndirect" => {
            drawing!(mode: u32, commands: Data, count: i32, stride: i32)
        }
        b"glMultiDrawElementsIndirect" => {
            drawing!(mode: u32, kind: u32, commands: Data, count: i32, stride: i32)
        }
        b"glTexImage2D" => counting!(
            (target: u32, level: i32, inner: i32, width: i32, height: i32, border: i32, format: u32, kind: u32, pixels: Data)
                => if !pixels.is_null() { count_upload(width, height, format) }
        ),
        b"glTexSubImage2D" => counting!(
            (target: u32, level: i32, x: i32, y: i32, width: i32, height: i32, format: u32, kind: u32, pixels: Data)
                => count_upload(width, height, format)
        ),
        b"glLinkProgram" => {
            counting!((program: u32) => SHADERS_COMPILED.set(SHADERS_COMPILED.get() + 1))
        }
        _ => real,
    }
}
