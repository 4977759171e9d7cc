<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>local.cgram.Editor</id>
  <name>cgram Editor</name>
  <summary>Design glyphs and screens for character LCDs</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      Draw custom characters for HD44780-family displays, and lay out whole screens on a preview
      that matches the glass dot for dot.
    </p>
    <ul>
      <li>Copy or export code for C, Arduino, Python, Rust and more</li>
      <li>Paste arrays from sketches, or start from the ROM, a font or an icon pack</li>
      <li>Make animations, sprites, bars and big digits</li>
      <li>Mirror each stroke to a display on GPIO, I²C or a serial port</li>
    </ul>
  </description>
  <launchable type="desktop-id">local.cgram.Editor.desktop</launchable>
  <provides>
    <binary>cgram-editor</binary>
    <mediatype>text/x-cgram</mediatype>
  </provides>
  <supports>
    <control>pointing</control>
    <control>keyboard</control>
  </supports>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-25"/>
  </releases>
</component>
