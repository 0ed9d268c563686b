//! Buttons, chips, cards and shaped images from layout XML, under Android's themes. The right
//! values come from the source of Material Components 1.14 and Android 14.

use std::fs;

use viewroot::{inflate::Inflater, prelude::*, resources::Resources, testing::Harness};

const NAMESPACES: &str = "xmlns:android='http://schemas.android.com/apk/res/android' \
    xmlns:app='http://schemas.android.com/apk/res-auto'";
const WRAP: &str = "android:layout_width='wrap_content' android:layout_height='wrap_content'";
const MATERIAL: &str = "com.google.android.material";

const APP_COMPAT: &str = "Theme.AppCompat.Light";
const MATERIAL_2: &str = "Theme.MaterialComponents.Light";
const MATERIAL_3: &str = "Theme.Material3.Light";

const PRIMARY: Color = Color::rgb(0x6750a4);
const SECONDARY_CONTAINER: Color = Color::rgb(0xe8def8);

const STYLES: &str = "<style name='Round'><item name='cornerSize'>50%</item></style>
    <style name='Cut'><item name='cornerFamily'>cut</item><item name='cornerSize'>30%</item></style>";
const RED_SQUARE: &str =
    "<solid android:color='#f00'/><size android:width='20dp' android:height='20dp'/>";
const FADE: &str = "<item android:state_enabled='false'>
      <objectAnimator android:propertyName='alpha' android:valueTo='0.5'/></item>
    <item><set><objectAnimator android:propertyName='translationZ' android:valueTo='3dp'/></set></item>";

/// Shows `views` in a white frame of 360 x 200, under a theme that adds `items` to `parent`.
#[track_caller]
fn show_themed(parent: &str, items: &str, views: &str) -> Harness {
    let folder = tempfile::tempdir().unwrap();
    let theme = format!("<style name='App' parent='{parent}'>{items}</style>");
    let application = "<application android:theme='@style/App'/>";
    for (name, root, inside) in [
        ("AndroidManifest.xml", "manifest", application),
        ("res/values/styles.xml", "resources", &format!("{theme}{STYLES}")),
        ("res/drawable/red.xml", "shape", RED_SQUARE),
        ("res/animator/fade.xml", "selector", FADE),
    ] {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, format!("<{root} {NAMESPACES}>{inside}</{root}>")).unwrap();
    }
    let size = Size::new(360, 200);
    let resources =
        Resources::open([folder.path().join("res")], &Configuration::default(), size).unwrap();
    let window = Harness::new(size.width, size.height).strict();
    let mut ui = window.with_context(resources.context().unwrap());
    let layout =
        format!("<FrameLayout {NAMESPACES} {WRAP} android:background='#fff'>{views}</FrameLayout>");
    let inflated = Inflater::new(resources).inflate_str(&mut ui, &layout).unwrap();
    assert_eq!(inflated.warnings, []);
    ui.set_view(inflated.root);
    ui.edit(inflated.root)
        .set_layout_params(viewroot::LayoutParams::new(MATCH_PARENT, MATCH_PARENT));
    ui.settle();
    ui
}

#[track_caller]
fn show(theme: &str, views: &str) -> Harness {
    show_themed(theme, "", views)
}

/// An element with the id `it`. A size of zero wraps.
fn it(tag: &str, width: i32, height: i32, attributes: &str) -> String {
    let package =
        if tag.starts_with(char::is_lowercase) { format!("{MATERIAL}.") } else { String::new() };
    let size = match width {
        0 => WRAP.to_owned(),
        _ => format!("android:layout_width='{width}dp' android:layout_height='{height}dp'"),
    };
    format!("<{package}{tag} android:id='@+id/it' {size} {attributes}/>")
}

fn size(ui: &Harness) -> Size {
    ui.state(ui.by_name("it")).size()
}

/// The box round the pixels of exactly this colour.
fn area_of(ui: &mut Harness, color: Color) -> IRect {
    let picture = ui.screenshot();
    let mut area = IRect::zero();
    for y in 0..200 {
        for x in 0..360 {
            if picture.pixel(IPoint::new(x, y)) == Some(color) {
                area = area.union(&irect(x, y, x + 1, y + 1));
            }
        }
    }
    area
}

