<resources xmlns:a="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto">

  <!-- The framework's and AppCompat's. -->
  <style name="TextAppearance" a:textSize="16sp" a:textColor="?textColorPrimary"
      a:textColorHint="?textColorHint" a:textColorLink="?textColorLink"/>
  <style name="TextAppearance.Theme" parent="TextAppearance"/>
  <style name="TextAppearance.Inverse" parent="TextAppearance"
      a:textColor="?textColorPrimaryInverse"/>
  <style name="TextAppearance.Large" parent="TextAppearance" a:textSize="22sp"/>
  <style name="TextAppearance.Medium" parent="TextAppearance" a:textSize="18sp"
      a:textColor="?textColorSecondary"/>
  <style name="Classic.TextAppearance.Medium" parent="TextAppearance" a:textSize="18sp"/>
  <style name="TextAppearance.Small" parent="TextAppearance" a:textSize="14sp"
      a:textColor="?textColorTertiary"/>
  <style name="TextAppearance.Large.Inverse" parent="TextAppearance.Large"
      a:textColor="?textColorPrimaryInverse"/>
  <style name="TextAppearance.Medium.Inverse" parent="TextAppearance.Medium"
      a:textColor="?textColorSecondaryInverse"/>
  <style name="TextAppearance.Small.Inverse" parent="TextAppearance.Small"
      a:textColor="?textColorSecondaryInverse"/>
  <style name="TextAppearance.Display4" parent="TextAppearance" a:textSize="112sp"
      a:fontFamily="sans-serif-light" a:textColor="?textColorSecondary"/>
  <style name="TextAppearance.Display3" parent="TextAppearance" a:textSize="56sp"
      a:textColor="?textColorSecondary"/>
  <style name="TextAppearance.Display2" parent="TextAppearance" a:textSize="45sp"
      a:textColor="?textColorSecondary"/>
  <style name="TextAppearance.Display1" parent="TextAppearance" a:textSize="34sp"
      a:textColor="?textColorSecondary"/>
  <style name="TextAppearance.Headline" parent="TextAppearance" a:textSize="24sp"/>
  <style name="TextAppearance.Title" parent="TextAppearance" a:textSize="20sp"
      a:fontFamily="sans-serif-medium"/>
  <style name="TextAppearance.Title.Inverse" parent="TextAppearance.Title"
      a:textColor="?textColorPrimaryInverse"/>
  <style name="TextAppearance.Subhead" parent="TextAppearance"/>
  <style name="TextAppearance.Subhead.Inverse" parent="TextAppearance.Inverse"/>
  <style name="TextAppearance.Menu" parent="TextAppearance"/>
  <style name="TextAppearance.Body2" parent="TextAppearance" a:textSize="14sp"
      a:fontFamily="sans-serif-medium"/>
  <style name="TextAppearance.Body1" parent="TextAppearance" a:textSize="14sp"/>
  <style name="TextAppearance.Caption" parent="TextAppearance" a:textSize="12sp"
      a:textColor="?textColorSecondary"/>
  <style name="TextAppearance.Button" parent="TextAppearance.Body2" a:textAllCaps="true"/>
  <style name="TextAppearance.Tab" parent="TextAppearance.Button"
      a:textColor="@android:color/tab_text"/>
  <style name="TextAppearance.DialogWindowTitle" parent="TextAppearance.Title"/>
  <style name="TextAppearance.WindowTitle" parent="TextAppearance.Title"/>
  <style name="TextAppearance.Notification" parent="TextAppearance.Body1" variants="alike"
      a:textColor="?textColorSecondary"/>
  <style name="TextAppearance.Notification.Title" parent="TextAppearance.Body1"/>
  <style name="TextAppearance.Snackbar.Message" parent="TextAppearance.Body1"/>
  <style name="TextAppearance.Widget" parent="TextAppearance"/>
  <style name="TextAppearance.Widget.Button" parent="TextAppearance.Button" variants="alike"/>
  <style name="TextAppearance.Widget.PopupMenu" parent="TextAppearance" variants="alike"/>
  <style name="TextAppearance.Widget.ActionBar.Title" parent="TextAppearance.Title" variants="alike"
      a:textSize="20dp"/>
  <style name="TextAppearance.Widget.ActionBar.Subtitle" parent="TextAppearance" variants="alike"
      a:textSize="16dp" a:textColor="?textColorSecondary"/>
  <style name="TextAppearance.Widget.Toolbar.Title" parent="TextAppearance.Widget.ActionBar.Title"/>
  <style name="TextAppearance.Widget.Toolbar.Subtitle"
      parent="TextAppearance.Widget.ActionBar.Subtitle"/>

  <!-- Material 2's type scale. -->
  <style name="M2.TextAppearance.Headline1" parent="TextAppearance" a:textSize="96sp"
      a:fontFamily="sans-serif-light" a:letterSpacing="-0.015625" a:textColor="?textColorSecondary"/>
  <style name="M2.TextAppearance.Headline2" parent="TextAppearance" a:textSize="60sp"
      a:fontFamily="sans-serif-light" a:letterSpacing="-0.008333333" a:textColor="?textColorSecondary"/>
  <style name="M2.TextAppearance.Headline3" parent="TextAppearance" a:textSize="48sp"
      a:fontFamily="sans-serif" a:letterSpacing="0" a:textColor="?textColorSecondary"/>
  <style name="M2.TextAppearance.Headline4" parent="TextAppearance" a:textSize="34sp"
      a:fontFamily="sans-serif" a:letterSpacing="0.007352941" a:textColor="?textColorSecondary"/>
  <style name="M2.TextAppearance.Headline5" parent="TextAppearance" a:textSize="24sp"
      a:fontFamily="sans-serif" a:letterSpacing="0"/>
  <style name="M2.TextAppearance.Headline6" parent="TextAppearance" a:textSize="20sp"
      a:fontFamily="sans-serif-medium" a:letterSpacing="0.0125"/>
  <style name="M2.TextAppearance.Subtitle1" parent="TextAppearance" a:textSize="16sp"
      a:fontFamily="sans-serif" a:letterSpacing="0.009375"/>
  <style name="M2.TextAppearance.Subtitle2" parent="TextAppearance" a:textSize="14sp"
      a:fontFamily="sans-serif-medium" a:letterSpacing="0.007142857"/>
  <style name="M2.TextAppearance.Body1" parent="TextAppearance" a:textSize="16sp"
      a:fontFamily="sans-serif" a:letterSpacing="0.03125"/>
  <style name="M2.TextAppearance.Body2" parent="TextAppearance" a:textSize="14sp"
      a:fontFamily="sans-serif" a:letterSpacing="0.017857143"/>
  <style name="M2.TextAppearance.Caption" parent="TextAppearance" a:textSize="12sp"
      a:fontFamily="sans-serif" a:letterSpacing="0.033333333" a:textColor="?textColorSecondary"/>
  <style name="M2.TextAppearance.Button" parent="TextAppearance" a:textSize="14sp"
      a:fontFamily="sans-serif-medium" a:letterSpacing="0.089285714" a:textAllCaps="true"/>
  <style name="M2.TextAppearance.Overline" parent="TextAppearance" a:textSize="10sp"
      a:fontFamily="sans-serif-medium" a:letterSpacing="0.166666667" a:textAllCaps="true"/>

  <!-- Material 3's type scale. -->
  <style name="M3.TextAppearance.DisplayLarge" parent="TextAppearance" a:textSize="57sp"
      app:lineHeight="64sp" a:letterSpacing="-0.00438596"/>
  <style name="M3.TextAppearance.DisplayMedium" parent="TextAppearance" a:textSize="45sp"
      app:lineHeight="52sp"/>
  <style name="M3.TextAppearance.DisplaySmall" parent="TextAppearance" a:textSize="36sp"
      app:lineHeight="44sp"/>
  <style name="M3.TextAppearance.HeadlineLarge" parent="TextAppearance" a:textSize="32sp"
      app:lineHeight="40sp"/>
  <style name="M3.TextAppearance.HeadlineMedium" parent="TextAppearance" a:textSize="28sp"
      app:lineHeight="36sp"/>
  <style name="M3.TextAppearance.HeadlineSmall" parent="TextAppearance" a:textSize="24sp"
      app:lineHeight="32sp"/>
  <style name="M3.TextAppearance.TitleLarge" parent="TextAppearance" a:textSize="22sp"
      app:lineHeight="28sp"/>
  <style name="M3.TextAppearance.TitleMedium" parent="TextAppearance" a:textSize="16sp"
      app:lineHeight="24sp" a:fontFamily="sans-serif-medium" a:letterSpacing="0.009375"/>
  <style name="M3.TextAppearance.TitleSmall" parent="TextAppearance" a:textSize="14sp"
      app:lineHeight="20sp" a:fontFamily="sans-serif-medium" a:letterSpacing="0.00714286"/>
  <style name="M3.TextAppearance.BodyLarge" parent="TextAppearance" a:textSize="16sp"
      app:lineHeight="24sp" a:letterSpacing="0.03125"/>
  <style name="M3.TextAppearance.BodyMedium" parent="TextAppearance" a:textSize="14sp"
      app:lineHeight="20sp" a:letterSpacing="0.01785714"/>
  <style name="M3.TextAppearance.BodySmall" parent="TextAppearance" a:textSize="12sp"
      app:lineHeight="16sp" a:letterSpacing="0.03333333"/>
  <style name="M3.TextAppearance.LabelLarge" parent="TextAppearance" a:textSize="14sp"
      app:lineHeight="20sp" a:fontFamily="sans-serif-medium" a:letterSpacing="0.00714286"/>
  <style name="M3.TextAppearance.LabelMedium" parent="TextAppearance" a:textSize="12sp"
      app:lineHeight="16sp" a:fontFamily="sans-serif-medium" a:letterSpacing="0.04166667"/>
  <style name="M3.TextAppearance.LabelSmall" parent="TextAppearance" a:textSize="11sp"
      app:lineHeight="16sp" a:fontFamily="sans-serif-medium" a:letterSpacing="0.04545455"/>
</resources>
