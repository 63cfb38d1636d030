<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.cierzo.ui.results.perspective" name="Results" class="org.cierzo.ui.results.internal.ResultsPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <e4view id="org.cierzo.ui.results.runs" name="Runs" icon="platform:/plugin/org.cierzo.ui/icons/run.png"
        class="org.cierzo.ui.results.internal.RunsView"/>
    <e4view id="org.cierzo.ui.results.maps" name="Maps" icon="platform:/plugin/org.cierzo.ui/icons/boundary.png"
        class="org.cierzo.ui.results.internal.MapsView"/>
    <e4view id="org.cierzo.ui.results.inside" name="Inside the Run" icon="platform:/plugin/org.cierzo.ui/icons/layers.png"
        class="org.cierzo.ui.results.internal.InsideView"/>
    <e4view id="org.cierzo.ui.results.study" name="Study" icon="platform:/plugin/org.cierzo.ui/icons/grid.png"
        class="org.cierzo.ui.results.internal.StudyView"/>
    <e4view id="org.cierzo.ui.results.convergence" name="Convergence" icon="platform:/plugin/org.cierzo.ui/icons/curve.png"
        class="org.cierzo.ui.results.internal.ConvergenceView"/>
    <e4view id="org.cierzo.ui.results.figures" name="Results" icon="platform:/plugin/org.cierzo.ui/icons/evaluate.png"
        class="org.cierzo.ui.results.internal.ComparisonView$Figures"/>
    <e4view id="org.cierzo.ui.results.settings" name="Settings That Differ" icon="platform:/plugin/org.cierzo.ui/icons/properties.png"
        class="org.cierzo.ui.results.internal.ComparisonView$Settings"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.cierzo.ui.results.newRun" name="New Run" defaultHandler="org.cierzo.ui.results.internal.Handlers$NewRun"/>
    <command id="org.cierzo.ui.results.newStudy" name="New Study" defaultHandler="org.cierzo.ui.results.internal.Handlers$NewStudy"/>
    <command id="org.cierzo.ui.results.report" name="Write Report" defaultHandler="org.cierzo.ui.results.internal.Handlers$ReportOnPark"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F9" commandId="org.cierzo.ui.results.newRun" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.cierzo.ui.run?after=additions">
      <command commandId="org.cierzo.ui.results.newRun" label="New Run…" mnemonic="N"/>
      <command commandId="org.cierzo.ui.results.newStudy" label="New Study…" mnemonic="u"/>
      <command commandId="org.cierzo.ui.results.report" label="Report on the Park…" mnemonic="R"/>
    </menuContribution>
  </extension>
</plugin>
