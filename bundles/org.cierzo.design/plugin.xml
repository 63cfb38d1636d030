<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="analyses" name="Analyses (internal)" schema="schema/analyses.exsd"/>
  <extension-point id="constraints" name="Constraints (internal)" schema="schema/constraints.exsd"/>

  <extension point="org.cierzo.design.analyses">
    <analysis id="wake-validity" name="Validity of the wake model" class="org.cierzo.design.analysis.WakeValidity"
        description="Warns of turbines in the near wake, and of thrusts that the wake model was not made for."/>
  </extension>

  <extension point="org.cierzo.core.sharedOptions">
    <group of="park" id="design" name="Search for value" section="design" affects="search" priority="40">
      <option id="design.mode" label="Network in the search" type="choice" choices="fast, staged, nested, layout, proxy, network" default="fast"
          help="Fast estimates it; staged ignores, estimates and then designs it; nested designs it for each layout. Layout ignores it, proxy prices it as the civil works, and network keeps the turbines."/>
      <option id="design.min-turbines" label="Fewest turbines" type="integer" default="1" min="1" max="100000" affects="rules"
          help="Of the park’s own, locked ones included."/>
      <option id="design.max-turbines" label="Most turbines" type="integer" min="1" max="100000" affects="rules"
          help="Unset, a search tries up to 100, or twice as many as the park has."/>
      <option id="design.max-investment" label="Most investment" min="0" max="1e15" affects="rules"
          help="All that is paid at the start."/>
      <option id="design.height-step" label="Step of hub heights" unit="m" default="10" min="1" max="1000"
          help="From each type’s lowest hub to its highest."/>
      <option id="design.approximate-from" label="Estimate it from" unit="%% of budget" default="20" min="0" max="100"
          help="In the staged mode."/>
      <option id="design.exact-from" label="Design it from" unit="%% of budget" default="70" min="0" max="100"
          help="Likewise."/>
    </group>
    <group of="park" id="loss" name="Losses" section="energy" affects="energy" noun="losses" priority="20">
      <option id="loss.availability" label="Availability" unit="%" min="0" max="100"
          help="Energy lost to faults and service: 3 for an availability of 97 %."/>
      <option id="loss.electrical" label="Electrical" unit="%" min="0" max="100"
          help="Energy lost in cables and transformers. Unset, it is computed from the park's cables, if it has any."/>
      <option id="loss.curtailment" label="Grid curtailment" unit="%" min="0" max="100"
          help="Energy that the grid does not take. Sector curtailment is set on each turbine."/>
      <option id="loss.*" label="Any other loss" unit="%" min="0" max="100"
          help="A loss with a name of your own, such as loss.icing."/>
    </group>
    <group of="park" id="uncertainty" name="Uncertainties" section="energy" affects="nothing" priority="10">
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
    <group of="optimizers" id="robust" name="Robust objectives" priority="20">
      <option id="search.models" label="Models of a robust objective" type="text" default="jensen, bastankhah, turbopark"
          help="The wake models, with commas between them, whose mean or worst energy the objectives mean and worst raise."/>
    </group>
  </extension>
</plugin>
