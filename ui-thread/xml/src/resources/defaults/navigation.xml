<resources xmlns:a="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto">

  <!-- The colours of tabs and destinations. The current one is in the state `selected`. -->
  <color name="item_on_window"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.38"/>
      <item a:state_selected="true" a:color="?colorPrimary"/>
      <item a:color="?textColorSecondary"/>
    </selector></color>
  <color name="item_on_surface"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.38"/>
      <item a:state_selected="true" a:color="?colorPrimary"/>
      <item a:color="?colorOnSurface" a:alpha="0.6"/>
    </selector></color>
  <color name="item_on_primary"><selector>
      <item a:state_enabled="false" a:color="?colorOnPrimary" a:alpha="0.38"/>
      <item a:state_selected="true" a:color="?colorOnPrimary"/>
      <item a:color="?colorOnPrimary" a:alpha="0.6"/>
    </selector></color>
  <color name="item_on_primary_surface"><selector>
      <item a:state_enabled="false" a:color="?colorOnPrimarySurface" a:alpha="0.38"/>
      <item a:state_selected="true" a:color="?colorOnPrimarySurface"/>
      <item a:color="?colorOnPrimarySurface" a:alpha="0.6"/>
    </selector></color>
  <color name="drawer_text"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.38"/>
      <item a:state_selected="true" a:color="?colorPrimary"/>
      <item a:color="?textColorPrimary"/>
    </selector></color>
  <color name="tab_text"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.38"/>
      <item a:state_selected="true" a:color="?textColorPrimary"/>
      <item a:color="?textColorSecondary"/>
    </selector></color>
  <color name="primary_tab"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.38"/>
      <item a:state_selected="true" a:color="?colorPrimary"/>
      <item a:color="?colorOnSurfaceVariant"/>
    </selector></color>
  <color name="secondary_tab"><selector>
      <item a:state_enabled="false" a:color="?colorOnSurface" a:alpha="0.38"/>
      <item a:state_selected="true" a:color="?colorOnSurface"/>
      <item a:color="?colorOnSurfaceVariant"/>
    </selector></color>
  <color name="drawer_highlight"><selector>
      <item a:state_selected="true" a:color="?colorPrimary" a:alpha="0.12"/>
      <item a:color="#0000"/>
    </selector></color>

  <!-- Tabs. -->
  <style name="Widget.TabLayout" variants="alike" a:background="@null" app:tabIconTint="@null"
      app:tabIndicatorColor="?colorAccent" app:tabRippleColor="?colorControlHighlight"
      app:tabTextAppearance="@android:style/TextAppearance.Tab"/>
  <style name="M2.Widget.TabLayout" a:background="?colorSurface"
      app:tabTextAppearance="?textAppearanceButton" app:tabIndicatorColor="?colorPrimary"
      app:tabTextColor="@android:color/item_on_surface"
      app:tabIconTint="@android:color/item_on_surface" app:tabRippleColor="?colorControlHighlight"/>
  <style name="M2.Widget.TabLayout.Colored" parent="M2.Widget.TabLayout"
      a:background="?colorPrimary" app:tabIndicatorColor="?colorOnPrimary"
      app:tabTextColor="@android:color/item_on_primary"
      app:tabIconTint="@android:color/item_on_primary"/>
  <style name="M2.Widget.TabLayout.PrimarySurface" parent="M2.Widget.TabLayout"
      a:background="?colorPrimarySurface" app:tabIndicatorColor="?colorOnPrimarySurface"
      app:tabTextColor="@android:color/item_on_primary_surface"
      app:tabIconTint="@android:color/item_on_primary_surface"/>
  <style name="M3.Widget.TabLayout" app:tabTextAppearance="?textAppearanceTitleSmall"
      app:tabIndicatorColor="?colorPrimary" app:tabTextColor="@android:color/primary_tab"
      app:tabIconTint="@android:color/primary_tab"/>
  <style name="M3.Widget.TabLayout.OnSurface" parent="M3.Widget.TabLayout" a:background="#0000"/>
  <style name="M3.Widget.TabLayout.Secondary" parent="M3.Widget.TabLayout"
      app:tabIndicatorFullWidth="true" app:tabTextColor="@android:color/secondary_tab"
      app:tabIconTint="@android:color/secondary_tab"/>

  <!-- Bars and rails. -->
  <style name="Widget.BottomNavigationView" variants="alike" a:background="?colorSurface"
      app:elevation="8dp" app:itemIconTint="@android:color/item_on_window"
      app:itemTextColor="@android:color/item_on_window"
      app:itemTextAppearanceInactive="@android:style/TextAppearance.Caption"
      app:itemTextAppearanceActive="@android:style/TextAppearance.Body1"/>
  <style name="M2.Widget.BottomNavigationView" variants="alike" a:background="?colorSurface"
      app:elevation="8dp" app:itemIconTint="@android:color/item_on_surface"
      app:itemTextColor="@android:color/item_on_surface"
      app:itemTextAppearanceInactive="?textAppearanceCaption"
      app:itemTextAppearanceActive="?textAppearanceCaption"/>
  <style name="M2.Widget.BottomNavigationView.Colored" parent="M2.Widget.BottomNavigationView"
      a:background="?colorPrimary" app:itemIconTint="@android:color/item_on_primary"
      app:itemTextColor="@android:color/item_on_primary"/>
  <style name="M2.Widget.BottomNavigationView.PrimarySurface"
      parent="M2.Widget.BottomNavigationView" a:background="?colorPrimarySurface"
      app:itemIconTint="@android:color/item_on_primary_surface"
      app:itemTextColor="@android:color/item_on_primary_surface"/>
  <style name="M3.Widget.BottomNavigationView" a:background="?colorSurfaceContainer"
      app:itemTextAppearanceInactive="?textAppearanceLabelMedium"
      app:itemTextAppearanceActive="?textAppearanceLabelMedium"/>
  <style name="M3.Widget.BottomNavigationView.ActiveIndicator" a:width="64dp" a:height="32dp"
      a:color="?colorSecondaryContainer"/>
  <style name="Widget.NavigationRailView" parent="M2.Widget.BottomNavigationView"/>
  <style name="M2.Widget.NavigationRailView.Compact" parent="Widget.NavigationRailView"
      a:minWidth="56dp" app:labelVisibilityMode="unlabeled"/>
  <style name="M2.Widget.NavigationRailView.Colored"
      parent="M2.Widget.BottomNavigationView.Colored"/>
  <style name="M2.Widget.NavigationRailView.Colored.Compact"
      parent="M2.Widget.NavigationRailView.Colored" a:minWidth="56dp"
      app:labelVisibilityMode="unlabeled"/>
  <style name="M2.Widget.NavigationRailView.PrimarySurface"
      parent="M2.Widget.BottomNavigationView.PrimarySurface"/>
  <style name="M3.Widget.NavigationRailView" parent="M3.Widget.BottomNavigationView"
      a:background="?colorSurface"/>
  <style name="M3.Widget.NavigationRailView.ActiveIndicator"
      parent="M3.Widget.BottomNavigationView.ActiveIndicator" a:width="56dp"/>

  <!-- Drawers. -->
  <style name="Widget.NavigationView" variants="alike" a:background="?android:windowBackground"
      app:elevation="16dp" app:itemIconTint="@android:color/item_on_window"
      app:itemTextColor="@android:color/drawer_text" app:itemHorizontalPadding="16dp"
      app:itemIconPadding="32dp" app:itemShapeFillColor="?colorControlHighlight"
      app:itemShapeInsetStart="0dp" app:itemShapeAppearance="@android:style/ShapeAppearance.Corner.None"/>
  <style name="M2.Widget.NavigationView" a:background="?colorSurface" app:elevation="16dp"
      app:itemIconTint="@android:color/item_on_surface"
      app:itemTextColor="@android:color/drawer_text" app:itemTextAppearance="?textAppearanceSubtitle2"
      app:itemShapeFillColor="@android:color/drawer_highlight"
      app:itemShapeAppearance="?shapeAppearanceSmallComponent" app:itemShapeInsetStart="8dp"
      app:itemShapeInsetEnd="8dp" app:itemShapeInsetTop="4dp" app:itemShapeInsetBottom="4dp"/>
  <style name="M3.Widget.NavigationView" app:itemTextAppearance="?textAppearanceLabelLarge"
      app:subheaderTextAppearance="?textAppearanceTitleSmall" app:dividerColor="?colorOutline"
      app:itemShapeInsetStart="12dp" app:itemShapeInsetEnd="12dp"/>
</resources>
