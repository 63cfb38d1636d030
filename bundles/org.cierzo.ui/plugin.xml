<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="pages" name="Editor Pages" schema="schema/pages.exsd"/>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.cierzo.ui.internal.WorkbenchApplication"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Cierzo" application="org.cierzo.ui.application">
      <property name="appName" value="Cierzo"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.cierzo.ui.design" name="Design" class="org.cierzo.ui.internal.DesignPerspective"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <e4view id="org.cierzo.ui.views.outline" name="Outline" icon="icons/outline.png"
        class="org.cierzo.ui.internal.views.OutlineView"/>
    <e4view id="org.cierzo.ui.views.layers" name="Layers" icon="icons/layers.png"
        class="org.cierzo.ui.internal.views.LayersView"/>
    <e4view id="org.cierzo.ui.views.properties" name="Properties" icon="icons/properties.png"
        class="org.cierzo.ui.internal.views.PropertiesView"/>
    <e4view id="org.cierzo.ui.views.rose" name="Wind Rose" icon="icons/rose.png"
        class="org.cierzo.ui.internal.views.RoseView"/>
    <e4view id="org.cierzo.ui.views.problems" name="Problems" icon="icons/problems.png"
        class="org.cierzo.ui.internal.views.ProblemsView"/>
    <e4view id="org.cierzo.ui.views.turbines" name="Turbines" icon="icons/turbine.png"
        class="org.cierzo.ui.internal.views.TurbinesView"/>
    <e4view id="org.cierzo.ui.views.cables" name="Cables" icon="icons/cable.png" class="org.cierzo.ui.internal.views.CablesView"/>
    <e4view id="org.cierzo.ui.views.optimise" name="Optimise" icon="icons/run.png"
        class="org.cierzo.ui.internal.views.OptimiseView"/>
    <view id="org.eclipse.ui.views.ProgressView" name="Progress" icon="platform:/plugin/org.eclipse.ui/icons/full/progress/pview.png"
        class="org.eclipse.ui.ExtensionFactory:progressView"/>
  </extension>

  <extension id="fragment" point="org.eclipse.e4.workbench.model">
    <fragment uri="fragment.e4xmi"/>
  </extension>

  <!-- A key of the model holds on every platform, and the others have this one already. -->
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" platform="gtk" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.cierzo.ui.pages">
    <page id="wind" name="Wind" priority="70" class="org.cierzo.ui.pages.WindPage"/>
    <page id="site" name="Site" priority="60" class="org.cierzo.ui.pages.SitePage"/>
    <page id="types" name="Turbine types" priority="50" class="org.cierzo.ui.pages.TypesPage"/>
    <page id="models" name="Models" priority="40" class="org.cierzo.ui.pages.ModelsPage"/>
    <page id="energy" name="Energy" priority="30" class="org.cierzo.ui.pages.EnergyPage"/>
    <page id="electrical" name="Electrical" priority="20" class="org.cierzo.ui.pages.ElectricalPage"/>
    <page id="economics" name="Economics" priority="10" class="org.cierzo.ui.pages.EconomicsPage"/>
    <page id="terrain" name="3-D" priority="-10" class="org.cierzo.ui.pages.TerrainPage"/>
  </extension>
</plugin>
