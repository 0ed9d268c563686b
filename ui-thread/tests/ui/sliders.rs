//! `MaterialSlider`, `RangeSlider` and `RatingBar`, and the drawables of the other bars.

use viewroot_display_list::{Color, Section, rect};
use viewroot_ui_thread::{
    AccessAction, Build, Id, Key, LayoutDirection, MotionAction, Role,
    testing::Harness,
    widgets::{MaterialSlider, RangeSlider, RatingBar},
};

use crate::{
    app_files::AppFiles,
    material_kit::{Heard, M3, MATERIAL, WIDE, preview, shapes, show, show_in, try_preview},
};

/// The point that is so far along a track, which runs from x = 22 to 338.
fn along(fraction: f32) -> (f32, f32) {
    (22.0 + 316.0 * fraction, 24.0)
}

fn value(ui: &Harness, slider: Id<MaterialSlider>) -> f32 {
    ui.get(slider).unwrap().current_value()
}

#[test]
fn a_slider_snaps_to_its_steps_by_pointer_and_keys_in_both_directions() {
    let cases = [(LayoutDirection::Ltr, [0.3, 0.2, 1.0]), (LayoutDirection::Rtl, [0.7, 0.8, 1.0])];
    for (direction, expected) in cases {
        let heard = Heard::new();
        let slider = MaterialSlider::new(0.0..=1.0).step_size(0.1).on_change(heard.listener());
        let (mut ui, _) = show_in(direction, slider.with(|_| {}));
        ui.tap(along(0.32));
        for key in [Key::Tab, Key::Left, Key::End, Key::End] {
            ui.press_key(key);
        }
        assert_eq!(heard.take(), expected);
        ui.settle();
    }
}

#[test]
fn any_numbers_give_a_value_within_the_range() {
    let odd = [f32::NAN, f32::INFINITY, f32::MIN, f32::MAX, -1.0, 0.0, 1e-30, 7.0];
    let (mut ui, slider) = show(MaterialSlider::new(0.0..=1.0));
    for (index, &from) in odd.iter().enumerate() {
        for (other, &to) in odd.iter().enumerate() {
            ui.update(slider, |slider, cx| {
                slider.set_range(cx, from..=to);
                slider.set_step_size(cx, odd[(index + other) % odd.len()]);
                slider.set_value(cx, odd[(3 * index + other) % odd.len()]);
            });
            ui.next_frame();
            assert!(
                ui.get(slider).unwrap().range().contains(&value(&ui, slider)),
                "{from} to {to}"
            );
        }
    }
}

#[test]
fn the_label_floats_only_while_the_thumb_is_held() {
    let (mut ui, slider) = show(MaterialSlider::new(0.0..=10.0));
    let at_rest = ui.view_count();
    ui.mouse(MotionAction::Down, along(0.2));
    ui.mouse(MotionAction::Move, along(0.5));
    ui.next_frame();
    assert_eq!((ui.view_count(), value(&ui, slider)), (at_rest + 1, 5.0));
    ui.mouse(MotionAction::Up, along(0.5));
    ui.settle();
    assert_eq!(ui.view_count(), at_rest);

    ui.mouse(MotionAction::Down, along(0.2));
    ui.remove_view(slider);
    ui.settle();
    assert_eq!(ui.view_count(), at_rest - 1);
}

#[test]
fn a_screen_reader_reads_the_formatted_value_and_moves_it() {
    let slider = MaterialSlider::new(0.0..=30.0)
        .step_size(5.0)
        .label_formatter(|value| format!("{value} s"));
    let (mut ui, slider) = show(slider);
    for action in [AccessAction::SetNumber(11.0), AccessAction::Increment] {
        assert!(ui.perform_access_action(slider, &action));
    }
    let semantics = ui.semantics(slider);
    assert_eq!((semantics.role, semantics.number), (Role::Slider, Some((15.0, 0.0..=30.0))));
    assert_eq!(semantics.value.as_deref(), Some("15 s"));
}

#[test]
fn the_nearer_thumb_of_a_range_moves_and_stops_at_the_other() {
    let (mut ui, slider) = show(RangeSlider::new(0.0..=100.0).step_size(10.0).values(80.0..=20.0));
    let values = |ui: &Harness| ui.get(slider).unwrap().current_values();
    ui.tap(along(0.6));
    assert_eq!(values(&ui), 20.0..=60.0);
    ui.mouse_drag(along(0.2), along(0.4));
    assert_eq!(values(&ui), 40.0..=60.0);

    ui.press_key(Key::Tab);
    ui.edit(slider).clear_focus();
    ui.edit(slider).request_focus();
    for key in [Key::End, Key::Tab, Key::Right] {
        ui.press_key(key);
    }
    assert_eq!(values(&ui), 60.0..=70.0);
}

#[test]
fn a_layout_file_sets_a_slider_and_is_refused_a_value_outside_its_range() {
    let app = AppFiles::new()
        .values("values", "<array name='ends'><item>2</item><item>6.5</item></array>");
    let range = "android:valueFrom='1' android:valueTo='9'";
    let slider = |value| {
        format!(
            "<{MATERIAL}.slider.Slider android:id='@+id/it' {WIDE} {range} android:stepSize='2' android:value='{value}'/>"
        )
    };
    let both = slider(5)
        + &format!(
            "<{MATERIAL}.slider.RangeSlider android:id='@+id/two' {WIDE} {range} app:values='@array/ends'/>"
        );
    let ui = preview(&app, M3, &both);
    assert_eq!(value(&ui, ui.find("it").unwrap()), 5.0);
    assert_eq!(ui.frame_of(ui.by_name("it")), [0, 0, 360, 48]);
    assert_eq!(ui.get(ui.find::<RangeSlider>("two").unwrap()).unwrap().current_values(), 2.0..=6.5);

    let error = try_preview(&app, M3, &slider(11)).err().unwrap().to_string();
    assert!(error.contains("the slider's value, 11, is not from 1 to 9"), "{error}");
}

