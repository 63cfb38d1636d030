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
      <option id="site.turbulence" label="Ambient turbulence" unit="fraction" default="0.1" min="0.01" max="1"
          help="Turbulence intensity of the free wind, for wake models that use it."/>
      <option id="site.density" label="Air density" unit="kg/m3" min="0.5" max="2"
          help="Shifts each turbine's curves in speed. Unset, the curves are used as they are."/>
    </group>
    <group of="wakeModels">
      <option id="wake.rotor" label="Deficit taken at" type="choice" choices="hub, mean" default="hub"
          help="At the hub, or as each wake's mean over the rotor disc."/>
      <option id="wake.superposition" label="Sum of wakes" type="choice" default="rss"
          choices="rss, linear, local-linear, local-rss"
          help="Root of the sum of squares, or plain sum. The local forms scale each wake by the speed at its source."/>
      <option id="wake.mirror" label="Mirror in the ground" type="boolean" default="false"
          help="Adds the wake of each turbine's image below the ground."/>
    </group>
    <group of="importers">
      <option id="import.diameter" label="Rotor diameter" unit="m" min="1" max="1000"
          help="For a turbine type whose file does not give it."/>
      <option id="import.hub-height" label="Hub height" unit="m" min="1" max="1000"
          help="For a turbine type, or for turbines, whose file does not give it."/>
    </group>
  </extension>
</plugin>
