use accesskit::{Action, ActionData, TextSelection};
use accesskit_consumer::{NodeRef, Tree, TreeChangeHandler, common_filter};
use viewroot_ui_thread::{Modifiers, Semantics, ViewState, testing::Harness};

use super::*;
use crate::prelude::*;

struct Unheard;

impl TreeChangeHandler for Unheard {
    fn node_added(&mut self, _: &NodeRef) {}
    fn node_updated(&mut self, _: &NodeRef, _: &NodeRef) {}
    fn focus_moved(&mut self, _: Option<&NodeRef>, _: Option<&NodeRef>) {}
    fn node_removed(&mut self, _: &NodeRef) {}
}

struct Reader {
    ours: AccessTree,
    theirs: Tree,
}

impl Reader {
    fn connect(ui: &mut Harness) -> Self {
        ui.settle();
        let mut ours = AccessTree::new(ui);
        let theirs = Tree::new(ours.update(ui, "Form").unwrap(), true);
        Self { ours, theirs }
    }

    /// Returns how many nodes were sent.
    #[track_caller]
    fn follow(&mut self, ui: &mut Harness) -> usize {
        ui.settle();
        let sent = self.follow_at_once(ui);
        assert_eq!(self.lines(), Self::connect(ui).lines());
        sent
    }

    /// As [`follow`](Self::follow), but before the next layout.
    fn follow_at_once(&mut self, ui: &mut Harness) -> usize {
        let update = self.ours.update(ui, "Form");
        let sent = update.as_ref().map_or(0, |update| update.nodes.len());
        update.into_iter().for_each(|it| self.theirs.update_and_process_changes(it, &mut Unheard));
        sent
    }

    /// The window's first view that is more than a container.
    fn top(&self) -> NodeRef<'_> {
        self.theirs.state().root().filtered_children(common_filter).next().unwrap()
    }

    /// The lines of the top view's text.
    fn text_lines(&self) -> Vec<String> {
        let field = self.top();
        let count = field.document_end().to_line_index() + 1;
        (0..count).map(|line| field.line_range_from_index(line).unwrap().text()).collect()
    }

    /// Selects between two code points of the top view's text, as AT-SPI counts them.
    fn select(&mut self, ui: &mut Harness, field: Id<EditText>, anchor: usize, focus: usize) {
        let top = self.top();
        let at = |index| top.text_position_from_global_usv_index(index).unwrap().to_raw();
        let selection = TextSelection { anchor: at(anchor), focus: at(focus) };
        let data = ActionData::SetTextSelection(selection);
        self.ask(ui, field, Action::SetTextSelection, Some(data));
        self.follow(ui);
    }

    fn caret(&self) -> usize {
        self.top().text_selection_focus().unwrap().to_global_usv_index()
    }

    fn lines(&self) -> Vec<String> {
        fn read(node: NodeRef, lines: &mut Vec<String>) {
            let words = [node.label(), node.value(), node.numeric_value().map(|it| it.to_string())];
            let state = [
                node.toggled().map(|it| format!("{it:?}")),
                node.is_focused().then(|| "focused".into()),
            ];
            let top = node.bounding_box().map(|bounds| format!("@{}", bounds.y0));
            let parts = [Some(format!("{:?}", node.role()))]
                .into_iter()
                .chain(words)
                .chain(state)
                .chain([top]);
            lines.push(parts.flatten().collect::<Vec<_>>().join(" "));
            node.filtered_children(common_filter).for_each(|child| read(child, lines));
        }
        let mut lines = Vec::new();
        read(self.theirs.state().root(), &mut lines);
        lines
    }

    fn ask(
        &self,
        ui: &mut Harness,
        view: impl Into<ViewId>,
        action: Action,
        data: Option<ActionData>,
    ) {
        let target_node = self.ours.known[&view.into()].node;
        self.ours.act(ui, ActionRequest { action, target_tree: TreeId::ROOT, target_node, data });
    }
}

