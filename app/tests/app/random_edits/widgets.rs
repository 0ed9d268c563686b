//! The widgets that have parts, state or animations of their own.

use viewroot::prelude::*;

use super::edit::{Stripes, picture};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Widget {
    Flexbox,
    Card,
    Chips,
    Coordinator,
    AppBar,
    Refresher,
    Button,
    Chip,
    Fab,
    Shaped,
    Slider,
    Tabs,
    InputLayout,
    Spinner,
    NavigationBar,
    Toolbar,
    Selectable,
    Grid,
    Pages,
    /// A list under a collapsing app bar.
    Screen,
    Drawer,
}

impl Widget {
    /// How many children it can be given.
    pub(super) fn capacity(self) -> usize {
        match self {
            Self::Flexbox | Self::Card | Self::Chips | Self::Coordinator | Self::AppBar => {
                usize::MAX
            }
            Self::Refresher => 1,
            _ => 0,
        }
    }

    pub(super) fn create(self, ui: &mut ViewRoot) -> ViewId {
        let id = match self {
            Self::Flexbox => ui.create(FlexboxLayout::new().wrap(FlexWrap::Wrap)).id(),
            Self::Card => ui.create(CardView::new().checkable(true)).id(),
            Self::Chips => ui.create(ChipGroup::new()).id(),
            Self::Coordinator => ui.create(CoordinatorLayout::new()).id(),
            Self::AppBar => ui.create(AppBarLayout::new()).id(),
            Self::Refresher => ui.create(SwipeRefreshLayout::new()).id(),
            Self::Button => ui.create(Button::new("Hi").icon(picture())).id(),
            Self::Chip => ui.create(Chip::filter("Hi")).id(),
            Self::Fab => ui.create(FloatingActionButton::new(picture())).id(),
            Self::Shaped => {
                let shape = ShapeAppearance::cut(CornerSize::Fraction(0.3));
                let image = ShapeableImageView::new(ImageView::new(picture()));
                ui.create(image.shape_appearance(shape)).id()
            }
            Self::Slider => ui.create(MaterialSlider::new(0.0..=6.0).value(2.0)).id(),
            Self::Tabs => {
                ui.create(TabLayout::new().tab(TabItem::new("A")).tab(TabItem::new("B"))).id()
            }
            Self::InputLayout => {
                ui.create(TextInputLayout::new("Hi").child(EditText::new("x"))).id()
            }
            Self::Spinner => ui.create(Spinner::new(["Hi", "Ho"])).id(),
            Self::NavigationBar => ui.create(BottomNavigationView::new(menu())).id(),
            Self::Toolbar => ui.create(Toolbar::new("Hi").menu(menu())).id(),
            Self::Selectable => ui.create(TextView::new("Hi there").selectable(true)).id(),
            Self::Grid => ui.create(grid()).id(),
            Self::Pages => ui.create(ViewPager2::new(Stripes::default())).id(),
            Self::Screen => ui.create(screen()).id(),
            Self::Drawer => {
                let drawer = PlainView.background(picture()).layout_gravity(Gravity::START);
                ui.create(DrawerLayout::new().child(grid()).child(drawer.width(dp(30)))).id()
            }
        };
        // Whether one took focus by itself would depend on when it was added.
        for part in ui.descendants(id).collect::<Vec<_>>() {
            ui.edit(part).set_focusable(false);
        }
        id
    }
}

pub(super) fn set_text(ui: &mut ViewRoot, id: ViewId, text: &str) {
    with(ui, id, |button: &mut Button, cx| button.set_text(cx, text.to_owned()));
    with(ui, id, |chip: &mut Chip, cx| chip.set_text(cx, text.to_owned()));
    with(ui, id, |layout: &mut TextInputLayout, cx| layout.set_hint(cx, text));
    with(ui, id, |spinner: &mut Spinner, cx| spinner.set_items(cx, [text]));
    with(ui, id, |bar: &mut Toolbar, cx| bar.set_title(cx, text));
}

/// Makes a change that the widget animates, or opens a popup from it.
pub(super) fn stir(ui: &mut ViewRoot, id: ViewId, number: usize) {
    let on = number.is_multiple_of(2);
    with(ui, id, |list: &mut RecyclerView, cx| {
        let stripes = &mut list.adapter_mut::<Stripes>().unwrap().0;
        if on {
            stripes.insert(number, 3);
            list.notify_inserted(cx, number..number + 1);
        } else {
            stripes.remove(number);
            list.notify_removed(cx, number..number + 1);
        }
    });
    with(ui, id, |pager: &mut ViewPager2, cx| pager.smooth_scroll_to_item(cx, number));
    with(ui, id, |layout: &mut DrawerLayout, cx| match on {
        true => layout.open_drawer(cx, Gravity::START),
        false => layout.close_drawers(cx),
    });
    with(ui, id, |_: &mut CoordinatorLayout, cx| {
        let bar = cx.children()[0];
        with(cx.ui(), bar, |bar: &mut AppBarLayout, cx| bar.set_expanded(cx, on, true));
    });
    with(ui, id, |layout: &mut SwipeRefreshLayout, cx| layout.set_refreshing(cx, on));
    with(ui, id, |card: &mut CardView, cx| card.set_checked(cx, on));
    with(ui, id, |chip: &mut Chip, cx| chip.set_checked(cx, on));
    with(ui, id, |slider: &mut MaterialSlider, cx| slider.set_value(cx, number as f32));
    with(ui, id, |tabs: &mut TabLayout, cx| tabs.select_tab(cx, number % 2));
    with(ui, id, |layout: &mut TextInputLayout, cx| layout.set_error(cx, ["No", ""][number % 2]));
    with(ui, id, |text: &mut TextView, cx| text.set_selection(cx, 0..number));
    with(ui, id, |spinner: &mut Spinner, cx| match on {
        true => spinner.show_drop_down(cx),
        false => spinner.dismiss_drop_down(cx),
    });
    if ui.downcast::<Button>(id).is_some() {
        match on {
            true => _ = Snackbar::new("Done").show(ui),
            false => _ = PopupMenu::new(menu()).show(ui, id),
        }
    }
}

fn with<V: View>(ui: &mut ViewRoot, id: ViewId, edit: impl FnOnce(&mut V, &mut UpdateCx)) {
    ui.downcast(id).and_then(|id| ui.update(id, edit));
}

fn menu() -> Menu {
    let item = |id| MenuItem::new(id, id).icon(picture()).show_as_action(ShowAsAction::IfRoom);
    Menu::new().item(item("a")).item(item("b"))
}

fn grid() -> RecyclerView {
    let list = RecyclerView::new(Stripes::default()).layout_manager(LayoutManager::grid(2));
    list.divider(Color::BLUE, dp(1)).stretch_rows(true)
}

fn screen() -> Element<CoordinatorLayout> {
    let collapsing = CollapsingToolbarLayout::new()
        .title("Hi")
        .size(MATCH_PARENT, dp(40))
        .layout_extra(ScrollFlags::SCROLL | ScrollFlags::SNAP);
    let below_bar = CoordinatorParams::new().behavior(ScrollingViewBehavior::new());
    CoordinatorLayout::new()
        .child(AppBarLayout::new().lift_on_scroll(true).width(MATCH_PARENT).child(collapsing))
        .child(grid().size(MATCH_PARENT, MATCH_PARENT).layout_extra(below_bar))
}
