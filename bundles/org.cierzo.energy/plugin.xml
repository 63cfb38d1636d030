<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.cierzo.core.sharedOptions">
    <group of="wakeModels" id="wake" name="Wake solver">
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
  </extension>
</plugin>
