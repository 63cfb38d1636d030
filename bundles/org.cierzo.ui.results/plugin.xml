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
  <extension id="fragment" point="org.eclipse.e4.workbench.model">
    <fragment uri="fragment.e4xmi"/>
  </extension>
</plugin>
