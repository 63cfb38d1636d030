<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="tools" name="Map tools (internal)" schema="schema/tools.exsd"/>

  <extension point="org.cierzo.ui.map.tools">
    <tool id="turbine" name="Turbine" shape="point" group="turbines" priority="130"
        icon="platform:/plugin/org.cierzo.ui/icons/turbine.png" class="org.cierzo.ui.map.internal.palette.BuiltInTools$Turbines"/>
    <tool id="row" name="Row" shape="row" group="turbines" priority="120"
        icon="platform:/plugin/org.cierzo.ui/icons/row.png" class="org.cierzo.ui.map.internal.palette.BuiltInTools$TurbineArray"/>
    <tool id="grid" name="Grid" shape="grid" group="turbines" priority="110"
        icon="platform:/plugin/org.cierzo.ui/icons/grid.png" class="org.cierzo.ui.map.internal.palette.BuiltInTools$TurbineArray"/>
    <tool id="boundary" name="Boundary" shape="polygon" group="areas" priority="100"
        icon="platform:/plugin/org.cierzo.ui/icons/boundary.png" class="org.cierzo.ui.map.internal.palette.BuiltInTools$Boundary"/>
    <tool id="boundary-circle" name="Round boundary" shape="circle" group="areas" priority="90"
        icon="platform:/plugin/org.cierzo.ui/icons/boundary-circle.png" class="org.cierzo.ui.map.internal.palette.BuiltInTools$Boundary"/>
    <tool id="hole" name="Hole" shape="polygon" group="areas" priority="80"
        icon="platform:/plugin/org.cierzo.ui/icons/hole.png" class="org.cierzo.ui.map.internal.palette.BuiltInTools$Hole"/>
    <tool id="forbidden" name="Forbidden zone" shape="polygon" group="areas" priority="70"
        icon="platform:/plugin/org.cierzo.ui/icons/forbidden.png" class="org.cierzo.ui.map.internal.palette.BuiltInTools$ForbiddenZone"/>
    <tool id="forbidden-circle" name="Round zone" shape="circle" group="areas" priority="60"
        icon="platform:/plugin/org.cierzo.ui/icons/forbidden-circle.png" class="org.cierzo.ui.map.internal.palette.BuiltInTools$ForbiddenZone"/>
    <tool id="cost-zone" name="Cost zone" shape="polygon" group="areas" priority="50"
        icon="platform:/plugin/org.cierzo.ui/icons/cost-zone.png" class="org.cierzo.ui.map.internal.palette.BuiltInTools$CostZone"/>
    <tool id="substation" name="Substation" shape="point" group="infrastructure" priority="40"
        icon="platform:/plugin/org.cierzo.ui/icons/substation.png" class="org.cierzo.ui.map.internal.palette.BuiltInTools$Substation"/>
    <tool id="hv-line" name="HV line" shape="line" group="infrastructure" priority="30"
        icon="platform:/plugin/org.cierzo.ui/icons/hv-line.png" class="org.cierzo.ui.map.internal.palette.BuiltInTools$HvLine"/>
    <tool id="road" name="Road" shape="line" group="infrastructure" priority="20"
        icon="platform:/plugin/org.cierzo.ui/icons/road.png" class="org.cierzo.ui.map.internal.palette.BuiltInTools$Road"/>
    <tool id="track" name="Track" shape="line" group="infrastructure" priority="10"
        icon="platform:/plugin/org.cierzo.ui/icons/track.png" class="org.cierzo.ui.map.internal.palette.BuiltInTools$Track"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.cierzo.ui.map.editor" name="Park" class="org.cierzo.ui.map.internal.ParkEditor"
        icon="platform:/plugin/org.cierzo.ui/icons/turbine.png"/>
  </extension>
</plugin>
