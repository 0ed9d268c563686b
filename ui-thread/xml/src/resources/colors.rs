//! Colours, colour state lists, gradients, and the palette that a theme gives widgets.

use std::rc::Rc;

use viewroot_display_list::{BlendMode, Color, Gradient, GradientShape, Point, TileMode};
use viewroot_style::{ColorRole, Design, DrawableState, StateColor, StateMatch, Theme};

use super::{
    attributes::Attributes, diagnostic::WarningKind, literal, resolver::Value, xml::Element,
};

const STATES: [(&str, DrawableState); 8] = [
    ("state_enabled", DrawableState::ENABLED),
    ("state_pressed", DrawableState::PRESSED),
    ("state_focused", DrawableState::FOCUSED),
    ("state_hovered", DrawableState::HOVERED),
    ("state_selected", DrawableState::SELECTED),
    ("state_checked", DrawableState::CHECKED),
    ("state_checkable", DrawableState::CHECKABLE),
    ("state_activated", DrawableState::ACTIVATED),
];
/// Of the states that views here do not keep, these always hold and the rest never do.
const PERMANENT_STATES: [&str; 2] = ["state_window_focused", "state_accelerated"];

/// The theme attribute that each role's colour comes from.
const PALETTE: [(ColorRole, &str); 24] = [
    (ColorRole::Background, "colorBackground"),
    (ColorRole::Surface, "app:colorSurface"),
    (ColorRole::SurfaceVariant, "app:colorSurfaceVariant"),
    (ColorRole::OnSurface, "app:colorOnSurface"),
    (ColorRole::OnSurfaceVariant, "app:colorOnSurfaceVariant"),
    (ColorRole::Primary, "app:colorControlActivated"),
    (ColorRole::OnPrimary, "app:colorOnControlActivated"),
    (ColorRole::PrimaryContainer, "app:colorPrimaryContainer"),
    (ColorRole::OnPrimaryContainer, "app:colorOnPrimaryContainer"),
    (ColorRole::Outline, "app:colorOutline"),
    (ColorRole::OutlineVariant, "app:colorOutlineVariant"),
    (ColorRole::Error, "app:colorError"),
    (ColorRole::OnError, "app:colorOnError"),
    (ColorRole::Secondary, "app:colorSecondary"),
    (ColorRole::OnSecondary, "app:colorOnSecondary"),
    (ColorRole::SecondaryContainer, "app:colorSecondaryContainer"),
    (ColorRole::OnSecondaryContainer, "app:colorOnSecondaryContainer"),
    (ColorRole::SurfaceContainerLow, "app:colorSurfaceContainerLow"),
    (ColorRole::SurfaceContainer, "app:colorSurfaceContainer"),
    (ColorRole::SurfaceContainerHigh, "app:colorSurfaceContainerHigh"),
    (ColorRole::SurfaceContainerHighest, "app:colorSurfaceContainerHighest"),
    (ColorRole::InverseSurface, "app:colorSurfaceInverse"),
    (ColorRole::InverseOnSurface, "app:colorOnSurfaceInverse"),
    (ColorRole::InversePrimary, "app:colorPrimaryInverse"),
];

