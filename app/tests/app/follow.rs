//! Inflated views follow a change of context: they look as a new inflation does, and keep their
//! state.

use std::{cell::Cell, rc::Rc, time::Duration};

use viewroot::{
    LayoutDirection, StateColor,
    graphics::Image,
    inflate::{Inflater, Tag},
    picture::Difference,
    prelude::*,
    resources::Resources,
    testing::Harness,
};

const NAMESPACES: &str = "xmlns:android='http://schemas.android.com/apk/res/android' \
    xmlns:app='http://schemas.android.com/apk/res-auto'";
const CELL: Size = Size::new(200, 90);
const COLUMNS: i32 = 6;

const FILES: [(&str, &str); 8] = [
    (
        "values/all.xml",
        "<resources>
           <color name='ink'>#a00</color><color name='paper'>#ffe</color>
           <color name='brand'>#060</color><dimen name='gap'>2dp</dimen>
           <dimen name='type'>13sp</dimen>
           <string name='one'>One</string><string name='two'>Two</string>
           <string-array name='both'><item>@string/one</item><item>@string/two</item></string-array>
           <style name='Two' parent='Theme.MaterialComponents.DayNight'>
             <item name='colorPrimary'>@color/brand</item>
           </style>
           <style name='Three' parent='Theme.Material3.DayNight'>
             <item name='colorPrimary'>@color/ink</item>
             <item name='android:fontFamily'>serif</item>
           </style>
           <style name='Loud'><item name='colorControlActivated'>@color/ink</item></style>
         </resources>",
    ),
    (
        "values-night/all.xml",
        "<resources>
           <color name='ink'>#fc0</color><color name='paper'>#024</color>
           <color name='brand'>#8f8</color><dimen name='gap'>6dp</dimen>
         </resources>",
    ),
    (
        "values-he/all.xml",
        "<resources>
           <string name='one'>אחת</string><string name='two'>שתיים</string>
           <dimen name='type'>17sp</dimen>
         </resources>",
    ),
    (
        "drawable/mark.xml",
        "<shape android:shape='oval'><solid android:color='?colorPrimary'/>
           <size android:width='16dp' android:height='16dp'/></shape>",
    ),
    (
        "drawable-night/mark.xml",
        "<shape ><solid android:color='@color/ink'/>
           <size android:width='22dp' android:height='12dp'/></shape>",
    ),
    (
        "menu/menu.xml",
        "<menu >
           <item android:id='@+id/a' android:title='@string/one' android:icon='@drawable/mark'/>
           <item android:id='@+id/b' android:title='@string/two' app:showAsAction='always'/>
         </menu>",
    ),
    (
        "layout/late.xml",
        "<TextView android:id='@+id/late' android:layout_width='match_parent'
           android:layout_height='30dp' android:text='@string/two'
           android:background='?colorControlActivated'/>",
    ),
    (
        "layout/form.xml",
        "<LinearLayout android:layout_width='match_parent' android:layout_height='match_parent'
           android:orientation='vertical' android:background='@color/paper'>
           <TextView android:id='@+id/title' W android:text='@string/one'
             android:textColor='@color/ink' android:contentDescription='@string/two'/>
           <TextView android:id='@+id/status' W android:text='@string/one'
             android:textColor='@color/ink' android:background='@color/brand'
             android:padding='@dimen/gap'/>
           <EditText android:id='@+id/field' W android:hint='@string/two'/>
           <CheckBox android:id='@+id/box' W android:text='@string/two'/>
           <Lamp android:id='@+id/lamp' W app:color='@color/ink' app:side='@dimen/gap'/>
           <FrameLayout W android:theme='@style/Loud'>
             <ViewStub android:id='@+id/stub' W android:layout='@layout/late'/>
           </FrameLayout>
           <ScrollView android:id='@+id/scroller' W>
             <View android:layout_width='10dp' android:layout_height='wrap_content' android:minHeight='900dp'/>
           </ScrollView>
         </LinearLayout>",
    ),
];

/// What each tag is given, whether or not it reads it.
const ATTRIBUTES: &str = "android:text='@string/one' android:hint='@string/two'
    android:textOn='@string/one' android:textOff='@string/two' android:entries='@array/both'
    android:src='@drawable/mark' app:icon='@drawable/mark' app:title='@string/one'
    app:subtitle='@string/two' app:menu='@menu/menu' app:helperText='@string/one'
    app:suffixText='@string/two' app:queryHint='@string/two' android:progress='40'";
