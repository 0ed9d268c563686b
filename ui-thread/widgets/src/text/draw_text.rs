//! Drawing a few words in a view of one's own, with no block to keep.

use std::{
    cell::RefCell,
    collections::HashMap,
    hash::{BuildHasher, RandomState},
};

use viewroot_core::ViewState;
use viewroot_display_list::{Canvas, Point, Size};
use viewroot_style::{Dimension, StateColor};
use viewroot_text::{LineAlign, TextBlock, TextStyle, Typeface};

/// When the cache has taken in this many texts, those not drawn since it last did are dropped.
const GENERATION: usize = 1024;

thread_local! {
    static CACHE: RefCell<Cache> = RefCell::default();
}

/// How [`draw_text`](DrawText::draw_text) draws: a size, a colour, a font and an alignment.
#[derive(Clone, Debug)]
pub struct TextPaint {
    style: TextStyle,
    color: StateColor,
    align: LineAlign,
}

impl TextPaint {
    /// Text in the default font, which starts at the point that it is drawn at.
    pub fn new(size: Dimension, color: impl Into<StateColor>) -> Self {
        let mut style = TextStyle::default();
        style.size = size;
        style.include_font_padding = false;
        Self { style, color: color.into(), align: LineAlign::Left }
    }

    /// Sets the font.
    #[must_use]
    pub fn typeface(mut self, typeface: impl Into<Typeface>) -> Self {
        self.style.typeface = typeface.into();
        self
    }

    /// Sets which side of the text, or its middle, goes at the point. The start and the end are
    /// those of the view's layout direction.
    #[must_use]
    pub fn align(self, align: LineAlign) -> Self {
        Self { align, ..self }
    }

    /// The width and height of `text` as `view` would draw it.
    pub fn measure_text(&self, view: &ViewState, text: &str) -> Size {
        CACHE.with_borrow_mut(|cache| cache.laid_out(view, text, &self.style).size())
    }
}

/// Gives every [`Canvas`] a way to draw a string.
///
/// ```
/// use viewroot::prelude::*;
///
/// struct Badge(u32);
///
/// impl View for Badge {
///     fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
///         let paint = TextPaint::new(sp(12), ColorRole::Primary);
///         canvas.draw_text(cx, &self.0.to_string(), Point::new(4.0, 16.0), &paint);
///     }
/// }
/// ```
pub trait DrawText {
    /// Draws `text` with its first baseline at `point`. It does not wrap, but a line break starts a
    /// new line. The thread keeps the glyphs of the texts that it drew last, so drawing one again
    /// shapes nothing. For spans, wrapping or an ellipsis, keep a [`TextBlock`].
    fn draw_text(&mut self, view: &ViewState, text: &str, point: Point, paint: &TextPaint);
}

impl DrawText for dyn Canvas + '_ {
    fn draw_text(&mut self, view: &ViewState, text: &str, point: Point, paint: &TextPaint) {
        let (start, end) = view.layout_direction().to_left_right(LineAlign::Left, LineAlign::Right);
        let align = match paint.align {
            LineAlign::Start => start,
            LineAlign::End => end,
            other => other,
        };
        let color = view.color(paint.color.clone());
        CACHE.with_borrow_mut(|cache| {
            let block = cache.laid_out(view, text, &paint.style);
            let before_point = match align {
                LineAlign::Center => block.size().width / 2,
                LineAlign::Right => block.size().width,
                _ => 0,
            };
            let corner =
                Point::new(point.x - before_point as f32, point.y - block.baseline() as f32);
            block.draw(self, corner, align, color);
        });
    }
}

impl<C: Canvas> DrawText for C {
    fn draw_text(&mut self, view: &ViewState, text: &str, point: Point, paint: &TextPaint) {
        let canvas: &mut dyn Canvas = self;
        canvas.draw_text(view, text, point, paint);
    }
}

/// Blocks, by a hash of their text, font and size.
#[derive(Default)]
struct Cache {
    hasher: RandomState,
    recent: HashMap<u64, TextBlock>,
    older: HashMap<u64, TextBlock>,
}

impl Cache {
    fn laid_out(&mut self, view: &ViewState, text: &str, style: &TextStyle) -> &TextBlock {
        let context = view.context();
        let direction = view.layout_direction();
        let pixels = context.px_exact(style.size).to_bits();
        let key = self.hasher.hash_one((text, &style.typeface, pixels, direction.is_rtl()));
        if self.recent.len() >= GENERATION && !self.recent.contains_key(&key) {
            self.older = std::mem::take(&mut self.recent);
        }
        let block =
            self.recent.entry(key).or_insert_with(|| self.older.remove(&key).unwrap_or_default());
        if block.text().as_str() != text || block.style() != style {
            *block = TextBlock::new(text, style.clone());
        }
        let width = block.natural_width(context, direction);
        block.break_lines(context, direction, width);
        block
    }
}
