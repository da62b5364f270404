<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.grasp.Grasp</id>
  <name>Grasp</name>
  <summary>Polish notation and exact arithmetic for lectures</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Grasp is a workbench for teaching expressions, derivatives, pair functions, polygon triangulations, generalized
      inverses and rounding. Its answers are exact or proven, and its algorithms can be shown step by step.
    </p>
  </description>
  <launchable type="desktop-id">grasp.desktop</launchable>
  <provides>
    <binary>grasp</binary>
    <binary>grasp-cli</binary>
    <mediatype>application/x-grasp</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
