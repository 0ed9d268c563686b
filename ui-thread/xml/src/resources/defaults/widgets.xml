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
      a:minHeight="32dp"/>
  <style name="Widget.TextView.SpinnerItem" a:textAppearance="@android:style/TextAppearance.Menu"
      a:paddingLeft="8dp" a:paddingRight="8dp"/>
  <style name="Widget.DropDownItem" parent="Widget.TextView.SpinnerItem" variants="alike"
      a:gravity="center_vertical"/>
  <style name="Widget.EditText" a:background="?editTextBackground"
      a:textAppearance="?textAppearanceMediumInverse" a:textColor="?editTextColor"
      a:gravity="center_vertical"/>
  <style name="Widget.TextInputLayout" variants="alike"/>
  <style name="Widget.TextInputLayout.FilledBox" variants="alike" app:boxBackgroundMode="filled"/>
  <style name="Widget.TextInputLayout.OutlinedBox" variants="alike" app:boxBackgroundMode="outline"/>
  <style name="Widget.AutoCompleteTextView" parent="Widget.EditText"/>
  <style name="Widget.Spinner" variants="alike"
      a:background="@android:drawable/spinner_background"/>
  <style name="Widget.ListView" variants="alike" a:divider="?listDivider"/>
  <style name="Widget.ButtonBar" variants="alike"/>
  <style name="Widget.PopupMenu" variants="alike"/>
  <style name="Widget.ActionBar" variants="alike"/>
  <style name="Widget.SeekBar" variants="alike"/>
  <style name="Widget.CompoundButton" variants="alike"
      a:textAppearance="@android:style/TextAppearance.Body1"/>
  <style name="M2.Widget.CompoundButton" parent="Widget.CompoundButton" variants="alike"
      a:minWidth="48dp" a:minHeight="48dp"/>
  <style name="Widget.CompoundButton.Star" parent="Widget.CompoundButton"
      a:button="@android:drawable/btn_star"/>
  <style name="Widget.ProgressBar" variants="alike" a:indeterminateOnly="true" a:minWidth="48dp"
      a:maxWidth="48dp" a:minHeight="48dp" a:maxHeight="48dp"/>
  <style name="Widget.ProgressBar.Small" parent="Widget.ProgressBar" variants="alike"
      a:minWidth="16dp" a:maxWidth="16dp" a:minHeight="16dp" a:maxHeight="16dp"/>
  <style name="Widget.ProgressBar.Large" parent="Widget.ProgressBar" variants="alike"
      a:minWidth="76dp" a:maxWidth="76dp" a:minHeight="76dp" a:maxHeight="76dp"/>
  <style name="Widget.ProgressBar.Horizontal" a:indeterminateOnly="false" a:minHeight="16dp"
      a:maxHeight="16dp"/>
  <style name="Widget.RatingBar" a:minHeight="48dp"/>
  <style name="Widget.RatingBar.Indicator" a:minHeight="36dp"/>
  <style name="Widget.RatingBar.Small" a:minHeight="16dp"/>

  <!-- Buttons. -->
  <style name="Widget.Button" a:background="@android:drawable/btn_default"
      a:textAppearance="?textAppearanceButton" a:minWidth="88dp" a:minHeight="48dp"
      a:gravity="center"/>
  <style name="Widget.Button.Small" parent="Widget.Button" a:minWidth="48dp"/>
  <style name="Widget.Button.Inset" parent="Widget.Button.Small"/>
  <style name="Widget.Button.Toggle" parent="Widget.Button"/>
  <style name="Widget.Button.Colored" parent="Widget.Button" a:backgroundTint="?colorAccent"
      a:textColor="?textColorPrimaryInverse"/>
  <style name="Widget.Button.Borderless" parent="Widget.Button" variants="alike"
      a:background="@android:drawable/btn_borderless"/>
  <style name="Widget.Button.Borderless.Colored" parent="Widget.Button.Borderless"
      a:textColor="?colorAccent"/>
  <style name="Widget.Button.ButtonBar" parent="Widget.Button.Borderless.Colored" variants="alike"
      a:minWidth="64dp"/>
  <style name="Holo.Widget.Button" parent="Widget.Button" a:textAppearance="?textAppearanceMedium"
      a:textColor="?textColorPrimary" a:minWidth="64dp"/>
  <style name="Widget.ImageButton" a:background="@android:drawable/btn_default"
      a:scaleType="center"/>
  <style name="Widget.ActionButton" variants="alike" a:background="?actionBarItemBackground"
      a:minWidth="48dp" a:minHeight="48dp" a:paddingLeft="12dp" a:paddingRight="12dp"
      a:scaleType="center" a:gravity="center"/>

  <!-- `materialShape` makes a background out of the tint, corners, stroke and insets. -->
  <style name="M2.Widget.Button" variants="alike" app:materialShape="true"
      app:backgroundTint="@android:color/button_fill"
      app:shapeAppearance="?shapeAppearanceSmallComponent" a:textAppearance="?textAppearanceButton"
      a:textColor="@android:color/button_text" a:minWidth="88dp" a:minHeight="48dp"
      a:gravity="center" a:insetTop="6dp" a:insetBottom="6dp" a:paddingLeft="16dp"
      a:paddingRight="16dp" a:paddingTop="4dp" a:paddingBottom="4dp" app:iconPadding="8dp"
      app:iconTint="@android:color/button_text"/>
  <style name="M2.Widget.Button.TextButton" parent="M2.Widget.Button" variants="alike"
      app:backgroundTint="#0000" a:textColor="@android:color/text_button_text"
      app:iconTint="@android:color/text_button_text" a:paddingLeft="8dp" a:paddingRight="8dp"/>
  <style name="M2.Widget.Button.TextButton.Dialog" parent="M2.Widget.Button.TextButton"
      variants="alike" a:minWidth="64dp"/>
  <style name="M2.Widget.Button.OutlinedButton" parent="M2.Widget.Button.TextButton"
      variants="alike" app:strokeColor="@android:color/faint" app:strokeWidth="1dp"
      a:paddingLeft="16dp" a:paddingRight="16dp"/>
  <style name="M3.Widget.Button" parent="M2.Widget.Button" variants="alike"
      app:shapeAppearance="@android:style/ShapeAppearance.Corner.Full"
      a:textAppearance="?textAppearanceLabelLarge" a:insetTop="4dp" a:insetBottom="4dp"
      a:paddingLeft="24dp" a:paddingRight="24dp" a:paddingTop="6dp" a:paddingBottom="6dp"/>
  <style name="M3.Widget.Button.TextButton" parent="M3.Widget.Button" variants="alike"
      app:backgroundTint="#0000" a:textColor="@android:color/text_button_text"
      app:iconTint="@android:color/text_button_text" a:minWidth="48dp" a:paddingLeft="12dp"
      a:paddingRight="12dp"/>
  <style name="M3.Widget.Button.OutlinedButton" parent="M3.Widget.Button.TextButton"
      variants="alike" app:strokeColor="?colorOutline" app:strokeWidth="1dp" a:paddingLeft="24dp"
      a:paddingRight="24dp"/>
  <style name="M3.Widget.Button.TonalButton" parent="M3.Widget.Button" variants="alike"
      app:backgroundTint="?colorSecondaryContainer" a:textColor="?colorOnSecondaryContainer"
      app:iconTint="?colorOnSecondaryContainer"/>
  <style name="M3.Widget.Button.ElevatedButton" parent="M3.Widget.Button.TextButton"
      variants="alike" app:backgroundTint="?colorSurfaceContainerLow" a:elevation="1dp"
      a:paddingLeft="24dp" a:paddingRight="24dp"/>
  <style name="M3.Widget.Button.IconButton" parent="M3.Widget.Button.TextButton" variants="alike"
      a:insetLeft="4dp" a:insetRight="4dp" app:iconPadding="0dp" app:iconSize="24dp"
      a:paddingLeft="8dp" a:paddingRight="8dp" a:paddingTop="8dp" a:paddingBottom="8dp"/>
  <style name="M3.Widget.Button.IconButton.Filled" parent="M3.Widget.Button.IconButton"
      app:backgroundTint="@android:color/button_fill" app:iconTint="@android:color/button_text"/>
  <style name="Widget.Chip" variants="alike" app:materialShape="true"
      app:chipBackgroundColor="@android:color/faint"
      app:shapeAppearance="@android:style/ShapeAppearance.Corner.Full"
      a:textAppearance="?textAppearanceBody2" a:gravity="center_vertical" a:minHeight="48dp"
      a:insetTop="8dp" a:insetBottom="8dp" a:paddingLeft="12dp" a:paddingRight="12dp"
      a:paddingTop="0dp" a:paddingBottom="0dp" a:singleLine="true" app:iconPadding="8dp"
      app:iconSize="18dp"/>
  <style name="M3.Widget.Chip" parent="Widget.Chip" variants="alike" app:chipBackgroundColor="#0000"
      app:chipStrokeColor="?colorOutline" app:chipStrokeWidth="1dp"
      app:shapeAppearance="?shapeAppearanceCornerSmall" a:textAppearance="?textAppearanceLabelLarge"
      a:paddingLeft="16dp" a:paddingRight="16dp"/>
  <style name="Widget.FloatingActionButton" variants="alike" app:materialShape="true"
      app:backgroundTint="?colorAccent"
      app:shapeAppearance="@android:style/ShapeAppearance.Corner.Full" app:elevation="6dp"/>
  <style name="M2.Widget.FloatingActionButton" parent="Widget.FloatingActionButton" variants="alike"
      app:tint="?colorOnSecondary"/>
  <style name="M3.Widget.FloatingActionButton" parent="Widget.FloatingActionButton" variants="alike"
      app:backgroundTint="?colorPrimaryContainer" app:tint="?colorOnPrimaryContainer"
      app:shapeAppearance="?shapeAppearanceCornerLarge"/>
  <style name="Widget.ExtendedFloatingActionButton" parent="M2.Widget.Button" variants="alike"
      app:backgroundTint="?colorSecondary" a:textColor="?colorOnSecondary"
      app:iconTint="?colorOnSecondary"
      app:shapeAppearance="@android:style/ShapeAppearance.Corner.Full" a:insetTop="0dp"
      a:insetBottom="0dp" a:minWidth="120dp" app:elevation="6dp" a:paddingLeft="20dp"
      a:paddingRight="20dp"/>

  <!-- Cards and bars. -->
  <style name="CardView" app:materialShape="true" app:cardBackgroundColor="?colorBackgroundFloating"
      app:cardCornerRadius="2dp" app:cardElevation="2dp"/>
  <style name="M2.Widget.CardView" app:materialShape="true" app:cardBackgroundColor="?colorSurface"
      app:shapeAppearance="?shapeAppearanceMediumComponent" app:cardElevation="1dp"/>
  <style name="M3.Widget.CardView.Filled" parent="M2.Widget.CardView"
      app:cardBackgroundColor="?colorSurfaceContainerHighest"
      app:shapeAppearance="?shapeAppearanceCornerMedium" app:cardElevation="0dp"/>
  <style name="M3.Widget.CardView.Outlined" parent="M3.Widget.CardView.Filled"
      app:cardBackgroundColor="?colorSurface" app:strokeColor="?colorOutlineVariant"
      app:strokeWidth="1dp"/>
  <style name="M3.Widget.CardView.Elevated" parent="M3.Widget.CardView.Filled"
      app:cardBackgroundColor="?colorSurfaceContainerLow" app:cardElevation="1dp"/>
  <style name="Widget.Toolbar" variants="alike" a:minHeight="?actionBarSize"
      app:contentInsetStart="16dp" app:maxButtonHeight="?actionBarSize"
      app:titleTextAppearance="@android:style/TextAppearance.Widget.Toolbar.Title"
      app:subtitleTextAppearance="@android:style/TextAppearance.Widget.Toolbar.Subtitle"/>
  <style name="M2.Widget.Toolbar" parent="Widget.Toolbar" variants="alike"
      app:titleTextAppearance="?textAppearanceHeadline6"
      app:subtitleTextAppearance="?textAppearanceSubtitle1"
      app:titleTextColor="?android:textColorPrimary"
      app:subtitleTextColor="?android:textColorSecondary"/>
  <style name="Overlay.Toolbar.Primary" a:colorControlNormal="?colorOnPrimary"/>
  <style name="M2.Widget.Toolbar.Primary" parent="M2.Widget.Toolbar" variants="alike"
      app:materialThemeOverlay="@android:style/Overlay.Toolbar.Primary"
      a:background="?colorPrimary" app:titleTextColor="?colorOnPrimary"
      app:subtitleTextColor="?colorOnPrimary"
      a:elevation="4dp"/>
  <style name="M2.Widget.Toolbar.Surface" parent="M2.Widget.Toolbar" a:background="?colorSurface"/>
  <style name="M3.Widget.Toolbar" parent="Widget.Toolbar" variants="alike"
      app:contentInsetStartWithNavigation="0dp"
      app:titleTextAppearance="?textAppearanceTitleLarge"
      app:subtitleTextAppearance="?textAppearanceTitleMedium"/>
  <style name="Widget.AppBarLayout" variants="alike" a:background="?colorPrimary"
      app:elevation="4dp"/>
  <style name="M2.Widget.AppBarLayout.Surface" parent="Widget.AppBarLayout"
      a:background="?colorSurface"/>
  <style name="M3.Widget.AppBarLayout" variants="alike" a:background="?colorSurface"
      app:elevation="0dp" app:liftOnScroll="true" app:liftOnScrollColor="?colorSurfaceContainer"/>
  <style name="Widget.BottomNavigationView" variants="alike" a:background="?colorSurface"
      a:minHeight="56dp" app:elevation="8dp"/>
  <style name="M3.Widget.BottomNavigationView" variants="alike"
      a:background="?colorSurfaceContainer" a:minHeight="80dp"/>
  <style name="Widget.NavigationView" variants="alike" a:background="?colorSurface"/>
  <style name="Widget.TabLayout" variants="alike" a:minHeight="48dp"/>

  <!-- Corners. -->
  <style name="ShapeAppearance"/>
  <style name="ShapeAppearanceOverlay" variants="alike"/>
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
  <style name="ShapeAppearance.Corner.ExtraLarge" app:cornerSize="28dp"/>
  <style name="ShapeAppearance.Corner.Full" app:cornerSize="50%"/>
</resources>
