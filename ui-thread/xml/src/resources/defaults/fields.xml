<resources xmlns:a="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto">

  <!-- Text fields. The widget knows each design's sizes and greys, so these say little else. -->
  <style name="Widget.TextInputLayout" variants="alike" app:boxBackgroundMode="none"
      a:minWidth="0dp" a:textColorHint="?textColorHint" app:colorsFromAppearances="true"
      app:hintTextAppearance="@android:style/TextAppearance.Hint"
      app:helperTextTextAppearance="@android:style/TextAppearance.Caption"
      app:counterTextAppearance="@android:style/TextAppearance.Caption"
      app:errorIconEnabled="false" app:hintTextColor="@null" app:cursorColor="@null"
      app:materialThemeOverlay="@android:style/Plain"/>
  <style name="TextAppearance.Hint" parent="TextAppearance.Caption"
      a:textColor="?colorControlActivated"/>
  <style name="TextInputBox" a:minWidth="56dp" app:boxStrokeColor="?colorPrimary"
      app:colorsFromAppearances="false" app:errorIconEnabled="true"
      app:hintTextColor="?colorPrimary" app:cursorColor="?colorPrimary"
      app:hintTextAppearance="?textAppearanceCaption"
      app:helperTextTextAppearance="?textAppearanceCaption"
      app:errorTextAppearance="?textAppearanceCaption"
      app:counterTextAppearance="?textAppearanceCaption"
      app:counterOverflowTextAppearance="?textAppearanceCaption"
      app:shapeAppearance="?shapeAppearanceSmallComponent"/>
  <style name="Widget.TextInputLayout.OutlinedBox" parent="TextInputBox"
      app:boxBackgroundMode="outline" app:shapeAppearanceOverlay="@null"
      app:materialThemeOverlay="@android:style/ThemeOverlay.TextInputEditText.OutlinedBox"/>
  <style name="Widget.TextInputLayout.OutlinedBox.Dense" parent="Widget.TextInputLayout.OutlinedBox"
      app:materialThemeOverlay="@android:style/ThemeOverlay.TextInputEditText.OutlinedBox.Dense"/>
  <style name="Widget.TextInputLayout.OutlinedBox.ExposedDropdownMenu"
      parent="Widget.TextInputLayout.OutlinedBox" app:endIconMode="dropdown_menu"/>
  <style name="Widget.TextInputLayout.OutlinedBox.Dense.ExposedDropdownMenu"
      parent="Widget.TextInputLayout.OutlinedBox.Dense" app:endIconMode="dropdown_menu"/>
  <style name="Widget.TextInputLayout.FilledBox" parent="TextInputBox"
      app:boxBackgroundMode="filled" app:shapeAppearanceOverlay="@android:style/SquareBottom"
      app:materialThemeOverlay="@android:style/ThemeOverlay.TextInputEditText.FilledBox"/>
  <style name="Widget.TextInputLayout.FilledBox.Dense" parent="Widget.TextInputLayout.FilledBox"
      app:materialThemeOverlay="@android:style/ThemeOverlay.TextInputEditText.FilledBox.Dense"/>
  <style name="Widget.TextInputLayout.FilledBox.ExposedDropdownMenu"
      parent="Widget.TextInputLayout.FilledBox" app:endIconMode="dropdown_menu"/>
  <style name="Widget.TextInputLayout.FilledBox.Dense.ExposedDropdownMenu"
      parent="Widget.TextInputLayout.FilledBox.Dense" app:endIconMode="dropdown_menu"/>
  <style name="SquareBottom" app:cornerSizeBottomLeft="0dp" app:cornerSizeBottomRight="0dp"/>

  <style name="Widget.TextInputEditText.OutlinedBox" parent="Widget.EditText" a:background="@null"
      a:textAppearance="?textAppearanceBoxedField" a:paddingStart="16dp" a:paddingEnd="16dp"
      a:paddingLeft="16dp" a:paddingRight="16dp" a:paddingTop="17dp" a:paddingBottom="17dp"/>
  <style name="Widget.TextInputEditText.OutlinedBox.Dense"
      parent="Widget.TextInputEditText.OutlinedBox" a:paddingTop="13dp" a:paddingBottom="13dp"/>
  <style name="Widget.TextInputEditText.FilledBox" parent="Widget.TextInputEditText.OutlinedBox"
      a:paddingTop="24dp" a:paddingBottom="10dp"/>
  <style name="Widget.TextInputEditText.FilledBox.Dense" parent="Widget.TextInputEditText.FilledBox"
      a:paddingBottom="8dp"/>
  <style name="Widget.AutoCompleteTextView.OutlinedBox"
      parent="Widget.TextInputEditText.OutlinedBox"/>
  <style name="ThemeOverlay.TextInputEditText.OutlinedBox"
      a:editTextStyle="@android:style/Widget.TextInputEditText.OutlinedBox"
      a:autoCompleteTextViewStyle="@android:style/Widget.TextInputEditText.OutlinedBox"/>
  <style name="ThemeOverlay.AutoCompleteTextView.OutlinedBox"
      parent="ThemeOverlay.TextInputEditText.OutlinedBox"/>
  <style name="Widget.AutoCompleteTextView.OutlinedBox.Dense"
      parent="Widget.TextInputEditText.OutlinedBox.Dense"/>
  <style name="ThemeOverlay.TextInputEditText.OutlinedBox.Dense"
      a:editTextStyle="@android:style/Widget.TextInputEditText.OutlinedBox.Dense"
      a:autoCompleteTextViewStyle="@android:style/Widget.TextInputEditText.OutlinedBox.Dense"/>
  <style name="ThemeOverlay.AutoCompleteTextView.OutlinedBox.Dense"
      parent="ThemeOverlay.TextInputEditText.OutlinedBox.Dense"/>
  <style name="Widget.AutoCompleteTextView.FilledBox"
      parent="Widget.TextInputEditText.FilledBox"/>
  <style name="ThemeOverlay.TextInputEditText.FilledBox"
      a:editTextStyle="@android:style/Widget.TextInputEditText.FilledBox"
      a:autoCompleteTextViewStyle="@android:style/Widget.TextInputEditText.FilledBox"/>
  <style name="ThemeOverlay.AutoCompleteTextView.FilledBox"
      parent="ThemeOverlay.TextInputEditText.FilledBox"/>
  <style name="Widget.AutoCompleteTextView.FilledBox.Dense"
      parent="Widget.TextInputEditText.FilledBox.Dense"/>
  <style name="ThemeOverlay.TextInputEditText.FilledBox.Dense"
      a:editTextStyle="@android:style/Widget.TextInputEditText.FilledBox.Dense"
      a:autoCompleteTextViewStyle="@android:style/Widget.TextInputEditText.FilledBox.Dense"/>
  <style name="ThemeOverlay.AutoCompleteTextView.FilledBox.Dense"
      parent="ThemeOverlay.TextInputEditText.FilledBox.Dense"/>

  <style name="Widget.SearchView" variants="alike" a:background="@null" app:queryTextSize="18sp"
      a:queryBackground="@android:drawable/search_underline"/>
  <drawable name="search_underline">
    <layer-list>
      <item a:drawable="@android:color/control" a:gravity="bottom|fill_horizontal" a:height="1dp"/>
    </layer-list>
  </drawable>

  <!-- Bars that slide. -->
  <style name="Widget.SeekBar" variants="alike" a:progressDrawable="@android:drawable/seek_track"
      a:thumb="@android:drawable/seek_thumb" a:paddingStart="16dp" a:paddingEnd="16dp"/>
  <style name="Widget.SeekBar.Discrete" parent="Widget.SeekBar"
      a:tickMark="@android:drawable/seek_tick"/>
  <color name="bar_track"><selector>
      <item a:color="?colorControlNormal" a:alpha="0.3"/>
    </selector></color>
  <color name="bar_secondary"><selector>
      <item a:state_enabled="false" a:color="#0000"/>
      <item a:color="?colorControlActivated" a:alpha="0.3"/>
    </selector></color>
  <color name="bar_progress"><selector>
      <item a:state_enabled="false" a:color="#0000"/>
      <item a:color="?colorControlActivated"/>
    </selector></color>
  <drawable name="seek_track">
    <layer-list>
      <item a:id="@android:id/background" a:drawable="@android:color/bar_track" a:height="2dp"
          a:gravity="center_vertical|fill_horizontal"/>
      <item a:id="@android:id/secondaryProgress" a:height="2dp"
          a:gravity="center_vertical|fill_horizontal">
        <scale a:scaleWidth="100%" a:drawable="@android:color/bar_secondary"/>
      </item>
      <item a:id="@android:id/progress" a:height="2dp" a:gravity="center_vertical|fill_horizontal">
        <scale a:scaleWidth="100%" a:drawable="@android:color/bar_progress"/>
      </item>
    </layer-list>
  </drawable>
  <drawable name="seek_thumb">
    <selector>
      <item a:state_enabled="false">
        <vector a:width="18dp" a:height="18dp" a:viewportWidth="18" a:viewportHeight="18">
          <path a:fillColor="?colorControlNormal" a:fillAlpha="0.4"
              a:pathData="M5 9a4 4 0 1 0 8 0a4 4 0 1 0-8 0z"/>
        </vector>
      </item>
      <item a:state_pressed="true">
        <shape a:shape="oval">
          <solid a:color="?colorControlActivated"/><size a:width="18dp" a:height="18dp"/>
        </shape>
      </item>
      <item>
        <vector a:width="18dp" a:height="18dp" a:viewportWidth="18" a:viewportHeight="18">
          <path a:fillColor="?colorControlActivated"
              a:pathData="M3 9a6 6 0 1 0 12 0a6 6 0 1 0-12 0z"/>
        </vector>
      </item>
    </selector>
  </drawable>
  <drawable name="seek_tick">
    <shape a:shape="oval">
      <solid a:color="?colorControlNormal"/><size a:width="2dp" a:height="2dp"/>
    </shape>
  </drawable>

  <style name="Widget.RatingBar" app:starSize="48dp"/>
  <style name="Widget.RatingBar.Indicator" app:starSize="36dp" a:isIndicator="true"/>
  <style name="Widget.RatingBar.Small" app:starSize="16dp" a:isIndicator="true"/>

  <style name="Widget.Slider" app:trackColorActive="?colorPrimary" app:thumbColor="?colorPrimary"
      app:tickColorActive="?colorOnPrimary"/>
  <style name="M3.Widget.Slider.Legacy" parent="Widget.Slider" app:trackHeight="4dp"
      app:thumbRadius="10dp" app:thumbTrackGapSize="0dp" app:trackStopIndicatorSize="0dp"
      app:trackColorInactive="?colorSurfaceVariant"/>
</resources>
