<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.cierzo.core.parkExtensions">
    <parkExtension id="receptors" name="Receptors" class="com.example.receptors.ReceptorsExtension"
        namespace="urn:example:receptors" version="1" affects="rules"/>
  </extension>
  <extension point="org.cierzo.core.sharedOptions">
    <group of="park" id="receptors" name="Setbacks" section="receptors" affects="rules">
      <option id="receptors.margin" label="Margin" unit="m" default="0" min="0" max="1000" help="Adds to every setback."/>
    </group>
  </extension>
  <extension point="org.cierzo.design.analyses">
    <analysis id="receptors" name="Distances to receptors" class="com.example.receptors.DistanceAnalysis"/>
  </extension>
  <extension point="org.cierzo.design.constraints">
    <constraint id="receptors" name="Setbacks" class="com.example.receptors.SetbackConstraint"/>
  </extension>
  <extension point="org.cierzo.app.operations">
    <operation id="clear-receptors" name="Clear Receptors" class="com.example.receptors.ClearReceptors"
        description="Remove the turbines that stand near a receptor.">
      <option id="within" label="Within" unit="m" default="300" min="0" max="5000"/>
    </operation>
  </extension>
  <extension point="org.cierzo.report.mapLayers">
    <layer id="receptors" name="Receptors" class="com.example.receptors.ReceptorLayer"/>
  </extension>
  <extension point="org.cierzo.report.sections">
    <sections id="receptors" name="Receptors" class="com.example.receptors.ReceptorSections"/>
  </extension>
  <extension point="org.cierzo.ui.pages">
    <page id="receptors" name="Receptors" class="com.example.receptors.ReceptorsPage"/>
  </extension>
  <extension point="org.cierzo.ui.map.tools">
    <tool id="receptor" name="Receptor" shape="point" group="receptors" icon="platform:/plugin/org.cierzo.ui/icons/substation.png"
        class="com.example.receptors.ReceptorTool"/>
  </extension>
</plugin>
