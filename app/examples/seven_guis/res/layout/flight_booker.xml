<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:orientation="vertical"
    android:padding="16dp">

    <Spinner
        android:id="@+id/kind"
        style="@style/Row"
        android:entries="@array/kinds" />

    <EditText
        android:id="@+id/leaving"
        style="@style/Date"
        android:hint="@string/leaving" />

    <EditText
        android:id="@+id/returning"
        style="@style/Date"
        android:hint="@string/returning" />

    <Button
        android:id="@+id/book"
        style="@style/Row"
        android:text="@string/book" />
</LinearLayout>
