//! Keeps a `TabLayout` and a `ViewPager2` in step: Android's `TabLayoutMediator`.

use viewroot_core::{Id, TreeError, UpdateCx, ViewId, ViewRoot};

use super::{TabItem, TabLayout};
use crate::lists::ViewPager2;

impl TabLayout {
    /// Replaces the tabs with one for each page, and from then on has each follow the other. Call it
    /// again when the pages have changed. It does nothing if `pager` is stale.
    ///
    /// # Errors
    /// If the tree would be too deep.
    pub fn attach_to_pager<T: Into<TabItem>>(
        &mut self,
        cx: &mut UpdateCx,
        pager: Id<ViewPager2>,
        mut tab_for_page: impl FnMut(usize) -> T,
    ) -> Result<(), TreeError> {
        let tabs = cx.id();
        let is_new = self.pager != Some(pager);
        let pages = cx.ui().update(pager, |view, cx| {
            if is_new {
                listen(view, pager, tabs);
            }
            (view.item_count(cx), view.current_item())
        });
        let Some((count, current)) = pages else { return Ok(()) };
        self.pager = Some(pager);
        self.selected = current;
        self.set_scroll_position(cx, None);
        cx.ui().remove_all_views(tabs);
        for page in 0..count {
            self.add_tab(cx, tab_for_page(page))?;
        }
        Ok(())
    }

    /// Stops following a pager, and keeps the tabs.
    pub fn detach_from_pager(&mut self, cx: &mut UpdateCx) {
        self.pager = None;
        self.set_scroll_position(cx, None);
    }

    pub(super) fn turn_page(&self, cx: &mut UpdateCx) {
        let Some(pager) = self.pager else { return };
        cx.ui().update(pager, |pager, cx| {
            if pager.current_item() != self.selected {
                pager.smooth_scroll_to_item(cx, self.selected);
            }
        });
    }
}

fn listen(view: &mut ViewPager2, pager: Id<ViewPager2>, tabs: ViewId) {
    view.add_on_page_selected(move |ui, _| {
        // By now the pager may be headed for yet another page.
        let Some(page) = ui.get(pager).map(ViewPager2::current_item) else { return };
        if_attached(ui, tabs, pager, |tabs, cx| tabs.select_tab(cx, page));
    });
    view.add_on_page_scrolled(move |ui, scroll| {
        if_attached(ui, tabs, pager, |tabs, cx| {
            let has_arrived = scroll.offset == 0.0 && scroll.position == tabs.selected;
            let position = scroll.position as f32 + scroll.offset;
            tabs.set_scroll_position(cx, (!has_arrived).then_some(position));
        });
    });
}

fn if_attached(
    ui: &mut ViewRoot,
    tabs: ViewId,
    pager: Id<ViewPager2>,
    change: impl FnOnce(&mut TabLayout, &mut UpdateCx),
) {
    let Some(tabs) = ui.downcast::<TabLayout>(tabs) else { return };
    ui.update(tabs, |tabs, cx| {
        if tabs.pager == Some(pager) {
            change(tabs, cx);
        }
    });
}
