//! Scrolling views, app bars, sheets and drawers.

super::specimens! {}
