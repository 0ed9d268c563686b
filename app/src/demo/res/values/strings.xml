<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="to">To</string>
    <string name="subject">Subject</string>
    <string name="message">Message</string>
    <string name="keep_starred">Star my copy</string>
    <string name="not_an_address">An address has an @ in the middle</string>
    <plurals name="deleted">
        <item quantity="one">Message deleted</item>
        <item quantity="other">%,d messages deleted</item>
    </plurals>
    <plurals name="selected">
        <item quantity="other">%,d selected</item>
    </plurals>
    <plurals name="messages">
        <item quantity="one">%,d message</item>
        <item quantity="other">%,d messages</item>
    </plurals>
</resources>
