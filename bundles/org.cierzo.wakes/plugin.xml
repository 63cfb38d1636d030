<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.cierzo.core.wakeModels">
    <wakeModel id="jensen" name="Jensen" class="org.cierzo.wakes.internal.Jensen"
        description="An even deficit in a widening cone (Jensen 1983; Katic et al. 1986).">
      <option id="wake.k" label="Wake decay" unit="m/m" default="0.04" min="0" max="1"
          help="Growth of the wake's radius with distance: usually 0.04 offshore and 0.075 onshore."/>
      <default option="wake.rotor" value="mean"/>
    </wakeModel>
    <wakeModel id="bastankhah" name="Bastankhah and Porté-Agel" class="org.cierzo.wakes.internal.Bastankhah"
        description="A Gaussian deficit that conserves momentum (Bastankhah and Porté-Agel 2014).">
      <option id="wake.k" label="Wake growth" unit="m/m" default="0.0324555" min="0" max="1"
          help="Growth of the width sigma with distance. The default suits a turbulence intensity of 0.075."/>
    </wakeModel>
    <wakeModel id="iea37" name="IEA Task 37 Gaussian" class="org.cierzo.wakes.internal.Iea37"
        description="The simplified Gaussian of the IEA Wind Task 37 layout case studies.">
      <option id="wake.k" label="Wake growth" unit="m/m" default="0.0324555" min="0" max="1"
          help="Growth of the width sigma with distance."/>
      <option id="wake.thrust" label="Thrust" type="choice" choices="fixed, curve" default="fixed"
          help="The case studies' 8/9 wherever the turbine has any thrust, or the turbine's own curve."/>
    </wakeModel>
    <wakeModel id="none" name="No wakes" class="org.cierzo.wakes.internal.NoWake"
        description="Every turbine stands in the free wind."/>
  </extension>
</plugin>
