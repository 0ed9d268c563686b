<resources>
    <string name="hello">Bonjour</string>
</resources>
