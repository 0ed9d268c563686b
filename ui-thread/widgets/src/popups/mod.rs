//! What floats over a window's content: menus, drop-downs, dialogs, snackbars and tooltips.

mod menu;

pub use menu::{Checkable, Menu, MenuItem, Shortcut, ShowAsAction};
