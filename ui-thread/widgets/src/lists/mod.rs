//! Views that scroll. All of them take their input through a [`ScrollInput`].

mod list_view;
mod recycler_view;
mod scroll_input;
mod scroll_view;
mod view_flipper;
mod view_pager;

pub use list_view::ListView;
pub use recycler_view::{
    Adapter, ItemAnimations, LayoutManager, ListAdapter, PageScroll, RecyclerView, Row, Selection,
    SelectionMode, Snap, ViewType,
};
pub use scroll_input::ScrollInput;
pub use scroll_view::{HorizontalScrollView, ScrollContainer, ScrollView};
pub use view_flipper::ViewFlipper;
pub use view_pager::ViewPager2;
