<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.cierzo.core.wakeModels">
    <wakeModel id="sample-cone" name="Cone (sample)" class="com.example.sample.Cone" description="An even deficit in a cone.">
      <option id="wake.k" label="Growth" unit="m/m" default="0.05" min="0" max="1" help="Of the wake's radius."/>
    </wakeModel>
  </extension>
  <extension point="org.cierzo.core.optimizers">
    <optimizer id="sample-climb" name="Climb (sample)" class="com.example.sample.Climb" description="Keeps the best of a few small changes.">
      <option id="sample.step" label="Step" default="0.2" min="0.001" max="1" help="As a share of a variable's range."/>
    </optimizer>
  </extension>
  <extension point="org.cierzo.core.costEvaluators">
    <costEvaluator id="sample-lease" name="Lease (sample)" class="com.example.sample.Lease" description="Rent for the land.">
      <option id="sample.lease" label="Land lease" unit="per MWh" min="0" max="1000" help="Unset, nothing is charged."/>
    </costEvaluator>
  </extension>
</plugin>
