<?xml version="1.0" encoding="utf-8"?>
<menu xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:id="@+id/reply" android:title="Reply" />
    <item android:id="@+id/star" android:title="Starred" android:checkable="true" />
    <item android:id="@+id/unread" android:title="Mark as unread" />
    <item android:id="@+id/archive" android:title="Move to archive" />
    <group android:id="@+id/removing">
        <item android:id="@+id/delete" android:title="Delete" />
    </group>
</menu>
