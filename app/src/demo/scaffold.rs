//! What surrounds every screen: the action bar, the navigation and the tools.
//!
//! The navigation is a drawer in a wide window, a rail in a narrower one, and a bar along the bottom
//! of one as narrow as a phone. Ctrl and a digit opens a screen, and Ctrl+D switches the theme.

use std::collections::HashMap;

use viewroot::{Edges, Modifiers, Window, prelude::*};

use super::{SCREENS, Screen, icons, icons::Icon, kit, tools};

#[derive(Clone, Copy, PartialEq)]
enum Navigation {
    Drawer,
    Rail,
    BottomBar,
}

struct Scaffold {
    window: Window,
    navigation: Option<Navigation>,
    /// Holds the navigation and the screen: side by side, or one above the other.
    middle: Id<LinearLayout>,
    menu: Id<ScrollView>,
    items: Id<LinearLayout>,
    watch: Id<TextView>,
    stage: Id<FrameLayout>,
    /// The screens that have been opened. A closed one is detached, and so keeps its state.
    pages: HashMap<&'static str, ViewId>,
}

/// Returns the tools.
pub(super) fn build(ui: &mut ViewRoot, screen: &'static Screen) -> ViewId {
    let window = Window::new(ui);
    let watch = ui.create(watch_line());
    let stage = ui.create(FrameLayout::new().size(MATCH_PARENT, dp(0)).weight(1.0));
    let items = LinearLayout::vertical().width(MATCH_PARENT).children(SCREENS.iter().map(item));
    let items = ui.create(items);
    let menu = ui.create(ScrollView::new().background(ColorRole::Surface).child(items));
    let content = LinearLayout::vertical().size(MATCH_PARENT, MATCH_PARENT).weight(1.0);
    let middle = LinearLayout::horizontal().baseline_aligned(false).size(MATCH_PARENT, dp(0));
    let middle = ui.create(middle.weight(1.0).child(menu).child(content.child(watch).child(stage)));
    let tools = tools::build(ui);
    fill_action_bar(ui, window, tools);

    let column = LinearLayout::vertical().size(MATCH_PARENT, MATCH_PARENT);
    let (navigation, pages) = Default::default();
    let scaffold = Scaffold { window, navigation, middle, menu, items, watch, stage, pages };
    let scaffold = scaffold.name("scaffold").child(column.child(middle).child(tools));
    window.set_content_view(ui, scaffold).expect("the scaffold is new");
    open(ui, screen);
    ui.on_unhandled_key(on_shortcut);
    tools
}

fn fill_action_bar(ui: &mut ViewRoot, window: Window, tools: ViewId) {
    let Some(bar) = window.action_bar(ui) else { return };
    let logo = ImageView::new(icons::TREE.outlined(ColorRole::OnPrimary)).padding(dp(6));
    let logo = logo.size(dp(36), dp(36)).background(kit::rounded(10, ColorRole::Primary));
    _ = ui.insert_view(bar, 0, logo.margin(Edges::new().start(dp(4)).end(dp(14))));
    let toggle_tools = move |ui: &mut ViewRoot, _| {
        let mut tools = ui.edit(tools);
        tools.set_visibility(if tools.is_gone() { Visibility::Visible } else { Visibility::Gone });
    };
    _ = ui.add_view(bar, action(icons::SLIDERS, "Renderer and overlays").on_click(toggle_tools));
    _ = ui.add_view(bar, action(icons::MOON, "Light or dark").on_click(|ui, _| switch_theme(ui)));
    ui.edit(bar).set_elevation(dp(0));
}

fn action(icon: Icon, description: &str) -> Element<ImageView> {
    (ImageView::new(icon.outlined(ColorRole::OnSurfaceVariant)).content_description(description))
        .size(dp(44), dp(44))
        .background(kit::selectable(22, Color::TRANSPARENT))
        .padding(dp(10))
}

fn watch_line() -> Element<TextView> {
    let text = kit::body("").text_size(sp(13)).drawables(|icons| {
        (icons.start, icons.padding) = (Some(icons::EYE.outlined(ColorRole::Primary)), dp(12));
    });
    text.gravity(Gravity::CENTER_VERTICAL)
        .width(MATCH_PARENT)
        .padding(Edges::symmetric(dp(16), dp(12)))
}

fn item(screen: &'static Screen) -> Element<TextView> {
    let text = kit::medium(TextView::new(screen.label)).text_color(kit::selectable_ink());
    (text.single_line().background(kit::selectable(16, Color::TRANSPARENT)))
        .on_click(move |ui, _| open(ui, screen))
}

pub(super) fn open(ui: &mut ViewRoot, screen: &'static Screen) {
    if let Some(scaffold) = ui.find::<Scaffold>("scaffold") {
        ui.update(scaffold, |scaffold, cx| scaffold.open(cx.ui(), screen));
    }
}

