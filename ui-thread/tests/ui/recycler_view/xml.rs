//! The tags of lists and pagers.

use viewroot_ui_thread::{
    inflate::{Inflater, Tag},
    widgets::{ListView, TextView, TextWidget, ViewPager2},
};

use super::*;
use crate::app_files::AppFiles;

const FILL: &str =
    "android:id='@+id/it' android:layout_width='match_parent' android:layout_height='match_parent'";

fn app() -> AppFiles {
    AppFiles::new().xml(
        "layout/row.xml",
        "<TextView android:layout_width='match_parent' android:layout_height='200dp' android:clickable='true'/>",
    )
}

/// The frames of the first three rows of a preview.
fn preview(tag: &str, more: &str) -> Vec<[i32; 4]> {
    let ui = app().show(&format!("<{tag} {FILL} tools:listitem='@layout/row' {more}/>"));
    let rows = ui.state(ui.by_name("it")).children();
    rows.iter()
        .take(3)
        .filter(|&&row| ui.state(row).is_shown())
        .map(|&row| ui.frame_of(row))
        .collect()
}

#[test]
fn a_preview_shows_its_rows_as_the_attributes_arrange_them() {
    const RECYCLER: &str = "androidx.recyclerview.widget.RecyclerView";
    assert_eq!(preview(RECYCLER, "")[2], [0, 400, 360, 600]);
    assert_eq!(preview(RECYCLER, "app:reverseLayout='true'")[0], [0, 440, 360, 640]);
    assert_eq!(preview(RECYCLER, "android:orientation='horizontal'")[1], [360, 0, 720, 200]);
    let grid = [[0, 0, 180, 200], [180, 0, 360, 200], [0, 200, 180, 400]];
    for manager in ["GridLayoutManager", "androidx.recyclerview.widget.StaggeredGridLayoutManager"]
    {
        assert_eq!(
            preview(RECYCLER, &format!("app:layoutManager='{manager}' app:spanCount='2'")),
            grid
        );
    }
    let columns = "android:numColumns='auto_fit' android:columnWidth='150dp' android:horizontalSpacing='20dp'";
    assert_eq!(preview("GridView", columns)[1], [190, 0, 360, 200]);
    assert_eq!(
        preview("ListView", "android:divider='#f00' android:dividerHeight='5dp'")[1],
        [0, 205, 360, 405]
    );
    assert_eq!(preview("androidx.viewpager2.widget.ViewPager2", "")[0], [0, 0, 360, 640]);
}

#[test]
fn an_unknown_layout_manager_warns() {
    let xml = format!("<RecyclerView {FILL} app:layoutManager='my.Wheel'/>");
    let (_, inflated) = app().try_show(&xml).unwrap();
    assert!(inflated.warnings[0].to_string().contains("my.Wheel is shown as a list"));
}

#[test]
fn an_inflated_list_takes_an_adapter_whose_rows_are_a_layout() {
    let app = app();
    let mut ui = app.show(&format!("<RecyclerView {FILL} tools:listitem='@layout/row'/>"));
    let list = ui.find::<RecyclerView>("it").unwrap();
    let inflater = Inflater::new(app.open());
    let Err(error) = inflater.rows(&mut ui, "rwo") else { panic!("there is no such layout") };
    assert!(error.to_string().contains("@layout/rwo is not defined"));

    let rows = inflater.rows(&mut ui, "row").unwrap();
    let names = ListAdapter::new(["Ash", "Elm"], rows, |ui, &row, &name| {
        let text = ui.downcast::<TextView>(row).unwrap();
        ui.update(text, |text, cx| text.set_text(cx, name));
    });
    let clicks = Heard::new();
    change(&mut ui, list, |list, cx| {
        list.set_adapter(cx, names);
        list.set_on_item_click(cx, clicks.listener());
    });
    let elm = ui.by_text("Elm");
    ui.click(elm);
    assert_eq!((clicks.take(), ui.view_count()), (vec![1], 3));
}

#[test]
fn choice_mode_selects_and_a_pagers_children_are_its_pages() {
    let mut ui = app().show(&format!(
        "<ListView {FILL} android:choiceMode='singleChoice' tools:listitem='@layout/row'/>"
    ));
    ui.tap((50.0, 300.0));
    let list = ui.find::<ListView>("it").unwrap();
    assert_eq!(ui.get(list).unwrap().selected_items().first(), Some(1));

    let page = "<include layout='@layout/row'/>";
    let mut ui = app().show(&format!("<ViewPager {FILL}>{page}{page}</ViewPager>"));
    ui.drag((350.0, 300.0), (50.0, 300.0));
    ui.settle();
    let pager = ui.find::<ViewPager2>("it").unwrap();
    assert_eq!(ui.get(pager).unwrap().current_item(), 1);
}

#[test]
fn a_programs_tag_makes_rows_from_a_template() {
    let tag = Tag::new(|cx| {
        let rows = cx.template("app:row").unwrap().rows(cx.ui).unwrap();
        RecyclerView::from_fn(1000, rows, |ui, &row, position| ui.edit(row).set_tag(position))
    });
    let app = app().xml("layout/main.xml", &format!("<my.List {FILL} app:row='@layout/row'/>"));
    let mut ui = Harness::new(WIDTH, 300).strict();
    let inflater = Inflater::new(app.open()).register("my.List", tag);
    let list = inflater.show(&mut ui, "main").unwrap().root;
    ui.settle();
    assert_eq!(in_sight(&ui, list), [(0, [0, 0, 120, 200]), (1, [0, 200, 120, 400])]);
}