impl Attributes<'_> {
    /// The attribute `name` as a colour or a colour state list. It follows the window's theme and
    /// configuration, wherever the view keeps it.
    pub fn color(&self, name: &str) -> Option<StateColor> {
        let value = self.value(name)?;
        let color = match self.resolver.element(&value) {
            Some(list) if &*list.name == "selector" && !list.place.source.built_in => {
                let mut choices =
                    self.resolver.nested(&list, || Some(self.color_choices(&list)))?;
                if choices.iter().all(|(state, _)| *state != StateMatch::default()) {
                    choices.push((StateMatch::default(), Color::TRANSPARENT.into()));
                }
                by_state(choices)?
            }
            _ => self.color_of(name, &value)?,
        };
        if self.may_change(name) {
            return Some(self.resolver.live.borrow_mut().color(name, color));
        }
        Some(color)
    }

    /// The attribute `name` as a colour, with how it is blended: `tint` goes with `tintMode`.
    pub fn tint(&self, name: &str) -> Option<(StateColor, BlendMode)> {
        let mode = self.choice(&format!("{name}Mode"), literal::TINT_MODES);
        Some((self.color(name)?, mode.unwrap_or(BlendMode::SrcIn)))
    }

    /// In a state that no item of a list matches, this is the first item. [`color`](Self::color)
    /// is transparent then.
    pub(super) fn color_of(&self, name: &str, value: &Value) -> Option<StateColor> {
        match (value, self.resolver.element(value)) {
            (Value::Color(color), _) => Some(color.clone()),
            (_, Some(list)) if &*list.name == "selector" => {
                self.resolver.nested(&list, || self.color_list(&list))
            }
            (_, Some(gradient)) if &*gradient.name == "gradient" => {
                let message = "only a vector's paths can take a gradient; its first colour is used";
                self.warn(name, WarningKind::Approximated, message);
                Some(self.gradient(&gradient)?.stops.first()?.1.into())
            }
            _ => self
                .parse_value(name, value, "a colour such as #RRGGBB", literal::color)
                .map(Into::into),
        }
    }

    /// The attributes of another element, with the same resolver and theme.
    pub(super) fn of_child(&self, element: &Element) -> Self {
        Self::of(element, self.resolver, &self.theme)
    }

    pub(super) fn color_list(&self, list: &Element) -> Option<StateColor> {
        by_state(self.color_choices(list))
    }

    fn color_choices(&self, list: &Element) -> Vec<(StateMatch, StateColor)> {
        let choice = |element: &Rc<Element>| {
            let item = self.of_child(element);
            if !item.has("color") {
                item.reject("color", "an item of a colour list needs android:color");
            }
            let alpha = item.float("app:alpha").or(item.float("alpha")).unwrap_or(1.0);
            let color = item.value("color").and_then(|value| item.color_of("color", &value));
            let state = item.state_match(element);
            item.warn_unread("item", |_| false);
            Some((state?, color?.faded(alpha)))
        };
        list.children().filter_map(choice).collect()
    }

    /// The states that an `<item>` asks for, or `None` if no view here is ever in them.
    pub(super) fn state_match(&self, item: &Element) -> Option<StateMatch> {
        let mut wanted = StateMatch::default();
        let mut possible = true;
        let is_state = |name: &&str| {
            name.starts_with("state_")
                || name.starts_with("app:") && *name != "app:alpha" && *name != "app:lStar"
        };
        for name in item.attributes.iter().map(|(name, _)| &**name).filter(is_state) {
            match (STATES.iter().find(|(known, _)| *known == name), self.boolean(name)) {
                (Some((_, state)), Some(true)) => wanted.on |= *state,
                (Some((_, state)), Some(false)) => wanted.off |= *state,
                (None, Some(holds)) => possible &= holds == PERMANENT_STATES.contains(&name),
                (_, None) => {}
            }
        }
        possible.then_some(wanted)
    }

    /// A colour for something that follows neither state nor palette.
    pub(crate) fn fixed_color(&self, name: &str) -> Option<Color> {
        let palette = if self.configuration().night { Theme::dark() } else { Theme::light() };
        Some(self.color_of(name, &self.value(name)?)?.resolve(&palette, DrawableState::ENABLED))
    }

    /// A `<gradient>` colour resource.
    pub(super) fn gradient(&self, element: &Rc<Element>) -> Option<Gradient> {
        let gradient = self.of_child(element);
        let point =
            |x, y| Point::new(gradient.float(x).unwrap_or(0.0), gradient.float(y).unwrap_or(0.0));
        let center = point("centerX", "centerY");
        let radius = gradient.float("gradientRadius");
        let linear =
            GradientShape::Linear { from: point("startX", "startY"), to: point("endX", "endY") };
        let radial = GradientShape::Radial { center, radius: radius.unwrap_or(0.0) };
        let shapes =
            [("linear", linear), ("radial", radial), ("sweep", GradientShape::Sweep { center })];
        let shape = gradient.choice("type", &shapes).unwrap_or(linear);
        let tile = gradient.choice("tileMode", literal::TILE_MODES).flatten();
        let stops = self.resolver.nested(element, || Some(gradient.gradient_stops(element)))?;
        gradient.warn_unread("gradient", |name| name == "angle");
        Some(Gradient::new(shape, stops).with_tile(tile.unwrap_or(TileMode::Clamp)))
    }

    fn gradient_stops(&self, element: &Element) -> Vec<(f32, Color)> {
        let [start, center, end] =
            ["startColor", "centerColor", "endColor"].map(|name| self.fixed_color(name));
        let items = element.children().map(|item| self.of_child(item));
        let stop =
            |item: Self| Some((item.float("offset")?.clamp(0.0, 1.0), item.fixed_color("color")?));
        let mut stops: Vec<_> = items.filter_map(stop).collect();
        if stops.is_empty() {
            stops.extend([(0.0, start.unwrap_or_default()), (1.0, end.unwrap_or_default())]);
            stops.extend(center.map(|center| (0.5, center)));
        }
        stops.sort_by(|a, b| a.0.total_cmp(&b.0));
        stops
    }

    /// `base`, with each colour that these attributes' theme gives.
    pub(crate) fn palette(&self, base: &Theme) -> Theme {
        self.resolver.reads_palette.set(true);
        let color = |name: &str| {
            let value = self.resolver.resolve(self.theme.attribute(name)?, &self.theme)?;
            // A window's background may be any drawable, which is no error here.
            let may_be_color =
                matches!(&value, Value::Literal(_) | Value::Item(..) | Value::Color(_));
            if name == "windowBackground" && !may_be_color {
                return None;
            }
            Some(self.color_of(name, &value)?.resolve(base, DrawableState::ENABLED))
        };
        let mut palette = base.clone();
        for (role, name) in PALETTE {
            if let Some(color) = color(name) {
                palette = palette.with(role, color);
            }
        }
        if let Some(window) = color("windowBackground")
            && window.is_opaque()
        {
            palette = palette.with(ColorRole::Background, window);
        }
        match self.theme.attribute("app:isMaterial3Theme").map(|value| value.text.trim()) {
            Some("true") => palette.with_design(Design::Material3),
            Some("false") => palette.with_design(Design::Material2),
            _ => palette,
        }
    }
}

fn by_state(choices: Vec<(StateMatch, StateColor)>) -> Option<StateColor> {
    match &choices[..] {
        [] => None,
        [(_, only)] => Some(only.clone()),
        _ => Some(StateColor::by_state(choices)),
    }
}
