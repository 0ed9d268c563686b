//! Drawable resources: images, and the XML drawables that wrap or choose between others.
//!
//! An animated drawable is shown at rest.

use std::{path::Path, rc::Rc};

use viewroot_display_list::{Axis, TileMode};
use viewroot_style::{
    Dimension, Edges, Gravity,
    drawable::{
        ClipDrawable, Drawable, Extent, InsetDrawable, Layer, LayerDrawable, LevelListDrawable,
        NinePatchDrawable, RippleDrawable, RotateDrawable, ScaleDrawable, StateListDrawable,
    },
    internal::{AdaptiveIcon, BitmapStyle, LazyBitmap},
};

use super::{
    attributes::Attributes,
    diagnostic::{ResourceError, WarningKind},
    literal,
    resolver::Value,
    table::ResourceFile,
    xml::Element,
};

/// Attributes of drawables that make no difference to one at rest.
const NO_EFFECT: [&str; 13] = [
    "dither",
    "antialias",
    "mipMap",
    "visible",
    "opacity",
    "id",
    "name",
    "enterFadeDuration",
    "exitFadeDuration",
    "oneshot",
    "duration",
    "effectColor",
    "useIntrinsicSizeAsMinimum",
];

pub(super) fn has_no_effect(name: &str) -> bool {
    NO_EFFECT.contains(&name)
}

