<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="wakeModels" name="Wake models" schema="schema/wakeModels.exsd"/>
  <extension-point id="optimizers" name="Optimisers" schema="schema/optimizers.exsd"/>
  <extension-point id="costEvaluators" name="Cost evaluators" schema="schema/costEvaluators.exsd"/>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>
  <extension-point id="sharedOptions" name="Shared options (internal)" schema="schema/sharedOptions.exsd"/>

  <extension point="org.cierzo.core.sharedOptions">
    <group of="park">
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
      <option id="cables.capacity" label="Capacity" type="integer" unit="turbines" default="8" min="1" max="100000"
          help="The most turbines that one cable carries."/>
      <option id="cables.topology" label="Topology" type="choice" choices="branched, strings" default="branched"
          help="In a string, each turbine takes the cable of at most one other."/>
      <option id="cables.feeders" label="Most feeders" type="integer" min="1" max="100000"
          help="The cables that may end at each substation."/>
      <option id="cables.clearance" label="Clearance" unit="m" default="20" min="0" max="1000"
          help="The least distance from a cable to a turbine at which it does not end."/>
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
      <option id="site.directions" label="Directions" type="choice" choices="auto, centres, degrees" default="auto"
          help="Solves each sector at its centre alone, or at each whole degree. Auto is degrees for a rose, and centres for a table."/>
      <option id="loss.availability" label="Availability" unit="%" min="0" max="100"
          help="Energy lost to faults and service: 3 for an availability of 97 %."/>
      <option id="loss.electrical" label="Electrical" unit="%" min="0" max="100"
          help="Energy lost in cables and transformers."/>
      <option id="loss.curtailment" label="Grid curtailment" unit="%" min="0" max="100"
          help="Energy that the grid does not take. Sector curtailment is set on each turbine."/>
      <option id="loss.*" label="Any other loss" unit="%" min="0" max="100"
          help="A loss with a name of your own, such as loss.icing."/>
      <option id="uncertainty.wind" label="Long-term wind speed" unit="%% of speed" min="0" max="50"
          help="One standard deviation, from measurement, long-term correction and flow model."/>
      <option id="uncertainty.variability" label="Wind from year to year" unit="%% of speed" min="0" max="50"
          help="One standard deviation of a single year. It shrinks with the root of the period."/>
      <option id="uncertainty.years" label="Period" unit="years" type="integer" default="20" min="1" max="100"
          help="The years whose mean P75 and P90 are about."/>
      <option id="uncertainty.wakes" label="Wake model" unit="%% of wake loss" min="0" max="100"
          help="One standard deviation."/>
      <option id="uncertainty.*" label="Any other uncertainty" unit="%% of energy" min="0" max="100"
          help="One standard deviation, with a name of your own, such as uncertainty.power-curve."/>
    </group>
    <group of="wakeModels">
      <option id="wake.rotor" label="Deficit taken at" type="choice" choices="hub, mean" default="hub"
          help="At the hub, or as each wake's mean over the rotor disc."/>
      <option id="wake.superposition" label="Sum of wakes" type="choice" default="rss"
          choices="rss, linear, local-linear, local-rss, energy, local-energy, geometric, strongest, local-strongest"
          help="How the wakes at one rotor combine. The local forms scale each wake by the speed at its source."/>
      <option id="wake.mirror" label="Mirror in the ground" type="boolean" default="false"
          help="Adds the wake of each turbine's image below the ground."/>
      <option id="wake.turbulence" label="Added turbulence" type="choice" choices="none, crespo, niayifar, larsen" default="none"
          help="Raises the turbulence at a waked rotor, for models whose wake depends on it."/>
      <option id="wake.max-thrust" label="Greatest thrust" min="0.1" max="3"
          help="A higher thrust coefficient casts the wake of this one."/>
    </group>
    <group of="optimizers">
      <option id="search.models" label="Models of a robust objective" type="text" default="jensen, bastankhah, turbopark"
          help="The wake models, with commas between them, whose mean or worst energy the objectives mean and worst raise."/>
      <option id="search.scoring" label="Populations valued on" type="choice" choices="stand-in, full" default="stand-in"
          help="The fast stand-in, or the full model. The result is always scored in full, and single moves never are."/>
    </group>
    <group of="importers">
      <option id="import.diameter" label="Rotor diameter" unit="m" min="1" max="1000"
          help="For a turbine type whose file does not give it."/>
      <option id="import.hub-height" label="Hub height" unit="m" min="1" max="1000"
          help="For a turbine type, or for turbines, whose file does not give it."/>
    </group>
  </extension>
</plugin>
