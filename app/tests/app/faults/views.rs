//! Every widget, made and changed at random.

use viewroot::{
    Dimension,
    drawable::{Drawable, RippleDrawable, ShapeDrawable},
    prelude::*,
    text::Ellipsize,
};

use super::{coordinator, dice::Dice, lists, material, meddler::Meddler, monkey::Monkey, popups};

/// Whether random children may be put in this view. Lists and toolbars look after their own.
pub(super) fn is_group(ui: &ViewRoot, view: ViewId) -> bool {
    ui.view(view).is_some_and(|view| view.name() == Some("group"))
}

pub(super) fn group(monkey: &Monkey, ui: &mut ViewRoot) -> ViewId {
    let dice = &monkey.dice;
    let id = match dice.below(16) {
        0 | 1 => {
            let line = LinearLayout::new(dice.axis()).weight_sum(dice.float(3.0));
            let line = line.divider(drawable(dice), ShowDividers::all()).gravity(dice.gravity());
            let line = line.measure_with_largest_child(dice.flag());
            ui.create(line.divider_padding(dice.dimension(4.0))).id()
        }
        2 => ui.create(FrameLayout::new()).id(),
        3 => ui.create(RelativeLayout::new().gravity(dice.gravity())).id(),
        4 => ui.create(ScrollView::new().fill_viewport(dice.flag())).id(),
        5 => ui.create(HorizontalScrollView::new()).id(),
        6 => {
            let cell = TableCell::new().column(dice.count(3)).span(dice.count(3));
            let row = TableRow::new().child(leaf(monkey, ui)).name("group");
            let row = row.child(TextView::new(dice.text()).layout_extra(cell));
            let table = TableLayout::new().stretch_columns(Columns::All);
            ui.create(table.shrink_columns(Columns::All).child(row)).id()
        }
        7 => ui.create(flexbox(dice).child(TextView::new("x").layout_extra(flex_item(dice)))).id(),
        8 | 9 => material::group(monkey, ui),
        10..=12 => coordinator::make(monkey, ui),
        _ => ui.create(Meddler(monkey.clone(), FrameLayout::new())).id(),
    };
    ui.edit(id).set_name("group");
    id
}

pub(super) fn leaf(monkey: &Monkey, ui: &mut ViewRoot) -> ViewId {
    let dice = &monkey.dice;
    match dice.below(25) {
        0 | 10 => {
            let text = TextView::new(dice.text()).selectable(dice.flag());
            ui.create(label(dice, text)).id()
        }
        1 => ui.create(label(dice, Button::new(dice.text()).icon(drawable(dice)))).id(),
        2 | 3 => {
            let field = EditText::new(dice.text()).max_length(20 + dice.count(20) / 2);
            let field = if dice.flag() { field.multi_line() } else { field };
            ui.create(label(dice, field.on_text_change(monkey.listener()))).id()
        }
        4 => {
            let switch = Switch::new(dice.text()).mark_gap(dice.dimension(8.0));
            ui.create(switch.on_checked_change(monkey.listener())).id()
        }
        5 => {
            let radios = RadioGroup::vertical().on_checked_change(monkey.listener());
            ui.create(radios.child(RadioButton::new("a")).child(RadioButton::new("b"))).id()
        }
        6 => {
            let bar = SeekBar::new(dice.int(5)..=dice.int(100)).value(dice.int(100));
            ui.create(bar.on_change(monkey.listener())).id()
        }
        7 => {
            let bar = if dice.flag() { ProgressBar::linear() } else { ProgressBar::circular() };
            ui.create(bar.progress(dice.float(1.0)).thickness(dice.dimension(6.0))).id()
        }
        8 => {
            let image = ImageView::new(drawable(dice)).adjust_view_bounds(dice.flag());
            let image = image.scale_type(dice.pick(&[ScaleType::CenterCrop, ScaleType::Center]));
            let image = image.max_size(Some(dice.dimension(90.0)), None);
            ui.create(image.baseline(dice.dimension(9.0))).id()
        }
        9 => {
            let inset: Dimension = dice.dimension(16.0);
            let bar = Toolbar::new(&dice.text()).menu(popups::menu(dice));
            ui.create(bar.content_insets(inset, inset)).id()
        }
        11 => ui.create(Spinner::new(["a", "b"]).on_item_selected(monkey.listener())).id(),
        12..=15 => lists::make(monkey, ui),
        16..=22 => material::leaf(monkey, ui),
        _ => ui.create(list(monkey)).id(),
    }
}

fn list(monkey: &Monkey) -> Element<ListView> {
    let (dice, binder) = (&monkey.dice, monkey.clone());
    let bind = move |ui: &mut ViewRoot, &row: &Id<TextView>, position: usize| {
        ui.update(row, |row, cx| row.set_text(cx, position.to_string()));
        binder.meddle(ui, Some(row.id()));
    };
    // A list makes every row that fits, and an absurd height would fit a million ordinary ones.
    let count = dice.count(300);
    let height = if count < 300 { WRAP_CONTENT } else { px(100_000).into() };
    let row = move |ui: &mut ViewRoot| ui.create(TextView::new("").height(height));
    let list = ListView::from_fn(count, row, bind);
    let list = list.divider(dice.color(), dice.dimension(2.0));
    let list = list.selection_mode(lists::selection_mode(dice));
    list.on_item_click(monkey.listener()).size(dp(80), dp(90))
}

