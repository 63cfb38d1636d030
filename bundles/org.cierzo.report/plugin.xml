<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="sections" name="Report Sections" schema="schema/sections.exsd"/>
  <extension-point id="mapLayers" name="Map layers (internal)" schema="schema/mapLayers.exsd"/>

  <extension point="org.cierzo.report.mapLayers">
    <layer id="legend" name="Legend" priority="60" class="org.cierzo.report.map.LegendLayer"/>
    <layer id="labels" name="Labels" priority="50" class="org.cierzo.report.map.LabelLayer"/>
    <layer id="spacing-rings" name="Spacing rings" priority="40" shown="false" class="org.cierzo.report.map.MapMarks$SpacingRings"/>
    <layer id="wake-outlines" name="Wake outlines" priority="30" shown="false" class="org.cierzo.report.map.MapMarks$WakeOutlines"/>
    <layer id="turbines" name="Turbines" priority="20" class="org.cierzo.report.map.ElementLayers$Turbines"/>
    <layer id="substations" name="Substations" priority="10" class="org.cierzo.report.map.ElementLayers$Substations"/>
    <layer id="cables" name="Cables" priority="-10" class="org.cierzo.report.map.ElementLayers$Cables"/>
    <layer id="hv-lines" name="HV lines" priority="-20" class="org.cierzo.report.map.ElementLayers$HvLines"/>
    <layer id="tracks" name="Tracks" priority="-30" class="org.cierzo.report.map.ElementLayers$Tracks"/>
    <layer id="roads" name="Roads" priority="-40" class="org.cierzo.report.map.ElementLayers$Roads"/>
    <layer id="forbidden-zones" name="Forbidden zones" priority="-50" class="org.cierzo.report.map.ElementLayers$ForbiddenZones"/>
    <layer id="cost-zones" name="Cost zones" priority="-60" class="org.cierzo.report.map.ElementLayers$CostZones"/>
    <layer id="boundary" name="Boundary" priority="-70" class="org.cierzo.report.map.ElementLayers$Boundary"/>
    <layer id="grid" name="Grid" priority="-80" shown="false" class="org.cierzo.report.map.GridLayer"/>
    <layer id="steep-ground" name="Too steep" priority="-90" class="org.cierzo.report.map.Backdrop$Switch"/>
    <layer id="contours" name="Contours" priority="-100" class="org.cierzo.report.map.Backdrop$Switch"/>
    <layer id="hill-shading" name="Hill shading" priority="-110" class="org.cierzo.report.map.Backdrop$Switch"/>
    <layer id="pictures" name="Background pictures" priority="-120" class="org.cierzo.report.map.Backdrop$Switch"/>
  </extension>

  <extension point="org.cierzo.report.sections">
    <sections id="economics" name="Economics" priority="30" class="org.cierzo.report.results.ReportSections$Economics"/>
    <sections id="terrain" name="Terrain" priority="20" class="org.cierzo.report.results.ReportSections$Terrain"/>
    <sections id="network" name="Network" priority="10" class="org.cierzo.report.results.ReportSections$Network"/>
  </extension>

  <extension point="org.cierzo.core.exporters">
    <exporter id="map" name="Map picture" class="org.cierzo.report.internal.MapExporter" extensions="png, svg"
        description="The park's map, with scale bar and legend.">
      <option id="map.width" label="Width" type="integer" unit="px" default="1200" min="300" max="6000"/>
      <option id="map.height" label="Height" type="integer" unit="px" default="900" min="300" max="6000"/>
      <option id="map.colour" label="Colour turbines by" type="choice" choices="wake-loss, energy, nothing"
          default="wake-loss"/>
      <option id="map.from" label="Seen from" unit="degrees" min="0" max="360"
          help="Set, the picture is the terrain in three dimensions, seen from this bearing."/>
      <option id="map.tilt" label="Seen from above by" unit="degrees" default="30" min="5" max="90"
          help="In that view."/>
      <option id="map.stretch" label="Heights times" default="2" min="0.1" max="100"
          help="Likewise."/>
      <option id="map.shading" label="Shade the ground by" type="choice" choices="nothing, flow, where-next, wind-speed, elevation, slope, roughness, access-cost"
          default="nothing"/>
      <option id="map.direction" label="Wind from" unit="degrees" default="270" min="0" max="360"
          help="For the flow map and the wake outlines."/>
      <option id="map.speed" label="Wind speed" unit="m/s" default="8" min="0.1" max="60"
          help="For the flow map and the wake outlines."/>
      <option id="map.turbine" label="Turbine to move" type="text"
          help="For where-next, by name. Unset, the shading is for one more turbine."/>
      <option id="map.show" label="Layers to add" type="text"
          help="With commas between them: grid, wake-outlines, spacing-rings."/>
      <option id="map.hide" label="Layers to leave out" type="text"
          help="With commas between them: pictures, hill-shading, contours, steep-ground, boundary, cost-zones, forbidden-zones, roads, tracks, hv-lines, cables, substations, turbines, labels, legend."/>
    </exporter>
    <exporter id="report" name="Report" class="org.cierzo.report.internal.ReportExporter" extensions="html, report.xlsx"
        description="The park's energy, losses, turbines and assumptions, as one page or as a workbook."/>
  </extension>
</plugin>
