<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.cierzo.core.costEvaluators">
    <costEvaluator id="turbines" name="Turbines and towers" class="org.cierzo.costs.internal.TurbineCosts" priority="60"
        description="Each type's price, and its tower's price per metre of hub height.">
      <option id="cost.turbine-per-kw" label="Turbine price" unit="per kW" min="0" max="1000000000"
          help="Prices the turbine types that have no price of their own, by their rated power."/>
    </costEvaluator>
    <costEvaluator id="mosetti" name="Mosetti’s benchmark cost" class="org.cierzo.costs.internal.MosettiCosts" priority="50"
        description="N (2/3 + exp(-0.00174 N²)/3) times a unit price, in place of the turbines’ own prices (Mosetti and others 1994).">
      <option id="cost.mosetti" label="Mosetti’s unit price" min="0" max="1e12"
          help="Unset, this evaluator prices nothing."/>
    </costEvaluator>
    <costEvaluator id="foundations" name="Foundations" class="org.cierzo.costs.internal.FoundationCosts" priority="40"
        description="Each foundation by its soil and its tower, and the erection.">
      <option id="cost.foundation" label="Foundation" default="0" min="0" max="1e12"
          help="For types without a price of their own. Cost zones multiply it."/>
      <option id="cost.tall-surcharge" label="Tall tower surcharge" unit="%" default="0" min="0" max="1000"
          help="On the foundation."/>
      <option id="cost.tall-above" label="A tower is tall above" unit="m" default="50" min="0" max="1000"
          help="The hub height."/>
      <option id="cost.erection" label="Erection" default="0" min="0" max="1e12"
          help="Excavation, crane and assembly of one turbine."/>
    </costEvaluator>
    <costEvaluator id="roads" name="Roads" class="org.cierzo.costs.internal.RoadCosts" priority="30"
        description="The tracks by the roads.* settings, and the haulage of each main road."/>
    <costEvaluator id="electrical" name="Electrical system" class="org.cierzo.costs.internal.ElectricalCosts" priority="20"
        description="Cables, substations and HV links by the park’s catalogues."/>
    <costEvaluator id="fixed" name="Fixed items" class="org.cierzo.costs.internal.FixedCosts" priority="10"
        description="What does not depend on the layout.">
      <option id="cost.engineering" label="Engineering and permits" default="0" min="0" max="1e12"
          help="For the whole park."/>
      <option id="cost.masts" label="Met masts" default="0" min="0" max="1e12"
          help="Likewise."/>
      <option id="cost.safety" label="Health and safety" default="0" min="0" max="1e12"
          help="Likewise."/>
      <option id="cost.other-per-kw" label="Other investment" unit="per kW" default="0" min="0" max="1e12"
          help="By rated power."/>
    </costEvaluator>
    <costEvaluator id="operation" name="Operation" class="org.cierzo.costs.internal.OperatingCosts" priority="-10"
        description="Operation and maintenance, insurance and the lease of the land.">
      <option id="cost.operation" label="Operation" unit="a year" default="0" min="0" max="1e12"
          help="For the whole park."/>
      <option id="cost.operation-per-kw" label="Operation by power" unit="per kW" default="0" min="0" max="1e12"
          help="Each year."/>
      <option id="cost.operation-per-mwh" label="Operation by energy" unit="per MWh" default="0" min="0" max="1e12"
          help="Of the first year’s net energy."/>
      <option id="cost.insurance" label="Insurance" unit="%% of investment" default="0" min="0" max="1000"
          help="Each year."/>
      <option id="cost.lease" label="Land lease" unit="%% of revenue" default="0" min="0" max="1000"
          help="Of the first year’s."/>
    </costEvaluator>
    <costEvaluator id="decommissioning" name="Decommissioning" class="org.cierzo.costs.internal.Decommissioning" priority="-20"
        description="A share of the investment.">
      <option id="cost.decommissioning" label="Decommissioning" unit="%% of investment" default="0" min="0" max="1000"
          help="It does not grow with the years."/>
      <option id="cost.decommissioning-at" label="Paid at the" type="choice" choices="end, start" default="end"
          help="Of the project."/>
    </costEvaluator>
  </extension>

  <extension point="org.cierzo.core.sharedOptions">
    <group of="park" id="finance" name="Terms" section="finance" affects="cost" priority="60">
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
      <option id="finance.swing" label="Sensitivity" unit="%" default="10" min="0.1" max="90" affects="nothing"
          help="How far each quantity goes up and down in the tornado chart."/>
      <option id="finance.without" label="Evaluators left out" type="text"
          help="The ids of cost evaluators, with commas between them."/>
    </group>
  </extension>
</plugin>
