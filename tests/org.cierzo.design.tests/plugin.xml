<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.cierzo.core.wakeModels">
    <wakeModel id="stranger" name="A point form alone" class="org.cierzo.design.tests.Strangers$Wake">
      <option id="stranger.fault" label="Fault" type="choice" choices="no, throw, nan" default="no"/>
    </wakeModel>
    <wakeModel id="jensen" name="A second Jensen" class="org.cierzo.design.tests.Strangers$Wake"/>
    <wakeModel id="classless" name="Without its class" class="org.cierzo.design.tests.Absent"/>
  </extension>
  <extension point="org.cierzo.core.optimizers">
    <optimizer id="sleeper" name="Goes on after its end" class="org.cierzo.design.tests.Strangers$Sleeper"/>
    <optimizer id="careless" name="Offers invalid layouts" class="org.cierzo.design.tests.Strangers$Careless"/>
  </extension>
  <extension point="org.cierzo.core.costEvaluators">
    <costEvaluator id="permits" name="Permits" class="org.cierzo.design.tests.Strangers$Permits">
      <option id="permits.root" label="Root of the price"/>
    </costEvaluator>
    <costEvaluator id="rent" name="Land rent" class="org.cierzo.design.tests.Strangers$Rent">
      <option id="rent.east" label="For each turbine east of x = 1000" default="0"/>
      <option id="rent.name" label="The name of the item" type="text" default="Rent"/>
    </costEvaluator>
  </extension>
</plugin>
