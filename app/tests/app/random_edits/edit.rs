//! The edits, and how they are drawn at random.

use proptest::{collection::vec, prelude::*, sample::select};
use viewroot::{
    LayoutDirection, Length, OutlineSource,
    drawable::{BitmapDrawable, Drawable, RippleDrawable, ShapeDrawable},
    graphics::{BlendMode, ColorFilter, EdgeTreatment, Image, LayerType, Path, RenderEffect},
    prelude::*,
};

use super::widgets::{self, Widget};

const TEXTS: [&str; 5] =
    ["", "Hi", "jÅf gy", "Several words that wrap, and wrap again", "مرحبا 你好 🙂"];
const BACKGROUNDS: u8 = 11;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    Plain,
    Text,
    Frame,
    Row,
    Column,
    Scroller,
    DividedColumn,
    Picture,
    Field,
    List,
    /// A scroller that comes with a long page.
    Pager,
    Widget(Widget),
}

/// A number that names a view counts round those that exist.
#[derive(Clone, Debug)]
pub(super) enum Edit {
    Add { parent: usize, index: usize, kind: Kind, settings: Vec<Setting> },
    Remove(usize),
    Reorder(usize, usize),
    Reparent(usize, usize),
    Set(usize, Setting),
    ScrollBy(usize, i32),
}

/// Each replaces the last of its kind, and is independent of the others.
#[derive(Clone, Copy, Debug)]
pub(super) enum Setting {
    Width(Length),
    Height(Length),
    Weight(u8),
    Margin(i8),
    Padding(u8),
    Place(Gravity),
    Shown(Visibility),
    Rtl(bool),
    Text(usize),
    Background(u8),
    Alpha(f32),
    Overlapping(bool),
    Translation(f32, f32),
    Scale(f32),
    Rotation(f32),
    Tilt(f32),
    Elevation(u8),
    Layer(LayerType),
    ClipChildren(bool),
    Outline(Silhouette, bool),
    Effect(u8),
    /// The radius of the text's shadow.
    TextShadow(f32),
    ClipBounds(Option<IRect>),
}

/// The shape that a view casts as its shadow, and may be clipped to.
#[derive(Clone, Copy, Debug)]
pub(super) enum Silhouette {
    Background,
    Rounded,
    /// A concave path, whose tip lies outside the view.
    Dart,
}

impl Kind {
    pub(super) fn create(self, ui: &mut ViewRoot) -> ViewId {
        match self {
            Self::Plain => ui.create(PlainView).id(),
            Self::Text => ui.create(TextView::new(TEXTS[1])).id(),
            Self::Frame => ui.create(FrameLayout::new()).id(),
            Self::Row => ui.create(LinearLayout::horizontal()).id(),
            Self::Column => ui.create(LinearLayout::vertical()).id(),
            Self::Scroller => {
                let id = ui.create(ScrollView::new()).id();
                // Bars that fade would depend on the time, which the two windows do not share.
                ui.edit(id).edit_scroll_setup(|setup| {
                    (setup.persistent_scrollbars, setup.vertical_fading_edge) = (true, dp(6));
                });
                id
            }
            Self::DividedColumn => {
                let line = ShapeDrawable::rectangle().size(dp(2), dp(2)).fill(Color::BLUE);
                ui.create(LinearLayout::vertical().divider(line, ShowDividers::all())).id()
            }
            Self::Picture => {
                ui.create(ImageView::new(picture()).scale_type(ScaleType::CenterCrop)).id()
            }
            Self::Field => {
                let id = ui.create(EditText::new(TEXTS[1]).multi_line().padding(dp(2))).id();
                // Whether it took focus by itself would depend on when it was added.
                ui.edit(id).set_focusable(false);
                id
            }
            Self::List => ui.create(ListView::new(Stripes::default())).id(),
            Self::Pager => {
                let page = PlainView.background(picture()).with(|cx| cx.set_min_height(dp(300)));
                ui.create(ScrollView::new().child(page)).id()
            }
            Self::Widget(widget) => widget.create(ui),
        }
    }
}