fn flexbox(dice: &Dice) -> FlexboxLayout {
    FlexboxLayout::new()
        .direction(dice.pick(&[FlexDirection::Row, FlexDirection::ColumnReverse]))
        .wrap(dice.pick(&[FlexWrap::NoWrap, FlexWrap::Wrap, FlexWrap::WrapReverse]))
        .justify_content(dice.pick(&[JustifyContent::FlexEnd, JustifyContent::SpaceAround]))
        .align_items(dice.pick(&[AlignItems::Baseline, AlignItems::Stretch]))
        .align_content(dice.pick(&[AlignContent::SpaceBetween, AlignContent::Stretch]))
        .max_lines(dice.count(4))
        .divider(dice.axis(), drawable(dice), ShowDividers::all())
}

fn flex_item(dice: &Dice) -> FlexItem {
    FlexItem::new()
        .order(dice.int(3))
        .grow(dice.float(2.0))
        .shrink(dice.float(2.0))
        .basis(dice.float(1.0))
        .min(dice.axis(), dice.dimension(30.0))
        .max(dice.axis(), dice.dimension(90.0))
}

fn label<W: TextWidget>(dice: &Dice, widget: W) -> W {
    let widget = widget.text_size(dice.dimension(24.0)).letter_spacing(dice.float(0.2));
    let widget = widget.max_lines(dice.count(4)).min_lines(dice.count(2) as u16);
    widget.gravity(dice.gravity()).ellipsize(dice.pick(&[Ellipsize::End, Ellipsize::Middle]))
}

pub(super) fn drawable(dice: &Dice) -> Drawable {
    let shape = match dice.below(3) {
        0 => ShapeDrawable::oval(),
        1 => ShapeDrawable::ring(dice.dimension(9.0), dice.dimension(4.0)),
        _ => ShapeDrawable::rectangle().corner_radius(dice.dimension(9.0)),
    };
    let shape = shape.fill(dice.color()).size(dice.dimension(30.0), dice.dimension(30.0));
    match dice.below(4) {
        0 => shape.padding(dice.edges()).into(),
        1 => {
            let shape = shape.stroke(dice.dimension(3.0), dice.color());
            shape.dashes(dice.dimension(6.0), dice.dimension(6.0)).into()
        }
        2 => RippleDrawable::new(dice.color()).content(shape).into(),
        _ => dice.color().into(),
    }
}

/// Edits `view` if it is a `V`.
pub(super) fn with<V: View>(
    ui: &mut ViewRoot,
    view: ViewId,
    edit: impl FnOnce(&mut V, &mut UpdateCx),
) {
    ui.downcast(view).and_then(|view| ui.update(view, edit));
}

/// Calls a setter of whichever widget `view` is.
pub(super) fn change(monkey: &Monkey, ui: &mut ViewRoot, view: ViewId) {
    let dice = &monkey.dice;
    coordinator::change(monkey, ui, view);
    lists::change(dice, ui, view);
    material::change(monkey, ui, view);
    popups::change(dice, ui, view);
    with(ui, view, |text: &mut TextView, cx| match dice.below(3) {
        0 => text.set_selection(cx, dice.count(9)..dice.count(20)),
        _ => text.set_text(cx, dice.text()),
    });
    with(ui, view, |_: &mut FlexboxLayout, cx| {
        for child in cx.children() {
            cx.ui().edit(child).edit_layout_params(|it| it.set_extra(flex_item(dice)));
        }
    });
    with(ui, view, |button: &mut Button, cx| button.set_text_size(cx, dice.dimension(30.0)));
    with(ui, view, |switch: &mut Switch, cx| switch.set_checked(cx, dice.flag()));
    with(ui, view, |bar: &mut SeekBar, cx| bar.set_value(cx, dice.int(100)));
    with(ui, view, |line: &mut LinearLayout, cx| line.set_orientation(cx, dice.axis()));
    with(ui, view, |bar: &mut ProgressBar, cx| {
        bar.set_progress(cx, dice.flag().then(|| dice.float(1.0)));
    });
    with(ui, view, |field: &mut EditText, cx| match dice.below(4) {
        0 => field.set_selection(cx, dice.count(9)..dice.count(20)),
        1 => field.replace_selection(cx, &dice.text()),
        2 => field.undo(cx),
        _ => field.set_password(cx, dice.flag()),
    });
    with(ui, view, |list: &mut ListView, cx| match dice.below(4) {
        0 => list.scroll_to_position(cx, dice.count(300)),
        1 => list.smooth_scroll_to_position(cx, dice.count(300)),
        2 => list.notify_changed(cx, dice.count(9)..dice.count(20)),
        _ => list.notify_all_changed(cx),
    });
}
