<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.cierzo.ui.map.editor" name="Park" class="org.cierzo.ui.map.internal.ParkEditor"
        icon="platform:/plugin/org.cierzo.ui/icons/turbine.png"/>
  </extension>
</plugin>
