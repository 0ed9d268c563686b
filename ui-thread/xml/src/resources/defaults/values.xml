<resources xmlns:a="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto">

  <!-- A name that starts with `app.` is a library's, and one of the type `sample` is the tools'.
       -->
  <color name="white">#FFF</color>
  <color name="black">#000</color>
  <color name="transparent">#0000</color>
  <color name="darker_gray">#AAA</color>
  <color name="background_light">#FFF</color>
  <color name="background_dark">#000</color>
  <color name="holo_blue_light">#33B5E5</color>
  <color name="holo_blue_dark">#0099CC</color>
  <color name="holo_blue_bright">#00DDFF</color>
  <color name="holo_green_light">#99CC00</color>
  <color name="holo_green_dark">#669900</color>
  <color name="holo_red_light">#F44</color>
  <color name="holo_red_dark">#C00</color>
  <color name="holo_orange_light">#FB3</color>
  <color name="holo_orange_dark">#F80</color>
  <color name="holo_purple">#A6C</color>
  <color name="hint_text_light">#61000000</color>
  <color name="hint_text_dark">#80FFFFFF</color>
  <color name="tertiary_text_light">#808080</color>
  <color name="tertiary_text_dark">#808080</color>
  <color name="tab_indicator_text">#808080</color>
  <color name="app.cardview_light_background">#FFF</color>
  <color name="app.cardview_dark_background">#424242</color>
  <color name="app.design_default_color_primary">#6200EE</color>
  <color name="app.design_default_color_error">#B00020</color>
  <color name="primary_text_light"><selector>
      <item a:state_enabled="false" a:color="#61000000"/>
      <item a:color="#DE000000"/>
    </selector></color>
  <color name="primary_text_dark"><selector>
      <item a:state_enabled="false" a:color="#80FFFFFF"/>
      <item a:color="#FFF"/>
    </selector></color>
  <color name="secondary_text_light"><selector>
      <item a:state_enabled="false" a:color="#42000000"/>
      <item a:color="#8A000000"/>
    </selector></color>
  <color name="secondary_text_dark"><selector>
      <item a:state_enabled="false" a:color="#4DFFFFFF"/>
      <item a:color="#B3FFFFFF"/>
    </selector></color>
  <color name="plain_text_light"><selector>
      <item a:state_enabled="false" a:color="#42000000"/>
      <item a:color="#000"/>
    </selector></color>
  <color name="plain_text_dark"><selector>
      <item a:state_enabled="false" a:color="#4DFFFFFF"/>
      <item a:color="#FFF"/>
    </selector></color>
  <color name="m3_primary_text_light"><selector>
      <item a:state_enabled="false" a:color="#611D1B20"/>
      <item a:color="#1D1B20"/>
    </selector></color>
  <color name="m3_primary_text_dark"><selector>
      <item a:state_enabled="false" a:color="#61E6E0E9"/>
      <item a:color="#E6E0E9"/>
    </selector></color>
  <color name="m3_secondary_text_light"><selector>
      <item a:state_enabled="false" a:color="#611D1B20"/>
      <item a:color="#49454F"/>
    </selector></color>
  <color name="m3_secondary_text_dark"><selector>
      <item a:state_enabled="false" a:color="#61E6E0E9"/>
      <item a:color="#CAC4D0"/>
    </selector></color>
  <color name="on_surface_text"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.38"/>
      <item a:color="?colorOnSurface"/>
    </selector></color>
  <color name="on_surface_variant_text"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.38"/>
      <item a:color="?colorOnSurfaceVariant"/>
    </selector></color>
  <color name="button_normal"><selector>
      <item a:state_enabled="false" a:color="?colorButtonNormal" a:alpha="0.38"/>
      <item a:color="?colorButtonNormal"/>
    </selector></color>
  <color name="faint"><selector><item a:color="?colorOnSurface" a:alpha="0.12"/></selector></color>
  <color name="control"><selector>
      <item a:state_enabled="false" a:color="?colorControlNormal" a:alpha="0.38"/>
      <item a:state_checked="true" a:color="?colorControlActivated"/>
      <item a:state_focused="true" a:color="?colorControlActivated"/>
      <item a:color="?colorControlNormal"/>
    </selector></color>
  <dimen name="app_icon_size">48dp</dimen>
  <dimen name="notification_large_icon_width">64dp</dimen>
  <dimen name="notification_large_icon_height">64dp</dimen>
  <dimen name="thumbnail_width">192dp</dimen>
  <dimen name="thumbnail_height">192dp</dimen>
  <dimen name="app.abc_action_bar_default_height_material">56dp</dimen>
  <integer name="app.mtrl_card_anim_delay_ms">75</integer>
  <integer name="app.mtrl_card_anim_duration_ms">120</integer>
  <dimen name="app.abc_text_size_button_material">14sp</dimen>
  <dimen name="app.abc_text_size_caption_material">12sp</dimen>
  <dimen name="app.abc_text_size_body_1_material">14sp</dimen>
  <dimen name="app.abc_text_size_body_2_material">14sp</dimen>
  <dimen name="app.abc_text_size_subhead_material">16sp</dimen>
  <dimen name="app.abc_text_size_title_material">20sp</dimen>
  <dimen name="app.abc_text_size_headline_material">24sp</dimen>
  <dimen name="app.abc_text_size_menu_material">16sp</dimen>
  <dimen name="app.abc_text_size_small_material">14sp</dimen>
  <dimen name="app.abc_text_size_medium_material">18sp</dimen>
  <dimen name="app.abc_text_size_large_material">22sp</dimen>
  <dimen name="app.design_fab_size_mini">40dp</dimen>
  <dimen name="app.cardview_default_radius">2dp</dimen>
  <dimen name="app.cardview_default_elevation">2dp</dimen>
  <dimen name="app.design_fab_size_normal">56dp</dimen>
  <dimen name="app.design_bottom_navigation_height">56dp</dimen>
  <integer name="config_shortAnimTime">200</integer>
  <integer name="config_mediumAnimTime">400</integer>
  <integer name="config_longAnimTime">500</integer>
  <string name="ok">OK</string>
  <string name="cancel">Cancel</string>
  <string name="yes">OK</string>
  <string name="no">Cancel</string>
  <string name="copy">Copy</string>
  <string name="cut">Cut</string>
  <string name="paste">Paste</string>
  <string name="selectAll">Select all</string>
  <string name="search_go">Search</string>
  <string name="untitled">Untitled</string>
  <string name="unknownName">Unknown</string>
  <string name="dialog_alert_title">Attention</string>
  <string name="config_headlineFontFamily">sans-serif</string>
  <string name="app.appbar_scrolling_view_behavior">AppBarLayout$ScrollingViewBehavior</string>
  <string name="app.bottom_sheet_behavior">BottomSheetBehavior</string>
  <string name="app.hide_bottom_view_on_scroll_behavior">HideBottomViewOnScrollBehavior</string>
  <sample name="lorem">Lorem ipsum dolor sit amet</sample>
  <sample name="full_names">Full Name</sample>
  <sample name="first_names">First</sample>
  <sample name="last_names">Last</sample>
  <sample name="cities">City</sample>
  <sample name="us_zipcodes">00000</sample>
  <sample name="us_phones">(800) 555-0100</sample>
  <sample name="date">01/01/2000</sample>
  <sample name="avatars">@android:drawable/sample_picture</sample>
  <sample name="backgrounds">@android:drawable/sample_picture</sample>

  <!-- Backgrounds. -->
  <drawable name="borderless_ripple"><ripple a:color="?colorControlHighlight"/></drawable>
  <drawable name="list_selector_background">
    <ripple a:color="?colorControlHighlight">
      <item a:id="@android:id/mask" a:drawable="#FFF"/>
    </ripple>
  </drawable>
  <drawable name="activated_background">
    <selector><item a:state_activated="true" a:drawable="?colorControlActivated"/></selector>
  </drawable>
  <drawable name="button_shape">
    <inset a:insetLeft="4dp" a:insetTop="6dp" a:insetRight="4dp" a:insetBottom="6dp">
      <shape>
        <corners a:radius="2dp"/>
        <solid a:color="@android:color/button_normal"/>
        <padding a:left="8dp" a:top="4dp" a:right="8dp" a:bottom="4dp"/>
      </shape>
    </inset>
  </drawable>
  <drawable name="btn_default">
    <ripple a:color="?colorControlHighlight">
      <item a:drawable="@android:drawable/button_shape"/>
    </ripple>
  </drawable>
  <drawable name="btn_borderless">
    <ripple a:color="?colorControlHighlight">
      <item a:id="@android:id/mask" a:drawable="@android:drawable/button_shape"/>
    </ripple>
  </drawable>
  <drawable name="edit_underline">
    <inset a:insetLeft="4dp" a:insetTop="10dp" a:insetRight="4dp" a:insetBottom="7dp">
      <!-- Android's is a nine-patch with 4 dp of padding, which is rounded. A list's is truncated,
           so it takes a little more to come to the same pixels at 420 dpi. -->
      <layer-list a:paddingBottom="4.2dp">
        <item a:gravity="bottom|fill_horizontal" a:height="2dp">
          <layer-list>
            <item a:drawable="@android:color/control" a:gravity="top|fill_horizontal" a:height="1dp"/>
            <!-- With focus, the line grows downwards. -->
            <item>
              <selector><item a:state_focused="true" a:drawable="?colorControlActivated"/></selector>
            </item>
          </layer-list>
        </item>
      </layer-list>
    </inset>
  </drawable>
  <drawable name="list_section_divider_material">
    <layer-list>
      <item a:drawable="?listDivider" a:gravity="bottom|fill_horizontal" a:height="2dp"/>
    </layer-list>
  </drawable>
  <drawable name="spinner_background">
    <layer-list a:paddingStart="0dp" a:paddingEnd="48dp">
      <item a:drawable="@android:drawable/ic_drop_down" a:gravity="end|center_vertical" a:end="12dp"/>
    </layer-list>
  </drawable>
  <drawable name="edit_text">
    <shape>
      <solid a:color="#FFF"/><corners a:radius="3dp"/><stroke a:width="1dp" a:color="#888"/>
      <padding a:left="12dp" a:top="10dp" a:right="12dp" a:bottom="10dp"/>
    </shape>
  </drawable>
  <drawable name="gallery_thumb">
    <shape>
      <solid a:color="#DDD"/><corners a:radius="3dp"/><stroke a:width="1dp" a:color="#888"/>
      <padding a:left="8dp" a:top="8dp" a:right="8dp" a:bottom="8dp"/>
    </shape>
  </drawable>
  <drawable name="toast_frame">
    <shape>
      <solid a:color="#E6616161"/><corners a:radius="22dp"/>
      <padding a:left="24dp" a:top="12dp" a:right="24dp" a:bottom="12dp"/>
    </shape>
  </drawable>
  <drawable name="divider">
    <shape><solid a:color="@android:color/faint"/><size a:width="1dp" a:height="1dp"/></shape>
  </drawable>
  <drawable name="divider_horizontal_bright">
    <shape><solid a:color="#1F000000"/><size a:width="1dp" a:height="1dp"/></shape>
  </drawable>
  <drawable name="divider_horizontal_dark">
    <shape><solid a:color="#1FFFFFFF"/><size a:width="1dp" a:height="1dp"/></shape>
  </drawable>
  <drawable name="editbox_background">@android:drawable/edit_text</drawable>
  <drawable name="editbox_background_normal">@android:drawable/edit_text</drawable>
  <drawable name="picture_frame">@android:drawable/gallery_thumb</drawable>
  <drawable name="btn_default_small">@android:drawable/btn_default</drawable>
  <drawable name="screen_background_dark">#000</drawable>
  <drawable name="screen_background_light">#FFF</drawable>
  <drawable name="screen_background_dark_transparent">#80000000</drawable>
  <drawable name="screen_background_light_transparent">#80FFFFFF</drawable>

  <!-- Icons: plain strokes, in the size of the ones that they stand for. -->
  <drawable name="ic_back">
    <vector a:width="24dp" a:height="24dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:strokeColor="?colorControlNormal" a:strokeWidth="2"
          a:pathData="M20 12H6M12.707 4.707L5.414 12l7.293 7.293"/>
    </vector>
  </drawable>
  <drawable name="ic_check">
    <vector a:width="24dp" a:height="24dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:strokeColor="?colorControlNormal" a:strokeWidth="2"
          a:pathData="M4 12l5 5L20 6"/>
    </vector>
  </drawable>
  <drawable name="ic_drop_down">
    <vector a:width="24dp" a:height="24dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:fillColor="?colorControlNormal"
          a:pathData="M7 10h10l-5 5z"/>
    </vector>
  </drawable>
  <drawable name="ic_menu_more">
    <vector a:width="24dp" a:height="24dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:strokeColor="?colorControlNormal" a:strokeWidth="4" a:strokeLineCap="round"
          a:pathData="M12 6v.1M12 12v.1M12 18v.1"/>
    </vector>
  </drawable>
  <drawable name="ic_menu_add">
    <vector a:width="32dp" a:height="32dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:strokeColor="?colorControlNormal" a:strokeWidth="2"
          a:pathData="M12 5v14M5 12h14"/>
    </vector>
  </drawable>
  <drawable name="ic_delete">
    <vector a:width="32dp" a:height="32dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:strokeColor="?colorControlNormal" a:strokeWidth="2"
          a:pathData="M6 6l12 12M18 6L6 18"/>
    </vector>
  </drawable>
  <drawable name="ic_menu_search">
    <vector a:width="32dp" a:height="32dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:strokeColor="?colorControlNormal" a:strokeWidth="2"
          a:pathData="M4 10a6 6 0 1 0 12 0a6 6 0 1 0-12 0M14 14l6 6"/>
    </vector>
  </drawable>
  <drawable name="ic_menu_delete">
    <vector a:width="32dp" a:height="32dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:strokeColor="?colorControlNormal" a:strokeWidth="2"
          a:pathData="M4 6h16M7 6v14h10V6M9 4h6"/>
    </vector>
  </drawable>
  <drawable name="ic_menu_edit">
    <vector a:width="32dp" a:height="32dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:strokeColor="?colorControlNormal" a:strokeWidth="2"
          a:pathData="M4 20v-4L16 4l4 4L8 20z"/>
    </vector>
  </drawable>
  <drawable name="ic_menu_send">
    <vector a:width="32dp" a:height="32dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:strokeColor="?colorControlNormal" a:strokeWidth="2"
          a:pathData="M3 4l18 8-18 8 3-8z"/>
    </vector>
  </drawable>
  <drawable name="ic_menu_info_details">
    <vector a:width="32dp" a:height="32dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:strokeColor="?colorControlNormal" a:strokeWidth="2"
          a:pathData="M3 12a9 9 0 1 0 18 0a9 9 0 1 0-18 0M12 11v6M12 7v2"/>
    </vector>
  </drawable>
  <!-- Those for dialogs and media are white in every theme. -->
  <drawable name="ic_dialog_email">
    <vector a:width="32dp" a:height="32dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:fillColor="#FFF"
          a:pathData="M1 4h22l-11 9.5zM0 5l7.5 6.5L0 19zM24 5v14l-7.5-7.5zM1 20l7.5-7.5 3.5 3 3.5-3L23 20z"/>
    </vector>
  </drawable>
  <drawable name="ic_dialog_info">
    <vector a:width="32dp" a:height="32dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:strokeColor="#FFF" a:strokeWidth="2"
          a:pathData="M3 12a9 9 0 1 0 18 0a9 9 0 1 0-18 0M12 11v6M12 7v2"/>
    </vector>
  </drawable>
  <drawable name="ic_dialog_alert">
    <vector a:width="32dp" a:height="32dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:strokeColor="#FFF" a:strokeWidth="2"
          a:pathData="M12 4l9 16H3zM12 10v4M12 16v2"/>
    </vector>
  </drawable>
  <drawable name="ic_media_play">
    <vector a:width="32dp" a:height="32dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:fillColor="#FFF"
          a:pathData="M8 5l11 7-11 7z"/>
    </vector>
  </drawable>
  <drawable name="ic_media_pause">
    <vector a:width="32dp" a:height="32dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:fillColor="#FFF"
          a:pathData="M6 5h4v14H6zM14 5h4v14h-4z"/>
    </vector>
  </drawable>
  <drawable name="sym_action_email">
    <vector a:width="32dp" a:height="32dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:strokeColor="?colorControlNormal" a:strokeWidth="2"
          a:pathData="M3 6h18v12H3zM3 6l9 7 9-7"/>
    </vector>
  </drawable>
  <drawable name="sym_action_chat">
    <vector a:width="32dp" a:height="32dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:strokeColor="?colorControlNormal" a:strokeWidth="2"
          a:pathData="M3 4h18v12H8l-5 4z"/>
    </vector>
  </drawable>
  <drawable name="sym_action_call">
    <vector a:width="32dp" a:height="32dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:strokeColor="?colorControlNormal" a:strokeWidth="2"
          a:pathData="M4 4h4l2 5-2 2 5 5 2-2 5 2v4C11 20 4 13 4 4z"/>
    </vector>
  </drawable>
  <drawable name="star_big_on">
    <vector a:width="32dp" a:height="32dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:fillColor="#FFB300"
          a:pathData="M12 3l2.7 6 6.3.6-4.8 4.3 1.5 6.3-5.7-3.4-5.7 3.4 1.5-6.3L3 9.6l6.3-.6z"/>
    </vector>
  </drawable>
  <drawable name="star_big_off">
    <vector a:width="32dp" a:height="32dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:strokeColor="?colorControlNormal" a:strokeWidth="2"
          a:pathData="M12 3l2.7 6 6.3.6-4.8 4.3 1.5 6.3-5.7-3.4-5.7 3.4 1.5-6.3L3 9.6l6.3-.6z"/>
    </vector>
  </drawable>
  <drawable name="sample_picture">
    <vector a:width="48dp" a:height="48dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:strokeColor="#9E9E9E" a:strokeWidth="2"
          a:pathData="M2 2h20v20H2zM2 18l7-8 5 6 3-3 5 5"/>
    </vector>
  </drawable>
  <drawable name="radio_off">
    <vector a:width="32dp" a:height="32dp" a:viewportWidth="32" a:viewportHeight="32">
      <path a:strokeColor="@android:color/control" a:strokeWidth="2"
          a:pathData="M7 16a9 9 0 1 0 18 0a9 9 0 1 0-18 0"/>
    </vector>
  </drawable>
  <drawable name="radio_on">
    <vector a:width="32dp" a:height="32dp" a:viewportWidth="32" a:viewportHeight="32">
      <path a:strokeColor="@android:color/control" a:strokeWidth="2"
          a:pathData="M7 16a9 9 0 1 0 18 0a9 9 0 1 0-18 0M12 16a4 4 0 1 0 8 0a4 4 0 1 0-8 0M14 16a2 2 0 1 0 4 0a2 2 0 1 0-4 0M15 16h2"/>
    </vector>
  </drawable>
  <drawable name="checkbox_off_background">
    <vector a:width="32dp" a:height="32dp" a:viewportWidth="32" a:viewportHeight="32">
      <path a:strokeColor="@android:color/control" a:strokeWidth="2"
          a:pathData="M8 8h16v16H8z"/>
    </vector>
  </drawable>
  <drawable name="checkbox_on_background">
    <vector a:width="32dp" a:height="32dp" a:viewportWidth="32" a:viewportHeight="32">
      <path a:strokeColor="@android:color/control" a:strokeWidth="2"
          a:pathData="M8 8h16v16H8zM11 16l3 4 7-8"/>
    </vector>
  </drawable>
  <drawable name="btn_radio">
    <selector>
      <item a:state_checked="true" a:drawable="@android:drawable/radio_on"/>
      <item a:drawable="@android:drawable/radio_off"/>
    </selector>
  </drawable>
  <drawable name="btn_check">
    <selector>
      <item a:state_checked="true" a:drawable="@android:drawable/checkbox_on_background"/>
      <item a:drawable="@android:drawable/checkbox_off_background"/>
    </selector>
  </drawable>
  <drawable name="btn_star">
    <selector>
      <item a:state_checked="true" a:drawable="@android:drawable/star_big_on"/>
      <item a:drawable="@android:drawable/star_big_off"/>
    </selector>
  </drawable>
  <drawable name="ic_input_add">@android:drawable/ic_menu_add</drawable>
  <drawable name="ic_input_delete">@android:drawable/ic_delete</drawable>
  <drawable name="ic_menu_close_clear_cancel">@android:drawable/ic_delete</drawable>
  <drawable name="ic_menu_call">@android:drawable/sym_action_call</drawable>
  <drawable name="ic_menu_gallery">@android:drawable/sample_picture</drawable>
  <drawable name="sym_def_app_icon">@android:drawable/sample_picture</drawable>
  <drawable name="btn_star_big_on">@android:drawable/star_big_on</drawable>
  <drawable name="btn_star_big_off">@android:drawable/star_big_off</drawable>
  <drawable name="star_on">@android:drawable/star_big_on</drawable>
  <drawable name="star_off">@android:drawable/star_big_off</drawable>
  <drawable name="app.abc_ic_ab_back_material">@android:drawable/ic_back</drawable>

  <!-- Rows of lists. -->
  <layout name="simple_list_item_1">
      <TextView a:id="@android:id/text1" a:layout_width="match_parent" a:layout_height="wrap_content"
          a:paddingStart="?listPreferredItemPaddingStart" a:paddingEnd="?listPreferredItemPaddingEnd"
          a:minHeight="?listPreferredItemHeightSmall" a:gravity="center_vertical"
          a:textAppearance="?textAppearanceListItemSmall"/>
    </layout>
  <layout name="simple_list_item_2">
      <LinearLayout a:layout_width="match_parent" a:layout_height="wrap_content"
          a:paddingStart="?listPreferredItemPaddingStart" a:paddingEnd="?listPreferredItemPaddingEnd"
          a:minHeight="?listPreferredItemHeight" a:orientation="vertical" a:gravity="center_vertical">
        <TextView a:id="@android:id/text1" a:layout_width="match_parent" a:layout_height="wrap_content"
            a:textAppearance="?textAppearanceListItem"/>
        <TextView a:id="@android:id/text2" a:layout_width="match_parent" a:layout_height="wrap_content"
            a:textAppearance="?textAppearanceListItemSecondary"/>
      </LinearLayout>
    </layout>
  <layout name="simple_spinner_item">@android:layout/simple_list_item_1</layout>
  <layout name="simple_list_item_activated_1">@android:layout/simple_list_item_1</layout>
</resources>
