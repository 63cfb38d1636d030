<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.cierzo.core.costEvaluators">
    <costEvaluator id="turbines" name="Turbines and towers" class="org.cierzo.costs.internal.TurbineCosts"
        description="Each type's price, and its tower's price per metre of hub height.">
      <option id="cost.turbine-per-kw" label="Turbine price" unit="currency/kW" min="0" max="1000000000"
          help="Prices the turbine types that have no price of their own, by their rated power."/>
    </costEvaluator>
  </extension>
</plugin>
