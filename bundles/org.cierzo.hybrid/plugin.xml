<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.cierzo.core.sharedOptions">
    <group of="plant" id="plant" name="Hybrid plant">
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
          help="From hour to hour, for the hourly draw. The study gives no value; this one is assumed."/>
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
      <option id="size.most" label="Largest size" unit="kW or kWh" min="1" max="1000000000" affects="search"
          help="Unset, it is three times the peak of the demand, and a day of its mean for a battery."/>
      <option id="size.storage-ratio" label="Least battery" unit="kWh per kW of wind" default="0" min="0" max="100" affects="search"
          help="A design with less gets that much."/>
      <option id="size.hydrogen" label="With hydrogen" type="boolean" default="false" affects="search"
          help="Also sizes the hydrogen store."/>
    </group>
  </extension>
</plugin>
