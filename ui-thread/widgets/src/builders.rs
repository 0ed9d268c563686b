//! Lets a widget's own builder methods follow those of [`Build`](viewroot_core::Build), so that
//! settings can come in any order. The prelude has these traits.
//!
//! ```
//! use viewroot::prelude::*;
//!
//! let title = TextView::new("Inbox").padding(dp(16)).text_size(sp(22));
//! let bar = LinearLayout::horizontal().child(title).gravity(Gravity::CENTER_VERTICAL);
//! ```
//!
//! `Build`'s methods give an [`Element`], and each trait here gives the elements of one widget that
//! widget's methods. For a view of your own, use [`Element::map`].
//!
//! `tests/ui/builders.rs` names any builder method that is missing here.

use std::{ops::RangeInclusive, time::Duration};

use viewroot_core::{ContextClick, Element, IntoView, ViewId, ViewRoot};
use viewroot_display_list::{Axis, BlendMode, Color};
use viewroot_style::{Dimension, Edges, Gravity, StateColor, drawable::Drawable};
use viewroot_text::{BreakStrategy, Ellipsize, LineSpacing, LinkKinds, Text, TextStyle, Typeface};

use crate::*;

macro_rules! builders {
    ($name:ident $(<$parameter:ident: $bound:ident>)? $([$constant:ident: $of:ty])? for $widget:ty {
        $(fn $method:ident($($argument:ident: $kind:ty),*);)+
    }) => {
        #[doc = concat!("The builder methods of an `Element<", stringify!($widget), ">`.")]
        pub trait $name $(<$parameter: $bound>)? {
            $(
                #[doc = concat!("Calls the widget's own `", stringify!($method), "`.")]
                fn $method(self, $($argument: $kind),*) -> Self;
            )+
        }

        impl $(<$parameter: $bound>)? $(<const $constant: $of>)? $name $(<$parameter>)?
            for Element<$widget>
        {
            $(
                fn $method(self, $($argument: $kind),*) -> Self {
                    self.map(|widget| widget.$method($($argument),*))
                }
            )+
        }
    };
}