impl Attributes<'_> {
    /// The attribute `name` as a drawable. A colour is one too. It follows the window's theme and
    /// configuration, wherever the view keeps it.
    pub fn drawable(&self, name: &str) -> Option<Drawable> {
        let drawable = self.cached_drawable(name)?;
        if self.may_change(name) {
            return Some(self.resolver.live.borrow_mut().drawable(name, drawable));
        }
        Some(drawable)
    }

    fn cached_drawable(&self, name: &str) -> Option<Drawable> {
        let raw = self.raw(name)?;
        // A part of another drawable is read afresh, so that it counts towards that one's limits.
        if raw.inline.is_some() || self.resolver.is_nested() {
            return self.read_drawable(name);
        }
        let key = (self.theme.id(), raw.text.clone());
        if let Some(cached) = self.resolver.drawables.borrow().get(&key) {
            return cached.clone();
        }
        let drawable = self.read_drawable(name);
        self.resolver.drawables.borrow_mut().insert(key, drawable.clone());
        drawable
    }

    fn read_drawable(&self, name: &str) -> Option<Drawable> {
        let value = self.value(name)?;
        match (self.resolver.element(&value), &value) {
            (Some(element), _) => self.drawable_element(&element),
            (None, Value::File(file)) => self.image(name, file, None),
            (None, Value::Color(color)) => Some(color.clone().into()),
            _ => self
                .parse_value(name, &value, "a drawable or a colour", literal::color)
                .map(Into::into),
        }
    }

    fn drawable_element(&self, element: &Rc<Element>) -> Option<Drawable> {
        self.resolver.nested(element, || {
            let attributes = self.of_child(element);
            let Some(read) = Self::reader_for(&element.name) else {
                let message = format!("the drawable <{}> is not supported", element.name);
                self.resolver.warn(WarningKind::Unsupported, &element.place, message);
                return None;
            };
            let outer = self.resolver.is_in_mirrored.get();
            if matches!(&*element.name, "selector" | "animated-selector" | "level-list") {
                self.resolver.is_in_mirrored.set(attributes.is_mirrored());
            }
            let drawable = read(&attributes, element);
            self.resolver.is_in_mirrored.set(outer);
            Some(attributes.finish_drawable(element, drawable?))
        })
    }

    /// Whether the drawable has `autoMirrored`, or is a choice of one that has.
    pub(super) fn is_mirrored(&self) -> bool {
        self.boolean("autoMirrored") == Some(true) || self.resolver.is_in_mirrored.get()
    }

    fn reader_for(tag: &str) -> Option<fn(&Self, &Element) -> Option<Drawable>> {
        Some(match tag {
            "shape" => Self::shape,
            "vector" => Self::vector,
            "color" => |color, _| color.color("color").map(Into::into),
            "bitmap" | "nine-patch" => Self::bitmap,
            "selector" | "animated-selector" => Self::selector,
            "layer-list" => |list, element| Some(list.layers(element.children()).into()),
            "ripple" => Self::ripple,
            "inset" => Self::inset,
            "clip" => Self::clip,
            "scale" => Self::scale,
            "rotate" | "animated-rotate" => Self::rotate,
            "level-list" => Self::level_list,
            "animated-vector" => |animated, _| animated.drawable("drawable"),
            "animation-list" | "transition" => Self::first_frame,
            "adaptive-icon" => Self::adaptive_icon,
            _ => return None,
        })
    }

    /// Applies what any kind of drawable may have.
    fn finish_drawable(&self, element: &Element, drawable: Drawable) -> Drawable {
        let tint = self.tint("tint");
        // Android passes over `autoMirrored` on the kinds that have not read it.
        self.ignore(&["autoMirrored"]);
        if &*element.name == "shape" {
            // These mean something only on its parts.
            self.ignore(&["width", "height", "color", "radius", "padding"]);
        }
        self.warn_unread(&element.name, has_no_effect);
        match tint {
            Some((color, mode)) => drawable.with_tint_mode(color, mode),
            None => drawable,
        }
    }

    /// What an `<item>` or a wrapper holds: its `drawable` attribute, or else its child.
    fn inner(&self, element: &Element) -> Option<Drawable> {
        if self.has("drawable") {
            return self.drawable("drawable");
        }
        match element.children().next() {
            Some(child) => self.drawable_element(child),
            None => {
                let message = format!("<{}> needs android:drawable or a child", element.name);
                self.resolver.fail(element.place.error(message))
            }
        }
    }

    /// Calls `visit` for each `<item>` whose drawable could be read.
    fn for_items<'e>(
        &self,
        items: impl Iterator<Item = &'e Rc<Element>>,
        mut visit: impl FnMut(&Self, &Element, Drawable),
    ) {
        for element in items.filter(|element| &*element.name == "item") {
            let item = self.of_child(element);
            if let Some(drawable) = item.inner(element) {
                visit(&item, element, drawable);
                item.warn_unread("item", has_no_effect);
            }
        }
    }

    /// An image file, styled by the `<bitmap>` or `<nine-patch>` that names it, if one does.
    fn image(&self, name: &str, file: &ResourceFile, styled: Option<&Self>) -> Option<Drawable> {
        let ends_with = |suffix| file.path.to_string_lossy().to_ascii_lowercase().ends_with(suffix);
        if ![".png", ".jpg", ".jpeg", ".webp", ".gif"].into_iter().any(ends_with) {
            let file = Path::new(file.path.file_name()?).display();
            let message = format!("{file} is not PNG, JPEG, WebP or GIF, and is not drawn");
            self.warn(name, WarningKind::Unsupported, message);
            return None;
        }
        let mirrored = styled.map_or(self.resolver.is_in_mirrored.get(), Self::is_mirrored);
        if ends_with(".9.png") {
            let image = self.resolver.nine_patch(&file.path)?;
            let refuse = |cause| ResourceError::new(Some(&file.path), cause);
            let mut patch = self.resolver.check(NinePatchDrawable::new(&image).map_err(refuse))?;
            if let Some(density) = file.density {
                patch = patch.density(density);
            }
            return Some(patch.auto_mirrored(mirrored).into());
        }
        let source = self.resolver.image(&file.path, self.place_of(name))?;
        let mut style = styled.map(Self::bitmap_style).unwrap_or_default();
        style.density = file.density;
        style.auto_mirrored = mirrored;
        Some(LazyBitmap { source, style }.into())
    }

    fn bitmap(&self, _: &Element) -> Option<Drawable> {
        if !self.has("src") {
            self.reject("src", "a <bitmap> or <nine-patch> needs android:src");
        }
        match self.value("src")? {
            Value::File(file) if file.path.extension()? != "xml" => {
                self.image("src", &file, Some(self))
            }
            _ => self.drawable("src"),
        }
    }

    fn bitmap_style(&self) -> BitmapStyle {
        let [both, x, y] = ["tileMode", "tileModeX", "tileModeY"]
            .map(|name| self.choice(name, literal::TILE_MODES).flatten());
        let tile = match (x.or(both), y.or(both)) {
            (None, None) => None,
            (x, y) => Some((x.unwrap_or(TileMode::Clamp), y.unwrap_or(TileMode::Clamp))),
        };
        BitmapStyle {
            gravity: self.gravity("gravity").unwrap_or(Gravity::FILL),
            tile,
            alpha: self.float("alpha").unwrap_or(1.0),
            smooth: self.boolean("filter").unwrap_or(true),
            ..BitmapStyle::default()
        }
    }

    fn selector(&self, element: &Element) -> Option<Drawable> {
        let is_color = |item: &Rc<Element>| {
            item.attribute("color").is_some() && item.attribute("drawable").is_none()
        };
        if element.children().next().is_some_and(is_color) {
            return self.color_list(element).map(Into::into);
        }
        let mut list = StateListDrawable::new()
            .constant_size(self.boolean("constantSize").unwrap_or(false))
            .variable_padding(self.boolean("variablePadding").unwrap_or(false));
        // When nothing matches, Android tries again with no state at all.
        let mut for_no_state = None;
        self.for_items(element.children(), |item, element, drawable| {
            let names = element.attributes.iter().map(|(name, _)| &**name);
            let mut states =
                names.filter(|name| name.trim_start_matches("app:").starts_with("state_"));
            if for_no_state.is_none() && states.all(|name| item.boolean(name) == Some(false)) {
                for_no_state = Some(drawable.clone());
            }
            if let Some(state) = item.state_match(element) {
                list = std::mem::take(&mut list).when(state, drawable);
            }
        });
        if let Some(drawable) = for_no_state {
            list = list.otherwise(drawable);
        }
        Some(list.into())
    }

    pub(super) fn layers<'e>(&self, items: impl Iterator<Item = &'e Rc<Element>>) -> LayerDrawable {
        let stacked = self.choice("paddingMode", &[("nest", false), ("stack", true)]);
        let padding = self.sides([
            "paddingLeft",
            "paddingTop",
            "paddingRight",
            "paddingBottom",
            "paddingStart",
            "paddingEnd",
        ]);
        let mut list = LayerDrawable::new().stacked(stacked.unwrap_or(false)).padding(padding);
        self.for_items(items, |item, _, drawable| {
            let mut layer = Layer::new(drawable)
                .insets(item.sides(["left", "top", "right", "bottom", "start", "end"]))
                .gravity(item.gravity("gravity").unwrap_or_default());
            if let Some(width) = item.dimension("width") {
                layer = layer.width(width);
            }
            if let Some(height) = item.dimension("height") {
                layer = layer.height(height);
            }
            list = std::mem::take(&mut list).layer(layer);
        });
        list
    }

    /// The lengths with these names: left, top, right, bottom, and perhaps start and end.
    pub(crate) fn sides<const N: usize>(&self, names: [&str; N]) -> Edges {
        edges(names.map(|name| self.dimension(name)))
    }

    fn ripple(&self, element: &Element) -> Option<Drawable> {
        if !self.has("color") {
            self.reject("color", "a <ripple> needs android:color");
        }
        let is_mask = |item: &&Rc<Element>| {
            item.attribute_text("id").is_some_and(|id| id.ends_with("id/mask"))
        };
        let (masks, content): (Vec<_>, Vec<_>) = element.children().partition(is_mask);
        let mut ripple =
            self.color("color").map_or_else(RippleDrawable::default, RippleDrawable::new);
        if let Some(radius) = self.dimension("radius") {
            ripple = ripple.radius(radius);
        }
        let layers = self.layers(content.iter().copied());
        if !content.is_empty() {
            ripple = ripple.content(layers);
        }
        if !masks.is_empty() {
            ripple = ripple.mask(self.layers(masks.into_iter()));
        }
        Some(ripple.into())
    }

    /// A length or a fraction. `bare` says what a number with no unit is.
    pub(super) fn extent(&self, name: &str, bare: fn(f32) -> Option<Extent>) -> Option<Extent> {
        self.parse(name, "a dimension or a percentage", |text| {
            let fraction = literal::fraction(text).map(Extent::Fraction);
            fraction
                .or(literal::dimension(text).map(Extent::Fixed))
                .or_else(|| bare(literal::float(text)?))
        })
    }

    fn inset(&self, element: &Element) -> Option<Drawable> {
        let [all, sides @ ..] = ["inset", "insetLeft", "insetTop", "insetRight", "insetBottom"]
            .map(|name| self.extent(name, |_| None));
        let parts = sides.map(|side| match side.or(all) {
            Some(Extent::Fixed(length)) => (Some(length), 0.0),
            Some(Extent::Fraction(fraction)) => (None, fraction),
            None => (None, 0.0),
        });
        let inset =
            InsetDrawable::new(self.inner(element)?, edges(parts.map(|(length, _)| length)));
        Some(inset.fractions(parts.map(|(_, fraction)| fraction)).into())
    }

    fn clip(&self, element: &Element) -> Option<Drawable> {
        let axes = [("horizontal", Axis::Horizontal), ("vertical", Axis::Vertical)];
        let axis = self.choice("clipOrientation", &axes).unwrap_or(Axis::Horizontal);
        let gravity = self.gravity("gravity").unwrap_or(Gravity::LEFT);
        Some(ClipDrawable::new(self.inner(element)?, axis, gravity).into())
    }

    fn scale(&self, element: &Element) -> Option<Drawable> {
        let [width, height] =
            ["scaleWidth", "scaleHeight"].map(|name| self.float(name).unwrap_or(0.0));
        let gravity = self.gravity("scaleGravity").unwrap_or(Gravity::LEFT);
        let scaled =
            Drawable::from(ScaleDrawable::new(self.inner(element)?, width, height, gravity));
        Some(scaled.with_level(self.level("level").unwrap_or(0)))
    }

    fn level(&self, name: &str) -> Option<u16> {
        self.integer(name).map(|level| level.clamp(0, Drawable::MAX_LEVEL.into()) as u16)
    }

    fn rotate(&self, element: &Element) -> Option<Drawable> {
        let (from, to) = (self.float("fromDegrees"), self.float("toDegrees"));
        let pixels = |length| Some(Extent::Fixed(Dimension::Px(length)));
        let [x, y] = ["pivotX", "pivotY"]
            .map(|name| self.extent(name, pixels).unwrap_or(Extent::Fraction(0.5)));
        let turned =
            RotateDrawable::new(self.inner(element)?, from.unwrap_or(0.0), to.unwrap_or(360.0));
        Some(turned.pivot(x, y).into())
    }

    fn level_list(&self, element: &Element) -> Option<Drawable> {
        let mut list = LevelListDrawable::new();
        self.for_items(element.children(), |item, _, drawable| {
            let [min, max] = ["minLevel", "maxLevel"].map(|name| item.level(name).unwrap_or(0));
            list = std::mem::take(&mut list).when(min..=max, drawable);
        });
        Some(list.into())
    }

    fn first_frame(&self, element: &Element) -> Option<Drawable> {
        let first = element.children().next()?;
        self.of_child(first).inner(first)
    }

    fn adaptive_icon(&self, element: &Element) -> Option<Drawable> {
        let mut layers = LayerDrawable::new();
        for name in ["background", "foreground"] {
            if let Some(part) = element.children().find(|part| &*part.name == name)
                && let Some(drawable) = self.of_child(part).inner(part)
            {
                layers = layers.layer(drawable);
            }
        }
        Some(AdaptiveIcon(layers.into()).into())
    }
}

/// Left, top, right, bottom, and perhaps start and end.
fn edges<const N: usize>(lengths: [Option<Dimension>; N]) -> Edges {
    let setters = [Edges::left, Edges::top, Edges::right, Edges::bottom, Edges::start, Edges::end];
    let mut edges = Edges::new();
    for (length, set) in lengths.into_iter().zip(setters) {
        if let Some(length) = length {
            edges = set(edges, length);
        }
    }
    edges
}