#[test]
fn an_icon_stays_beside_or_above_its_text() {
    let icon = "app:icon='@drawable/red' app:iconTint='#f00'";
    let aligned = format!(
        "{icon} android:text='Go' android:textAlignment='viewStart' app:iconGravity='textEnd'"
    );
    let mut ui = show(MATERIAL_2, &it("button.MaterialButton", 300, 60, &aligned));
    assert!((43..=47).contains(&area_of(&mut ui, Color::RED).min.x));

    let above = format!("{icon} android:text='one\\ntwo' app:iconGravity='textTop'");
    let mut ui = show(MATERIAL_2, &it("button.MaterialButton", 120, 160, &above));
    assert!((46..=50).contains(&area_of(&mut ui, Color::RED).min.y));
}

#[test]
fn a_button_rests_above_its_siblings_unless_it_is_flat() {
    let sibling = "<View android:layout_width='160dp' android:layout_height='60dp' android:background='#f00'/>";
    for (theme, attributes, top) in [
        ("android:Theme.Material.Light", "", Color::BLUE),
        (MATERIAL_2, "", Color::BLUE),
        (MATERIAL_2, "android:stateListAnimator='@null'", Color::RED),
        (MATERIAL_2, "android:enabled='false'", Color::RED),
        (MATERIAL_3, "", Color::RED),
    ] {
        let button = it("Button", 160, 60, &format!("android:backgroundTint='#00f' {attributes}"));
        assert_eq!(show(theme, &(button + sibling)).pixel((80, 30)), top, "{theme} {attributes}");
    }
}

#[test]
fn an_apps_state_list_animator_moves_any_view() {
    let mut ui = show(APP_COMPAT, &it("View", 9, 9, "android:stateListAnimator='@animator/fade'"));
    let view = ui.by_name("it");
    assert_eq!(ui.state(view).properties().z(), 3.0);
    ui.edit(view).set_enabled(false);
    ui.settle();
    assert_eq!(ui.state(view).properties().alpha, 0.5);
}

#[test]
fn a_material_theme_tints_a_buttons_own_background() {
    let blue = "<item name='colorPrimary'>#00f</item>";
    let middle = |tag, attributes| {
        let button = it(tag, 100, 60, &format!("android:background='@drawable/red' {attributes}"));
        show_themed(MATERIAL_2, blue, &button).pixel((50, 30))
    };
    assert_eq!(middle("Button", ""), Color::BLUE);
    assert_eq!(middle("Button", "app:backgroundTint='@null'"), Color::RED);
}

#[test]
fn a_themes_container_colours_and_corner_radius_do_not_reach_its_buttons() {
    let items = "<item name='colorOnContainer'>#000</item><item name='cornerRadius'>0dp</item>";
    let icon = "app:icon='@drawable/red' android:text='Subscribe'";
    let mut ui = show_themed(MATERIAL_3, items, &it("Button", 200, 48, icon));
    assert_eq!([ui.pixel((33, 24)), ui.pixel((12, 24))], [Color::WHITE, PRIMARY]);
    assert_eq!(ui.pixel((1, 5)), Color::WHITE);
    assert!(ui.find::<Button>("it").is_some());
}

#[test]
fn a_cards_stroke_is_over_its_children() {
    let card = format!(
        "<{MATERIAL}.card.MaterialCardView android:id='@+id/it' {WRAP} app:strokeWidth='6dp'
             app:strokeColor='#0f0' app:cardCornerRadius='16dp' app:cardElevation='0dp'>
           <View android:layout_width='100dp' android:layout_height='100dp' android:background='#f00'/>
         </{MATERIAL}.card.MaterialCardView>"
    );
    let mut ui = show(MATERIAL_2, &card);
    let pixels = [(50, 2), (50, 50), (1, 1)].map(|at| ui.pixel(at));
    assert_eq!(pixels, [Color::GREEN, Color::RED, Color::WHITE]);
    assert!(ui.find::<FrameLayout>("it").is_some());
}

