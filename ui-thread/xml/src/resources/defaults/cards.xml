<resources xmlns:a="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto">

  <!-- Cards. The three `overla…` items pass on the theme's elevation overlay. -->
  <style name="CardView" variants="alike" app:cardBackgroundColor="?colorBackgroundFloating"
      app:cardCornerRadius="2dp" app:cardElevation="2dp" app:cardMaxElevation="2dp"/>
  <style name="M2.Widget.CardView" parent="CardView" app:cardBackgroundColor="?colorSurface"
      app:cardCornerRadius="@null" app:shapeAppearance="?shapeAppearanceMediumComponent"
      app:cardElevation="1dp" app:cardForegroundColor="@android:color/m2_card_wash"
      app:checkedIconTint="?colorPrimary" app:overlayEnabled="?elevationOverlayEnabled"
      app:overlayColor="?elevationOverlayColor" app:overlaidSurface="?colorSurface"/>
  <style name="M3.Widget.CardView.Outlined" parent="M2.Widget.CardView"
      app:shapeAppearance="?shapeAppearanceCornerMedium" app:cardElevation="0dp"
      app:strokeColor="@android:color/m3_card_stroke" app:strokeWidth="1dp"
      app:cardForegroundColor="@android:color/m3_card_wash"
      app:checkedIconTint="@android:color/m3_card_stroke"/>
  <style name="M3.Widget.CardView.Filled" parent="M3.Widget.CardView.Outlined" app:strokeWidth="0dp"
      app:cardBackgroundColor="?colorSurfaceContainerHighest"/>
  <style name="M3.Widget.CardView.Elevated" parent="M3.Widget.CardView.Filled"
      app:cardBackgroundColor="?colorSurfaceContainerLow" app:cardElevation="1dp"/>
  <color name="m2_card_wash"><selector>
      <item a:state_checked="true" a:color="?colorPrimary" a:alpha="0.08"/>
      <item a:color="#0000"/>
    </selector></color>
  <color name="m3_card_wash"><selector>
      <item a:state_checked="true" a:color="?colorSecondary" a:alpha="0.16"/>
      <item a:color="#0000"/>
    </selector></color>
  <color name="m3_card_stroke"><selector>
      <item a:state_enabled="false" a:color="?colorOutline" a:alpha="0.12"/>
      <item a:state_checked="true" a:color="?colorSecondary"/>
      <item a:color="?colorOutlineVariant"/>
    </selector></color>
  <integer name="app.mtrl_card_anim_duration_ms">120</integer>
  <integer name="app.mtrl_card_anim_delay_ms">75</integer>
  <dimen name="app.mtrl_card_elevation">1dp</dimen>
  <dimen name="app.mtrl_card_dragged_z">5dp</dimen>

  <!-- Dividers and images. -->
  <style name="Widget.MaterialDivider" app:dividerColor="@android:color/faint"
      app:dividerThickness="1dp"/>
  <style name="M3.Widget.MaterialDivider" parent="Widget.MaterialDivider"
      app:dividerColor="?colorOutlineVariant"/>
  <style name="M3.Widget.MaterialDivider.Heavy" parent="M3.Widget.MaterialDivider"
      app:dividerThickness="8dp"/>
  <style name="Widget.ShapeableImageView"/>
</resources>
