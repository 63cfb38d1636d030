<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="wakeModels" name="Wake models" schema="schema/wakeModels.exsd"/>
  <extension-point id="optimizers" name="Optimisers" schema="schema/optimizers.exsd"/>
  <extension-point id="costEvaluators" name="Cost evaluators" schema="schema/costEvaluators.exsd"/>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>
  <extension-point id="parkExtensions" name="Park extensions (internal)" schema="schema/parkExtensions.exsd"/>
  <extension-point id="sharedOptions" name="Shared options (internal)" schema="schema/sharedOptions.exsd"/>

  <extension point="org.cierzo.core.sharedOptions">
    <group of="park" id="layout" name="Layout" section="layout" affects="rules" priority="100">
      <option id="layout.spacing" label="Least spacing" unit="m" min="0" max="100000"
          help="The least distance between hubs. Unset, it is twice the largest rotor diameter."/>
      <option id="layout.spacing-along" label="Spacing along a bearing" unit="m" min="1" max="100000"
          help="Makes the spacing an ellipse: this along the bearing, and the least spacing across it."/>
      <option id="layout.spacing-bearing" label="That bearing" unit="degrees" default="270" min="0" max="360"
          help="Usually that of the prevailing wind."/>
      <option id="layout.form" label="Search on" type="choice" choices="free, cells, array" default="free"
          help="Any position; the nodes of a square grid; or one regular array, whose bearing, steps, skew and offset are searched."/>
      <option id="layout.max-slope" label="Steepest slope" unit="degrees" min="0" max="90"
          help="No turbine may stand on a steeper cell of the elevation grid."/>
      <option id="layout.pitch" label="Cell pitch" unit="m" min="1" max="100000"
          help="Of the cells; unset, the least spacing. Set, it also rates the layout from 0, for one row at this pitch along the wind, to 100 for no wakes (Romero 2023)."/>
    </group>
    <group of="park" id="site" name="Wind and air" section="site" affects="energy" noun="winds" priority="30">
      <option id="site.turbulence" label="Ambient turbulence" unit="fraction" default="0.1" min="0.01" max="1"
          help="Turbulence intensity of the free wind, for wake models that use it."/>
      <option id="site.density" label="Air density" unit="kg/m3" min="0.5" max="2"
          help="Shifts each turbine's curves in speed. Unset, the curves are used as they are."/>
      <option id="site.temperature" label="Air temperature" unit="°C" min="-60" max="60"
          help="The yearly mean. With no density set, each hub gets the density of this temperature at its altitude."/>
      <option id="site.elevation" label="Elevation" unit="m" default="0" min="-500" max="9000"
          help="Of the ground above the sea, where no elevation grid gives it. It bears on the density alone."/>
      <option id="site.shear" label="Shear" type="choice" choices="none, log, power" default="none"
          help="Brings the wind from its own height to each hub: by the roughness, or by the exponent."/>
      <option id="site.wind-height" label="Height of the wind" unit="m" min="1" max="1000"
          help="Where a rose, table or series holds. A resource grid states its own."/>
      <option id="site.roughness" label="Roughness length" unit="m" default="0.03" min="0.00001" max="5"
          help="Where no sector or grid gives it. Sea 0.0002, grass 0.005, farmland 0.03, hedges 0.2, village 0.5, forest 1."/>
      <option id="site.shear-exponent" label="Shear exponent" default="0.14" min="-0.5" max="1"
          help="Of the power law."/>
      <option id="site.wind-factor" label="Wind speed factor" default="1" min="0.1" max="3"
          help="Multiplies every speed, as a long-term correction does."/>
      <option id="site.north" label="North of the wind" type="choice" choices="grid, true" default="grid"
          help="What the wind's directions refer to. Vanes and weather models use true north, which is turned to the map's; WAsP's resources use the map's own."/>
      <option id="wind.origin" label="Origin of the wind" type="text" affects="nothing"
          help="The place or the name of the mast that the wind was imported from. Later files of that origin add their periods and heights."/>
      <option id="site.directions" label="Directions" type="choice" choices="auto, centres, degrees" default="auto"
          help="Solves each sector at its centre alone, or at each whole degree. Auto is degrees for a rose, and centres for a table."/>
    </group>
  </extension>
</plugin>