builders!(AppBarLayoutBuilder for AppBarLayout {
    fn expanded(expanded: bool);
    fn lift_on_scroll(lifts: bool);
    fn lift_on_scroll_target(name: &str);
    fn lift_on_scroll_color(color: impl Into<StateColor>);
    fn on_offset_changed(listener: impl FnMut(&mut ViewRoot, i32) + 'static);
});

builders!(BarrierBuilder for Barrier {
    fn offset(margin: Dimension);
    fn counts_gone(counts_gone: bool);
});

builders!(BaseSliderBuilder[THUMBS: usize] for BaseSlider<THUMBS> {
    fn step_size(step: f32);
    fn ticks_visible(ticks_visible: bool);
    fn label_behavior(label_behavior: LabelBehavior);
    fn label_formatter(format: impl Fn(f32) -> String + 'static);
    fn style(edit: impl FnOnce(&mut SliderStyle));
});

builders!(ButtonBuilder for Button {
    fn look(look: ButtonLook);
    fn icon(icon: impl Into<Drawable>);
    fn icon_gravity(gravity: IconGravity);
    fn insets(insets: impl Into<Edges>);
    fn checkable(checkable: bool);
    fn checked(checked: bool);
    fn on_checked_change(listener: impl FnMut(&mut ViewRoot, bool) + 'static);
});

builders!(CardViewBuilder for CardView {
    fn look(look: CardLook);
    fn overlay(edit: impl FnOnce(&mut CardOverlay));
    fn content_padding(padding: impl Into<Edges>);
    fn compat_padding(max_elevation: Dimension);
    fn prevent_corner_overlap(prevent_corner_overlap: bool);
    fn checkable(checkable: bool);
    fn checked(checked: bool);
    fn on_checked_change(listener: impl FnMut(&mut ViewRoot, bool) + 'static);
});

builders!(ChipBuilder for Chip {
    fn icon(icon: impl Into<Drawable>);
    fn icons(edit: impl FnOnce(&mut ChipIcons));
    fn spacing(spacing: ChipSpacing);
    fn checkable(checkable: bool);
    fn checked(checked: bool);
    fn on_checked_change(listener: impl FnMut(&mut ViewRoot, bool) + 'static);
    fn on_close(listener: impl FnMut(&mut ViewRoot, ViewId) + 'static);
});

builders!(ChipGroupBuilder for ChipGroup {
    fn chip_spacing(horizontal: Dimension, vertical: Dimension);
    fn single_line(single_line: bool);
    fn single_selection(single: bool);
    fn selection_required(required: bool);
    fn on_checked_change(listener: impl FnMut(&mut ViewRoot, Vec<ViewId>) + 'static);
});

builders!(CollapsingToolbarLayoutBuilder for CollapsingToolbarLayout {
    fn title(title: &str);
    fn title_enabled(is_title_enabled: bool);
    fn title_collapse_mode(mode: TitleCollapseMode);
    fn expanded_title_appearance(change: impl FnOnce(&mut TextStyle, &mut StateColor));
    fn collapsed_title_appearance(change: impl FnOnce(&mut TextStyle, &mut StateColor));
    fn expanded_title_gravity(gravity: Gravity);
    fn collapsed_title_gravity(gravity: Gravity);
    fn expanded_title_margin(margins: impl Into<Edges>);
    fn content_scrim(scrim: impl Into<Drawable>);
    fn scrim_visible_height_trigger(height: Dimension);
    fn scrim_animation_duration(duration: Duration);
});

builders!(CompoundButtonBuilder<M: Mark> for CompoundButton<M> {
    fn checked(checked: bool);
    fn on_checked_change(listener: impl FnMut(&mut ViewRoot, bool) + 'static);
    fn mark(mark: M);
    fn mark_drawable(drawable: Option<Drawable>);
    fn mark_tint(tint: impl Into<StateColor>);
    fn mark_at_end(at_end: bool);
    fn center_if_no_text(centers_lone_mark: bool);
    fn mark_gap(gap: Dimension);
});

builders!(ConstraintLayoutBuilder for ConstraintLayout {
    fn max_size(width: Option<Dimension>, height: Option<Dimension>);
    fn optimization(optimization: Optimization);
});

builders!(DrawerLayoutBuilder for DrawerLayout {
    fn opened(edge: Gravity);
    fn locked(is_locked: bool);
    fn scrim_color(color: impl Into<StateColor>);
    fn on_drawer_opened(listener: impl FnMut(&mut ViewRoot, ViewId) + 'static);
    fn on_drawer_closed(listener: impl FnMut(&mut ViewRoot, ViewId) + 'static);
    fn on_drawer_slide(listener: impl FnMut(&mut ViewRoot, f32) + 'static);
});

builders!(EditTextBuilder for EditText {
    fn multi_line();
    fn look(look: FieldLook);
    fn password(is_password: bool);
    fn max_length(graphemes: usize);
    fn accepts(accepts: fn(char) -> bool);
    fn number(kind: NumberKind);
    fn select_all_on_focus(selects_all_on_focus: bool);
    fn cursor_visible(has_caret: bool);
    fn on_text_change(listener: impl FnMut(&mut ViewRoot, String) + 'static);
    fn on_submit(listener: impl FnMut(&mut ViewRoot, String) + 'static);
    fn suggestions(items: impl IntoIterator<Item: Into<String>>);
    fn threshold(characters: usize);
    fn suggestion_filter(matches: fn(&str, &str) -> bool);
    fn editable(is_editable: bool);
    fn on_suggestion_click(listener: impl FnMut(&mut ViewRoot, usize) + 'static);
    fn on_text_edit(listener: impl FnMut(&mut ViewRoot, TextEdit) + 'static);
});

builders!(ExtendedFloatingActionButtonBuilder for ExtendedFloatingActionButton {
    fn icon(icon: impl Into<Drawable>);
    fn button(build: impl FnOnce(Button) -> Button);
    fn extended(is_extended: bool);
    fn collapsed_size(collapsed_size: Dimension);
});

builders!(FloatingActionButtonBuilder for FloatingActionButton {
    fn fab_size(size: FabSize);
    fn icon_tint(tint: impl Into<StateColor>);
    fn ensure_min_touch_target(ensure_min_touch_target: bool);
    fn use_compat_padding(use_compat_padding: bool);
});

builders!(FrameLayoutBuilder for FrameLayout {
    fn measure_all_children(all: bool);
});

builders!(GridLayoutBuilder for GridLayout {
    fn default_margins(default_margins: bool);
    fn order_preserved(axis: Axis, preserved: bool);
    fn align_bounds(align_bounds: bool);
});

builders!(ImageViewBuilder for ImageView {
    fn image(image: impl Into<Drawable>);
    fn tint(tint: impl Into<StateColor>);
    fn blended_tint(tint: impl Into<StateColor>, mode: BlendMode);
    fn scale_type(scale_type: ScaleType);
    fn adjust_view_bounds(adjust_view_bounds: bool);
    fn max_size(width: Option<Dimension>, height: Option<Dimension>);
    fn crop_to_padding(crop_to_padding: bool);
    fn baseline(baseline: Dimension);
    fn baseline_align_bottom(baseline_align_bottom: bool);
});

builders!(LinearLayoutBuilder for LinearLayout {
    fn gravity(gravity: Gravity);
    fn weight_sum(sum: f32);
    fn baseline_aligned(aligned: bool);
    fn baseline_child(index: impl Into<Option<usize>>);
    fn measure_with_largest_child(largest: bool);
    fn divider(divider: impl Into<Drawable>, show: ShowDividers);
    fn divider_padding(padding: Dimension);
});

builders!(ListViewBuilder for ListView {
    fn divider(divider: impl Into<Drawable>, height: Dimension);
    fn on_item_click(listener: impl FnMut(&mut ViewRoot, usize) + 'static);
    fn on_item_context_click(listener: impl FnMut(&mut ViewRoot, usize, ContextClick) + 'static);
    fn selection_mode(mode: SelectionMode);
    fn on_selection_change(listener: impl FnMut(&mut ViewRoot, Selection) + 'static);
});

builders!(MaterialButtonToggleGroupBuilder for MaterialButtonToggleGroup {
    fn spacing(spacing: Dimension);
    fn single_selection(single: bool);
    fn selection_required(required: bool);
    fn on_checked_change(listener: impl FnMut(&mut ViewRoot, Vec<ViewId>) + 'static);
});

builders!(MaterialDividerBuilder for MaterialDivider {
    fn color(color: impl Into<StateColor>);
    fn thickness(thickness: Dimension);
    fn insets(start: Dimension, end: Dimension);
});

builders!(MaterialWidgetBuilder<W: MaterialWidget> for W {
    fn container_style(edit: impl FnOnce(&mut MaterialContainer));
    fn shape_appearance(shape: ShapeAppearance);
    fn container_color(color: impl Into<StateColor>);
    fn container_stroke(width: Dimension, color: impl Into<StateColor>);
});

builders!(MaterialSliderBuilder for MaterialSlider {
    fn value(value: f32);
    fn on_change(listener: impl FnMut(&mut ViewRoot, f32) + 'static);
});

builders!(NavigationBarViewBuilder[RAIL: bool] for NavigationBarView<RAIL> {
    fn selected_item(id: &str);
    fn label_visibility(label_visibility: LabelVisibility);
    fn badge(id: &str, badge: impl Into<Badge>);
    fn style(edit: impl FnOnce(&mut NavigationBarStyle));
    fn on_item_selected(listener: impl FnMut(&mut ViewRoot, String) + 'static);
    fn on_item_reselected(listener: impl FnMut(&mut ViewRoot, String) + 'static);
});

builders!(NavigationRailViewBuilder for NavigationRailView {
    fn header(view: impl IntoView + 'static);
});

builders!(NavigationViewBuilder for NavigationView {
    fn header(view: impl IntoView + 'static);
    fn checked_item(id: &str);
    fn badge(id: &str, badge: impl Into<Badge>);
    fn style(edit: impl FnOnce(&mut NavigationViewStyle));
    fn on_item_selected(listener: impl FnMut(&mut ViewRoot, String) + 'static);
});

builders!(ProgressBarBuilder for ProgressBar {
    fn progress(progress: f32);
    fn secondary_progress(progress: f32);
    fn color(color: impl Into<StateColor>);
    fn track_color(color: impl Into<StateColor>);
    fn thickness(thickness: Dimension);
    fn progress_drawable(drawable: ProgressDrawable);
    fn max_size(width: Option<Dimension>, height: Option<Dimension>);
});

builders!(RadioGroupBuilder for RadioGroup {
    fn on_checked_change(listener: impl FnMut(&mut ViewRoot, Option<ViewId>) + 'static);
});

builders!(RecyclerViewBuilder for RecyclerView {
    fn layout_manager(layout: LayoutManager);
    fn divider(divider: impl Into<Drawable>, thickness: Dimension);
    fn spacing(between_rows: Dimension, between_lanes: Dimension);
    fn stretch_rows(stretches: bool);
    fn item_animations(animations: ItemAnimations);
    fn snap(snap: Snap);
    fn on_item_click(listener: impl FnMut(&mut ViewRoot, usize) + 'static);
    fn on_item_context_click(listener: impl FnMut(&mut ViewRoot, usize, ContextClick) + 'static);
    fn selection_mode(mode: SelectionMode);
    fn on_selection_change(listener: impl FnMut(&mut ViewRoot, Selection) + 'static);
    fn on_item_dismiss(listener: impl FnMut(&mut ViewRoot, usize) + 'static);
    fn on_item_move(listener: impl FnMut(&mut ViewRoot, usize, usize) + 'static);
});

builders!(RangeSliderBuilder for RangeSlider {
    fn values(values: RangeInclusive<f32>);
    fn on_change(listener: impl FnMut(&mut ViewRoot, RangeInclusive<f32>) + 'static);
});

builders!(RatingBarBuilder for RatingBar {
    fn rating(rating: f32);
    fn step_size(step: f32);
    fn indicator(is_indicator: bool);
    fn star_size(size: Dimension);
    fn color(color: impl Into<StateColor>);
    fn track_color(color: impl Into<StateColor>);
    fn progress_drawable(drawable: ProgressDrawable);
    fn on_change(listener: impl FnMut(&mut ViewRoot, f32) + 'static);
});

builders!(RelativeLayoutBuilder for RelativeLayout {
    fn gravity(gravity: Gravity);
    fn ignore_gravity(name: impl Into<String>);
});

builders!(ScrollViewBuilder for ScrollView {
    fn fill_viewport(fill_viewport: bool);
});

builders!(HorizontalScrollViewBuilder for HorizontalScrollView {
    fn fill_viewport(fill_viewport: bool);
});

builders!(SearchViewBuilder for SearchView {
    fn query(query: impl Into<String>);
    fn query_hint(hint: impl Into<String>);
    fn iconified_by_default(iconified: bool);
    fn search_icon(search_icon: Option<Drawable>);
    fn close_icon(close_icon: Option<Drawable>);
    fn on_query_change(listener: impl FnMut(&mut ViewRoot, String) + 'static);
    fn on_query_submit(listener: impl FnMut(&mut ViewRoot, String) + 'static);
    fn on_close(listener: impl FnMut(&mut ViewRoot) + 'static);
});

builders!(SeekBarBuilder for SeekBar {
    fn value(value: i32);
    fn color(color: impl Into<StateColor>);
    fn secondary_value(secondary_value: i32);
    fn progress_drawable(drawable: ProgressDrawable);
    fn max_track_height(height: Dimension);
    fn thumb(thumb: impl Into<Drawable>);
    fn thumb_offset(offset: Dimension);
    fn tick_mark(mark: impl Into<Drawable>);
    fn on_change(listener: impl FnMut(&mut ViewRoot, i32) + 'static);
});

builders!(ShapeableImageViewBuilder for ShapeableImageView {
    fn content_padding(padding: impl Into<Edges>);
});

builders!(SwipeRefreshLayoutBuilder for SwipeRefreshLayout {
    fn refreshing(is_refreshing: bool);
    fn trigger_distance(trigger_distance: Dimension);
    fn colors(color: impl Into<StateColor>, disc: impl Into<StateColor>);
    fn on_refresh(listener: impl FnMut(&mut ViewRoot) + 'static);
});

builders!(TabItemBuilder for TabItem {
    fn icon(icon: impl Into<Drawable>);
    fn badge(badge: impl Into<Badge>);
});

builders!(TabLayoutBuilder for TabLayout {
    fn tab(tab: impl Into<TabItem>);
    fn mode(mode: TabMode);
    fn tab_gravity(gravity: TabGravity);
    fn selected_tab(index: usize);
    fn style(edit: impl FnOnce(&mut TabStyle));
    fn on_tab_selected(listener: impl FnMut(&mut ViewRoot, usize) + 'static);
    fn on_tab_reselected(listener: impl FnMut(&mut ViewRoot, usize) + 'static);
});

builders!(TableLayoutBuilder for TableLayout {
    fn stretch_columns(columns: impl Into<Columns>);
    fn shrink_columns(columns: impl Into<Columns>);
    fn collapse_columns(columns: impl Into<Columns>);
});

builders!(TextInputLayoutBuilder for TextInputLayout {
    fn box_mode(mode: BoxBackgroundMode);
    fn style(edit: impl FnOnce(&mut TextInputStyle));
    fn helper_text(text: impl Into<String>);
    fn error(error: impl Into<String>);
    fn error_enabled(error_enabled: bool);
    fn placeholder_text(text: impl Into<String>);
    fn prefix_text(text: impl Into<String>);
    fn suffix_text(text: impl Into<String>);
    fn counter(max_length: impl Into<Option<usize>>);
    fn start_icon(icon: impl Into<Drawable>, description: &str);
    fn end_icon(icon: impl Into<Drawable>, description: &str);
    fn end_icon_mode(end_icon_mode: EndIconMode);
    fn on_start_icon_click(listener: impl FnMut(&mut ViewRoot, ViewId) + 'static);
    fn on_end_icon_click(listener: impl FnMut(&mut ViewRoot, ViewId) + 'static);
});

builders!(TextWidgetBuilder<W: TextWidget> for W {
    fn text_style(edit: impl FnOnce(&mut TextStyle));
    fn text_box(edit: impl FnOnce(&mut TextBox));
    fn drawables(edit: impl FnOnce(&mut CompoundDrawables));
    fn text_color(color: impl Into<StateColor>);
    fn hint(hint: impl Into<Text>);
    fn hint_color(color: impl Into<StateColor>);
    fn shadow_layer(radius: f32, dx: f32, dy: f32, color: Color);
    fn text_size(size: Dimension);
    fn typeface(typeface: impl Into<Typeface>);
    fn bold();
    fn all_caps(all_caps: bool);
    fn letter_spacing(ems: f32);
    fn line_spacing(spacing: LineSpacing);
    fn include_font_padding(include: bool);
    fn single_line();
    fn max_lines(lines: usize);
    fn min_lines(lines: u16);
    fn lines(lines: u16);
    fn ellipsize(at: Ellipsize);
    fn gravity(gravity: Gravity);
    fn text_alignment(alignment: TextAlignment);
    fn min_width(width: impl Into<TextWidth>);
    fn max_width(width: impl Into<TextWidth>);
    fn ems(ems: u16);
    fn link_color(color: impl Into<StateColor>);
    fn auto_size_text(sizes: AutoSize);
    fn break_strategy(strategy: BreakStrategy);
});

builders!(ToggleButtonBuilder for ToggleButton {
    fn checked(checked: bool);
    fn on_checked_change(listener: impl FnMut(&mut ViewRoot, bool) + 'static);
});

builders!(SpinnerBuilder for Spinner {
    fn selection(position: usize);
    fn gravity(gravity: Gravity);
    fn text_appearance(change: impl FnOnce(&mut TextStyle, &mut StateColor));
    fn on_item_selected(listener: impl FnMut(&mut ViewRoot, usize) + 'static);
});

builders!(ToolbarBuilder for Toolbar {
    fn subtitle(subtitle: &str);
    fn title_appearance(change: impl FnOnce(&mut TextStyle, &mut StateColor));
    fn subtitle_appearance(change: impl FnOnce(&mut TextStyle, &mut StateColor));
    fn content_insets(start: Dimension, end: Dimension);
    fn inset_with_navigation(inset_with_navigation: Dimension);
    fn title_centered(title_centered: bool);
    fn title_margins(start: Dimension, end: Dimension);
    fn max_button_height(height: Dimension);
    fn menu(menu: Menu);
    fn on_menu_item_click(listener: impl FnMut(&mut ViewRoot, &MenuItem) + 'static);
    fn action_color(color: impl Into<StateColor>);
    fn popup_theme(theme: viewroot_style::Theme);
    fn navigation_icon(icon: impl Into<Drawable>, description: &str);
    fn on_navigation_click(listener: impl FnMut(&mut ViewRoot) + 'static);
});

builders!(ViewFlipperBuilder for ViewFlipper {
    fn measure_all_children(all: bool);
    fn cross_fade(cross_fades: bool);
    fn flip_interval(interval: Duration);
    fn auto_start(is_flipping: bool);
});

builders!(ViewPager2Builder for ViewPager2 {
    fn orientation(axis: Axis);
    fn page_margin(margin: Dimension);
    fn user_input_enabled(enabled: bool);
    fn on_page_selected(listener: impl FnMut(&mut ViewRoot, usize) + 'static);
    fn on_page_scrolled(listener: impl FnMut(&mut ViewRoot, PageScroll) + 'static);
});

builders!(FlowBuilder for Flow {
    fn orientation(axis: Axis);
    fn wrap(wrap: FlowWrap);
    fn max_per_line(count: impl Into<Option<usize>>);
    fn align(align: FlowAlign);
    fn gap(axis: Axis, gap: Dimension);
    fn chain_style(axis: Axis, style: ChainStyle, bias: f32);
    fn first_line(style: ChainStyle, bias: f32);
    fn last_line(style: ChainStyle, bias: f32);
    fn shows_members(shows_members: bool);
});

builders!(FlexboxLayoutBuilder for FlexboxLayout {
    fn direction(direction: FlexDirection);
    fn wrap(wrap: FlexWrap);
    fn justify_content(justify_content: JustifyContent);
    fn align_items(align_items: AlignItems);
    fn align_content(align_content: AlignContent);
    fn max_lines(max_lines: impl Into<Option<usize>>);
    fn divider(axis: Axis, divider: impl Into<Drawable>, show: ShowDividers);
});

builders!(TextViewBuilder for TextView {
    fn on_link_click(listener: impl FnMut(&mut ViewRoot, String) + 'static);
    fn auto_link(kinds: LinkKinds);
    fn selectable(is_selectable: bool);
});
