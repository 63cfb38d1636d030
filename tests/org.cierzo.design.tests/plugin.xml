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
  <extension point="org.cierzo.core.parkExtensions">
    <parkExtension id="village" name="Houses" class="org.cierzo.design.tests.Villages$Reader"
        namespace="urn:example:village" version="2" affects="energy, rules"/>
  </extension>
  <extension point="org.cierzo.core.sharedOptions">
    <group of="park" id="village" name="Village" section="layout" affects="energy">
      <option id="village.stops" label="Stops of the first turbine" unit="%" default="0"/>
      <option id="village.highest-hub" label="Highest hub" unit="m" default="1000" affects="rules"/>
    </group>
    <group of="park" id="usurper" name="Takes a built-in option">
      <option id="finance.price" label="Another price" default="1"/>
    </group>
  </extension>
  <extension point="org.cierzo.design.analyses">
    <analysis id="village" name="Exposure" class="org.cierzo.design.tests.Villages$Exposure"/>
  </extension>
  <extension point="org.cierzo.design.constraints">
    <constraint id="village" name="Quiet" class="org.cierzo.design.tests.Villages$Quiet"/>
  </extension>
</plugin>
