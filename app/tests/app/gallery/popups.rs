//! Menus, dialogs and whatever else pops up.

super::specimens! {}
