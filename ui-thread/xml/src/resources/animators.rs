//! The `<selector>` of animators that `stateListAnimator` names. Only where each property ends up is
//! read, and how long the slowest takes.

use std::{rc::Rc, time::Duration};

use viewroot_core::{StateAnimation, StateListAnimator};
use viewroot_display_list::AnimatedProperty;
use viewroot_style::{Dimension, px};

use super::{
    attributes::Attributes, diagnostic::WarningKind, literal, resolver::Value, xml::Element,
};

const LENGTHS: [(&str, AnimatedProperty); 3] = [
    ("translationX", AnimatedProperty::TranslationX),
    ("translationY", AnimatedProperty::TranslationY),
    ("translationZ", AnimatedProperty::TranslationZ),
];

const NUMBERS: [(&str, AnimatedProperty); 6] = [
    ("alpha", AnimatedProperty::Alpha),
    ("scaleX", AnimatedProperty::ScaleX),
    ("scaleY", AnimatedProperty::ScaleY),
    ("rotation", AnimatedProperty::Rotation),
    ("rotationX", AnimatedProperty::RotationX),
    ("rotationY", AnimatedProperty::RotationY),
];

/// An animator's duration in milliseconds, when it gives none.
const DEFAULT_DURATION: i32 = 300;

/// What the animators of one item come to.
#[derive(Default)]
struct Targets {
    animation: StateAnimation,
    milliseconds: i32,
}

impl Attributes<'_> {
    pub(crate) fn state_list_animator(&self, name: &str) -> Option<StateListAnimator> {
        let value = self.value(name)?;
        let Some(list) = self.resolver.element(&value).filter(|list| &*list.name == "selector")
        else {
            return self.parse_value(name, &value, "a <selector> of animators", |_| None);
        };
        let mut items = Vec::new();
        for element in list.children() {
            let item = self.of_child(element);
            let Some(state) = item.state_match(element) else { continue };
            let named = item.value("animation").and_then(|value| self.resolver.element(&value));
            let mut targets = Targets::default();
            for animator in named.iter().chain(element.children()) {
                self.read_animator(animator, &mut targets);
            }
            let duration = Duration::from_millis(targets.milliseconds.unsigned_abs().into());
            items.push((state, targets.animation.duration(duration)));
        }
        Some(StateListAnimator::new(items))
    }

    fn read_animator(&self, element: &Rc<Element>, targets: &mut Targets) {
        let animator = self.of_child(element);
        if &*element.name == "objectAnimator" {
            let duration = animator.integer("duration").unwrap_or(DEFAULT_DURATION);
            targets.milliseconds = targets.milliseconds.max(duration);
        }
        if let Some(property) = animator.string("propertyName") {
            let keyframe = element.children().last().filter(|last| &*last.name == "keyframe");
            let to = match keyframe {
                Some(keyframe) => self.of_child(keyframe).target("value"),
                None => animator.target("valueTo"),
            };
            let animation = targets.animation.clone();
            match to.and_then(|to| with_target(animation, &property, to)) {
                Some(animation) => targets.animation = animation,
                None => {
                    let message = format!("a state's animator does not set `{property}`");
                    animator.warn("propertyName", WarningKind::Unsupported, message);
                }
            }
        }
        for child in element.children() {
            self.read_animator(child, targets);
        }
    }

    /// A plain number counts as pixels. `None` for a colour or a path.
    fn target(&self, name: &str) -> Option<Dimension> {
        let value = self.value(name)?;
        let (Value::Literal(raw) | Value::Item(raw, _)) = &value else {
            return None;
        };
        let text = raw.text.trim();
        literal::dimension(text).or(literal::float(text).map(px))
    }
}

fn with_target(animation: StateAnimation, name: &str, to: Dimension) -> Option<StateAnimation> {
    let find = |table: &[(&str, AnimatedProperty)]| {
        table.iter().find(|(known, _)| *known == name).map(|(_, property)| *property)
    };
    match (name, to) {
        ("elevation", _) => Some(animation.elevation(to)),
        (_, Dimension::Px(number)) if find(&NUMBERS).is_some() => {
            Some(animation.number(find(&NUMBERS)?, number))
        }
        _ => Some(animation.length(find(&LENGTHS)?, to)),
    }
}
