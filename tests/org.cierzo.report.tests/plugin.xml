<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.cierzo.report.mapLayers">
    <layer id="masts" name="Met masts" shown="false" class="org.cierzo.report.tests.MapLayersTest$Masts"/>
    <layer id="faulty" name="Faulty" shown="false" class="org.cierzo.report.tests.MapLayersTest$Faulty"/>
  </extension>
</plugin>