#[test]
fn a_reader_reads_a_form_and_fills_it_in() {
    let mut ui = Harness::new(300, 400);
    let tall = px(60);
    let name = ui.create(EditText::new("").hint("Name").height(tall));
    let secret = ui.create(EditText::new("abc").password(true).height(tall));
    let agree = ui.create(CheckBox::new("Agree").height(tall));
    let volume = ui.create(SeekBar::new(0..=10).height(tall).content_description("Volume"));
    let form = LinearLayout::vertical().child(TextView::new("Sign up").height(tall));
    let form = form.children([name, secret]).child(agree).child(volume);
    ui.set_view(form.child(ProgressBar::linear().progress(0.5)));
    let mut reader = Reader::connect(&mut ui);

    reader.ask(&mut ui, name, Action::SetValue, Some(ActionData::Value("Ada".into())));
    reader.ask(&mut ui, agree, Action::Click, None);
    reader.ask(&mut ui, volume, Action::SetValue, Some(ActionData::NumericValue(6.0)));
    reader.ask(&mut ui, volume, Action::Increment, None);
    reader.ask(&mut ui, volume, Action::Focus, None);
    reader.follow(&mut ui);
    let expected = [
        "Window Form",
        "Label Sign up @0",
        "TextInput Name Ada @60",
        "PasswordInput ••• @120",
        "CheckBox Agree True @180",
        "Slider Volume 7 focused @240",
        "ProgressIndicator 0.5 @300",
    ];
    assert_eq!(reader.lines(), expected);
}

#[test]
fn only_what_changed_is_sent_and_the_tree_stays_right() {
    let mut ui = Harness::new(300, 100);
    let rows: Vec<_> = (0..200)
        .map(|row| ui.create(TextView::new(format!("Row {row}")).size(px(100), px(20))))
        .collect();
    let inner = ui.create(FrameLayout::new());
    let column = ui.create(LinearLayout::vertical().child(inner).children(rows.clone()));
    let scroller = ui.set_view(ScrollView::new().child(column));
    let mut reader = Reader::connect(&mut ui);
    assert_eq!(reader.follow(&mut ui), 0);

    ui.update(rows[1], |row, cx| row.set_text(cx, "Changed"));
    assert_eq!(reader.follow(&mut ui), 1);
    reader.ask(&mut ui, scroller, Action::ScrollDown, None);
    assert_eq!(reader.follow(&mut ui), 2);
    assert!(reader.lines().contains(&"Label Row 5 @0".into()));

    ui.detach_view(rows[6]);
    ui.add_view(inner, rows[6]).unwrap();
    ui.remove_view(rows[7]);
    ui.edit(rows[8]).set_visibility(Visibility::Invisible);
    reader.follow(&mut ui);
    ui.edit(rows[8]).set_visibility(Visibility::Visible);
    ui.animate(rows[9]).alpha(0.0).start_and_remove();
    reader.follow(&mut ui);
    ui.set_view(inner);
    reader.follow(&mut ui);
    assert_eq!(reader.lines(), ["Window Form focused", "Label Row 6 @0"]);
}

fn read_field(field: EditText) -> (Harness, Id<EditText>, Reader) {
    let mut ui = Harness::new(130, 300);
    let field = ui.set_view(field);
    let reader = Reader::connect(&mut ui);
    (ui, field, reader)
}

#[test]
fn a_reader_moves_through_a_field_by_line_word_and_character() {
    let text = "one two three four\n\ne\u{301} שלום\n";
    let (mut ui, field, mut reader) = read_field(EditText::new(text).multi_line());
    assert_eq!(reader.text_lines(), ["one two three ", "four\n", "\n", "e\u{301} שלום\n", ""]);
    assert_eq!(reader.caret(), text.chars().count());

    let top = reader.top();
    let at = |index| top.text_position_from_global_usv_index(index).unwrap();
    assert_eq!(at(4).forward_to_word_start().to_global_usv_index(), 8);
    assert_eq!(at(20).forward_to_character_start().to_global_usv_index(), 22);

    for index in [5, 16, 25] {
        reader.select(&mut ui, field, index, index);
        let ours = ui.ime_area().unwrap().to_f64().center();
        let top = reader.top();
        let theirs = top.text_selection().unwrap().bounding_boxes()[0];
        assert!((theirs.x0 - ours.x).abs() <= 1.0 && (theirs.y0..theirs.y1).contains(&ours.y));
    }
}

