//! Which of a view's attributes are no warning when nothing has read them: those that cannot change
//! its picture at rest, and those that Android passes over too. `tests/ui/unread.rs` checks both.

use viewroot_display_list::Insets;
use viewroot_style::{Context, drawable::DrawableCx};

use super::Tag;
use crate::resources::{Attributes, Element, WarningKind};

/// These concern input, accessibility, animation, popups or caching. A `*` ends a prefix.
const NO_EFFECT: &str = "
    tag transitionName transitionGroup labelFor contentDescription screenReaderFocusable tooltipText
    accessibility* importantFor* app:tooltipText navigationContentDescription
    app:navigationContentDescription app:collapseContentDescription app:logoDescription
    onClick longClickable contextClickable focusedByDefault descendantFocusability nextCluster*
    keyboardNavigationCluster touchscreenBlocksFocus splitMotionEvents filterTouchesWhenObscured
    hapticFeedbackEnabled soundEffectsEnabled keepScreenOn nestedScrollingEnabled isScrollContainer
    saveEnabled freezesText autofillHints forceDarkAllowed layoutAnimation inAnimation outAnimation
    animateFirstView flipInterval autoStart app:rippleColor app:pressedTranslationZ
    app:hoveredFocusedTranslationZ app:showMotionSpec app:hideMotionSpec animationCache
    persistentDrawingCache alwaysDrawnWithCache drawingCacheQuality cacheColorHint scrollingCache
    fadingEdge scrollbarFadeDuration scrollbarDefaultDelayBeforeFade fastScrollEnabled
    transcriptMode choiceMode smoothScrollbar textFilterEnabled listSelector drawSelectorOnTop
    ime* autoText capitalize privateImeOptions editorExtras inputMethod bufferType linksClickable
    selectAllOnFocus textIsSelectable textSelectHandle* marqueeRepeatLimit completionHint
    completionHintView completionThreshold prompt dropDown* popupBackground app:popupTheme popupTheme
    app:liftOnScroll app:liftOnScrollTargetViewId app:layout_editor_* app:layout_scrollFlags
    app:layout_collapseParallaxMultiplier app:layout_collapseMode app:behavior_hideable
    app:behavior_skipCollapsed app:behavior_draggable app:defaultNavHost app:offscreenPageLimit
";

/// These show only while a view has focus.
const OF_FOCUS: &str = "textColorHighlight textCursorDrawable";

/// Every built-in view whose Android class has one of these reads it. People also write them on
/// other views, where Android passes over them. No view reads the theme's own.
const OF_OTHER_CLASSES: &str = "
    orientation baselineAligned weightSum scaleType format12Hour format24Hour color fillViewport
    colorAccent colorPrimary* colorControl* colorButtonNormal window* app:colorAccent
    app:colorPrimary* app:colorControl* app:colorButtonNormal app:titleTextStyle app:subtitleTextStyle
";

const PLAIN_LAYOUTS: &str = "
    View Space FrameLayout LinearLayout RelativeLayout TableLayout TableRow RadioGroup GridLayout
    ScrollView HorizontalScrollView NestedScrollView CoordinatorLayout CardView MaterialCardView
    RecyclerView ViewPager ViewPager2 SwipeRefreshLayout
";
const IMAGES: &str = "ImageView ImageButton ShapeableImageView FloatingActionButton";
const LABELS: &str = "TextView EditText TextInputEditText CheckedTextView";
const BARS: &str = "
    ProgressBar ContentLoadingProgressBar LinearProgressIndicator CircularProgressIndicator SeekBar
    RatingBar Slider
";

/// Attributes, and the built-in tags whose Android classes are known to lack them.
const LACKING: [(&str, &[&str]); 6] = [
    (
        "text textAppearance textColor* textSize textStyle textAllCaps typeface hint
         fontFamily lines minLines maxLines singleLine ellipsize ems maxLength inputType checked
         letterSpacing lineSpacing* includeFontPadding drawable* shadow* scrollHorizontally",
        &[PLAIN_LAYOUTS, IMAGES, BARS, "ConstraintLayout ListView GridView Spinner"],
    ),
    (
        "src app:srcCompat tint app:tint adjustViewBounds cropToPadding",
        &[PLAIN_LAYOUTS, LABELS, BARS, "ConstraintLayout Button"],
    ),
    ("maxWidth maxHeight width height divider dividerHeight", &[PLAIN_LAYOUTS]),
    ("headerDividersEnabled footerDividersEnabled app:iconTint", &[PLAIN_LAYOUTS, IMAGES, LABELS]),
    ("app:elevation", &[LABELS, "ImageView ImageButton ConstraintLayout RecyclerView"]),
    ("gravity", &["ScrollView HorizontalScrollView NestedScrollView RecyclerView ListView"]),
];

