//! Attributes that cannot change the picture of a view at rest, and so are no warning when nothing
//! reads them.

const NO_EFFECT: &str = "
    tag transitionName transitionGroup labelFor contentDescription screenReaderFocusable tooltipText
    app:tooltipText navigationContentDescription app:navigationContentDescription
    app:collapseContentDescription app:logoDescription onClick clickable longClickable
    contextClickable focusable focusableInTouchMode focusedByDefault descendantFocusability
    keyboardNavigationCluster touchscreenBlocksFocus splitMotionEvents filterTouchesWhenObscured
    hapticFeedbackEnabled soundEffectsEnabled keepScreenOn defaultFocusHighlightEnabled
    nestedScrollingEnabled isScrollContainer overScrollMode saveEnabled freezesText autofillHints
    addStatesFromChildren forceDarkAllowed animateLayoutChanges layoutAnimation
    inAnimation outAnimation animateFirstView flipInterval autoStart app:rippleColor
    app:pressedTranslationZ app:hoveredFocusedTranslationZ app:showMotionSpec app:hideMotionSpec
    animationCache persistentDrawingCache alwaysDrawnWithCache drawingCacheQuality cacheColorHint
    scrollingCache fadingEdge scrollbarFadeDuration
    scrollbarDefaultDelayBeforeFade fastScrollEnabled transcriptMode choiceMode smoothScrollbar
    textFilterEnabled listSelector drawSelectorOnTop autoText capitalize privateImeOptions
    editorExtras inputMethod bufferType linksClickable selectAllOnFocus textIsSelectable
    marqueeRepeatLimit textColorHighlight textCursorDrawable completionHint completionHintView
    completionThreshold prompt popupBackground app:popupTheme popupTheme app:layout_scrollFlags
    app:liftOnScroll app:liftOnScrollTargetViewId
    app:layout_collapseParallaxMultiplier app:layout_collapseMode app:behavior_hideable
    app:behavior_skipCollapsed app:behavior_draggable app:defaultNavHost app:offscreenPageLimit
";

/// Every built-in view whose Android class has one of these reads it. People also write them on
/// other views, where Android passes over them.
const OF_OTHER_CLASSES: [&str; 7] = [
    "orientation",
    "baselineAligned",
    "weightSum",
    "scaleType",
    "format12Hour",
    "format24Hour",
    "color",
];

const NO_EFFECT_PREFIXES: [&str; 7] = [
    "accessibility",
    "importantFor",
    "nextCluster",
    "ime",
    "dropDown",
    "textSelectHandle",
    "app:layout_editor_",
];

/// `parent_has_params` says whether the view's parent has `layout_` attributes of its own kind.
pub(super) fn has_no_effect(name: &str, parent_has_params: bool) -> bool {
    // A `layout_` attribute means something only to the kind of parent that declares it.
    let for_another_parent =
        name.starts_with("layout_") || !parent_has_params && name.starts_with("app:layout_");
    for_another_parent
        || OF_OTHER_CLASSES.contains(&name)
        || NO_EFFECT_PREFIXES.iter().any(|prefix| name.starts_with(prefix))
        || NO_EFFECT.split_ascii_whitespace().any(|listed| listed == name)
}
