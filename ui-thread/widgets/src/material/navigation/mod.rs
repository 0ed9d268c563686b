//! The bar, rail and drawer that show a [`Menu`](crate::Menu)'s items as destinations.
//! `tests/ui/navigation.rs` checks all three.

mod bar;
mod bar_item;
mod drawer;
mod drawer_rows;
mod item;

pub use bar::{BottomNavigationView, LabelVisibility, NavigationBarView, NavigationRailView};
pub use bar_item::NavigationBarStyle;
pub use drawer::NavigationView;
pub use drawer_rows::NavigationViewStyle;
pub use item::NavigationItemStyle;