const COLORED: &str = "android:textColor='@color/ink' android:background='@color/paper'
    android:padding='@dimen/gap' android:textSize='@dimen/type' app:tint='@color/brand'
    app:strokeColor='@color/ink' app:cardBackgroundColor='@color/paper' android:checked='true'
    app:titleTextColor='@color/ink' app:indicatorColor='@color/brand' android:theme='@style/Loud'";

/// A view of a program's own.
struct Lamp {
    color: StateColor,
    side: viewroot::Dimension,
}

impl View for Lamp {
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        Measured::new(w.resolve(0), h.resolve(cx.px(self.side)))
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        canvas.draw_rect(cx.bounds(), &Paint::fill(cx.color(self.color.clone())));
    }
}

fn declared(xml: &str) -> String {
    let (tag, rest) = xml.split_at(xml.find([' ', '>']).unwrap());
    let size = " android:layout_width='match_parent' android:layout_height='wrap_content'";
    format!("{tag} {NAMESPACES}{}", rest.replace(" W", size))
}

fn resources(theme: Option<&str>, configuration: &Configuration) -> Resources {
    let files = FILES.map(|(path, xml)| (path, declared(xml)));
    let resources = Resources::from_files(files, configuration, Size::new(360, 640)).unwrap();
    match theme {
        Some(theme) => resources.with_theme(theme).unwrap(),
        None => resources,
    }
}

fn inflater(resources: Resources) -> Inflater {
    let lamp = Tag::new(|cx| Lamp {
        color: cx.color("app:color").unwrap(),
        side: cx.dimension("app:side").unwrap(),
    });
    Inflater::new(resources).register("Lamp", lamp).follow(|lamp: &mut Lamp, cx, old, new| {
        if lamp.side == old.side {
            lamp.side = new.side;
            cx.request_layout();
        }
    })
}

fn night() -> Configuration {
    let mut configuration = Configuration::default();
    configuration.night = true;
    configuration
}

fn hebrew(mut configuration: Configuration) -> Configuration {
    configuration.locale = "he".into();
    configuration.layout_direction = LayoutDirection::Rtl;
    configuration
}

/// The picture once transitions have ended, with whatever spins started afresh.
fn picture(ui: &mut Harness) -> Image {
    ui.next_frame();
    ui.advance(Duration::from_millis(400));
    let top = ui.top_view().unwrap();
    ui.detach_view(top);
    ui.next_frame();
    ui.set_view(top);
    ui.next_frame();
    ui.screenshot()
}

fn differing_pixels(a: &Image, b: &Image) -> Vec<IPoint> {
    Difference::between(a, b).unwrap().pixels_over(2).collect()
}

fn built_in_tags() -> Vec<&'static str> {
    let lines = include_str!("../../../ui-thread/xml/src/inflate/built_in.rs").lines();
    let names = lines.filter_map(|line| line.trim().strip_prefix("(\"")?.split('"').next());
    // This means nothing outside a `TabLayout`.
    names.filter(|name| *name != "TabItem").collect()
}

/// Shows each tag in a cell of a grid.
fn sheet(tags: &[&str], attributes: &str, resources: Resources) -> Harness {
    let mut cells = String::new();
    for (index, tag) in (0..).zip(tags) {
        let (left, top) = (index % COLUMNS * CELL.width, index / COLUMNS * CELL.height);
        let inside = match *tag {
            "TabLayout" => "<TabItem W android:text='@string/one'/><TabItem W/>",
            "TextInputLayout" => "<TextInputEditText W/>",
            _ => "",
        };
        cells += &format!(
            "<FrameLayout android:layout_width='{}px' android:layout_height='{}px'
               android:layout_gravity='left' android:layout_marginLeft='{left}px'
               android:layout_marginTop='{top}px'><{tag} W {attributes}>{inside}</{tag}></FrameLayout>",
            CELL.width, CELL.height,
        );
    }
    let height = (tags.len() as i32 / COLUMNS + 1) * CELL.height;
    let mut ui =
        Harness::new(COLUMNS * CELL.width, height).with_context(resources.context().unwrap());
    let xml = declared(&format!("<FrameLayout W>{cells}</FrameLayout>"));
    let root = inflater(resources).inflate_str(&mut ui, &xml).unwrap().root;
    ui.set_view(root);
    ui.next_frame();
    ui
}

