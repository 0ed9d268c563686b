//! The three panes, and how many of them a window has room for.

use viewroot::{Edges, prelude::*, text::LinkKinds};

use super::{
    mailbox::{Folder, Shelf},
    rows,
};
use crate::demo::{icons, icons::Icon, kit};

/// The id, title and icon of each shelf in the navigation.
pub(super) const SHELVES: [(Shelf, &str, Icon); 5] = [
    (Shelf::Folder(Folder::Inbox), "Inbox", icons::INBOX),
    (Shelf::Starred, "Starred", icons::STAR),
    (Shelf::Folder(Folder::Sent), "Sent", icons::SEND),
    (Shelf::Folder(Folder::Archive), "Archive", icons::ARCHIVE),
    (Shelf::Folder(Folder::Bin), "Bin", icons::BIN),
];

/// The least widths at which the folders, and then the reader, stand beside the list.
const WIDTH_FOR_THREE: u16 = 740;
const WIDTH_FOR_TWO: u16 = 540;

/// Which panes are on the screen. Folders that are not beside the list are in a drawer.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Arrangement {
    AllThree,
    ListAndReader,
    List,
    Reader,
}

#[derive(Clone, Copy)]
pub(super) struct Panes {
    /// Holds the folders while they are in a drawer.
    pub(super) drawers: Id<DrawerLayout>,
    row: Id<LinearLayout>,
    pub(super) folders: Id<NavigationView>,
    list_pane: Id<FrameLayout>,
    pub(super) open_folders: Id<Button>,
    pub(super) search: Id<SearchView>,
    pub(super) count: Id<TextView>,
    pub(super) list: Id<RecyclerView>,
    pub(super) compose: Id<FloatingActionButton>,
    pub(super) reader: Reader,
}

#[derive(Clone, Copy)]
pub(super) struct Reader {
    pane: Id<LinearLayout>,
    pub(super) toolbar: Id<Toolbar>,
    pub(super) subject: Id<TextView>,
    pub(super) correspondent: Id<TextView>,
    pub(super) body: Id<TextView>,
}

impl Panes {
    pub(super) fn new(ui: &mut ViewRoot) -> Self {
        let mut menu = Menu::new();
        for (_, title, icon) in SHELVES {
            let item = MenuItem::new(title, title).checkable(Checkable::Single);
            menu.add(item.icon(icon.outlined(ColorRole::OnSurfaceVariant)));
        }
        let folders = NavigationView::new(menu).checked_item("Inbox");
        let folders = ui.create(folders.size(dp(240), MATCH_PARENT).layout_gravity(Gravity::START));

        let open_folders = Button::icon_only(icons::MENU.outlined(ColorRole::OnSurfaceVariant));
        let open_folders = ui.create(open_folders.content_description("Folders"));
        let search = SearchView::new().iconified_by_default(false).query_hint("Search mail");
        let search = search.background(kit::rounded(24, ColorRole::SurfaceContainerHigh));
        let search = ui.create(search.name("search").width(dp(0)).weight(1.0));
        let top = kit::row().width(MATCH_PARENT).padding(dp(8)).child(open_folders).child(search);
        let count = ui.create(kit::caption("").padding(Edges::symmetric(dp(16), dp(4))));
        let list = RecyclerView::new(rows::adapter()).selection_mode(SelectionMode::Multiple);
        let list = ui.create(list.name("messages").size(MATCH_PARENT, dp(0)).weight(1.0));
        let column = LinearLayout::vertical().size(MATCH_PARENT, MATCH_PARENT);
        let column = column.child(top).child(count).child(list);
        let compose =
            FloatingActionButton::new(icons::PENCIL.outlined(ColorRole::OnPrimaryContainer));
        let compose = compose.content_description("Compose").margin(dp(16));
        let compose = ui.create(compose.layout_gravity(Gravity::BOTTOM | Gravity::END));
        let list_pane = FrameLayout::new().size(dp(0), MATCH_PARENT).weight(1.0);
        let list_pane = ui.create(list_pane.child(column).child(compose));

        let reader = Reader::new(ui);
        let row =
            LinearLayout::horizontal().baseline_aligned(false).size(MATCH_PARENT, MATCH_PARENT);
        let row = ui.create(row.child(list_pane).child(reader.pane));
        let drawers = ui.create(DrawerLayout::new().child(row).child(folders));
        Self {
            drawers,
            row,
            folders,
            list_pane,
            open_folders,
            search,
            count,
            list,
            compose,
            reader,
        }
    }

