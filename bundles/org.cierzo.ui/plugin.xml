<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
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
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.cierzo.ui.commands.newPlant" name="New Hybrid Plant"/>
    <command id="org.cierzo.ui.commands.open" name="Open"/>
    <command id="org.cierzo.ui.commands.import" name="Import"/>
    <command id="org.cierzo.ui.commands.exportMap" name="Export Map"/>
    <command id="org.cierzo.ui.commands.export" name="Export Park"/>
    <command id="org.cierzo.ui.commands.circle" name="Add Circular Boundary"/>
    <command id="org.cierzo.ui.commands.lock" name="Lock"/>
    <command id="org.cierzo.ui.commands.rotate" name="Rotate"/>
    <command id="org.cierzo.ui.commands.zoomIn" name="Zoom In"/>
    <command id="org.cierzo.ui.commands.zoomOut" name="Zoom Out"/>
    <command id="org.cierzo.ui.commands.fit" name="Fit Park"/>
    <command id="org.cierzo.ui.commands.snap" name="Snap to Grid"/>
    <command id="org.cierzo.ui.commands.flow" name="Flow Map"/>
    <command id="org.cierzo.ui.commands.whereNext" name="Where Next"/>
    <command id="org.cierzo.ui.commands.evaluate" name="Evaluate"/>
    <command id="org.cierzo.ui.commands.optimise" name="Optimise"/>
    <command id="org.cierzo.ui.commands.stop" name="Stop"/>
    <command id="org.cierzo.ui.commands.apply" name="Apply Layout"/>
    <command id="org.cierzo.ui.commands.cables" name="Lay Cables"/>
    <command id="org.cierzo.ui.commands.tracks" name="Lay Tracks"/>
    <command id="org.cierzo.ui.commands.design" name="Design"/>
    <command id="org.cierzo.ui.commands.results" name="Results"/>
    <command id="org.cierzo.ui.commands.installPlugin" name="Install Plug-in"/>
    <command id="org.cierzo.ui.commands.checkPlugin" name="Check Plug-in"/>
    <command id="org.cierzo.ui.commands.removePlugin" name="Remove Plug-in"/>
    <command id="org.cierzo.ui.commands.newPlugin" name="New Plug-in Project"/>
    <command id="org.cierzo.ui.commands.manual" name="Manual"/>
    <command id="org.cierzo.ui.commands.keys" name="Mouse and Keys"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+O" commandId="org.cierzo.ui.commands.open" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+I" commandId="org.cierzo.ui.commands.import" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+L" commandId="org.cierzo.ui.commands.lock" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R" commandId="org.cierzo.ui.commands.rotate" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+=" commandId="org.cierzo.ui.commands.zoomIn" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+-" commandId="org.cierzo.ui.commands.zoomOut" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+0" commandId="org.cierzo.ui.commands.fit" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+G" commandId="org.cierzo.ui.commands.snap" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F1" commandId="org.cierzo.ui.commands.manual" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F3" commandId="org.cierzo.ui.commands.flow" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F4" commandId="org.cierzo.ui.commands.whereNext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F6" commandId="org.cierzo.ui.commands.evaluate" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F7" commandId="org.cierzo.ui.commands.optimise" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F7" commandId="org.cierzo.ui.commands.stop" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F8" commandId="org.cierzo.ui.commands.apply" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+1" commandId="org.cierzo.ui.commands.design" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+2" commandId="org.cierzo.ui.commands.results" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" platform="gtk" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.cierzo.ui.file" label="File" mnemonic="F">
        <command commandId="org.eclipse.ui.newWizard" label="New Park…" mnemonic="N"/>
        <command commandId="org.cierzo.ui.commands.newPlant" label="New Hybrid Plant" mnemonic="H"/>
        <command commandId="org.cierzo.ui.commands.open" label="Open…" mnemonic="O"/>
        <menu id="org.cierzo.ui.recent" label="Open Recent" mnemonic="R">
          <dynamic id="org.cierzo.ui.recent.items" class="org.cierzo.ui.internal.ParkMenus$Recent"/>
        </menu>
        <menu id="org.cierzo.ui.examples" label="Open Example" mnemonic="E">
          <dynamic id="org.cierzo.ui.examples.items" class="org.cierzo.ui.internal.ParkMenus$Offered"/>
        </menu>
        <separator name="group1" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A"/>
        <command commandId="org.eclipse.ui.file.close" label="Close" mnemonic="C"/>
        <separator name="group2" visible="true"/>
        <command commandId="org.cierzo.ui.commands.import" label="Import…" mnemonic="I"/>
        <command commandId="org.cierzo.ui.commands.exportMap" label="Export Map as Shown…" mnemonic="M"/>
        <command commandId="org.cierzo.ui.commands.export" label="Export Park…" mnemonic="P"/>
        <separator name="group3" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Exit" mnemonic="x"/>
      </menu>
      <menu id="org.cierzo.ui.edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" mnemonic="U"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" mnemonic="R"/>
        <separator name="group4" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P"/>
        <command commandId="org.eclipse.ui.edit.delete" label="Delete" mnemonic="D"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select All" mnemonic="A"/>
        <separator name="group5" visible="true"/>
        <command commandId="org.cierzo.ui.commands.lock" label="Lock" mnemonic="L"/>
        <command commandId="org.cierzo.ui.commands.rotate" label="Rotate…" mnemonic="o"/>
        <command commandId="org.cierzo.ui.commands.circle" label="Add Circular Boundary" mnemonic="B"/>
      </menu>
      <menu id="org.cierzo.ui.view" label="View" mnemonic="V">
        <command commandId="org.cierzo.ui.commands.zoomIn" label="Zoom In" mnemonic="I"/>
        <command commandId="org.cierzo.ui.commands.zoomOut" label="Zoom Out" mnemonic="O"/>
        <command commandId="org.cierzo.ui.commands.fit" label="Fit Park" mnemonic="F"/>
        <separator name="group6" visible="true"/>
        <command commandId="org.cierzo.ui.commands.snap" label="Snap to Grid" mnemonic="S" style="toggle"/>
        <command commandId="org.cierzo.ui.commands.flow" label="Flow Map" mnemonic="M" style="toggle"/>
        <command commandId="org.cierzo.ui.commands.whereNext" label="Where Next" mnemonic="W" style="toggle"/>
      </menu>
      <menu id="org.cierzo.ui.run" label="Run" mnemonic="R">
        <command commandId="org.cierzo.ui.commands.evaluate" label="Evaluate" mnemonic="E"/>
        <command commandId="org.cierzo.ui.commands.optimise" label="Optimise" mnemonic="O"/>
        <command commandId="org.cierzo.ui.commands.stop" label="Stop" mnemonic="S"/>
        <command commandId="org.cierzo.ui.commands.apply" label="Apply Layout" mnemonic="A"/>
        <command commandId="org.cierzo.ui.commands.cables" label="Lay Cables" mnemonic="C"/>
        <command commandId="org.cierzo.ui.commands.tracks" label="Lay Tracks" mnemonic="T"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="org.cierzo.ui.plugins" label="Plug-ins" mnemonic="P">
        <command commandId="org.cierzo.ui.commands.installPlugin" label="Install…" mnemonic="I"/>
        <command commandId="org.cierzo.ui.commands.checkPlugin" label="Check…" mnemonic="C"/>
        <command commandId="org.cierzo.ui.commands.removePlugin" label="Remove…" mnemonic="R"/>
        <command commandId="org.cierzo.ui.commands.newPlugin" label="New Project…" mnemonic="N"/>
      </menu>
      <menu id="org.cierzo.ui.window" label="Window" mnemonic="W">
        <command commandId="org.cierzo.ui.commands.design" label="Design" mnemonic="D" style="toggle"/>
        <command commandId="org.cierzo.ui.commands.results" label="Results" mnemonic="s" style="toggle"/>
        <separator name="perspectives" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="Outline">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.cierzo.ui.views.outline"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Layers">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.cierzo.ui.views.layers"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Properties">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.cierzo.ui.views.properties"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Wind Rose">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.cierzo.ui.views.rose"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Problems">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.cierzo.ui.views.problems"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Turbines">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.cierzo.ui.views.turbines"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Optimise">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.cierzo.ui.views.optimise"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Cables">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.cierzo.ui.views.cables"/>
        </command>
        <separator name="group7" visible="true"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Views" mnemonic="R"/>
      </menu>
      <menu id="org.cierzo.ui.help" label="Help" mnemonic="H">
        <command commandId="org.cierzo.ui.commands.manual" label="Manual" mnemonic="M"/>
        <command commandId="org.cierzo.ui.commands.keys" label="Mouse and Keys" mnemonic="K"/>
        <command commandId="org.eclipse.ui.help.aboutAction" label="About Cierzo" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.cierzo.ui.selection">
      <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"/>
      <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
      <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P"/>
      <command commandId="org.eclipse.ui.edit.delete" label="Delete" mnemonic="D"/>
      <separator name="group8" visible="true"/>
      <command commandId="org.cierzo.ui.commands.lock" label="Lock" mnemonic="L"/>
      <command commandId="org.cierzo.ui.commands.rotate" label="Rotate…" mnemonic="o"/>
      <separator name="group9" visible="true"/>
      <command commandId="org.cierzo.ui.commands.fit" label="Fit Park" mnemonic="F"/>
    </menuContribution>
  </extension>
</plugin>
