//! Counts GL draw calls, which Skia's release builds do not.
//!
//! Skia asks for each GL function by name. For those that draw, it is given one that counts and
//! then calls the driver's.

use std::{
    cell::Cell,
    ffi::{CStr, c_void},
    sync::atomic::{AtomicPtr, Ordering},
};

thread_local! {
    static CALLS: Cell<usize> = const { Cell::new(0) };
}

/// How many draw calls this thread has made since it last asked.
pub(super) fn take() -> usize {
    CALLS.take()
}

/// The function to give Skia for `name`, whose real address is `real`.
pub(super) fn intercept(name: &CStr, real: *const c_void) -> *const c_void {
    macro_rules! counting {
        ($($argument:ident: $type:ty),*) => {{
            // EGL gives the same address for a name in every context.
            static REAL: AtomicPtr<c_void> = AtomicPtr::new(std::ptr::null_mut());
            unsafe extern "system" fn counted($($argument: $type),*) {
                type Function = unsafe extern "system" fn($($type),*);
                CALLS.set(CALLS.get() + 1);
                // SAFETY: `REAL` was set, before this function was handed out, to the driver's
                // function of this name, whose signature the GL specification gives.
                unsafe { std::mem::transmute::<*mut c_void, Function>(REAL.load(Ordering::Acquire))($($argument),*) }
            }
            REAL.store(real.cast_mut(), Ordering::Release);
            counted as *const c_void
        }};
    }
    type Indices = *const c_void;
    match name.to_bytes() {
        _ if real.is_null() => real,
        b"glDrawArrays" => counting!(mode: u32, first: i32, count: i32),
        b"glDrawArraysInstanced" => counting!(mode: u32, first: i32, count: i32, copies: i32),
        b"glDrawArraysInstancedBaseInstance" => {
            counting!(mode: u32, first: i32, count: i32, copies: i32, base: u32)
        }
        b"glDrawElements" => counting!(mode: u32, count: i32, kind: u32, indices: Indices),
        b"glDrawElementsInstanced" => {
            counting!(mode: u32, count: i32, kind: u32, indices: Indices, copies: i32)
        }
        b"glDrawElementsInstancedBaseVertexBaseInstance" => {
            counting!(mode: u32, count: i32, kind: u32, indices: Indices, copies: i32, vertex: i32, base: u32)
        }
        b"glDrawRangeElements" => {
            counting!(mode: u32, start: u32, end: u32, count: i32, kind: u32, indices: Indices)
        }
        b"glMultiDrawArraysIndirect" => {
            counting!(mode: u32, commands: Indices, count: i32, stride: i32)
        }
        b"glMultiDrawElementsIndirect" => {
            counting!(mode: u32, kind: u32, commands: Indices, count: i32, stride: i32)
        }
        _ => real,
    }
}
