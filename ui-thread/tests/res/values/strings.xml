<resources>
    <string name="hello">Hello</string>
</resources>
