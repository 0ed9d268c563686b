<resources xmlns:a="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto">

  <!-- The first words of the libraries' styles that name no family. -->
  <library name="CardView"/>
  <library name="Preference"/>
  <library name="PreferenceThemeOverlay"/>

  <!-- `variants` says that longer names which start with a style's own look the same. -->
  <style name="Plain"/>
  <style name="Widget"/>
  <style name="Animation" variants="alike"/>
  <style name="Preference" variants="alike"/>
  <style name="PreferenceThemeOverlay" variants="alike"/>
  <style name="MaterialAlertDialog" variants="alike"/>
  <style name="MaterialAlertDialog.Body.Text" a:textAppearance="?textAppearanceBody2"
      a:textColor="?textColorSecondary"/>
  <style name="MaterialAlertDialog.Title.Text" a:textAppearance="?textAppearanceSubtitle1"/>
  <style name="Widget.TextView" a:textAppearance="?textAppearanceSmall"/>
  <style name="Widget.TextView.ListSeparator" a:textAppearance="@android:style/TextAppearance.Body2"
      a:textAllCaps="true" a:textColor="?textColorSecondary" a:gravity="center_vertical"
      a:layout_width="match_parent" a:layout_height="wrap_content" a:paddingStart="8dp"
      a:minHeight="32dp" a:background="@android:drawable/list_section_divider_material"/>
  <style name="Widget.TextView.SpinnerItem" a:textAppearance="@android:style/TextAppearance.Menu"
      a:paddingLeft="8dp" a:paddingRight="8dp"/>
  <style name="Widget.DropDownItem" parent="Widget.TextView.SpinnerItem" variants="alike"
      a:gravity="center_vertical"/>
  <style name="Widget.EditText" a:background="?editTextBackground"
      a:textAppearance="?textAppearanceMediumInverse" a:textColor="?editTextColor"
      a:gravity="center_vertical"/>
  <style name="Widget.AutoCompleteTextView" parent="Widget.EditText"/>
  <style name="Widget.Spinner" variants="alike"
      a:background="@android:drawable/spinner_background"/>
  <style name="Widget.ListView" variants="alike" a:divider="?listDivider"/>
  <style name="Widget.ButtonBar" variants="alike"/>
  <style name="Widget.PopupMenu" variants="alike"/>
  <style name="Widget.ActionBar" variants="alike"/>
  <style name="Widget.ProgressBar" variants="alike" a:indeterminateOnly="true" a:minWidth="48dp"
      a:maxWidth="48dp" a:minHeight="48dp" a:maxHeight="48dp"/>
  <style name="Widget.ProgressBar.Small" parent="Widget.ProgressBar" variants="alike"
      a:minWidth="16dp" a:maxWidth="16dp" a:minHeight="16dp" a:maxHeight="16dp"/>
  <style name="Widget.ProgressBar.Large" parent="Widget.ProgressBar" variants="alike"
      a:minWidth="76dp" a:maxWidth="76dp" a:minHeight="76dp" a:maxHeight="76dp"/>
  <style name="Widget.ProgressBar.Horizontal" a:indeterminateOnly="false" a:minHeight="16dp"
      a:maxHeight="16dp"/>

  <!-- Image buttons. -->
  <style name="Widget.ImageButton" a:background="@android:drawable/btn_default"
      a:scaleType="center"/>
  <style name="Widget.ActionButton" variants="alike" a:background="?actionBarItemBackground"
      a:minWidth="48dp" a:minHeight="48dp" a:paddingLeft="12dp" a:paddingRight="12dp"
      a:scaleType="center" a:gravity="center"/>

  <!-- Bars. -->
  <style name="Widget.Toolbar" variants="alike" a:minHeight="?actionBarSize"
      app:contentInsetStart="16dp" app:maxButtonHeight="?actionBarSize"
      app:titleTextAppearance="@android:style/TextAppearance.Widget.Toolbar.Title"
      app:subtitleTextAppearance="@android:style/TextAppearance.Widget.Toolbar.Subtitle"/>
  <style name="M2.Widget.Toolbar" parent="Widget.Toolbar" variants="alike"
      app:titleTextAppearance="?textAppearanceHeadline6"
      app:subtitleTextAppearance="?textAppearanceSubtitle1"
      app:titleTextColor="?android:textColorPrimary"
      app:subtitleTextColor="?android:textColorSecondary"/>
  <style name="ThemeOverlay.Toolbar.Primary" a:colorControlNormal="?colorOnPrimary"/>
  <style name="M2.Widget.Toolbar.Primary" parent="M2.Widget.Toolbar" variants="alike"
      app:materialThemeOverlay="@android:style/ThemeOverlay.Toolbar.Primary"
      a:background="?colorPrimary" app:titleTextColor="?colorOnPrimary"
      app:subtitleTextColor="?colorOnPrimary"
      a:elevation="4dp"/>
  <style name="M2.Widget.Toolbar.Surface" parent="M2.Widget.Toolbar" a:background="?colorSurface"/>
  <style name="M3.Widget.Toolbar" parent="Widget.Toolbar" variants="alike"
      app:contentInsetStartWithNavigation="0dp"
      app:titleTextAppearance="?textAppearanceTitleLarge"
      app:subtitleTextAppearance="?textAppearanceTitleMedium"/>
  <style name="M3.Widget.Toolbar.OnSurface" parent="M3.Widget.Toolbar"
      app:titleTextColor="?colorOnSurface" app:subtitleTextColor="?colorOnSurfaceVariant"
      app:navigationIconTint="?colorOnSurface"/>
  <style name="M3.Widget.Toolbar.Surface" parent="M3.Widget.Toolbar.OnSurface"
      a:background="?colorSurface"/>
  <style name="Widget.AppBarLayout" variants="alike" a:background="?colorPrimary"
      app:elevation="4dp"/>
  <style name="M2.Widget.AppBarLayout.Surface" parent="Widget.AppBarLayout"
      a:background="?colorSurface"/>
  <style name="M3.Widget.AppBarLayout" variants="alike" a:background="?colorSurface"
      app:elevation="0dp" app:liftOnScroll="true" app:liftOnScrollColor="?colorSurfaceContainer"/>

  <!-- Corners. -->
  <style name="ShapeAppearance"/>
  <style name="ShapeAppearanceOverlay" variants="alike"/>
  <style name="M3.ShapeAppearanceOverlay.Button" app:cornerSize="50%"/>
  <style name="M2.ShapeAppearance.SmallComponent" app:cornerSize="4dp"/>
  <style name="M2.ShapeAppearance.MediumComponent" app:cornerSize="4dp"/>
  <style name="M2.ShapeAppearance.LargeComponent" app:cornerSize="0dp"/>
  <style name="M3.ShapeAppearance.SmallComponent" app:cornerSize="4dp"/>
  <style name="M3.ShapeAppearance.MediumComponent" app:cornerSize="8dp"/>
  <style name="M3.ShapeAppearance.LargeComponent" app:cornerSize="0dp"/>
  <style name="ShapeAppearance.Corner.None" app:cornerSize="0dp"/>
  <style name="ShapeAppearance.Corner.ExtraSmall" app:cornerSize="4dp"/>
  <style name="ShapeAppearance.Corner.Small" app:cornerSize="8dp"/>
  <style name="ShapeAppearance.Corner.Medium" app:cornerSize="12dp"/>
  <style name="ShapeAppearance.Corner.Large" app:cornerSize="16dp"/>
  <style name="ShapeAppearance.Corner.LargeIncreased" app:cornerSize="20dp"/>
  <style name="ShapeAppearance.Corner.ExtraLarge" app:cornerSize="28dp"/>
  <style name="ShapeAppearance.Corner.Full" app:cornerSize="50%"/>
</resources>