#[test]
fn a_reader_sets_the_selection_and_follows_edits() {
    let (mut ui, field, mut reader) = read_field(EditText::new("añb\ncd\nef").multi_line());
    reader.select(&mut ui, field, 5, 1);
    assert_eq!(ui.get(field).unwrap().selection(), 1..6);
    ui.press_key_with(Modifiers::SHIFT, Key::Right);
    assert_eq!(reader.follow(&mut ui), 1, "no run has changed");
    assert_eq!(reader.top().text_selection().unwrap().text(), "b\nc");
    assert_eq!(reader.caret(), 2);

    ui.type_text("x\n\n");
    reader.follow_at_once(&mut ui);
    assert_eq!(reader.top().document_range().text(), "añx\n\nd\nef");
    reader.follow(&mut ui);
    assert_eq!(reader.text_lines(), ["añx\n", "\n", "d\n", "ef"]);

    ui.update(field, |field, cx| field.set_text(cx, ""));
    reader.follow(&mut ui);
    assert_eq!((reader.text_lines(), reader.caret()), (vec![String::new()], 0));
}

#[test]
fn long_lines_and_long_graphemes_are_read_whole() {
    let text = format!("{}e{} end", "word ".repeat(200), "\u{301}".repeat(200));
    let (mut ui, field, mut reader) = read_field(EditText::new(&text));
    assert_eq!(reader.text_lines(), [text]);
    reader.select(&mut ui, field, 250, 700);
    assert_eq!(ui.get(field).unwrap().selection(), 250..700);
}

#[test]
fn a_password_is_read_and_selected_as_bullets() {
    let (mut ui, field, mut reader) = read_field(EditText::new("aé z").password(true));
    assert_eq!(reader.text_lines(), ["••••"]);
    reader.select(&mut ui, field, 1, 2);
    assert_eq!(ui.get(field).unwrap().selection(), 1..3);
}

#[test]
fn a_list_tells_its_length_and_each_item_its_place_and_selection() {
    let mut ui = Harness::new(100, 100);
    let list = ListView::from_fn(
        500,
        |ui| ui.create(TextView::new("").height(px(50))),
        |ui, &row, n| _ = ui.update(row, |text, cx| text.set_text(cx, format!("Row {n}"))),
    );
    let list = ui.set_view(list.on_item_click(|_, _| {}));
    let mut reader = Reader::connect(&mut ui);
    ui.update(list, |list, cx| list.scroll_to_position(cx, 300));
    reader.follow(&mut ui);
    let row = ui.get(list).unwrap().row_at(301).unwrap();
    reader.ask(&mut ui, row, Action::Click, None);
    reader.follow(&mut ui);

    let top = reader.top();
    assert_eq!(top.data().size_of_set(), Some(500));
    let mut selected = Vec::new();
    for item in top.filtered_children(common_filter) {
        let position = item.data().position_in_set().unwrap();
        let row = item.children().next().unwrap();
        assert_eq!((item.role(), row.label()), (Role::ListItem, Some(format!("Row {position}"))));
        if item.is_selected() == Some(true) {
            assert!(item.is_focused(), "the list has focus on its behalf");
            selected.push(position);
        }
    }
    assert_eq!(selected, [301]);
}

#[test]
fn menus_dialogs_tabs_and_links_have_their_roles_and_states() {
    use viewroot_ui_thread::Role as Ours;

    struct Plays(Ours);

    impl View for Plays {
        fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
            semantics.role = self.0;
            semantics.is_modal = self.0 == Ours::Dialog;
            semantics.expanded = (self.0 == Ours::MenuItem).then_some(false);
        }
    }

    let roles = [
        (Ours::ListItem, Role::ListItem),
        (Ours::Menu, Role::Menu),
        (Ours::MenuItem, Role::MenuItem),
        (Ours::Dialog, Role::Dialog),
        (Ours::TabList, Role::TabList),
        (Ours::TabPanel, Role::TabPanel),
        (Ours::Link, Role::Link),
        (Ours::Tab, Role::Tab),
    ];
    for (ours, theirs) in roles {
        let mut ui = Harness::new(100, 100);
        let view = ui.set_view(Plays(ours));
        let mut reader = Reader::connect(&mut ui);
        let top = reader.top();
        assert_eq!(top.role(), theirs);
        assert_eq!(top.data().is_modal(), theirs == Role::Dialog);
        assert_eq!(top.data().is_expanded(), (theirs == Role::MenuItem).then_some(false));
        assert_eq!(top.is_selected(), (theirs == Role::Tab).then_some(false));

        ui.edit(view).set_selected(true);
        reader.follow(&mut ui);
        assert_eq!(reader.top().is_selected(), Some(true));
    }
}