#[test]
fn a_raised_card_is_lighter_in_material_2s_dark_theme() {
    let card = it("card.MaterialCardView", 60, 60, "");
    assert_eq!(show("Theme.MaterialComponents", &card).pixel((30, 30)), Color::rgb(0x1e1e1e));
}

#[test]
fn a_shaped_image_is_cut_inside_its_padding_and_stroked_on_its_edge() {
    let image = |style: &str, attributes: &str| {
        let attributes = format!(
            "android:scaleType='fitXY' android:src='@drawable/red' {attributes}
             app:shapeAppearanceOverlay='@style/{style}'"
        );
        show(MATERIAL_2, &it("imageview.ShapeableImageView", 100, 100, &attributes))
    };
    let mut ui = image("Round", "android:background='#00f'");
    assert_eq!([ui.pixel((3, 3)), ui.pixel((50, 50))], [Color::WHITE, Color::RED]);
    let mut ui = image("Round", "android:padding='20dp'");
    assert_eq!([ui.pixel((23, 23)), ui.pixel((50, 22))], [Color::WHITE, Color::RED]);
    let mut ui =
        image("Round", "android:padding='5dp' app:strokeWidth='10dp' app:strokeColor='#0f0'");
    assert_eq!([ui.pixel((50, 3)), ui.pixel((50, 7))], [Color::GREEN; 2]);
    let mut ui = image("Cut", "");
    assert_eq!([ui.pixel((13, 13)), ui.pixel((16, 16))], [Color::WHITE, Color::RED]);
}

#[test]
fn chips_show_their_check_and_their_close_icon() {
    let chip = |attributes: &str| {
        show(MATERIAL_3, &it("chip.Chip", 0, 0, &format!("android:text='Chip' {attributes}")))
    };
    let filter = "style='@style/Widget.Material3.Chip.Filter'";
    let mut checked = chip(&format!("{filter} android:checked='true'"));
    assert_eq!(checked.pixel((4, 24)), SECONDARY_CONTAINER);
    assert_eq!(size(&checked).width, size(&chip(filter)).width + 16);

    let input = "style='@style/Widget.Material3.Chip.Input'";
    let plain = chip(&format!("{input} app:closeIconVisible='false'"));
    assert_eq!(size(&chip(input)).width, size(&plain).width + 22);
}

#[test]
fn a_chip_without_a_touch_target_is_only_as_tall_as_its_container() {
    let attributes = "android:minHeight='24dp' app:chipMinHeight='24dp' android:text='Member'
        app:ensureMinTouchTargetSize='false' app:chipStrokeColor='#f00'";
    let mut ui = show(MATERIAL_3, &it("chip.Chip", 0, 0, attributes));
    assert_eq!((size(&ui).height, area_of(&mut ui, Color::RED).height()), (24, 24));
}

#[test]
fn a_chip_group_wraps_and_checks_the_chip_that_it_names() {
    let chips = (0..6).map(|index| {
        format!(
            "<{MATERIAL}.chip.Chip android:id='@+id/c{index}' {WRAP} android:checkable='true'
                 android:text='Category {index}'/>"
        )
    });
    let group = format!(
        "<{MATERIAL}.chip.ChipGroup android:id='@+id/it' {WRAP} app:checkedChip='@id/c4'>{}
         </{MATERIAL}.chip.ChipGroup>",
        chips.collect::<String>()
    );
    let ui = show(MATERIAL_3, &group);
    let [first, second, fourth] = ["c0", "c1", "c3"].map(|name| ui.frame_of(ui.by_name(name)));
    assert_eq!((second[0] - first[2], fourth[0], fourth[1]), (8, 0, 56));
    let group = ui.get(ui.find::<ChipGroup>("it").unwrap()).unwrap();
    assert_eq!(group.checked(), [ui.by_name("c4")]);
}

