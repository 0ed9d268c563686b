//! What stands in for a view whose class is not known.
//!
//! It is the built-in view that the class's name or its children's attributes suggest, so that the
//! children are still laid out, inside a dashed frame that bears the name.

use viewroot_display_list::{Canvas, Color, Paint, Point, Stroke};

use super::{Inflater, Tag, linear};
use crate::{
    Gravity, UpdateCx, dp,
    drawable::{Draw, DrawableCx},
    resources::{Element, WarningKind},
    text::{Ellipsize, LineAlign, TextBlock, TextStyle},
};

/// A grey that shows on both light and dark.
const INK: Color = Color::rgb(0x8a8a8a);

/// Classes are usually named after the one that they extend. Longer names come first.
const BASES: [&str; 17] = [
    "ConstraintLayout",
    "CoordinatorLayout",
    "RelativeLayout",
    "LinearLayout",
    "FrameLayout",
    "RecyclerView",
    "HorizontalScrollView",
    "ScrollView",
    "ListView",
    "CardView",
    "Toolbar",
    "ImageButton",
    "ImageView",
    "EditText",
    "TextView",
    "CheckBox",
    "Button",
];

/// The start of an attribute's name that gives away its parent's class.
const CLUES: [(&str, &str); 7] = [
    ("app:layout_constraint", "ConstraintLayout"),
    ("layout_weight", "LinearLayout"),
    ("layout_align", "RelativeLayout"),
    ("layout_center", "RelativeLayout"),
    ("layout_below", "RelativeLayout"),
    ("layout_above", "RelativeLayout"),
    ("layout_to", "RelativeLayout"),
];

pub(super) fn tag(inflater: &Inflater, class: &str, element: &Element) -> Tag {
    let base = base_of(class, element);
    let tag = base.and_then(|base| inflater.tag(base)).cloned();
    let class = class.to_owned();
    let is_blank = base.is_none() && element.children().next().is_none();
    tag.unwrap_or_else(linear::frame_layout).finish(move |cx, view| {
        let like = base.map_or(String::new(), |base| format!(" that acts as {base}"));
        cx.warn(
            "",
            WarningKind::Unsupported,
            format!("<{class}> is not known; it is a placeholder{like}"),
        );
        let mut edit = cx.ui.edit(view);
        if is_blank && edit.minimum_size() == (0, 0).into() {
            edit.set_min_width(dp(48));
            edit.set_min_height(dp(24));
        }
        label(&mut edit, &class);
    })
}

/// Frames a view, and writes a class's name on it.
pub(super) fn label(cx: &mut UpdateCx, class: &str) {
    let name = class.rsplit(['.', '$']).next().unwrap_or_default();
    cx.set_foreground(Some(Label(name.into()).into()), Gravity::FILL);
}

fn base_of(class: &str, element: &Element) -> Option<&'static str> {
    let has = |name| element.attribute(name).is_some();
    let by_name = BASES.into_iter().find(|base| class.ends_with(base));
    let by_children = || {
        let mut names =
            element.children().flat_map(|child| &child.attributes).map(|(name, _)| name);
        names
            .find_map(|name| CLUES.iter().find(|(clue, _)| name.starts_with(clue)))
            .map(|(_, base)| *base)
    };
    let by_attributes = || match element.children().next() {
        Some(_) => has("orientation").then_some("LinearLayout"),
        None if has("text") || has("tools:text") => Some("TextView"),
        None => (has("src") || has("app:srcCompat") || has("tools:src")).then_some("ImageView"),
    };
    by_name.or_else(by_children).or_else(by_attributes)
}

#[derive(Debug)]
struct Label(String);

impl Draw for Label {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        let (bounds, unit) = (cx.bounds.to_f32(), cx.context.px(dp(1)) as f32);
        let pen = Stroke::new(unit).with_dash([3.0 * unit; 2], 0.0);
        canvas.draw_rect(
            bounds.inflate(-unit / 2.0, -unit / 2.0),
            &Paint::stroke(INK.faded(0.6), pen),
        );
        let mut style = TextStyle::default();
        (style.size, style.single_line, style.ellipsize) = (dp(8), true, Some(Ellipsize::End));
        let mut name = TextBlock::new(self.0.as_str(), style);
        name.layout(cx.context, cx.direction, (bounds.width() - 4.0 * unit).max(0.0) as i32);
        // At the end of the line, where it is least likely to cover the view's own text.
        name.draw(canvas, Point::new(bounds.min.x + 2.0 * unit, bounds.min.y), LineAlign::End, INK);
    }
}