#[test]
fn a_rating_bar_lights_the_step_that_is_touched_unless_it_is_an_indicator() {
    for (direction, x) in [(LayoutDirection::Ltr, 100.0), (LayoutDirection::Rtl, 260.0)] {
        let heard = Heard::new();
        let (mut ui, bar) =
            show_in(direction, RatingBar::new(5).on_change(heard.listener()).with(|_| {}));
        ui.tap((x, 24.0));
        ui.press_key(Key::Tab);
        ui.press_key(Key::End);
        ui.perform_access_action(bar, &AccessAction::Decrement);
        ui.update(bar, |bar, cx| bar.set_indicator(cx, true));
        ui.tap((x, 24.0));
        assert!(!ui.perform_access_action(bar, &AccessAction::Decrement));
        assert_eq!(heard.take(), [2.5, 5.0, 4.5]);
    }
}

#[test]
fn a_small_rating_bar_is_an_indicator_that_shows_parts_of_stars() {
    let xml = "<RatingBar android:id='@+id/it' style='?android:attr/ratingBarStyleSmall' android:layout_width='wrap_content'
               android:layout_height='wrap_content' android:numStars='4' android:stepSize='0.25' android:rating='2.3'/>";
    let ui = preview(&AppFiles::new(), M3, xml);
    let bar = ui.find::<RatingBar>("it").unwrap();
    assert_eq!(ui.frame_of(bar), [0, 0, 64, 16]);
    assert_eq!(
        (ui.get(bar).unwrap().current_rating(), ui.get(bar).unwrap().is_indicator()),
        (2.25, true)
    );
}

#[test]
fn each_layer_of_a_progress_drawable_gets_its_own_level_and_tint() {
    let layer = |id, color| {
        format!(
            "<item android:id='@android:id/{id}'><scale android:scaleWidth='100%' android:drawable='{color}'/></item>"
        )
    };
    let list = format!(
        "<layer-list><item android:id='@android:id/background' android:drawable='#00f'/>{}{}</layer-list>",
        layer("secondaryProgress", "#0f0"),
        layer("progress", "#000")
    );
    let xml = format!(
        "<ProgressBar android:id='@+id/it' style='?android:attr/progressBarStyleHorizontal' {WIDE} android:progress='25'
             android:secondaryProgress='50' android:progressTint='#f00' android:progressDrawable='@drawable/meter'/>"
    );
    let ui = preview(&AppFiles::new().xml("drawable/meter.xml", &list), M3, &xml);
    let parts = [(360.0, Color::BLUE), (180.0, Color::GREEN), (90.0, Color::RED)];
    let expected = parts.map(|(end, color)| (rect(0.0, 0.0, end, 16.0), color));
    assert_eq!(shapes(&ui, ui.by_name("it"), Section::Content), expected);
}

#[test]
fn a_ring_that_uses_its_level_sweeps_clockwise_from_three_oclock() {
    let ring = "<shape android:shape='ring' android:innerRadius='30dp' android:thickness='15dp' android:useLevel='true'>
                  <solid android:color='#f00'/></shape>";
    let xml = "<ProgressBar android:id='@+id/it' style='?android:attr/progressBarStyleHorizontal' android:layout_width='100dp'
                   android:layout_height='100dp' android:progress='25' android:progressDrawable='@drawable/meter'/>";
    let ui = preview(
        &AppFiles::new().xml("drawable/meter.xml", ring),
        "android:Theme.Material.Light",
        xml,
    );
    let [(bounds, color)] = shapes(&ui, ui.by_name("it"), Section::Content)[..] else {
        panic!("one shape")
    };
    assert_eq!((bounds.round(), color), (rect(50.0, 50.0, 95.0, 95.0), Color::RED));
}

#[test]
fn a_seek_bar_has_androids_thin_track_and_takes_a_thumb_of_its_own() {
    let knob = "<shape><solid android:color='#f00'/><size android:width='20dp' android:height='30dp'/></shape>";
    let xml = format!(
        "<SeekBar android:id='@+id/plain' {WIDE} android:progress='50'/>
         <SeekBar android:id='@+id/own' {WIDE} android:progress='100' android:thumb='@drawable/knob' android:thumbOffset='0dp'/>"
    );
    let ui =
        preview(&AppFiles::new().xml("drawable/knob.xml", knob), "Theme.AppCompat.Light", &xml);
    assert_eq!(ui.frame_of(ui.by_name("plain")), [0, 0, 360, 18]);
    assert_eq!(
        shapes(&ui, ui.by_name("plain"), Section::Content)[0].0,
        rect(16.0, 8.0, 344.0, 10.0)
    );
    let thumb = shapes(&ui, ui.by_name("own"), Section::Content).pop();
    assert_eq!(thumb, Some((rect(324.0, 0.0, 344.0, 30.0), Color::RED)));
}

#[test]
fn a_bare_bitmap_in_a_bar_is_warned_of_because_it_is_not_repeated() {
    let list = "<layer-list><item android:id='@android:id/progress'><bitmap android:src='#f00'/></item></layer-list>";
    let app = AppFiles::new().xml("drawable/meter.xml", list);
    let warnings = |tag| {
        let xml = format!("<{tag} {WIDE} android:progressDrawable='@drawable/meter'/>");
        try_preview(&app, M3, &xml).unwrap().1.warnings.len()
    };
    assert_eq!(["SeekBar", "RatingBar"].map(warnings), [1, 0]);
}
