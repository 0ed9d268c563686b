<resources>
    <string-array name="kinds">
        <item>One-way flight</item>
        <item>Return flight</item>
    </string-array>
    <string name="leaving">Leaving on</string>
    <string name="returning">Returning on</string>
    <string name="book">Book</string>
    <string name="booked">Booked</string>
    <string name="one_way">You leave on %1$s.</string>
    <string name="both_ways">You leave on %1$s and return on %2$s.</string>

    <style name="Row">
        <item name="android:layout_width">match_parent</item>
        <item name="android:layout_height">wrap_content</item>
        <item name="android:layout_marginBottom">12dp</item>
    </style>

    <style name="Date" parent="Row">
        <item name="android:inputType">date</item>
        <item name="android:text">04.04.2030</item>
    </style>
</resources>
