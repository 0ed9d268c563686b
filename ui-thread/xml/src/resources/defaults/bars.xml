<!-- App bars that collapse, and those at the bottom. -->
<resources xmlns:a="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto">
  <style name="Widget.CollapsingToolbar" app:expandedTitleMargin="32dp"
      app:titleCollapseMode="scale"
      app:expandedTitleTextAppearance="@android:style/TextAppearance.CollapsingToolbar.Expanded"
      app:collapsedTitleTextAppearance="@android:style/TextAppearance.Widget.ActionBar.Title"/>
  <style name="TextAppearance.CollapsingToolbar.Expanded" parent="TextAppearance.Display1"
      a:textColor="?android:textColorPrimary"/>
  <style name="M3.Widget.CollapsingToolbar" app:expandedTitleMargin="16dp"
      app:expandedTitleMarginTop="32dp" app:titleCollapseMode="fade"
      app:scrimVisibleHeightTrigger="96dp"
      app:expandedTitleTextAppearance="?textAppearanceHeadlineSmall"
      app:collapsedTitleTextAppearance="?textAppearanceTitleLarge"
      app:expandedTitleTextColor="?colorOnSurface" app:collapsedTitleTextColor="?colorOnSurface"/>
  <style name="M3.Widget.CollapsingToolbar.Medium" parent="M3.Widget.CollapsingToolbar"
      app:scrimVisibleHeightTrigger="112dp"/>
  <style name="M3.Widget.CollapsingToolbar.Large" parent="M3.Widget.CollapsingToolbar"
      app:scrimVisibleHeightTrigger="152dp"
      app:expandedTitleTextAppearance="?textAppearanceHeadlineMedium"/>

  <style name="Widget.BottomAppBar" parent="Widget.Toolbar" variants="alike"
      a:background="?colorSurface" a:elevation="8dp" app:maxButtonHeight="@null"
      app:layout_behavior="BottomAppBar$Behavior"/>
  <style name="Widget.BottomAppBar.Colored" parent="Widget.BottomAppBar"
      a:background="?colorPrimary"/>
  <style name="M3.Widget.BottomAppBar" parent="Widget.BottomAppBar" variants="alike"
      a:background="?colorSurfaceContainer" a:minHeight="80dp" a:elevation="0dp"
      app:fabAlignmentMode="end" app:fabAnchorMode="embed"/>
</resources>