impl Setting {
    pub(super) fn apply(self, ui: &mut ViewRoot, id: ViewId) {
        let mut cx = ui.edit(id);
        match self {
            Self::Width(width) => cx.edit_layout_params(|params| params.width = width),
            Self::Height(height) => cx.edit_layout_params(|params| params.height = height),
            Self::Weight(weight) => cx.edit_layout_params(|params| params.weight = weight.into()),
            Self::Margin(margin) => {
                cx.edit_layout_params(|params| params.margins = dp(margin).into())
            }
            Self::Place(gravity) => cx.edit_layout_params(|params| params.gravity = Some(gravity)),
            Self::Padding(padding) => cx.set_padding(dp(padding)),
            Self::Shown(visibility) => cx.set_visibility(visibility),
            Self::Rtl(rtl) => cx.set_layout_direction(rtl.then_some(LayoutDirection::Rtl)),
            Self::Background(0) => cx.clear_background(),
            Self::Background(number) => cx.set_background(background(number)),
            Self::Alpha(alpha) => cx.set_alpha(alpha),
            Self::Overlapping(overlaps) => cx.set_overlapping_rendering(overlaps),
            Self::Translation(x, y) => cx.set_translation(x, y),
            Self::Scale(scale) => cx.set_scale(scale, scale),
            Self::Rotation(degrees) => cx.set_rotation(degrees),
            Self::Tilt(degrees) => cx.set_rotation_y(degrees),
            Self::Elevation(elevation) => cx.set_elevation(dp(elevation)),
            Self::Layer(layer) => cx.set_layer_type(layer),
            Self::ClipChildren(clip) => cx.set_clip_children(clip),
            Self::Outline(silhouette, clips) => {
                match silhouette {
                    Silhouette::Background => cx.set_outline(OutlineSource::Background),
                    Silhouette::Rounded => cx.set_outline(OutlineSource::Rounded(dp(7))),
                    Silhouette::Dart => cx.set_outline_path(dart),
                }
                cx.set_clip_to_outline(clips);
            }
            Self::Effect(number) => cx.set_render_effect(effect(number)),
            Self::TextShadow(radius) => {
                if let Some(label) = ui.downcast::<TextView>(id) {
                    ui.update(label, |label, cx| {
                        label.set_shadow_layer(cx, radius, 3.0, -2.5, Color::BLUE);
                    });
                }
            }
            Self::ClipBounds(clip) => cx.set_clip_bounds(clip),
            Self::Text(number) => {
                widgets::set_text(ui, id, TEXTS[number]);
                if let Some(field) = ui.downcast::<EditText>(id) {
                    ui.update(field, |field, cx| field.set_text(cx, TEXTS[number]));
                }
                if let Some(label) = ui.downcast::<TextView>(id) {
                    ui.update(label, |label, cx| label.set_text(cx, TEXTS[number]));
                }
            }
        }
    }
}

fn dart(bounds: Rect) -> Path {
    let Rect { min, max } = bounds;
    let middle = bounds.center();
    Path::polyline([min, Point::new(max.x + 4.0, middle.y), Point::new(min.x, max.y), middle, min])
}

fn effect(number: u8) -> Option<RenderEffect> {
    let spreading = RenderEffect::blur(3.0, 1.0, EdgeTreatment::Decal);
    let tint = |mode| RenderEffect::color_filter(ColorFilter::Blend(Color::argb(0x80ff0000), mode));
    match number {
        0 => None,
        1 => Some(RenderEffect::blur(2.0, 5.0, EdgeTreatment::Clamp)),
        2 => Some(spreading),
        3 => Some(tint(BlendMode::SrcAtop)),
        // It colours pixels that were transparent.
        _ => Some(RenderEffect::chain(tint(BlendMode::SrcOver), spreading)),
    }
}

fn background(number: u8) -> Drawable {
    let color = [0xffef9a9a, 0xff80deea, 0x80203090, 0xffa5d6a7][usize::from(number % 4)];
    match number {
        0..=4 => Color::argb(color).into(),
        5..=8 => {
            ShapeDrawable::rectangle().corner_radius(dp(number)).fill(Color::argb(color)).into()
        }
        9 => picture().into(),
        _ => RippleDrawable::new(Color::BLACK).radius(dp(25)).into(),
    }
}

/// An image in which each pixel differs sharply from its neighbours.
pub(super) fn picture() -> BitmapDrawable {
    let size = Size::new(13, 9);
    let mut pixels = Vec::new();
    for index in 0..size.area() {
        pixels.extend([(index * 97) as u8, (index * 41) as u8, (index % 2 * 255) as u8, 255]);
    }
    BitmapDrawable::new(Image::from_rgba(size, pixels).unwrap())
}

/// Rows that differ in height, so that their list's length is an estimate that keeps changing.
pub(super) struct Stripes(pub(super) Vec<u8>);

impl Default for Stripes {
    fn default() -> Self {
        Self((0..=255).collect())
    }
}

impl Adapter for Stripes {
    type Row = ViewId;

    fn count(&self) -> usize {
        self.0.len()
    }

    fn create_row(&mut self, ui: &mut ViewRoot, _: ViewType) -> ViewId {
        ui.create(PlainView).id()
    }

    fn bind_row(&mut self, ui: &mut ViewRoot, &row: &ViewId, position: usize) {
        let item = self.0[position];
        let mut row = ui.edit(row);
        row.set_background(background(1 + item % 8));
        row.edit_layout_params(|params| params.height = dp(9 + item % 5 * 6).into());
    }
}