#[test]
fn a_toggle_group_is_one_control() {
    let button = |name| {
        format!(
            "<Button android:id='@+id/{name}' android:layout_width='80dp' android:layout_height='48dp'
                 style='?materialButtonOutlinedStyle'/>"
        )
    };
    let group = format!(
        "<{MATERIAL}.button.MaterialButtonToggleGroup {WRAP} app:checkedButton='@id/b'>{}
         </{MATERIAL}.button.MaterialButtonToggleGroup>",
        ["a", "b", "c"].map(button).concat()
    );
    let mut ui = show(MATERIAL_3, &group);
    assert_eq!(area_of(&mut ui, SECONDARY_CONTAINER), irect(80, 5, 158, 43));
    assert_eq!([ui.pixel((80, 5)), ui.pixel((0, 4))], [SECONDARY_CONTAINER, Color::WHITE]);
}

#[test]
fn floating_buttons_have_material_3s_sizes_and_ignore_a_background() {
    let container = Color::rgb(0xeaddff);
    let extended = "android:text='Compose' app:icon='@drawable/red'";
    let tag = "floatingactionbutton.ExtendedFloatingActionButton";
    let mut ui = show(MATERIAL_3, &it(tag, 0, 0, extended));
    assert_eq!((size(&ui).height, ui.pixel((6, 6))), (56, container));
    assert!(!ui.get(ui.find::<Button>("it").unwrap()).unwrap().label().block().style().all_caps);

    let small = "style='?floatingActionButtonSmallStyle' android:background='#f00'";
    let mut ui = show(MATERIAL_3, &it("floatingactionbutton.FloatingActionButton", 0, 0, small));
    assert_eq!(area_of(&mut ui, container), irect(4, 4, 44, 44));
    assert!(ui.find::<ImageView>("it").is_some());
}

#[test]
fn the_libraries_sizes_are_defined() {
    let band = "<TextView android:id='@+id/it' android:layout_width='9dp'
        android:layout_height='?collapsingToolbarLayoutMediumSize'
        android:textSize='@dimen/abc_text_size_button_material'/>";
    assert_eq!(size(&show(MATERIAL_3, band)).height, 112);
}

#[test]
fn only_the_libraries_switches_take_materials_touch_target() {
    let height = |theme, tag| size(&show(theme, &it(tag, 0, 0, ""))).height;
    assert_eq!(height(MATERIAL_2, "Switch"), 27);
    assert_eq!(height(MATERIAL_2, "switchmaterial.SwitchMaterial"), 48);
    assert_eq!(
        size(&show(MATERIAL_3, &it("materialswitch.MaterialSwitch", 0, 0, ""))),
        Size::new(52, 48)
    );
}

#[test]
fn a_view_that_takes_focus_by_touch_is_highlighted_only_for_the_keyboard() {
    let mut ui = show(MATERIAL_3, &it("View", 50, 50, "android:focusableInTouchMode='true'"));
    ui.tap((25.0, 25.0));
    ui.settle();
    assert!(ui.state(ui.by_name("it")).is_focused());
    assert_eq!(ui.pixel((25, 25)), Color::WHITE);
    ui.press_key(Key::Tab);
    ui.settle();
    assert_ne!(ui.pixel((25, 25)), Color::WHITE);
}

#[test]
fn a_switch_reaches_into_its_padding_and_is_never_squashed() {
    let height = |height, attributes| {
        size(&show(APP_COMPAT, &it("Switch", height, height, attributes))).height
    };
    assert_eq!(height(0, "android:padding='2dp'"), 27);
    assert_eq!(height(20, ""), 27);
}

#[test]
fn text_takes_the_colour_that_its_style_gives_it_on_android() {
    let color = |theme, tag, attributes: &str| {
        let items = "<item name='colorOnSurfaceVariant'>#f00</item>";
        let attributes = format!("android:text='I' android:textSize='120dp' {attributes}");
        let mut ui = show_themed(theme, items, &it(tag, 0, 0, &attributes));
        let frame = ui.frame_of(ui.by_name("it"));
        ui.pixel((frame[2] - 16, frame[3] / 2))
    };
    assert_eq!(color(APP_COMPAT, "CheckBox", ""), Color::BLACK);
    let classic = "android:textAppearance='@android:style/TextAppearance.Medium'";
    assert_eq!(color(APP_COMPAT, "TextView", classic), Color::rgb(0x212121));
    assert_eq!(color(MATERIAL_3, "TextView", ""), Color::rgb(0x49454f));
}
