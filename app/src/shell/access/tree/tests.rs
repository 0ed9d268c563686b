use accesskit::{Action, ActionData};
use accesskit_consumer::{NodeRef, Tree, TreeChangeHandler, common_filter};
use viewroot_ui_thread::testing::Harness;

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
        let update = self.ours.update(ui, "Form");
        let sent = update.as_ref().map_or(0, |update| update.nodes.len());
        update.into_iter().for_each(|it| self.theirs.update_and_process_changes(it, &mut Unheard));
        assert_eq!(self.lines(), Self::connect(ui).lines());
        sent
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