fn length() -> impl Strategy<Value = Length> {
    prop_oneof![1 => select(&[MATCH_PARENT, WRAP_CONTENT]), 2 => (0..80).prop_map(|it| dp(it).into())]
}

fn outline() -> impl Strategy<Value = Setting> {
    let silhouette = select(&[Silhouette::Background, Silhouette::Rounded, Silhouette::Dart]);
    (silhouette, prop::bool::weighted(0.7))
        .prop_map(|(silhouette, clips)| Setting::Outline(silhouette, clips))
}

fn layer() -> impl Strategy<Value = Setting> {
    select(&[LayerType::None, LayerType::Software, LayerType::Hardware]).prop_map(Setting::Layer)
}

fn setting() -> impl Strategy<Value = Setting> {
    let visibility = select(&[
        Visibility::Visible,
        Visibility::Visible,
        Visibility::Invisible,
        Visibility::Gone,
    ]);
    prop_oneof![
        length().prop_map(Setting::Width),
        length().prop_map(Setting::Height),
        (0..3_u8).prop_map(Setting::Weight),
        (-4..9_i8).prop_map(Setting::Margin),
        (0..7_u8).prop_map(Setting::Padding),
        select(&[Gravity::CENTER, Gravity::END, Gravity::BOTTOM]).prop_map(Setting::Place),
        visibility.prop_map(Setting::Shown),
        proptest::bool::ANY.prop_map(Setting::Rtl),
        (0..TEXTS.len()).prop_map(Setting::Text),
        (0..BACKGROUNDS).prop_map(Setting::Background),
        select(&[1.0, 0.0, 0.3, 0.75]).prop_map(Setting::Alpha),
        proptest::bool::ANY.prop_map(Setting::Overlapping),
        (-40.0..40.0_f32, -40.0..40.0_f32).prop_map(|(x, y)| Setting::Translation(x, y)),
        select(&[1.0, 0.6, 1.7]).prop_map(Setting::Scale),
        select(&[0.0, 17.0, 200.0]).prop_map(Setting::Rotation),
        select(&[90.0, 180.0, 270.0, -90.0]).prop_map(Setting::Rotation),
        select(vec![None, Some(irect(3, 2, 31, 24)), Some(irect(-9, 5, 60, 90))])
            .prop_map(Setting::ClipBounds),
        select(&[0.0, 35.0]).prop_map(Setting::Tilt),
        (0..12_u8).prop_map(Setting::Elevation),
        layer(),
        proptest::bool::ANY.prop_map(Setting::ClipChildren),
        outline(),
        (0..5_u8).prop_map(Setting::Effect),
        select(&[0.0, 1.0, 4.0]).prop_map(Setting::TextShadow),
    ]
}

pub(super) fn add(
    kinds: &'static [Kind],
    widgets: &'static [Widget],
) -> impl Strategy<Value = Edit> {
    // Layers, effects and clips change how damage travels, so they are made common.
    let extra = prop_oneof![
        6 => setting(),
        1 => layer(),
        1 => prop_oneof![(1..5_u8).prop_map(Setting::Effect), outline()],
        1 => Just(Setting::ClipChildren(false)),
    ];
    let looks = (length(), length(), 0..BACKGROUNDS, vec(extra, 0..5));
    let kind = prop_oneof![2 => select(kinds), 1 => select(widgets).prop_map(Kind::Widget)];
    (0..20_usize, 0..4_usize, kind, looks).prop_map(
        |(parent, index, kind, (width, height, background, more))| {
            let basics =
                [Setting::Width(width), Setting::Height(height), Setting::Background(background)];
            Edit::Add { parent, index, kind, settings: basics.into_iter().chain(more).collect() }
        },
    )
}

pub(super) fn any(
    kinds: &'static [Kind],
    widgets: &'static [Widget],
) -> impl Strategy<Value = Edit> {
    let view = || 0..20_usize;
    prop_oneof![
        10 => (view(), setting()).prop_map(|(view, setting)| Edit::Set(view, setting)),
        2 => (view(), 0..TEXTS.len()).prop_map(|(view, text)| Edit::Set(view, Setting::Text(text))),
        3 => add(kinds, widgets),
        1 => (1..20_usize).prop_map(Edit::Remove),
        1 => (view(), 0..4_usize).prop_map(|(view, index)| Edit::Reorder(view, index)),
        1 => (view(), view()).prop_map(|(view, parent)| Edit::Reparent(view, parent)),
        3 => (view(), -15..30).prop_map(|(view, distance)| Edit::ScrollBy(view, distance)),
    ]
}
