//! A toolbar at the bottom of a screen, with a floating button docked in it.
//!
//! `tests/ui/app_bars.rs` checks where the button goes.

use viewroot_core::{MeasureCx, MeasureSpec, NestedScroll, OutlineSource, UpdateCx, ViewId};
use viewroot_display_list::{IRect, Path, Point, Rect, Size, Vector};
use viewroot_style::{ColorRole, Design, Dimension, dp};

use super::{
    Behavior, HideBottomViewOnScrollBehavior,
    layout::{anchor_name_of, moved},
};

/// Between a button and the window's edges.
const MARGIN: Dimension = Dimension::Dp(16.0);
/// Between a cradled button and the bar.
const CRADLE_MARGIN: Dimension = Dimension::Dp(5.0);
/// From the bar's end to the middle of a button that is cradled there.
const CRADLE_FROM_END: Dimension = Dimension::Dp(60.0);
/// What the bar's own children leave for a button at its end.
const BUTTON_ROOM: Dimension = Dimension::Dp(88.0);

/// Where along a [bottom app bar](BottomAppBarBehavior) its button is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FabAlignment {
    /// In the middle, as in Material 2.
    Center,
    /// Near the end, as in Material 3.
    End,
}

/// Makes a [`Toolbar`](crate::Toolbar) with bottom gravity Material's `BottomAppBar`.
///
/// A view that is [anchored](super::CoordinatorParams::anchor) to the bar is docked: in a cradle cut
/// out of its top edge in Material 2, and inside it in Material 3. A bar with no background gets
/// that design's colour, height and shadow.
#[derive(Clone, Debug, Default)]
pub struct BottomAppBarBehavior {
    // `None` leaves each of these two to the design.
    alignment: Option<FabAlignment>,
    is_cradled: Option<bool>,
    hides_on_scroll: bool,

    slide: HideBottomViewOnScrollBehavior,
    /// The oval that is cut out of the bar.
    cradle: Option<Rect>,
    has_made_room: bool,
    /// The design whose surface the bar was given.
    dressed_for: Option<Design>,
}

impl BottomAppBarBehavior {
    /// The behaviour of a bar that stays in sight.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets where along the bar the button is.
    #[must_use]
    pub fn fab_alignment(self, alignment: FabAlignment) -> Self {
        Self { alignment: Some(alignment), ..self }
    }

    /// Sets whether the button sits in a cradle on the bar's top edge, rather than inside the bar.
    #[must_use]
    pub fn fab_cradled(self, cradled: bool) -> Self {
        Self { is_cradled: Some(cradled), ..self }
    }

    /// Sets whether the bar slides away while the content scrolls on. A cradled button stays.
    #[must_use]
    pub fn hide_on_scroll(self, hides_on_scroll: bool) -> Self {
        Self { hides_on_scroll, ..self }
    }

    /// Changes where along the bar the button is.
    pub fn set_fab_alignment(&mut self, cx: &mut UpdateCx, alignment: FabAlignment) {
        self.alignment = Some(alignment);
        cx.request_layout();
    }

    /// Changes whether the button sits in a cradle.
    pub fn set_fab_cradled(&mut self, cx: &mut UpdateCx, cradled: bool) {
        self.is_cradled = Some(cradled);
        cx.request_layout();
    }

    /// Changes whether the bar slides away while the content scrolls on. If not, it comes back.
    pub fn set_hide_on_scroll(&mut self, cx: &mut UpdateCx, hides: bool) {
        self.hides_on_scroll = hides;
        if !hides {
            self.slide.set_hidden(cx, false);
        }
    }

    fn is_at_end(&self, cx: &UpdateCx) -> bool {
        self.alignment.map_or(!is_material2(cx), |alignment| alignment == FabAlignment::End)
    }

    fn dress(&mut self, cx: &mut UpdateCx) {
        let design = cx.context().theme.design();
        let is_own = self.dressed_for.is_some() || cx.background().is_none();
        if is_own && self.dressed_for.replace(design) != Some(design) {
            let (color, height, elevation) = match design {
                Design::Material2 => (ColorRole::Surface, dp(56), dp(8)),
                _ => (ColorRole::SurfaceContainer, dp(80), dp(0)),
            };
            cx.set_background(color);
            cx.set_min_height(height);
            cx.set_elevation(elevation);
        }
    }

    fn make_room(&mut self, cx: &mut UpdateCx, has_button: bool) {
        let needs_room = has_button && self.is_at_end(cx);
        if std::mem::replace(&mut self.has_made_room, needs_room) != needs_room {
            cx.set_padding(cx.asked_padding().end(if needs_room { BUTTON_ROOM } else { dp(0) }));
        }
        if !has_button {
            self.cut(cx, None);
        }
    }