fn switch_theme(ui: &mut ViewRoot) {
    let mut configuration = ui.context().configuration.clone();
    configuration.night ^= true;
    ui.set_context(Context::new(configuration));
}

fn on_shortcut(ui: &mut ViewRoot, event: KeyEvent) -> bool {
    let (Key::Character(key), true, Modifiers::CONTROL) = (event.key, event.down, event.modifiers)
    else {
        return false;
    };
    match ('1'..).zip(SCREENS).find(|(digit, _)| *digit == key) {
        Some((_, screen)) => open(ui, screen),
        None if key == 'd' => switch_theme(ui),
        None => return false,
    }
    true
}

impl Scaffold {
    fn open(&mut self, ui: &mut ViewRoot, screen: &'static Screen) {
        let page = *self.pages.entry(screen.name).or_insert_with(|| (screen.build)(ui));
        let old = ui.edit(self.stage).children().first().copied();
        if old == Some(page) {
            return;
        }
        if let Some(old) = old {
            ui.detach_view(old);
        }
        ui.edit(page).edit_layout_params(|it| (it.width, it.height) = (MATCH_PARENT, MATCH_PARENT));
        ui.add_view(self.stage, page).expect("a closed page has no parent");
        self.window.set_title(ui, screen.title);
        ui.set_text(self.watch, screen.watch);
        for (item, other) in ui.edit(self.items).children().into_iter().zip(SCREENS) {
            let (mut item, chosen) = (ui.edit(item), other.name == screen.name);
            item.set_selected(chosen);
            if chosen {
                item.reveal(item.bounds());
            }
        }
    }

    fn arrange(&self, ui: &mut ViewRoot, navigation: Navigation) {
        let (axis, index, width, height, padding) = match navigation {
            Navigation::Drawer => (Axis::Horizontal, 0, dp(184).into(), MATCH_PARENT, 12),
            Navigation::Rail => (Axis::Horizontal, 0, dp(76).into(), MATCH_PARENT, 6),
            Navigation::BottomBar => (Axis::Vertical, 1, MATCH_PARENT, WRAP_CONTENT, 4),
        };
        ui.update(self.middle, |middle, cx| middle.set_orientation(cx, axis));
        ui.update(self.items, |items, cx| items.set_orientation(cx, axis.cross()));
        ui.edit(self.items).set_padding(dp(padding));
        ui.move_view(self.menu, index);
        ui.edit(self.menu).edit_layout_params(|it| (it.width, it.height) = (width, height));
        for (item, screen) in ui.edit(self.items).children().into_iter().zip(SCREENS) {
            if let Some(item) = ui.downcast::<TextView>(item) {
                ui.update(item, |item, cx| style_item(item, cx, screen.icon, navigation));
            }
        }
    }
}

fn style_item(item: &mut TextView, cx: &mut UpdateCx, icon: Icon, navigation: Navigation) {
    let (wide, in_a_row) = (navigation == Navigation::Drawer, navigation == Navigation::BottomBar);
    let icon = Some(icon.outlined(ColorRole::OnSurface).with_tint(kit::selectable_ink()));
    item.set_drawables(cx, |icons| {
        (icons.start, icons.top) = if wide { (icon, None) } else { (None, icon) };
        icons.padding = dp(if wide { 14 } else { 2 });
    });
    item.set_text_size(cx, if wide { sp(14) } else { dp(11) });
    let across = if wide { Gravity::START } else { Gravity::CENTER_HORIZONTAL };
    item.set_text_box(cx, |text| {
        text.gravity = across | Gravity::CENTER_VERTICAL;
        text.alignment = if wide { TextAlignment::ViewStart } else { TextAlignment::Center };
    });
    cx.set_padding(if wide {
        Edges::symmetric(dp(14), dp(12))
    } else {
        Edges::symmetric(dp(0), dp(7))
    });
    cx.edit_layout_params(|params| {
        (params.width, params.weight) = (MATCH_PARENT, if in_a_row { 1.0 } else { 0.0 });
        params.margins = Edges::new().bottom(dp(if in_a_row { 0 } else { 4 }));
    });
}

impl View for Scaffold {
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let navigation = match w.size() {
            width if width >= cx.px(dp(840)) => Navigation::Drawer,
            width if width >= cx.px(dp(560)) => Navigation::Rail,
            _ => Navigation::BottomBar,
        };
        if self.navigation.replace(navigation) != Some(navigation) {
            cx.edit_children(|cx| self.arrange(cx.ui(), navigation));
        }
        FrameLayout::new().on_measure(cx, w, h)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        FrameLayout::new().on_layout(cx);
    }
}
