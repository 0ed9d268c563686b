//! What stands in for a view whose class is not known.
//!
//! It is the built-in view that the class's name or its children's attributes suggest, so that the
//! children are still laid out, inside a dashed frame that bears the name.

use viewroot_core::UpdateCx;
use viewroot_display_list::{Canvas, Color, Paint, Point, Stroke};
use viewroot_style::{
    Gravity, dp,
    drawable::{Draw, DrawableCx},
};
use viewroot_text::{Ellipsize, LineAlign, TextBlock, TextStyle};

use super::{Inflater, Tag, linear};
use crate::resources::{Element, WarningKind};

/// A grey that shows on both light and dark.
const GREY: Color = Color::rgb(0x8a8a8a);

/// Classes are usually named after the one that they extend. Longer names come first.
const CONTAINER_BASES: &str = "
    ConstraintLayout MotionLayout CoordinatorLayout RelativeLayout LinearLayout FrameLayout
    GridLayout DrawerLayout RecyclerView HorizontalScrollView ScrollView ListView GridView ViewPager
    FlexboxLayout CardView ChipGroup Toolbar
";
/// A class with such a name that holds children is a compound view, and does not extend that one.
const LEAF_BASES: &str = "
    ImageButton ImageView EditText TextView CheckBox RadioButton Switch SeekBar ProgressBar Spinner
    Button
";

/// The start of an attribute's name that gives away its parent's class.
const PARENT_HINTS: [(&str, &str); 7] = [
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
        // The name would cover the view's own text.
        let has_text = edit.ui().text_of(view).is_some_and(|text| !text.is_empty());
        label(&mut edit, if has_text { "" } else { &class }, is_blank);
    })
}

/// Frames a view, and writes a class's name on it.
pub(super) fn label(cx: &mut UpdateCx, class: &str, alone: bool) {
    let name = class.rsplit(['.', '$']).next().unwrap_or_default();
    cx.set_foreground(Some(NameTag { name: name.into(), alone }.into()), Gravity::FILL);
}

fn base_of(class: &str, element: &Element) -> Option<&'static str> {
    let has = |name| element.attribute(name).is_some();
    let named_after =
        |bases: &'static str| bases.split_ascii_whitespace().find(|base| class.ends_with(base));
    let holds_views =
        element.children().any(|child| !matches!(&*child.name, "requestFocus" | "tag"));
    let mut by_name = named_after(CONTAINER_BASES);
    if !holds_views {
        by_name = by_name.or(named_after(LEAF_BASES));
    }
    let by_children = || {
        let mut names =
            element.children().flat_map(|child| &child.attributes).map(|(name, _)| name);
        names
            .find_map(|name| PARENT_HINTS.iter().find(|(prefix, _)| name.starts_with(prefix)))
            .map(|(_, base)| *base)
    };
    let by_attributes = || match element.children().next() {
        Some(_) => has("orientation").then_some("LinearLayout"),
        None if has("text") || has("tools:text") => Some("TextView"),
        None => (has("src") || has("app:srcCompat") || has("tools:src")).then_some("ImageView"),
    };
    let flows = class.ends_with("FlowLayout");
    by_name.or(flows.then_some("LinearLayout")).or_else(by_children).or_else(by_attributes)
}

#[derive(Debug)]
struct NameTag {
    name: String,
    /// Whether the view shows nothing else, so that the name can have the middle.
    alone: bool,
}

impl Draw for NameTag {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        let bounds = cx.bounds.to_f32();
        let unit = cx.context.px(dp(1)) as f32;
        let stroke = Stroke::new(unit).with_dash([3.0 * unit; 2], 0.0);
        canvas.draw_rect(
            bounds.inflate(-unit / 2.0, -unit / 2.0),
            &Paint::stroke(GREY.faded(0.6), stroke),
        );
        let size = if self.alone && bounds.width() > 150.0 * unit { dp(13) } else { dp(8) };
        let mut style = TextStyle::default();
        style.size = size;
        style.single_line = true;
        style.ellipsize = Some(Ellipsize::End);
        let mut name = TextBlock::new(self.name.as_str(), style);
        let text =
            name.layout(cx.context, cx.direction, (bounds.width() - 4.0 * unit).max(0.0) as i32);
        let left = bounds.min.x + 2.0 * unit;
        if self.alone {
            canvas.draw_rect(bounds, &Paint::fill(GREY.faded(0.12)));
            let top = (bounds.center().y - text.height as f32 / 2.0).round();
            name.draw(canvas, Point::new(left, top), LineAlign::Center, GREY);
        } else {
            // Where it is least likely to cover a child.
            name.draw(canvas, Point::new(left, bounds.min.y), LineAlign::End, GREY);
        }
    }
}