    fn cut(&mut self, cx: &mut UpdateCx, cradle: Option<Rect>) {
        if std::mem::replace(&mut self.cradle, cradle) == cradle {
            return;
        }
        cx.set_clip_to_outline(cradle.is_some());
        match cradle {
            Some(cradle) => cx.set_outline_path(move |bounds| with_cradle(bounds, cradle)),
            None => cx.set_outline(OutlineSource::Background),
        }
    }
}

impl Behavior for BottomAppBarBehavior {
    fn measure(&mut self, cx: &mut MeasureCx, child: ViewId, w: MeasureSpec, h: MeasureSpec) {
        let name = cx.child(child).name();
        let is_docked = |id| !cx.child(id).is_gone() && anchor_name_of(cx.child(id)) == name;
        let has_button = name.is_some() && cx.children().into_iter().any(is_docked);
        cx.edit_children(|cx| {
            let mut bar = cx.ui().edit(child);
            self.dress(&mut bar);
            self.make_room(&mut bar, has_button);
        });
        cx.measure_child_with_margins(child, w, h, Size::zero());
    }

    fn place(&mut self, cx: &mut UpdateCx, frame: IRect) -> IRect {
        self.slide.place(cx, frame)
    }

    fn place_anchored(&mut self, cx: &mut UpdateCx, anchored: ViewId, frame: IRect) -> IRect {
        let is_cradled = self.is_cradled.unwrap_or(is_material2(cx));
        let bar = cx.frame();
        let half = frame.size() / 2;
        let from_end = if is_cradled { cx.px(CRADLE_FROM_END) } else { cx.px(MARGIN) + half.width };
        let x = match (self.is_at_end(cx), cx.layout_direction().is_rtl()) {
            (false, _) => bar.width() / 2,
            (true, false) => bar.width() - from_end,
            (true, true) => from_end,
        };
        let slid = cx.translation().y.round() as i32;
        let y = if is_cradled {
            slid.min(bar.height() - cx.px(MARGIN) - half.height).max(0)
        } else {
            bar.height() / 2 + slid
        };

        let reach = half.to_f32() + Size::splat(cx.px(CRADLE_MARGIN)).to_f32();
        let center = Point::new(x as f32, 0.0);
        let cradle = Rect::new(center, center).inflate(reach.width, reach.height);
        let needs_cradle = is_cradled && cx.child(anchored).is_shown();
        self.cut(cx, needs_cradle.then_some(cradle));

        let left = bar.min.x.saturating_add(x - half.width);
        let top = bar.min.y.saturating_add(y - half.height);
        moved(IRect::from_size(frame.size()), left, top)
    }

    fn accepts_scroll(&mut self, cx: &mut UpdateCx, scroll: &NestedScroll) -> bool {
        self.hides_on_scroll && self.slide.accepts_scroll(cx, scroll)
    }

    fn after_scroll(
        &mut self,
        cx: &mut UpdateCx,
        scroll: &NestedScroll,
        own: i32,
        rest: i32,
    ) -> i32 {
        self.slide.after_scroll(cx, scroll, own, rest)
    }

    fn uncover(&mut self, cx: &mut UpdateCx, holder: ViewId, _: IRect) {
        let is_docked = cx.name().is_some() && anchor_name_of(cx.child(holder)) == cx.name();
        if holder == cx.id() || is_docked {
            self.slide.set_hidden(cx, false);
        }
    }
}

fn is_material2(cx: &UpdateCx) -> bool {
    cx.context().theme.design() == Design::Material2
}

/// `bounds`, less the lower half of an oval on its top edge, which is round at its ends.
fn with_cradle(bounds: Rect, cradle: Rect) -> Path {
    const STEPS_PER_CORNER: u8 = 16;
    let radius = cradle.width().min(cradle.height()) / 2.0;
    let y = cradle.max.y - radius;
    let mut points = vec![bounds.min, Point::new(cradle.min.x, bounds.min.y)];
    for (x, from) in [(cradle.min.x + radius, 180.0_f32), (cradle.max.x - radius, 90.0)] {
        for step in 0..=STEPS_PER_CORNER {
            let degrees = from - 90.0 * f32::from(step) / f32::from(STEPS_PER_CORNER);
            let (sin, cos) = degrees.to_radians().sin_cos();
            points.push(Point::new(x, y) + Vector::new(cos, sin) * radius);
        }
    }
    points.push(Point::new(cradle.max.x, bounds.min.y));
    points.push(Point::new(bounds.max.x, bounds.min.y));
    points.push(bounds.max);
    points.push(Point::new(bounds.min.x, bounds.max.y));
    Path::polyline(points)
}
