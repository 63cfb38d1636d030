<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.cierzo.core.sharedOptions">
    <group of="park" id="cables" name="Network" section="electrical" affects="rules" priority="90">
      <option id="cables.objective" label="Least" type="choice" choices="cost, length" default="cost" affects="search"
          help="Lifetime cost, or length. Turbines without a rating are joined by length."/>
      <option id="cables.method" label="Method" type="choice" choices="annealing, quick, prim, edge-ga, order-ga" default="annealing" affects="search"
          help="Annealing is the best. The others are the quick form, Prim, and the GAs of Falces (2015) and González (2013)."/>
      <option id="cables.siting" label="Substations" type="choice" choices="fixed, estimate, exact" default="fixed" affects="search"
          help="Whether those that are not locked stay, or go to the best of three points, or to the best place."/>
      <option id="cables.capacity" label="Capacity" type="integer" unit="turbines" min="1" max="100000" flag="--capacity"
          help="The most turbines on one cable. Unset, as many as the largest conductor carries."/>
      <option id="cables.topology" label="Topology" type="choice" choices="branched, strings" default="branched"
          help="In a string, each turbine takes the cable of at most one other."/>
      <option id="cables.feeders" label="Most feeders" type="integer" min="1" max="100000"
          help="The cables that may end at each substation."/>
      <option id="cables.clearance" label="Clearance" unit="m" default="20" min="0" max="1000"
          help="The least distance from a cable to a turbine at which it does not end."/>
      <option id="cables.crossings" label="Allow crossings" type="boolean" default="false"
          help="As some benchmarks do."/>
      <option id="cables.trench-price" label="Trench" unit="per m" default="3.79" min="0" max="1e6" affects="cost"
          help="On plain, level ground. The default is that of Falces (2015)."/>
      <option id="cables.slope-price" label="Slope surcharge" unit="%% per %" default="2" min="0" max="1000" affects="cost"
          help="What a trench costs more for each per cent of its gradient."/>
      <option id="cables.link-price" label="Each cable" default="0" min="0" max="1e9" affects="cost"
          help="A fixed price for its terminations and its tests."/>
      <option id="cables.bay-price" label="Each feeder bay" default="0" min="0" max="1e9" affects="cost"
          help="The switchgear for one cable at a substation."/>
    </group>
    <group of="park" id="cables-ga" name="Genetic algorithms" section="electrical" affects="search" priority="80">
      <option id="cables-ga.population" label="Population" type="integer" min="4" max="10000"
          help="Unset, 200 for edge-ga and 100 for order-ga."/>
      <option id="cables-ga.generations" label="Generations" type="integer" min="1" max="10000000"
          help="Unset, 100 for edge-ga and 2,000 for order-ga."/>
      <option id="cables-ga.repeats" label="Stop on repeats" type="integer" default="200" min="1" max="10000000"
          help="The generations with the same best that end a search."/>
      <option id="cables-ga.crossover" label="Crossover" unit="fraction" min="0" max="1"
          help="Unset, 0.7 for edge-ga and 0.75 for order-ga."/>
      <option id="cables-ga.mutation" label="Mutation" unit="fraction" default="0.05" min="0" max="1"
          help="Of the genes, in order-ga."/>
      <option id="cables-ga.copies" label="Copies of the best" type="integer" default="6" min="1" max="1000"
          help="In each generation of order-ga."/>
    </group>
    <group of="park" id="electrical" name="Voltages and losses" section="electrical" affects="energy, cost" priority="70">
      <option id="electrical.mv-voltage" label="MV" unit="kV" default="33" min="0.1" max="1000"
          help="Between phases."/>
      <option id="electrical.hv-voltage" label="HV" unit="kV" default="132" min="0.1" max="2000"
          help="Between phases."/>
      <option id="electrical.power-factor" label="Power factor" default="0.95" min="0.1" max="1"
          help="The same throughout the network."/>
      <option id="electrical.sizing" label="Sizing" type="choice" choices="upsized, smallest" default="upsized"
          help="The conductor of least lifetime cost, or the cheapest that carries the load."/>
      <option id="electrical.max-drop" label="Greatest voltage drop" unit="%" min="0.001" max="100"
          help="From a substation to any turbine, at rated power. Conductors grow to keep it."/>
      <option id="electrical.loss-factor" label="Loss factor" unit="fraction" min="0" max="1"
          help="The mean of the squared power, over the square of the rated power. Unset, it comes from the wind."/>
      <option id="electrical.turbine-loss" label="Fixed loss of a turbine" unit="kW" default="0" min="0" max="10000"
          help="Its transformer's no-load loss and its own use, all year. Leave it 0 if the power curve is net of them."/>
      <option id="electrical.turbine-resistance" label="Turbine transformer" unit="Ω" default="0" min="0" max="1000"
          help="Its resistance per phase, on the MV side."/>
      <option id="electrical.fuel" label="Fuel displaced" unit="g/kWh" default="222" min="0" max="10000" affects="nothing"
          help="For the indicators. The default is that of González (2013)."/>
      <option id="electrical.co2" label="CO2 of that fuel" unit="t/t" default="3.6" min="0" max="100" affects="nothing"
          help="Likewise."/>
    </group>
    <group of="park" id="roads" name="Tracks" section="design" affects="cost" priority="50">
      <option id="roads.price" label="Track" unit="per m" default="100" min="0" max="1e6"
          help="On plain, level ground. The default is a round figure with no source."/>
      <option id="roads.slope-price" label="Slope surcharge" unit="%% per %" default="5" min="0" max="1000"
          help="What a track costs more for each per cent of its gradient."/>
      <option id="roads.max-gradient" label="Steepest gradient" unit="%" min="0.1" max="1000" affects="rules"
          help="Along a track, which may cross a steeper hillside at a slant."/>
      <option id="roads.main" label="Main roads used" type="choice" choices="any, one" default="any" affects="rules"
          help="Whether tracks may start from several, or all from one."/>
    </group>
  </extension>
</plugin>
