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
    <group of="park" id="park" name="Park">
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
      <option id="cables.objective" label="Least" type="choice" choices="cost, length" default="cost"
          help="Lifetime cost, or length. Turbines without a rating are joined by length."/>
      <option id="cables.method" label="Method" type="choice" choices="annealing, quick, prim, edge-ga, order-ga" default="annealing"
          help="Annealing is the best. The others are the quick form, Prim, and the GAs of Falces (2015) and González (2013)."/>
      <option id="cables.siting" label="Substations" type="choice" choices="fixed, estimate, exact" default="fixed"
          help="Whether those that are not locked stay, or go to the best of three points, or to the best place."/>
      <option id="cables.capacity" label="Capacity" type="integer" unit="turbines" min="1" max="100000"
          help="The most turbines on one cable. Unset, as many as the largest conductor carries."/>
      <option id="cables.topology" label="Topology" type="choice" choices="branched, strings" default="branched"
          help="In a string, each turbine takes the cable of at most one other."/>
      <option id="cables.feeders" label="Most feeders" type="integer" min="1" max="100000"
          help="The cables that may end at each substation."/>
      <option id="cables.clearance" label="Clearance" unit="m" default="20" min="0" max="1000"
          help="The least distance from a cable to a turbine at which it does not end."/>
      <option id="cables.crossings" label="Allow crossings" type="boolean" default="false"
          help="As some benchmarks do."/>
      <option id="cables.trench-price" label="Trench" unit="per m" default="3.79" min="0" max="1e6"
          help="On plain, level ground. The default is that of Falces (2015)."/>
      <option id="cables.slope-price" label="Slope surcharge" unit="%% per %" default="2" min="0" max="1000"
          help="What a trench costs more for each per cent of its gradient."/>
      <option id="cables.link-price" label="Each cable" default="0" min="0" max="1e9"
          help="A fixed price for its terminations and its tests."/>
      <option id="cables.bay-price" label="Each feeder bay" default="0" min="0" max="1e9"
          help="The switchgear for one cable at a substation."/>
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
      <option id="electrical.fuel" label="Fuel displaced" unit="g/kWh" default="222" min="0" max="10000"
          help="For the indicators. The default is that of González (2013)."/>
      <option id="electrical.co2" label="CO2 of that fuel" unit="t/t" default="3.6" min="0" max="100"
          help="Likewise."/>
      <option id="finance.life" label="Life" type="integer" unit="years" default="20" min="1" max="100"
          help="Of the project."/>
      <option id="finance.discount-rate" label="Discount rate" unit="%% a year" default="6" min="0" max="100"
          help="For present values."/>
      <option id="finance.price" label="Price of energy" unit="per MWh" default="80" min="0" max="1e9"
          help="In the first year."/>
      <option id="finance.price-growth" label="Growth of that price" unit="%% a year" default="0" min="-50" max="100"
          help="It may be below zero."/>
      <option id="finance.production-growth" label="Growth of production" unit="%% a year" default="0" min="-50" max="100"
          help="Below zero for ageing."/>
      <option id="finance.cost-growth" label="Growth of yearly costs" unit="%% a year" default="0" min="-50" max="100"
          help="Of operation and whatever else is paid each year."/>
      <option id="finance.method" label="NPV" type="choice" choices="yearly, simple, equity" default="yearly"
          help="Year by year, before finance and tax; simple, with no growth and no later costs; or that of the equity, after the loan and tax."/>
      <option id="finance.debt" label="Loan" unit="%% of investment" default="70" min="0" max="100"
          help="This and the next six bear on the equity method alone."/>
      <option id="finance.interest" label="Interest" unit="%% a year" default="5" min="0" max="100"
          help="On the balance, with level payments."/>
      <option id="finance.loan-years" label="Term of the loan" type="integer" unit="years" default="15" min="1" max="100"
          help="It ends with the project at the latest."/>
      <option id="finance.opening-fee" label="Opening fee" unit="%% of loan" default="1" min="0" max="100"
          help="It is added to the loan."/>
      <option id="finance.management-fee" label="Management fee" unit="%% of loan" default="0.1" min="0" max="100"
          help="Likewise."/>
      <option id="finance.depreciation" label="Depreciation" unit="%% a year" default="8" min="0" max="100"
          help="Of the investment, in a straight line."/>
      <option id="finance.tax" label="Tax" unit="%" default="25" min="0" max="100"
          help="On each year’s profit. A loss is not carried forward."/>
      <option id="finance.swing" label="Sensitivity" unit="%" default="10" min="0.1" max="90"
          help="How far each quantity goes up and down in the tornado chart."/>
      <option id="finance.without" label="Evaluators left out" type="text"
          help="The ids of cost evaluators, with commas between them."/>
      <option id="roads.price" label="Track" unit="per m" default="100" min="0" max="1e6"
          help="On plain, level ground. The default is a round figure with no source."/>
      <option id="roads.slope-price" label="Slope surcharge" unit="%% per %" default="5" min="0" max="1000"
          help="What a track costs more for each per cent of its gradient."/>
      <option id="roads.max-gradient" label="Steepest gradient" unit="%" min="0.1" max="1000"
          help="Along a track, which may cross a steeper hillside at a slant."/>
      <option id="roads.main" label="Main roads used" type="choice" choices="any, one" default="any"
          help="Whether tracks may start from several, or all from one."/>
      <option id="design.mode" label="Network in the search" type="choice" choices="fast, staged, nested, layout, proxy, network" default="fast"
          help="Fast estimates it; staged ignores, estimates and then designs it; nested designs it for each layout. Layout ignores it, proxy prices it as the civil works, and network keeps the turbines."/>
      <option id="design.min-turbines" label="Fewest turbines" type="integer" default="1" min="1" max="100000"
          help="Of the park’s own, locked ones included."/>
      <option id="design.max-turbines" label="Most turbines" type="integer" min="1" max="100000"
          help="Unset, a search tries up to 100, or twice as many as the park has."/>
      <option id="design.max-investment" label="Most investment" min="0" max="1e15"
          help="All that is paid at the start."/>
      <option id="design.height-step" label="Step of hub heights" unit="m" default="10" min="1" max="1000"
          help="From each type’s lowest hub to its highest."/>
      <option id="design.approximate-from" label="Estimate it from" unit="%% of budget" default="20" min="0" max="100"
          help="In the staged mode."/>
      <option id="design.exact-from" label="Design it from" unit="%% of budget" default="70" min="0" max="100"
          help="Likewise."/>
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
      <option id="wind.origin" label="Origin of the wind" type="text"
          help="The place or the name of the mast that the wind was imported from. Later files of that origin add their periods and heights."/>
      <option id="site.directions" label="Directions" type="choice" choices="auto, centres, degrees" default="auto"
          help="Solves each sector at its centre alone, or at each whole degree. Auto is degrees for a rose, and centres for a table."/>
      <option id="loss.availability" label="Availability" unit="%" min="0" max="100"
          help="Energy lost to faults and service: 3 for an availability of 97 %."/>
      <option id="loss.electrical" label="Electrical" unit="%" min="0" max="100"
          help="Energy lost in cables and transformers. Unset, it is computed from the park's cables, if it has any."/>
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
    <group of="plant" id="plant" name="Plant">
      <option id="plant.preset" label="Preset" type="choice" choices="corrected, study, study-text" default="corrected"
          help="Sets the other defaults: the corrected forms, the study's programs, or those with the prices of its text."/>
      <option id="plant.seed" label="Seed" type="integer" default="1" min="0" max="2000000000"
          help="Of the generated years."/>
      <option id="plant.calendar" label="Calendar" type="choice" choices="real, annex" default="real"
          help="The annex has eleven months of 30 days."/>
      <option id="plant.utc-offset" label="Local time" unit="h from UTC" default="0" min="-12" max="14"
          help="Times that state a zone are brought to it when a series is imported."/>
      <option id="demand.factor" label="Factor" default="1" min="0" max="1000"
          help="Multiplies the demand."/>
      <option id="demand.daily-noise" label="Daily noise" unit="%" default="12" min="0" max="100"
          help="Each generated day is off by up to so much."/>
      <option id="demand.hourly-noise" label="Hourly noise" unit="%" default="4" min="0" max="100"
          help="And each hour by up to so much more."/>
      <option id="wind.draw" label="Draw" type="choice" choices="hourly, filtered, annual" default="hourly"
          help="Hourly keeps the Weibull law. Filtered halves each new draw with the last hour. Annual also draws just once a year, as the study does."/>
      <option id="wind.correlation" label="Correlation" default="0.9" min="0" max="0.999"
          help="From hour to hour, for the hourly draw. A stand-in."/>
      <option id="wind.shape" label="Weibull k" default="2.21" min="1" max="10"
          help="At the hub."/>
      <option id="wind.factor" label="Height factor" default="1.27" min="0.1" max="3"
          help="Brings the generated wind to the hub."/>
      <option id="wind.series-factor" label="Factor of a series" default="1" min="0.1" max="3"
          help="Brings a measured wind to the hub."/>
      <option id="wind.quantile" label="Fixed draw" min="0" max="0.999999"
          help="With the annual draw: simulates only the year of this quantile."/>
      <option id="wind.efficiency" label="Plant efficiency" default="0.9" min="0" max="1"
          help="The share of the turbines' power that arrives."/>
      <option id="wind.whole" label="Whole turbines" type="boolean" default="false"
          help="Rounds the wind capacity to whole turbines, or whole farms."/>
      <option id="battery.efficiency" label="Discharge efficiency" default="0.9" min="0.01" max="1"
          help="That of charging follows the state of charge."/>
      <option id="battery.cycles" label="Life" unit="cycles" default="700" min="1" max="1000000"
          help="Wear is charged by the cycle."/>
      <option id="battery.wear" label="Wear" type="choice" choices="full-cycles, both-ways" default="full-cycles"
          help="The study counts a rise and a fall as a cycle each."/>
      <option id="battery.charge-rate" label="Most charge" unit="kW/kWh" min="0" max="100"
          help="Unset, there is no limit."/>
      <option id="battery.discharge-rate" label="Most discharge" unit="kW/kWh" min="0" max="100"
          help="Unset, there is no limit."/>
      <option id="hydrogen.in" label="Electrolyser efficiency" default="0.65" min="0.01" max="1"
          help="A round figure."/>
      <option id="hydrogen.out" label="Fuel cell efficiency" default="0.5" min="0.01" max="1"
          help="A round figure."/>
      <option id="diesel.slope" label="Fuel by output" unit="l/kWh" default="0.185" min="0" max="10"
          help="Skarstein and Uhlen."/>
      <option id="diesel.intercept" label="Fuel by rating" unit="l/h per kW" default="0.0825" min="0" max="10"
          help="While it runs."/>
      <option id="diesel.co2" label="CO2" unit="kg/l" default="2.68" min="0" max="10"
          help="Of burnt diesel."/>
      <option id="price.wind" label="Wind" unit="per kW" default="2700" min="0" max="1000000000"
          help="In the plant's currency."/>
      <option id="price.wind-yearly" label="Wind, yearly" unit="per kW" default="160" min="0" max="1000000000"
          help="Maintenance and renewal."/>
      <option id="price.battery" label="Battery" unit="per kWh" default="650" min="0" max="1000000000"
          help="In the plant's currency."/>
      <option id="price.battery-yearly" label="Battery, yearly" unit="per kWh" default="0" min="0" max="1000000000"
          help="Maintenance and renewal."/>
      <option id="price.diesel" label="Diesel" unit="per kW" default="600" min="0" max="1000000000"
          help="In the plant's currency."/>
      <option id="price.diesel-yearly" label="Diesel, yearly" unit="per kW" default="72" min="0" max="1000000000"
          help="Maintenance and renewal."/>
      <option id="price.diesel-output" label="Diesel, by output" unit="per kWh" default="0" min="0" max="1000000000"
          help="In the plant's currency."/>
      <option id="price.fuel" label="Fuel" unit="per l" default="1" min="0" max="1000000000"
          help="In the plant's currency."/>
      <option id="price.hydrogen" label="Hydrogen" unit="per kW" default="3350" min="0" max="1000000000"
          help="In the plant's currency."/>
      <option id="price.hydrogen-tank" label="Hydrogen tank" unit="per kWh" default="20" min="0" max="1000000000"
          help="A round figure."/>
      <option id="price.hydrogen-yearly" label="Hydrogen, yearly" unit="per kW" default="100" min="0" max="1000000000"
          help="A round figure."/>
      <option id="price.discount-rate" label="Discount rate" unit="%" default="20" min="0" max="100"
          help="A year."/>
      <option id="price.life" label="Project life" type="integer" unit="years" min="1" max="200"
          help="Unset, the year repeats for ever."/>
      <option id="penalty.form" label="Penalty" type="choice" choices="opportunity, step, rising, saturating, allowance" default="opportunity"
          help="For the energy that is not served."/>
      <option id="penalty.yearly" label="Each year" type="boolean" default="true"
          help="The study charges it once."/>
      <option id="penalty.income" label="Income" unit="per head and hour" default="1.25" min="0" max="1000000"
          help="Lost in an hour of blackout."/>
      <option id="penalty.people" label="People" default="10000" min="0" max="1000000000"
          help="Who lose it."/>
      <option id="penalty.load" label="Mean load" unit="kW" default="2900" min="0.001" max="1000000000"
          help="So many kWh make an hour of blackout."/>
      <option id="penalty.amount" label="Amount" default="40000000" min="0" max="1000000000000"
          help="The fine of the step, and the scale of the exponential forms."/>
      <option id="penalty.hours" label="Hours allowed" unit="%" default="5" min="0" max="100"
          help="The step is charged beyond this share of the time."/>
      <option id="penalty.allowance" label="Allowance" unit="MWh" default="1350" min="0" max="1000000000"
          help="Free of charge under the last form."/>
      <option id="size.objective" label="Years" type="choice" choices="common, scenarios, binned, noisy" default="common"
          help="Common: the same random years for each design. Scenarios: equally likely winds with one demand. Binned: the study's weighted years. Noisy: a new year in each generation."/>
      <option id="size.years" label="Count" type="integer" default="20" min="1" max="500"
          help="Of years, or of bins."/>
      <option id="size.most" label="Largest size" unit="kW or kWh" min="1" max="1000000000"
          help="Unset, it is three times the peak of the demand, and a day of its mean for a battery."/>
      <option id="size.storage-ratio" label="Least battery" unit="kWh per kW of wind" default="0" min="0" max="100"
          help="A design with less gets that much."/>
      <option id="size.hydrogen" label="With hydrogen" type="boolean" default="false"
          help="Also sizes the hydrogen store."/>
    </group>
    <group of="wakeModels" id="wakeModels" name="wakeModels">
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
    <group of="optimizers" id="optimizers" name="optimizers">
      <option id="search.models" label="Models of a robust objective" type="text" default="jensen, bastankhah, turbopark"
          help="The wake models, with commas between them, whose mean or worst energy the objectives mean and worst raise."/>
      <option id="search.scoring" label="Populations valued on" type="choice" choices="stand-in, full" default="stand-in"
          help="The fast surrogate, here called stand-in, or the full model. The result is always scored in full, and single moves never are."/>
    </group>
    <group of="importers" id="importers" name="importers">
      <option id="import.crs" label="Coordinate system" type="text"
          help="As EPSG:N: that of files which state none, and that of the park if it has none yet."/>
      <option id="import.type" label="Turbine type" type="text"
          help="The type of the imported turbines, by its name: one of this import, of the park or of the library."/>
      <option id="import.update" label="Update" type="boolean" default="false"
          help="Moves the park's turbines to the places of their namesakes in the files, and keeps their other properties."/>
      <option id="import.one-mast" label="Winds are of one mast" type="boolean" default="false"
          help="Joins files as the periods or heights of one wind, though their names or places differ."/>
      <option id="import.diameter" label="Rotor diameter" unit="m" min="1" max="1000"
          help="For a turbine type whose file does not give it."/>
      <option id="import.hub-height" label="Hub height" unit="m" min="1" max="1000"
          help="For a turbine type, or for turbines, whose file does not give it."/>
    </group>
  </extension>
</plugin>
