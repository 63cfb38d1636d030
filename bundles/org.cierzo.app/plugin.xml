<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="operations" name="Operations" schema="schema/operations.exsd"/>

  <extension point="org.cierzo.app.operations">
    <operation id="evaluate" name="Evaluate" class="org.cierzo.app.parks.Evaluate" menu="false"/>
    <operation id="optimize" name="Optimise" class="org.cierzo.app.parks.Optimise" menu="false">
      <option id="objective" label="For" type="choice" choices="aep, gross, npv, lcoe, mean, worst" default="aep"/>
      <option id="time" label="Time" unit="s" default="20" min="0.1" max="1000000" help="How long to search."/>
      <option id="seed" label="Seed" default="1" min="0" max="1000000000000000" help="Seeds the random numbers."/>
    </operation>
    <operation id="cables" name="Lay Cables" class="org.cierzo.app.parks.LayCables" menu="false">
      <option id="time" label="Time" unit="s" default="5" min="0.1" max="1000000" help="The longest to search."/>
    </operation>
    <operation id="roads" name="Lay Tracks" class="org.cierzo.app.parks.LayTracks" menu="false"/>
    <operation id="grid" name="Resize Cells" class="org.cierzo.app.parks.ResizeCells" menu="false">
      <option id="cells" label="Cells" type="choice" choices="coarsen, refine" default="coarsen"/>
    </operation>
  </extension>
</plugin>
