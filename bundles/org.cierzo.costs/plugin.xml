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
</plugin>
