//! What floats over a window's content, on the core's popup layer.
//!
//! | File | Job |
//! | --- | --- |
//! | `window`, `surface` | [`PopupWindow`], and the raised sheet that every popup is drawn on |
//! | `menu` | A menu as data |
//! | `popup_menu`, `menu_list`, `menu_row`, `edit_menu` | A menu that is shown, and that of text |
//! | `spinner`, `drop_down`, `option_list` | Choosing from a list of any length |
//! | `dialog`, `button_bar`, `snackbar`, `tooltip` | Messages |
//! | `icons`, `line`, `type_ahead` | Parts that several of those share |
//!
//! `tests/ui/popups.rs` works each as a user would.

mod button_bar;
mod dialog;
pub(crate) mod drop_down;
pub(crate) mod edit_menu;
pub(crate) mod icons;
mod line;
mod menu;
mod menu_list;
mod menu_row;
mod option_list;
mod popup_menu;
mod snackbar;
mod spinner;
mod surface;
mod tooltip;
mod type_ahead;
mod window;

pub(crate) use dialog::has_default_button_for;
pub use dialog::{AlertDialog, DialogButton, DialogHandle};
pub use menu::{Checkable, Menu, MenuItem, Shortcut, ShowAsAction};
pub use popup_menu::PopupMenu;
pub use snackbar::{Snackbar, SnackbarDismissal, SnackbarHandle};
pub use spinner::Spinner;
pub use tooltip::{BuildTooltip, SetTooltip};
pub use window::PopupWindow;
