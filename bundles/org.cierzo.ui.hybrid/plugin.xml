<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.cierzo.ui.hybrid.editor" name="Hybrid Plant" class="org.cierzo.ui.hybrid.internal.PlantEditor"
        icon="platform:/plugin/org.cierzo.ui/icons/substation.png"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.cierzo.ui.hybrid.perspective" name="Plant" class="org.cierzo.ui.hybrid.internal.PlantPerspective"/>
  </extension>
</plugin>