#[test]
fn every_tag_looks_as_a_new_one_would() {
    let tags = built_in_tags();
    assert!(tags.len() > 80, "only {} tags were found", tags.len());
    let day = Configuration::default;
    let steps = [
        (None, night()),
        (Some("Two"), day()),
        (Some("Two"), hebrew(night())),
        (Some("Three"), hebrew(night())),
        (Some("Three"), day()),
    ];
    let mut faults = Vec::new();
    for attributes in [ATTRIBUTES.to_owned(), format!("{ATTRIBUTES} {COLORED}")] {
        let mut ui = sheet(&tags, &attributes, resources(None, &day()));
        for (step, (theme, configuration)) in steps.iter().enumerate() {
            let resources = resources(*theme, configuration);
            ui.set_context(resources.context().unwrap());
            let mut fresh = sheet(&tags, &attributes, resources);

            // What spins goes by the clock.
            ui.next_frame();
            fresh.clock().advance_to(ui.now());

            let mut wrong = Vec::new();
            for at in differing_pixels(&picture(&mut ui), &picture(&mut fresh)) {
                let tag = tags[(at.y / CELL.height * COLUMNS + at.x / CELL.width) as usize];
                if !wrong.contains(&tag) {
                    wrong.push(tag);
                }
            }
            if !wrong.is_empty() {
                let stem = format!("{}/follow-{}", env!("CARGO_TARGET_TMPDIR"), faults.len());
                ui.save_screenshot(format!("{stem}-switched.png"));
                fresh.save_screenshot(format!("{stem}-fresh.png"));
                faults.push(format!("step {step}: {wrong:?}; see {stem}-*.png"));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// A form that has been used and changed.
fn used_form(resources: Resources, changes: &Rc<Cell<u32>>) -> (Harness, Inflater) {
    let mut ui = Harness::new(200, 300).strict();
    let inflater = inflater(resources);
    inflater.show(&mut ui, "form").unwrap();
    ui.settle();

    let status = ui.require::<TextView>("status").unwrap();
    ui.set_text(status, "Saved");
    ui.update(status, |status, cx| status.set_text_color(cx, Color::BLUE));
    ui.edit(status).set_background(Color::YELLOW);
    ui.edit(status).set_padding(dp(9));
    let check_box = ui.require::<CheckBox>("box").unwrap();
    let changes = changes.clone();
    ui.update(check_box, |check_box, _| {
        check_box.set_on_checked_change(move |_, _| changes.set(changes.get() + 1));
    });
    ui.settle();
    ui.click(check_box);
    let field = ui.by_name("field");
    ui.click(field);
    ui.type_text("typed");
    let scroller = ui.by_name("scroller");
    ui.edit(scroller).scroll_to(Axis::Vertical, 40);
    ui.settle();
    (ui, inflater)
}

#[test]
fn state_and_the_programs_own_settings_stay() {
    let changes = Rc::default();
    let (mut ui, inflater) = used_form(resources(Some("Two"), &Default::default()), &changes);
    let views: Vec<_> = ui.descendants(ui.top_view().unwrap()).collect();

    // The colours are left to the inflater, as when a window follows the desktop's dark mode.
    let mut context = ui.context().clone();
    context.configuration = hebrew(night());
    ui.set_context(context);
    ui.settle();

    assert!(ui.descendants(ui.top_view().unwrap()).eq(views));
    let texts = ["title", "status", "field"].map(|name| ui.text_of(ui.by_name(name)).unwrap());
    assert_eq!(texts, ["אחת", "Saved", "typed"]);
    assert_eq!(ui.state(ui.by_name("title")).content_description(), Some("שתיים"));
    assert!(ui.state(ui.by_name("field")).is_focused());
    assert_eq!(ui.state(ui.by_name("scroller")).scroll().y, 40);
    assert_eq!(inflater.resources(&ui).string("one").unwrap(), "אחת");
    let lamp = ui.by_name("lamp");
    assert_eq!((ui.pixel_of(lamp), ui.state(lamp).size().height), (Color::rgb(0xffcc00), 6));
    let check_box = ui.by_name("box");
    ui.assert_matches_full_repaint();

    let (mut fresh, _) = used_form(resources(Some("Two"), &hebrew(night())), &Rc::default());
    assert_eq!(ui.context(), fresh.context());
    assert_eq!(differing_pixels(&picture(&mut ui), &picture(&mut fresh)), []);
    ui.click(check_box);
    assert_eq!(changes.get(), 2);
}

#[test]
fn what_is_inflated_later_is_up_to_date_and_follows_too() {
    let mut ui = Harness::new(200, 300).strict();
    inflater(resources(Some("Two"), &Default::default())).show(&mut ui, "form").unwrap();
    ui.set_context(Context::new(hebrew(night())));

    let stub = ui.require::<ViewStub>("stub").unwrap();
    let late = ViewStub::inflate(&mut ui, stub).unwrap();
    ui.settle();
    let corner = ui.bounds_in_window(late).max.to_i32() - IPoint::new(100, 2).to_vector();
    assert_eq!((ui.pixel(corner), ui.text_of(late)), (Color::rgb(0xffcc00), Some("שתיים")));

    ui.set_context(Context::default());
    ui.settle();
    let corner = ui.bounds_in_window(late).max.to_i32() - IPoint::new(100, 2).to_vector();
    assert_eq!((ui.pixel(corner), ui.text_of(late)), (Color::rgb(0xaa0000), Some("Two")));
}

#[test]
fn copies_share_the_work_and_removed_ones_cost_nothing() {
    let runs = Rc::new(Cell::new(0));
    let counter = runs.clone();
    let counted = Tag::new(move |_| {
        counter.set(counter.get() + 1);
        PlainView
    });
    let files = [("layout/row.xml", declared("<Counted W/>"))];
    let resources = Resources::from_files(files, &Default::default(), Size::zero()).unwrap();
    let inflater = Inflater::new(resources).register("Counted", counted);
    let mut ui = Harness::new(10, 10);
    let rows: Vec<_> = (0..20).map(|_| inflater.inflate(&mut ui, "row").unwrap().root).collect();
    let runs_for = |ui: &mut Harness, context| {
        runs.set(0);
        ui.set_context(context);
        runs.get()
    };

    let mut dense = Context::default();
    dense.configuration.density = 2.0;
    assert_eq!(runs_for(&mut ui, dense), 0);
    assert_eq!(runs_for(&mut ui, Context::new(night())), 2);
    for row in rows {
        ui.remove_view(row);
    }
    assert_eq!(runs_for(&mut ui, Context::default()), 0);
    drop(inflater);
    assert_eq!(Rc::strong_count(&runs), 1);
}

mod corpus {
    use std::{env, fs, path::PathBuf};

    use super::*;

    #[test]
    #[ignore = "needs a folder of real apps: `make corpus`"]
    fn real_layouts_look_as_new_ones_would() {
        let listed = |folder: PathBuf| fs::read_dir(folder).into_iter().flatten().flatten();
        let corpus = env::var_os("VIEWROOT_CORPUS").expect("`make corpus` names the apps");
        let mut target = night();
        target.locale = "de".into();
        let mut checked = 0;
        let mut wrong = Vec::new();
        for res in
            listed(corpus.into()).map(|app| app.path().join("res")).filter(|res| res.is_dir())
        {
            let [day, night] = [&Configuration::default(), &target]
                .map(|device| Resources::open([&res], device, Size::new(360, 640)).unwrap());
            for layout in listed(res.join("layout")).map(|entry| entry.path()) {
                let [mut switched, mut fresh] = [&day, &night].map(|resources| {
                    let mut ui = Harness::new(360, 640).with_context(resources.context().unwrap());
                    let inflater = Inflater::new(resources.clone()).preview(true);
                    let root = inflater.inflate_file(&mut ui, &layout).unwrap().root;
                    ui.set_view(root);
                    ui.next_frame();
                    ui
                });
                switched.set_context(night.context().unwrap());
                switched.next_frame();
                fresh.clock().advance_to(switched.now());
                checked += 1;
                if !differing_pixels(&picture(&mut switched), &picture(&mut fresh)).is_empty() {
                    wrong.push(layout);
                }
            }
        }
        assert!(checked > 0);
        assert!(wrong.is_empty(), "{} of {checked} layouts differ: {wrong:#?}", wrong.len());
    }
}
