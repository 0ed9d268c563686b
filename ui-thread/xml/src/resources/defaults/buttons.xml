<resources xmlns:a="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto">

  <!-- The framework's and AppCompat's buttons. -->
  <style name="Widget.Button" a:background="@android:drawable/btn_default"
      a:textAppearance="?textAppearanceButton" a:minWidth="88dp" a:minHeight="48dp"
      a:gravity="center" a:stateListAnimator="@android:animator/button_lift"/>
  <style name="Widget.Button.Small" parent="Widget.Button" a:minWidth="48dp"/>
  <style name="Widget.Button.Inset" parent="Widget.Button.Small"/>
  <style name="Widget.Button.Toggle" parent="Widget.Button"/>
  <style name="Widget.Button.Colored" parent="Widget.Button"
      a:backgroundTint="@android:color/colored_button_fill"
      a:textColor="@android:color/colored_button_text"/>
  <style name="Widget.Button.Borderless" parent="Widget.Button" variants="alike"
      a:background="@android:drawable/btn_borderless" a:stateListAnimator="@null"/>
  <style name="Widget.Button.Borderless.Colored" parent="Widget.Button.Borderless"
      a:textColor="@android:color/borderless_button_text"/>
  <style name="Widget.Button.ButtonBar" parent="Widget.Button.Borderless.Colored" variants="alike"
      a:minWidth="64dp"/>
  <style name="Holo.Widget.Button" parent="Widget.Button" a:textAppearance="?textAppearanceMedium"
      a:textColor="?textColorPrimary" a:minWidth="64dp" a:stateListAnimator="@null"/>
  <animator name="button_lift"><selector>
      <item a:state_enabled="false"><set>
        <objectAnimator a:propertyName="elevation" a:valueTo="0dp" a:duration="100"/>
        <objectAnimator a:propertyName="translationZ" a:valueTo="0dp" a:duration="100"/>
      </set></item>
      <item a:state_pressed="true"><set>
        <objectAnimator a:propertyName="elevation" a:valueTo="2dp" a:duration="100"/>
        <objectAnimator a:propertyName="translationZ" a:valueTo="4dp" a:duration="100"/>
      </set></item>
      <item><set>
        <objectAnimator a:propertyName="elevation" a:valueTo="2dp" a:duration="100"/>
        <objectAnimator a:propertyName="translationZ" a:valueTo="0dp" a:duration="100"/>
      </set></item>
    </selector></animator>
  <color name="colored_button_fill"><selector>
      <item a:state_enabled="false" a:color="?colorButtonNormal" a:alpha="0.38"/>
      <item a:color="?colorAccent"/>
    </selector></color>
  <color name="colored_button_text"><selector>
      <item a:state_enabled="false" a:color="?textColorPrimary"/>
      <item a:color="?textColorPrimaryInverse"/>
    </selector></color>
  <color name="borderless_button_text"><selector>
      <item a:state_enabled="false" a:color="?textColorSecondary"/>
      <item a:color="?colorAccent"/>
    </selector></color>

  <!-- Material 2's. `materialButton` makes a container out of the tint, corners, stroke and insets.
      -->
  <style name="M2.Widget.Button" variants="alike" app:materialButton="true" a:background="@null"
      app:backgroundTint="@android:color/m2_button_fill" app:cornerRadius="@null"
      app:shapeAppearance="?shapeAppearanceSmallComponent" a:textAppearance="?textAppearanceButton"
      a:textColor="@android:color/m2_button_text" app:iconTint="@android:color/m2_button_text"
      a:minWidth="88dp" a:maxWidth="320dp" a:minHeight="48dp" a:gravity="center" a:insetLeft="0dp"
      a:insetRight="0dp" a:insetTop="6dp" a:insetBottom="6dp" a:paddingLeft="16dp"
      a:paddingRight="16dp" a:paddingTop="4dp" a:paddingBottom="4dp" app:iconPadding="8dp"
      a:stateListAnimator="@android:animator/m2_button_lift"/>
  <style name="M2.Widget.Button.Icon" parent="M2.Widget.Button" a:paddingLeft="12dp"/>
  <style name="M2.Widget.Button.UnelevatedButton" parent="M2.Widget.Button"
      a:stateListAnimator="@null"/>
  <style name="M2.Widget.Button.UnelevatedButton.Icon" parent="M2.Widget.Button.UnelevatedButton"
      a:paddingLeft="12dp"/>
  <style name="M2.Widget.Button.TextButton" parent="M2.Widget.Button.UnelevatedButton"
      variants="alike" app:backgroundTint="@android:color/m2_text_button_fill" app:iconPadding="4dp"
      a:textColor="@android:color/m2_text_button_text"
      app:iconTint="@android:color/m2_text_button_text" a:paddingLeft="8dp" a:paddingRight="8dp"/>
  <style name="M2.Widget.Button.TextButton.Dialog" parent="M2.Widget.Button.TextButton"
      variants="alike" a:minWidth="64dp" a:singleLine="true" a:layout_marginStart="8dp"/>
  <style name="M2.Widget.Button.TextButton.Dialog.Flush" parent="M2.Widget.Button.TextButton.Dialog"
      a:layout_marginStart="0dp"/>
  <style name="M2.Widget.Button.OutlinedButton" parent="M2.Widget.Button.TextButton"
      app:strokeColor="@android:color/m2_button_stroke" app:strokeWidth="1dp" a:paddingLeft="16dp"
      a:paddingRight="16dp"/>
  <style name="M2.Widget.Button.OutlinedButton.Icon" parent="M2.Widget.Button.OutlinedButton"
      a:paddingLeft="12dp"/>
  <style name="M2.Widget.MaterialButtonToggleGroup"/>
  <animator name="m2_button_lift"><selector>
      <item a:state_enabled="false"><set>
        <objectAnimator a:propertyName="elevation" a:valueTo="0dp" a:duration="100"/>
        <objectAnimator a:propertyName="translationZ" a:valueTo="0dp" a:duration="100"/>
      </set></item>
      <item a:state_pressed="true"><set>
        <objectAnimator a:propertyName="elevation" a:valueTo="2dp" a:duration="100"/>
        <objectAnimator a:propertyName="translationZ" a:valueTo="6dp" a:duration="100"/>
      </set></item>
      <item a:state_hovered="true"><set>
        <objectAnimator a:propertyName="elevation" a:valueTo="2dp" a:duration="100"/>
        <objectAnimator a:propertyName="translationZ" a:valueTo="2dp" a:duration="100"/>
      </set></item>
      <item a:state_focused="true"><set>
        <objectAnimator a:propertyName="elevation" a:valueTo="2dp" a:duration="100"/>
        <objectAnimator a:propertyName="translationZ" a:valueTo="2dp" a:duration="100"/>
      </set></item>
      <item><set>
        <objectAnimator a:propertyName="elevation" a:valueTo="2dp" a:duration="100"/>
        <objectAnimator a:propertyName="translationZ" a:valueTo="0dp" a:duration="100"/>
      </set></item>
    </selector></animator>
  <animator name="app.mtrl_btn_state_list_anim">@android:animator/m2_button_lift</animator>
  <animator name="app.mtrl_btn_unelevated_state_list_anim">@null</animator>
  <color name="m2_button_fill"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.12"/>
      <item a:color="?colorPrimary"/>
    </selector></color>
  <color name="m2_button_text"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.38"/>
      <item a:color="?colorOnPrimary"/>
    </selector></color>
  <color name="m2_text_button_fill"><selector>
      <item a:state_checked="true" a:color="?colorPrimary" a:alpha="0.08"/>
      <item a:color="#0000"/>
    </selector></color>
  <color name="m2_text_button_text"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.38"/>
      <item a:state_checkable="true" a:state_checked="false" a:color="?colorOnSurface" a:alpha="0.6"/>
      <item a:color="?colorPrimary"/>
    </selector></color>
  <color name="m2_button_stroke"><selector>
      <item a:state_checked="true" a:color="?colorPrimary"/>
      <item a:color="?colorOnSurface" a:alpha="0.12"/>
    </selector></color>

  <!-- Material 3's, which take their colours from a theme overlay. -->
  <style name="M3.Widget.Button" parent="M2.Widget.Button" variants="alike"
      app:backgroundTint="@android:color/m3_container" a:textColor="@android:color/m3_on_container"
      app:iconTint="@android:color/m3_on_container"
      app:shapeAppearance="@android:style/ShapeAppearance.Corner.Full"
      a:textAppearance="?textAppearanceLabelLarge" a:insetTop="4dp" a:insetBottom="4dp"
      a:paddingLeft="24dp" a:paddingRight="24dp" a:paddingTop="6dp" a:paddingBottom="6dp"
      app:iconSize="18dp" a:stateListAnimator="@android:animator/m3_button_lift"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.Button"/>
  <style name="M3.Widget.Button.UnelevatedButton" parent="M3.Widget.Button"
      a:stateListAnimator="@null"/>
  <style name="M3.Widget.Button.TonalButton" parent="M3.Widget.Button"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.Button.TonalButton"/>
  <style name="M3.Widget.Button.ElevatedButton" parent="M3.Widget.Button"
      a:stateListAnimator="@android:animator/m3_elevated_button_lift"
      a:textColor="@android:color/m3_text_button_text"
      app:iconTint="@android:color/m3_text_button_text"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.Button.ElevatedButton"/>
  <style name="M3.Widget.Button.TextButton" parent="M2.Widget.Button.TextButton" variants="alike"
      app:backgroundTint="@android:color/m3_text_button_fill"
      a:textColor="@android:color/m3_text_button_text"
      app:iconTint="@android:color/m3_text_button_text"
      app:shapeAppearance="@android:style/ShapeAppearance.Corner.Full"
      a:textAppearance="?textAppearanceLabelLarge" a:insetTop="4dp" a:insetBottom="4dp"
      a:paddingLeft="12dp" a:paddingRight="12dp" a:paddingTop="6dp" a:paddingBottom="6dp"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.Button.TextButton"/>
  <style name="M3.Widget.Button.TextButton.Dialog" parent="M3.Widget.Button.TextButton"
      a:minWidth="64dp" a:singleLine="true" a:layout_marginStart="8dp"/>
  <style name="M3.Widget.Button.TextButton.Dialog.Flush" parent="M3.Widget.Button.TextButton.Dialog"
      a:layout_marginStart="0dp"/>
  <style name="M3.Widget.Button.OutlinedButton" parent="M3.Widget.Button.TextButton"
      app:strokeColor="@android:color/m3_button_stroke" app:strokeWidth="1dp" a:paddingLeft="24dp"
      a:paddingRight="24dp"/>
  <style name="M3.Widget.Button.Icon" parent="M3.Widget.Button" a:paddingLeft="16dp"/>
  <style name="M3.Widget.Button.TonalButton.Icon" parent="M3.Widget.Button.TonalButton"
      a:paddingLeft="16dp"/>
  <style name="M3.Widget.Button.ElevatedButton.Icon" parent="M3.Widget.Button.ElevatedButton"
      a:paddingLeft="16dp"/>
  <style name="M3.Widget.Button.OutlinedButton.Icon" parent="M3.Widget.Button.OutlinedButton"
      a:paddingLeft="16dp"/>
  <style name="M3.Widget.Button.TextButton.Icon" parent="M3.Widget.Button.TextButton"
      a:paddingRight="16dp"/>
  <style name="M3.Widget.Button.TextButton.Dialog.Icon" parent="M3.Widget.Button.TextButton.Dialog"
      a:paddingRight="16dp"/>
  <style name="M3.Widget.Button.IconButton" parent="M3.Widget.Button.TextButton" variants="alike"
      a:minWidth="20dp" a:insetLeft="4dp" a:insetRight="4dp" app:iconPadding="0dp"
      app:iconSize="20dp" app:iconTint="@android:color/m3_icon_button_icon" a:paddingLeft="10dp"
      a:paddingRight="10dp" a:paddingTop="10dp" a:paddingBottom="10dp"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.Button.IconButton"/>
  <style name="M3.Widget.Button.IconButton.Filled" parent="M3.Widget.Button.IconButton"
      app:backgroundTint="@android:color/m3_icon_button_fill"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.Button.IconButton.Filled"/>
  <style name="M3.Widget.Button.IconButton.Filled.Tonal" parent="M3.Widget.Button.IconButton.Filled"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.Button.IconButton.Filled.Tonal"/>
  <style name="M3.Widget.Button.IconButton.Outlined" parent="M3.Widget.Button.IconButton"
      app:strokeColor="@android:color/m3_button_stroke" app:strokeWidth="1dp"/>
  <style name="M3.ThemeOverlay.Button" app:colorContainer="?colorPrimary"
      app:colorOnContainer="?colorOnPrimary"/>
  <style name="M3.ThemeOverlay.Button.TonalButton" app:colorContainer="?colorSecondaryContainer"
      app:colorOnContainer="?colorOnSecondaryContainer"/>
  <style name="M3.ThemeOverlay.Button.TextButton" app:colorContainer="#0000"
      app:colorOnContainer="?colorPrimary"/>
  <style name="M3.ThemeOverlay.Button.ElevatedButton" app:colorContainer="?colorSurfaceContainerLow"
      app:colorOnContainer="?colorPrimary"/>
  <style name="M3.ThemeOverlay.Button.IconButton" parent="M3.ThemeOverlay.Button.TextButton"
      app:colorOnContainerUnchecked="?colorOnSurfaceVariant"/>
  <style name="M3.ThemeOverlay.Button.IconButton.Filled" parent="M3.ThemeOverlay.Button"
      app:colorOnContainerUnchecked="?colorPrimary"/>
  <style name="M3.ThemeOverlay.Button.IconButton.Filled.Tonal"
      parent="M3.ThemeOverlay.Button.TonalButton"
      app:colorOnContainerUnchecked="?colorOnSurfaceVariant"/>
  <animator name="m3_button_lift"><selector>
      <item a:state_enabled="true" a:state_hovered="true"><set>
        <objectAnimator a:propertyName="elevation" a:valueTo="0dp" a:duration="100"/>
        <objectAnimator a:propertyName="translationZ" a:valueTo="1dp" a:duration="100"/>
      </set></item>
      <item><set>
        <objectAnimator a:propertyName="elevation" a:valueTo="0dp" a:duration="100"/>
        <objectAnimator a:propertyName="translationZ" a:valueTo="0dp" a:duration="100"/>
      </set></item>
    </selector></animator>
  <animator name="m3_elevated_button_lift"><selector>
      <item a:state_enabled="false"><set>
        <objectAnimator a:propertyName="elevation" a:valueTo="0dp" a:duration="100"/>
        <objectAnimator a:propertyName="translationZ" a:valueTo="0dp" a:duration="100"/>
      </set></item>
      <item a:state_hovered="true"><set>
        <objectAnimator a:propertyName="elevation" a:valueTo="1dp" a:duration="100"/>
        <objectAnimator a:propertyName="translationZ" a:valueTo="2dp" a:duration="100"/>
      </set></item>
      <item><set>
        <objectAnimator a:propertyName="elevation" a:valueTo="1dp" a:duration="100"/>
        <objectAnimator a:propertyName="translationZ" a:valueTo="0dp" a:duration="100"/>
      </set></item>
    </selector></animator>
  <color name="m3_container"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.12"/>
      <item a:color="?colorContainer"/>
    </selector></color>
  <color name="m3_on_container"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.38"/>
      <item a:color="?colorOnContainer"/>
    </selector></color>
  <color name="m3_text_button_fill"><selector>
      <item a:state_enabled="true" a:state_checked="true" a:color="?colorSecondaryContainer"/>
      <item a:color="?colorContainer"/>
    </selector></color>
  <color name="m3_text_button_text"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.38"/>
      <item a:state_checkable="false" a:color="?colorOnContainer"/>
      <item a:state_checked="true" a:color="?colorOnSecondaryContainer"/>
      <item a:color="?colorOnSurface"/>
    </selector></color>
  <color name="m3_button_stroke"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.12"/>
      <item a:color="?colorOutline"/>
    </selector></color>
  <color name="m3_icon_button_icon"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.38"/>
      <item a:state_checkable="true" a:state_checked="false" a:color="?colorOnContainerUnchecked"/>
      <item a:color="?colorOnContainer"/>
    </selector></color>
  <color name="m3_icon_button_fill"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.12"/>
      <item a:state_checkable="true" a:state_checked="false" a:color="?colorSurfaceContainerHighest"/>
      <item a:color="?colorContainer"/>
    </selector></color>

  <!-- Floating buttons. -->
  <style name="Widget.FloatingActionButton" variants="alike" app:backgroundTint="?colorAccent"
      app:shapeAppearanceOverlay="@android:style/ShapeAppearance.Corner.Full" app:elevation="6dp"
      app:hoveredFocusedTranslationZ="6dp" app:pressedTranslationZ="6dp"
      app:rippleColor="?colorControlHighlight"/>
  <style name="M2.Widget.FloatingActionButton" parent="Widget.FloatingActionButton"
      app:backgroundTint="@android:color/m2_fab_fill" app:tint="@android:color/m2_fab_icon"
      app:shapeAppearance="?shapeAppearanceSmallComponent" app:ensureMinTouchTargetSize="true"
      app:hoveredFocusedTranslationZ="2dp"/>
  <style name="M3.Widget.FloatingActionButton" parent="M2.Widget.FloatingActionButton"
      app:backgroundTint="@android:color/m3_container" app:tint="@android:color/m3_on_container"
      app:fabCustomSize="56dp" app:pressedTranslationZ="0dp"
      app:shapeAppearance="?shapeAppearanceCornerLarge" app:shapeAppearanceOverlay="@null"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.FloatingActionButton.Primary"/>
  <style name="M3.Widget.FloatingActionButton.Small" parent="M3.Widget.FloatingActionButton"
      app:fabCustomSize="40dp" app:maxImageSize="24dp"
      app:shapeAppearance="?shapeAppearanceCornerMedium"/>
  <style name="M3.Widget.FloatingActionButton.Medium" parent="M3.Widget.FloatingActionButton"
      app:fabCustomSize="80dp" app:maxImageSize="28dp"
      app:shapeAppearance="?shapeAppearanceCornerLargeIncreased"/>
  <style name="M3.Widget.FloatingActionButton.Large" parent="M3.Widget.FloatingActionButton"
      app:fabCustomSize="96dp" app:maxImageSize="36dp"
      app:shapeAppearance="?shapeAppearanceCornerExtraLarge"/>
  <style name="M3.Widget.FloatingActionButton.Primary" parent="M3.Widget.FloatingActionButton"/>
  <style name="M3.Widget.FloatingActionButton.Secondary" parent="M3.Widget.FloatingActionButton"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.FloatingActionButton.Secondary"/>
  <style name="M3.Widget.FloatingActionButton.Tertiary" parent="M3.Widget.FloatingActionButton"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.FloatingActionButton.Tertiary"/>
  <style name="M3.Widget.FloatingActionButton.Surface" parent="M3.Widget.FloatingActionButton"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.FloatingActionButton.Surface"/>
  <style name="M3.Widget.FloatingActionButton.Small.Primary"
      parent="M3.Widget.FloatingActionButton.Small"/>
  <style name="M3.Widget.FloatingActionButton.Small.Secondary"
      parent="M3.Widget.FloatingActionButton.Small"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.FloatingActionButton.Secondary"/>
  <style name="M3.Widget.FloatingActionButton.Small.Tertiary"
      parent="M3.Widget.FloatingActionButton.Small"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.FloatingActionButton.Tertiary"/>
  <style name="M3.Widget.FloatingActionButton.Small.Surface"
      parent="M3.Widget.FloatingActionButton.Small"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.FloatingActionButton.Surface"/>
  <style name="M3.Widget.FloatingActionButton.Large.Primary"
      parent="M3.Widget.FloatingActionButton.Large"/>
  <style name="M3.Widget.FloatingActionButton.Large.Secondary"
      parent="M3.Widget.FloatingActionButton.Large"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.FloatingActionButton.Secondary"/>
  <style name="M3.Widget.FloatingActionButton.Large.Tertiary"
      parent="M3.Widget.FloatingActionButton.Large"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.FloatingActionButton.Tertiary"/>
  <style name="M3.Widget.FloatingActionButton.Large.Surface"
      parent="M3.Widget.FloatingActionButton.Large"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.FloatingActionButton.Surface"/>
  <style name="M3.ThemeOverlay.FloatingActionButton.Primary"
      app:colorContainer="?colorPrimaryContainer" app:colorOnContainer="?colorOnPrimaryContainer"/>
  <style name="M3.ThemeOverlay.FloatingActionButton.Secondary"
      app:colorContainer="?colorSecondaryContainer"
      app:colorOnContainer="?colorOnSecondaryContainer"/>
  <style name="M3.ThemeOverlay.FloatingActionButton.Tertiary"
      app:colorContainer="?colorTertiaryContainer"
      app:colorOnContainer="?colorOnTertiaryContainer"/>
  <style name="M3.ThemeOverlay.FloatingActionButton.Surface"
      app:colorContainer="?colorSurfaceContainerHigh" app:colorOnContainer="?colorPrimary"/>
  <style name="Widget.ExtendedFloatingActionButton" parent="M2.Widget.Button"
      app:backgroundTint="@android:color/m2_fab_fill" a:textColor="@android:color/m2_fab_icon"
      app:iconTint="@android:color/m2_fab_icon"
      app:shapeAppearanceOverlay="@android:style/ShapeAppearance.Corner.Full" a:insetTop="0dp"
      a:insetBottom="0dp" a:minWidth="120dp" a:maxLines="1" a:paddingStart="20dp"
      a:paddingEnd="20dp" a:paddingTop="12dp" a:paddingBottom="12dp" app:iconPadding="12dp"
      app:iconSize="24dp" a:stateListAnimator="@android:animator/extended_fab_lift"/>
  <style name="Widget.ExtendedFloatingActionButton.Icon"
      parent="Widget.ExtendedFloatingActionButton" a:gravity="start|center_vertical"
      a:paddingStart="12dp"/>
  <style name="M3.Widget.ExtendedFloatingActionButton" parent="Widget.ExtendedFloatingActionButton"
      app:backgroundTint="@android:color/m3_container" a:textColor="@android:color/m3_on_container"
      app:iconTint="@android:color/m3_on_container" a:minHeight="56dp"
      a:textAppearance="?textAppearanceLabelLarge" app:shapeAppearance="?shapeAppearanceCornerLarge"
      app:shapeAppearanceOverlay="@null"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.FloatingActionButton.Primary"/>
  <style name="M3.Widget.ExtendedFloatingActionButton.Icon"
      parent="M3.Widget.ExtendedFloatingActionButton" a:paddingStart="16dp" a:paddingTop="8dp"
      a:paddingBottom="8dp"/>
  <style name="M3.Widget.ExtendedFloatingActionButton.Primary"
      parent="M3.Widget.ExtendedFloatingActionButton"/>
  <style name="M3.Widget.ExtendedFloatingActionButton.Secondary"
      parent="M3.Widget.ExtendedFloatingActionButton"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.FloatingActionButton.Secondary"/>
  <style name="M3.Widget.ExtendedFloatingActionButton.Tertiary"
      parent="M3.Widget.ExtendedFloatingActionButton"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.FloatingActionButton.Tertiary"/>
  <style name="M3.Widget.ExtendedFloatingActionButton.Surface"
      parent="M3.Widget.ExtendedFloatingActionButton"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.FloatingActionButton.Surface"/>
  <style name="M3.Widget.ExtendedFloatingActionButton.Icon.Primary"
      parent="M3.Widget.ExtendedFloatingActionButton.Icon"/>
  <style name="M3.Widget.ExtendedFloatingActionButton.Icon.Secondary"
      parent="M3.Widget.ExtendedFloatingActionButton.Icon"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.FloatingActionButton.Secondary"/>
  <style name="M3.Widget.ExtendedFloatingActionButton.Icon.Tertiary"
      parent="M3.Widget.ExtendedFloatingActionButton.Icon"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.FloatingActionButton.Tertiary"/>
  <style name="M3.Widget.ExtendedFloatingActionButton.Icon.Surface"
      parent="M3.Widget.ExtendedFloatingActionButton.Icon"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.FloatingActionButton.Surface"/>
  <style name="M3.Widget.ExtendedFloatingActionButton.Small"
      parent="M3.Widget.ExtendedFloatingActionButton" a:minWidth="56dp" a:minHeight="56dp"
      app:collapsedSize="56dp" a:paddingStart="16dp" a:paddingEnd="16dp"
      a:textAppearance="?textAppearanceTitleMedium" app:iconPadding="8dp" app:iconSize="24dp"
      app:shapeAppearance="?shapeAppearanceCornerLarge"/>
  <style name="M3.Widget.ExtendedFloatingActionButton.Medium"
      parent="M3.Widget.ExtendedFloatingActionButton" a:minWidth="80dp" a:minHeight="80dp"
      app:collapsedSize="80dp" a:paddingStart="26dp" a:paddingEnd="26dp"
      a:textAppearance="?textAppearanceTitleLarge" app:iconPadding="12dp" app:iconSize="28dp"
      app:shapeAppearance="?shapeAppearanceCornerLargeIncreased"/>
  <style name="M3.Widget.ExtendedFloatingActionButton.Large"
      parent="M3.Widget.ExtendedFloatingActionButton" a:minWidth="96dp" a:minHeight="96dp"
      app:collapsedSize="96dp" a:paddingStart="28dp" a:paddingEnd="28dp"
      a:textAppearance="?textAppearanceHeadlineSmall" app:iconPadding="16dp" app:iconSize="36dp"
      app:shapeAppearance="?shapeAppearanceCornerExtraLarge"/>
  <animator name="extended_fab_lift"><selector>
      <item a:state_enabled="false"><set>
        <objectAnimator a:propertyName="elevation" a:valueTo="0dp" a:duration="100"/>
        <objectAnimator a:propertyName="translationZ" a:valueTo="0dp" a:duration="100"/>
      </set></item>
      <item a:state_pressed="true"><set>
        <objectAnimator a:propertyName="elevation" a:valueTo="6dp" a:duration="100"/>
        <objectAnimator a:propertyName="translationZ" a:valueTo="6dp" a:duration="100"/>
      </set></item>
      <item a:state_hovered="true"><set>
        <objectAnimator a:propertyName="elevation" a:valueTo="6dp" a:duration="100"/>
        <objectAnimator a:propertyName="translationZ" a:valueTo="2dp" a:duration="100"/>
      </set></item>
      <item><set>
        <objectAnimator a:propertyName="elevation" a:valueTo="6dp" a:duration="100"/>
        <objectAnimator a:propertyName="translationZ" a:valueTo="0dp" a:duration="100"/>
      </set></item>
    </selector></animator>
  <color name="m2_fab_fill"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.12"/>
      <item a:color="?colorSecondary"/>
    </selector></color>
  <color name="m2_fab_icon"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.38"/>
      <item a:color="?colorOnSecondary"/>
    </selector></color>

  <!-- Check boxes, radio buttons and switches. A switch's `thumbColor` and `trackColor` stand for
      the colours of Android's drawables. -->
  <style name="Widget.CompoundButton" variants="alike"
      a:textAppearance="@android:style/TextAppearance.Body1"
      a:textColor="?textColorPrimaryDisableOnly"/>
  <style name="Widget.CompoundButton.Star" parent="Widget.CompoundButton"
      a:button="@android:drawable/btn_star"/>
  <style name="Widget.CompoundButton.Switch" parent="Widget.CompoundButton"
      app:thumbColor="@android:color/switch_thumb" app:trackColor="@android:color/switch_track"/>
  <style name="M2.Widget.CompoundButton" parent="Widget.CompoundButton" variants="alike"
      a:minWidth="?minTouchTargetSize" a:minHeight="?minTouchTargetSize"/>
  <style name="M2.Widget.CompoundButton.CheckBox" parent="M2.Widget.CompoundButton"
      app:centerIfNoTextEnabled="true"/>
  <style name="M2.Widget.CompoundButton.Switch" parent="Widget.CompoundButton.Switch"
      a:minWidth="?minTouchTargetSize" a:minHeight="?minTouchTargetSize"
      app:useMaterialThemeColors="true" app:materialThumbColor="@android:color/m2_switch_thumb"
      app:materialTrackColor="@android:color/m2_switch_track"/>
  <style name="M3.Widget.CompoundButton.CheckBox" parent="M2.Widget.CompoundButton.CheckBox"
      a:textAppearance="?textAppearanceBodyMedium" app:buttonTint="@android:color/m3_control"/>
  <style name="M3.Widget.CompoundButton.RadioButton" parent="M2.Widget.CompoundButton"
      a:textAppearance="?textAppearanceBodyMedium" app:buttonTint="@android:color/m3_control"/>
  <style name="M3.Widget.CompoundButton.Switch" parent="M2.Widget.CompoundButton.Switch"
      a:textAppearance="?textAppearanceBodyMedium" app:thumbTint="@android:color/m3_switch_thumb"
      app:trackTint="@android:color/m3_switch_track"/>
  <style name="M3.Widget.CompoundButton.MaterialSwitch" parent="Widget.CompoundButton"
      a:textAppearance="?textAppearanceBodyMedium"
      a:minHeight="?minTouchTargetSize" app:switchPadding="16dp"/>
  <color name="switch_thumb"><selector>
      <item a:state_checked="true" a:state_enabled="true" a:color="?colorControlActivated"/>
      <item a:color="?colorSwitchThumbNormal"/>
    </selector></color>
  <color name="switch_track"><selector>
      <item a:state_enabled="false" a:color="?colorForeground" a:alpha="0.1"/>
      <item a:state_checked="true" a:color="?colorControlActivated" a:alpha="0.3"/>
      <item a:color="?colorForeground" a:alpha="0.3"/>
    </selector></color>
  <color name="m2_switch_thumb"><selector>
      <item a:state_checked="true" a:state_enabled="true" a:color="?colorControlActivated"/>
      <item a:color="?colorSurface"/>
    </selector></color>
  <color name="m2_switch_track"><selector>
      <item a:state_enabled="false" a:state_checked="true" a:color="?colorControlActivated" a:alpha="0.12"/>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.12"/>
      <item a:state_checked="true" a:color="?colorControlActivated" a:alpha="0.54"/>
      <item a:color="?colorOnSurface" a:alpha="0.32"/>
    </selector></color>
  <color name="m3_switch_thumb"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurfaceInverse"/>
      <item a:state_checked="true" a:color="?colorPrimary"/>
      <item a:color="?colorOnSurface"/>
    </selector></color>
  <color name="m3_switch_track"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.12"/>
      <item a:state_checked="true" a:color="?colorPrimaryContainer"/>
      <item a:color="?colorOutline"/>
    </selector></color>
  <color name="m3_control"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.38"/>
      <item a:state_checked="true" a:color="?colorPrimary"/>
      <item a:color="?colorOnSurfaceVariant"/>
    </selector></color>
</resources>
