<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.scarp.Planner</id>
  <name>Scarp</name>
  <summary>Plan refuse, gritting and sweeping rounds</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>Scarp plans rounds when the quantity on each street is uncertain. It shows how often a lorry fills up early and what
      that costs. Planners can design trips by hand, compare plans side by side, and print sheets for the drivers.</p>
  </description>
  <launchable type="desktop-id">org.scarp.Planner.desktop</launchable>
  <provides>
    <binary>scarp</binary>
    <binary>scarp-planner</binary>
    <mediatype>application/x-scarp</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