/// The libraries' attributes for a child, and the parents that read them.
const OF_PARENTS: [(&str, &str); 4] = [
    ("app:layout_constrain* app:layout_goneMargin*", "ConstraintLayout MotionLayout"),
    (
        "app:layout_behavior app:behavior_* app:layout_anchor* app:layout_insetEdge
         app:layout_dodgeInsetEdges app:layout_keyline",
        "CoordinatorLayout",
    ),
    ("app:layout_row* app:layout_column*", "GridLayout"),
    ("app:layout_flex* app:layout_alignSelf app:layout_wrapBefore", "FlexboxLayout"),
];

/// What decides whether a view's attributes matter.
#[derive(Clone, Copy)]
pub(super) struct Setting<'a> {
    pub element: &'a Element,
    pub tag: &'a Tag,
    pub parent: Option<&'a Tag>,
}

impl Setting<'_> {
    fn has_no_effect(self, name: &str) -> bool {
        let mut children = self.element.children();
        if is_among(name, OF_FOCUS) {
            return !children.any(|child| &*child.name == "requestFocus");
        }
        if name == "textAlignment" {
            return !children.any(|child| child.attribute_text(name) == Some("inherit"));
        }
        is_among(name, NO_EFFECT)
            || is_among(name, OF_OTHER_CLASSES)
            || self.class_lacks(name)
            || self.is_for_another_parent(name)
    }

    fn class_lacks(self, name: &str) -> bool {
        LACKING.iter().any(|(names, classes)| {
            is_among(name, names) && classes.iter().any(|some| is_among(self.tag.name, some))
        })
    }

    /// A `layout_` attribute means something only to the kind of parent that declares it.
    fn is_for_another_parent(self, name: &str) -> bool {
        if name.starts_with("layout_") {
            return true;
        }
        let Some(parent) = self.parent.filter(|parent| parent.child_params.is_some()) else {
            return is_among(name, "app:layout_* app:behavior_*");
        };
        let readers = OF_PARENTS.iter().find(|(names, _)| is_among(name, names));
        readers
            .is_some_and(|(_, readers)| !parent.name.is_empty() && !is_among(parent.name, readers))
    }
}

fn is_among(name: &str, list: &str) -> bool {
    list.split_ascii_whitespace().any(|listed| match listed.strip_suffix('*') {
        Some(prefix) => name.starts_with(prefix),
        None => name == listed,
    })
}

/// Warns of each attribute that a view has not read, and that may change Android's picture of it.
pub(super) fn warn_of_rest(
    attributes: &Attributes,
    context: &Context,
    class: &str,
    setting: Setting,
) {
    if is_among(setting.tag.name, "ListView GridView") {
        warn_of_list(attributes, context);
    }
    attributes.warn_unread(class, |name| setting.has_no_effect(name));
}

/// These move a list's rows, but only with some values.
fn warn_of_list(attributes: &Attributes, context: &Context) {
    if attributes.string("transcriptMode").as_deref() == Some("alwaysScroll") {
        let message = "the list starts at its first row, and does not keep to its last";
        attributes.warn("transcriptMode", WarningKind::Approximated, message);
    }
    let given = attributes.raw("listSelector");
    if given.is_some_and(|raw| raw.text.starts_with("@drawable/"))
        && let Some(selector) = attributes.drawable("listSelector")
        && selector.padding(&DrawableCx::new(context, Default::default())) != Insets::default()
    {
        let message = "the list's padding leaves out its selector's";
        attributes.warn("listSelector", WarningKind::Approximated, message);
    }
}

/// At night Android inverts the colours of a light theme that allows it.
pub(super) fn warn_of_forced_dark(attributes: &Attributes) {
    let theme = &attributes.theme;
    let is_on = |name| theme.attribute(name).filter(|raw| raw.text.trim() == "true");
    if attributes.configuration().night
        && let Some(allowed) = is_on("forceDarkAllowed")
        && is_on("isLightTheme").is_some()
    {
        let message = "a light theme is not made dark at night";
        attributes.resolver.warn(WarningKind::Unsupported, &allowed.place, message);
    }
}
