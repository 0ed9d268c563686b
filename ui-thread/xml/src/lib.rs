//! Reads an Android app's resources, and inflates its layouts into widgets.
//!
//! Programs reach all of this through the `viewroot` crate.
//!
//! | Module | Job | Uses |
//! | --- | --- | --- |
//! | `decode` | Image files to pixels | |
//! | [`resources`] | `res/` folders to typed values | `decode` |
//! | [`inflate`] | Layout XML to views | `resources` |
//! | `window` | The decor around a program's content | `inflate` |

#![forbid(unsafe_code)]

mod decode;
pub mod inflate;
pub mod resources;
mod window;

pub use decode::{DecodeError, decode_image};
pub use window::Window;
