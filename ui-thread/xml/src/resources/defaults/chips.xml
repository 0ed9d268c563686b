<resources xmlns:a="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto">

  <!-- Material 2's chips. -->
  <style name="Widget.Chip" a:checkable="false" app:chipIconVisible="true"
      app:checkedIconVisible="true" app:closeIconVisible="true"
      app:checkedIcon="@android:drawable/chip_checked_disc"
      app:closeIcon="@android:drawable/chip_close_disc" a:includeFontPadding="false"
      a:textAppearance="?textAppearanceBody2" a:textColor="@android:color/m2_chip_text"
      app:closeIconTint="@android:color/m2_chip_text" app:chipSurfaceColor="?colorSurface"
      app:chipBackgroundColor="@android:color/m2_chip_fill" app:chipStrokeColor="?colorOnSurface"
      app:chipMinTouchTargetSize="48dp" app:ensureMinTouchTargetSize="true" app:chipMinHeight="32dp"
      app:chipIconSize="24dp" app:closeIconSize="18dp" app:textStartPadding="8dp"
      app:chipStartPadding="4dp" app:iconEndPadding="0dp" app:textEndPadding="6dp"
      app:closeIconStartPadding="2dp" app:closeIconEndPadding="2dp" app:chipEndPadding="6dp"
      app:shapeAppearance="?shapeAppearanceSmallComponent"
      app:shapeAppearanceOverlay="@android:style/ShapeAppearance.Corner.Full"
      a:stateListAnimator="@android:animator/m2_chip_lift"/>
  <style name="Widget.Chip.Action" parent="Widget.Chip" app:closeIconVisible="false"/>
  <style name="Widget.Chip.Entry" parent="Widget.Chip" a:checkable="true"/>
  <style name="Widget.Chip.Filter" parent="Widget.Chip.Entry" app:chipIconVisible="false"
      app:closeIconVisible="false" app:checkedIcon="@android:drawable/chip_tick"/>
  <style name="Widget.Chip.Choice" parent="Widget.Chip.Filter" app:checkedIconVisible="false"
      a:textColor="@android:color/m2_choice_chip_text"
      app:chipBackgroundColor="@android:color/m2_choice_chip_fill"/>
  <style name="Widget.ChipGroup" app:chipSpacingHorizontal="8dp"/>
  <animator name="m2_chip_lift"><selector>
      <item a:state_enabled="true" a:state_pressed="true"><set>
        <objectAnimator a:propertyName="translationZ" a:valueTo="3dp" a:duration="100"/>
      </set></item>
      <item><set>
        <objectAnimator a:propertyName="translationZ" a:valueTo="0dp" a:duration="100"/>
      </set></item>
    </selector></animator>
  <color name="m2_chip_text"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.33"/>
      <item a:color="?colorOnSurface" a:alpha="0.87"/>
    </selector></color>
  <color name="m2_chip_fill"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.12"/>
      <item a:state_checked="true" a:color="?colorOnSurface" a:alpha="0.18"/>
      <item a:state_selected="true" a:color="?colorOnSurface" a:alpha="0.18"/>
      <item a:color="?colorOnSurface" a:alpha="0.1"/>
    </selector></color>
  <color name="m2_choice_chip_text"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.33"/>
      <item a:state_checked="true" a:color="?colorPrimary"/>
      <item a:state_selected="true" a:color="?colorPrimary"/>
      <item a:color="?colorOnSurface" a:alpha="0.87"/>
    </selector></color>
  <color name="m2_choice_chip_fill"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.12"/>
      <item a:state_checked="true" a:color="?colorPrimary" a:alpha="0.24"/>
      <item a:state_selected="true" a:color="?colorPrimary" a:alpha="0.24"/>
      <item a:color="?colorOnSurface" a:alpha="0.1"/>
    </selector></color>

  <!-- Material 3's. -->
  <style name="M3.Widget.Chip" parent="Widget.Chip" a:textAppearance="?textAppearanceLabelLarge"
      app:shapeAppearance="?shapeAppearanceCornerSmall" app:shapeAppearanceOverlay="@null"
      a:textColor="@android:color/m3_chip_text" app:closeIconTint="@android:color/m3_chip_text"
      app:chipStrokeColor="@android:color/m3_chip_stroke"
      app:chipBackgroundColor="@android:color/m3_chip_fill" app:chipStrokeWidth="1dp"
      app:closeIcon="@android:drawable/chip_close" app:chipIconSize="18dp"
      a:stateListAnimator="@null" app:materialThemeOverlay="@android:style/M3.ThemeOverlay.Chip"/>
  <style name="M3.Widget.Chip.Assist" parent="M3.Widget.Chip" app:checkedIconVisible="false"
      app:closeIconVisible="false" a:textColor="@android:color/on_surface_text"
      app:chipStartPadding="8dp" app:iconEndPadding="0dp" app:textEndPadding="8dp"
      app:closeIconStartPadding="0dp" app:closeIconEndPadding="0dp" app:chipEndPadding="8dp"
      app:materialThemeOverlay="@android:style/M3.ThemeOverlay.Chip.Assist"/>
  <style name="M3.Widget.Chip.Input" parent="M3.Widget.Chip" a:checkable="true"
      app:chipIconSize="24dp" app:chipStartPadding="4dp" app:iconEndPadding="0dp"
      app:textEndPadding="8dp" app:closeIconStartPadding="0dp" app:closeIconEndPadding="4dp"
      app:chipEndPadding="4dp"/>
  <style name="M3.Widget.Chip.Input.Icon" parent="M3.Widget.Chip.Input" app:chipIconSize="18dp"
      app:iconStartPadding="4dp"/>
  <style name="M3.Widget.Chip.Filter" parent="M3.Widget.Chip" a:checkable="true"
      app:chipIconVisible="false" app:closeIconVisible="false"
      app:checkedIcon="@android:drawable/m3_chip_tick" app:chipStartPadding="8dp"
      app:iconEndPadding="-2dp" app:textEndPadding="6dp" app:closeIconStartPadding="-2dp"
      app:closeIconEndPadding="0dp" app:chipEndPadding="10dp"/>
  <style name="M3.Widget.Chip.Suggestion" parent="M3.Widget.Chip.Filter"
      app:checkedIconVisible="false"/>
  <style name="M3.Widget.Chip.Assist.Elevated" parent="M3.Widget.Chip.Assist" a:elevation="1dp"
      app:chipStrokeColor="#0000" a:stateListAnimator="@android:animator/m3_elevated_chip_lift"/>
  <style name="M3.Widget.Chip.Input.Elevated" parent="M3.Widget.Chip.Input" a:elevation="1dp"
      app:chipStrokeColor="#0000" a:stateListAnimator="@android:animator/m3_elevated_chip_lift"/>
  <style name="M3.Widget.Chip.Input.Icon.Elevated" parent="M3.Widget.Chip.Input.Icon"
      a:elevation="1dp" app:chipStrokeColor="#0000"
      a:stateListAnimator="@android:animator/m3_elevated_chip_lift"/>
  <style name="M3.Widget.Chip.Filter.Elevated" parent="M3.Widget.Chip.Filter" a:elevation="1dp"
      app:chipStrokeColor="#0000" a:stateListAnimator="@android:animator/m3_elevated_chip_lift"/>
  <style name="M3.Widget.Chip.Suggestion.Elevated" parent="M3.Widget.Chip.Suggestion"
      a:elevation="1dp" app:chipStrokeColor="#0000"
      a:stateListAnimator="@android:animator/m3_elevated_chip_lift"/>
  <style name="M3.Widget.ChipGroup" parent="Widget.ChipGroup" app:chipSpacingVertical="8dp"/>
  <style name="M3.ThemeOverlay.Chip" app:colorControlNormal="?colorOnSurfaceVariant"/>
  <style name="M3.ThemeOverlay.Chip.Assist" app:colorControlNormal="?colorPrimary"/>
  <animator name="m3_elevated_chip_lift"><selector>
      <item a:state_enabled="false"><set>
        <objectAnimator a:propertyName="translationZ" a:valueTo="-1dp" a:duration="100"/>
      </set></item>
      <item a:state_hovered="true"><set>
        <objectAnimator a:propertyName="translationZ" a:valueTo="2dp" a:duration="100"/>
      </set></item>
      <item><set>
        <objectAnimator a:propertyName="translationZ" a:valueTo="0dp" a:duration="100"/>
      </set></item>
    </selector></animator>
  <color name="m3_chip_text"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.38"/>
      <item a:state_selected="true" a:color="?colorOnSecondaryContainer"/>
      <item a:color="?colorOnSurfaceVariant"/>
    </selector></color>
  <color name="m3_chip_stroke"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.12"/>
      <item a:state_selected="true" a:color="#0000"/>
      <item a:state_checked="true" a:color="#0000"/>
      <item a:color="?colorOutline"/>
    </selector></color>
  <color name="m3_chip_fill"><selector>
      <item a:state_enabled="false" a:color="#0000"/>
      <item a:state_selected="true" a:color="?colorSecondaryContainer"/>
      <item a:state_checked="true" a:color="?colorSecondaryContainer"/>
      <item a:color="?colorSurface"/>
    </selector></color>

  <!-- Their icons. -->
  <drawable name="chip_tick">
    <vector a:width="24dp" a:height="24dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:strokeColor="#000" a:strokeWidth="2" a:pathData="M4.1,12.7L9,17.6L20.3,6.3"/>
    </vector>
  </drawable>
  <drawable name="m3_chip_tick">
    <vector a:width="18dp" a:height="18dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:strokeColor="?colorOnSecondaryContainer" a:strokeWidth="2"
          a:pathData="M4.1,12.7L9,17.6L20.3,6.3"/>
    </vector>
  </drawable>
  <drawable name="chip_close">
    <vector a:width="18dp" a:height="18dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:strokeColor="#000" a:strokeWidth="2"
          a:pathData="M5.7,5.7L18.3,18.3M18.3,5.7L5.7,18.3"/>
    </vector>
  </drawable>
  <drawable name="chip_checked_disc">
    <vector a:width="24dp" a:height="24dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:fillColor="#61191919" a:pathData="M0,12a12,12,0,1,0,24,0a12,12,0,1,0-24,0"/>
      <path a:strokeColor="#FFF" a:strokeWidth="2" a:pathData="M5.5,12.3L9.8,16.6L18.5,7.9"/>
    </vector>
  </drawable>
  <drawable name="chip_close_disc">
    <vector a:width="24dp" a:height="24dp" a:viewportWidth="24" a:viewportHeight="24">
      <path a:fillColor="#000" a:fillType="evenOdd"
          a:pathData="M2,12a10,10,0,1,0,20,0a10,10,0,1,0-20,0M12,10.5l3.5-3.5,1.5,1.5-3.5,3.5,3.5,3.5-1.5,1.5-3.5-3.5-3.5,3.5-1.5-1.5,3.5-3.5-3.5-3.5,1.5-1.5z"/>
    </vector>
  </drawable>
</resources>