    /// The panes that there is room for. With room for one, that is the reader while the user
    /// `is_reading`.
    pub(super) fn best_arrangement(&self, ui: &ViewRoot, is_reading: bool) -> Arrangement {
        let laid_out = ui.view(self.drawers).filter(|view| view.is_laid_out());
        match laid_out.map_or(ui.available_size(), |view| view.size()).width {
            width if width >= ui.context().px(dp(WIDTH_FOR_THREE)) => Arrangement::AllThree,
            width if width >= ui.context().px(dp(WIDTH_FOR_TWO)) => Arrangement::ListAndReader,
            _ if is_reading => Arrangement::Reader,
            _ => Arrangement::List,
        }
    }

    pub(super) fn arrange(&self, ui: &mut ViewRoot, arrangement: Arrangement) {
        self.place_folders(ui, arrangement == Arrangement::AllThree);
        show(ui, self.open_folders, arrangement != Arrangement::AllThree);
        show(ui, self.list_pane, arrangement != Arrangement::Reader);
        show(ui, self.reader.pane, arrangement != Arrangement::List);
        let is_alone = arrangement == Arrangement::Reader;
        let back = is_alone.then(|| icons::BACK.outlined(ColorRole::OnSurface));
        ui.update(self.reader.toolbar, |bar, cx| bar.set_navigation_icon(cx, back, "Back"));
    }

    fn place_folders(&self, ui: &mut ViewRoot, is_beside_list: bool) {
        let (parent, index, width) = match is_beside_list {
            true => (self.row.id(), 0, dp(184)),
            false => (self.drawers.id(), 1, dp(240)),
        };
        if ui.view(self.folders).and_then(|view| view.parent()) == Some(parent) {
            return;
        }
        ui.detach_view(self.folders);
        let mut folders = ui.edit(self.folders);
        folders.edit_layout_params(|params| params.width = width.into());
        // A shut drawer is left invisible, beyond its edge.
        folders.set_visibility(Visibility::Visible);
        folders.set_translation(0.0, 0.0);
        ui.insert_view(parent, index, self.folders).expect("the folders were just detached");
    }
}

impl Reader {
    fn new(ui: &mut ViewRoot) -> Self {
        let toolbar = ui.create(Toolbar::new("").width(MATCH_PARENT));
        let subject = ui.create(kit::heading("").text_size(sp(20)).selectable(true));
        let correspondent =
            ui.create(kit::body("").text_color(ColorRole::Primary).margin(kit::above(4)));
        let body = kit::body("").text_size(sp(15)).text_color(ColorRole::OnSurface);
        let body = body.selectable(true).auto_link(LinkKinds::WEB);
        let body = ui.create(body.width(MATCH_PARENT).margin(kit::above(20)));
        let letter = LinearLayout::vertical().width(MATCH_PARENT);
        let letter = letter.padding(Edges::all(dp(20)).top(dp(4)));
        let letter = ScrollView::new().child(letter.children([subject, correspondent, body]));
        let pane = LinearLayout::vertical().size(dp(0), MATCH_PARENT).weight(1.0).margin(dp(8));
        let pane = pane.background(ColorRole::Surface).with(kit::round_corners(16));
        let pane =
            ui.create(pane.child(toolbar).child(letter.size(MATCH_PARENT, dp(0)).weight(1.0)));
        Self { pane, toolbar, subject, correspondent, body }
    }
}

fn show(ui: &mut ViewRoot, view: impl Into<ViewId>, is_shown: bool) {
    let visibility = if is_shown { Visibility::Visible } else { Visibility::Gone };
    ui.edit(view.into()).set_visibility(visibility);
}