#[test]
fn a_reader_finds_the_links_in_a_label_and_clicks_them() {
    use viewroot_ui_thread::text::{Span, Text};

    let mut ui = Harness::new(300, 100);
    let text = Text::from("See terms or help")
        .with_span(4..9, Span::Link("terms".into()))
        .with_span(13..17, Span::Link("https://example.com".into()));
    let label = TextView::new(text).selectable(true).on_link_click(|ui, target| {
        let label = ui.find::<TextView>("label").unwrap();
        ui.set_text(label, target);
    });
    let label = ui.set_view(label.name("label"));
    let mut reader = Reader::connect(&mut ui);
    ui.edit(label).clear_focus();
    ui.press_key(Key::Tab);
    reader.follow(&mut ui);
    let expected = ["Label See terms or help @0", "Link terms focused @0", "Link help @0"];
    assert_eq!(reader.lines()[1..], expected);
    assert_eq!(reader.top().document_range().text(), "See terms or help");

    let target_node = reader.ours.known[&label.into()].links[1];
    let (action, target_tree) = (Action::Click, TreeId::ROOT);
    reader.ours.act(&mut ui, ActionRequest { action, target_tree, target_node, data: None });
    reader.follow(&mut ui);
    assert_eq!(reader.lines()[1..], ["Label https://example.com focused @0"]);
}

#[test]
fn a_reader_hears_of_popups_and_of_nothing_behind_a_dialog() {
    let mut ui = Harness::new(400, 400);
    let button = ui.set_view(Button::new("Open"));
    let mut reader = Reader::connect(&mut ui);
    let roles = |reader: &Reader| -> Vec<String> {
        reader.lines()[1..].iter().map(|line| line.split(' ').next().unwrap().into()).collect()
    };

    let items = [MenuItem::new("a", "Reply"), MenuItem::new("b", "Star").checked(true)];
    PopupMenu::new(items.into_iter().collect()).show(&mut ui, button);
    reader.follow(&mut ui);
    assert!(roles(&reader).ends_with(&["Menu", "MenuItem", "MenuItemCheckBox"].map(Into::into)));
    ui.press_key(Key::Escape);

    let dialog = AlertDialog::new("Sure?").positive_button("Yes", |_| {}).show(&mut ui);
    reader.follow(&mut ui);
    assert!(reader.top().is_modal() && !reader.lines().concat().contains("Open"));
    reader.ask(&mut ui, dialog.button(DialogButton::Positive).unwrap(), Action::Click, None);
    reader.follow(&mut ui);
    assert_eq!(roles(&reader), ["Button"]);

    Snackbar::new("Sent").show(&mut ui);
    reader.follow(&mut ui);
    let status = reader.theirs.state().root().filtered_children(common_filter).last().unwrap();
    let message = status.filtered_children(common_filter).next().unwrap();
    assert_eq!(
        (message.value().as_deref(), message.live()),
        (Some("Sent"), accesskit::Live::Polite)
    );
}

#[test]
fn a_reader_cannot_reach_what_is_behind_an_open_drawer() {
    let mut ui = Harness::new(300, 400);
    let send = ui.create(Button::new("Send"));
    let content = FrameLayout::new().child(send);
    let drawer = Button::new("Inbox").layout_gravity(Gravity::START);
    let layout = ui.set_view(DrawerLayout::new().child(content).child(drawer));
    let mut reader = Reader::connect(&mut ui);
    let reads = |reader: &Reader, text| reader.lines().iter().any(|line| line.contains(text));

    ui.update(layout, |layout, cx| layout.open_drawer(cx, Gravity::START));
    reader.follow(&mut ui);
    assert!(reads(&reader, "Inbox") && reads(&reader, "Close drawer"));
    assert!(!reads(&reader, "Send"));
    assert!(!ui.perform_access_action(send, &AccessAction::Click));

    ui.update(layout, DrawerLayout::close_drawers);
    reader.follow(&mut ui);
    assert!(reads(&reader, "Send") && !reads(&reader, "Inbox"));
    assert!(ui.perform_access_action(send, &AccessAction::Click));
}
