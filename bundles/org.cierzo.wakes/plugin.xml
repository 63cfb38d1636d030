<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.cierzo.core.wakeModels">
    <wakeModel id="jensen" name="Jensen" class="org.cierzo.wakes.internal.Jensen"
        description="An even deficit in a widening cone (Jensen 1983; Katic et al. 1986).">
      <option id="wake.k" label="Wake decay" unit="m/m" default="0.04" min="0" max="1"
          help="Growth of the wake's radius with distance: usually 0.04 offshore and 0.075 onshore."/>
      <option id="wake.decay" label="Decay from" type="choice" choices="fixed, roughness" default="fixed"
          help="The value above, or 0.5 / ln(hub height / roughness length)."/>
      <option id="wake.origin" label="Cone starts at" type="choice" choices="rotor, expanded" default="rotor"
          help="The rotor's edge, or the wider stream tube behind it, as in Grady et al. (2005)."/>
      <option id="wake.overlap" label="Partial wakes" type="choice" choices="area, katic" default="area"
          help="In a rotor mean, the covered area weighs the deficit, or (katic) its square."/>
      <default option="wake.rotor" value="mean"/>
    </wakeModel>
    <wakeModel id="park2" name="Park2" class="org.cierzo.wakes.internal.Jensen"
        description="Jensen's wake, scaled by the speed at its source and summed linearly (Rathmann et al. 2018).">
      <option id="wake.k" label="Wake decay" unit="m/m" default="0.09" min="0" max="1"
          help="Growth of the wake's radius with distance: usually 0.06 offshore and 0.09 onshore."/>
      <option id="wake.decay" label="Decay from" type="choice" choices="fixed, roughness" default="fixed"
          help="The value above, or 0.5 / ln(hub height / roughness length)."/>
      <default option="wake.rotor" value="mean"/>
      <default option="wake.superposition" value="local-linear"/>
      <default option="wake.max-thrust" value="0.95"/>
    </wakeModel>
    <wakeModel id="modified-park" name="Modified Park" class="org.cierzo.wakes.internal.Jensen"
        description="Jensen's wake, scaled by the speed at its source; only the strongest counts (Falces 2015).">
      <option id="wake.k" label="Wake decay" unit="m/m" default="0.075" min="0" max="1"
          help="Growth of the wake's radius with distance: usually 0.04 offshore and 0.075 onshore."/>
      <option id="wake.decay" label="Decay from" type="choice" choices="fixed, roughness" default="fixed"
          help="The value above, or 0.5 / ln(hub height / roughness length)."/>
      <option id="wake.overlap" label="Partial wakes" type="choice" choices="chord, area" default="chord"
          help="In a rotor mean, the covered share of the rotor's diameter, or of its area."/>
      <default option="wake.rotor" value="mean"/>
      <default option="wake.superposition" value="local-strongest"/>
      <default option="wake.max-thrust" value="0.95"/>
    </wakeModel>
    <wakeModel id="frandsen" name="Frandsen" class="org.cierzo.wakes.internal.Frandsen"
        description="An even deficit that conserves momentum (Frandsen et al. 2006).">
      <option id="wake.expansion" label="Diameter grows" type="choice" choices="linear, square-root, cube-root" default="linear"
          help="Linearly by the wake decay, or as a root of the distance by alpha."/>
      <option id="wake.k" label="Wake decay" unit="m/m" default="0.05" min="0" max="1"
          help="For linear growth."/>
      <option id="wake.alpha" label="Alpha" default="0.7" min="0" max="10"
          help="For growth as a root."/>
      <default option="wake.rotor" value="mean"/>
      <default option="wake.max-thrust" value="0.95"/>
    </wakeModel>
    <wakeModel id="larsen" name="Larsen" class="org.cierzo.wakes.internal.Larsen"
        description="A turbulent boundary layer to first order (Larsen 1988, calibrated in 2009).">
      <default option="wake.superposition" value="linear"/>
    </wakeModel>
    <wakeModel id="bastankhah" name="Bastankhah and Porté-Agel" class="org.cierzo.wakes.internal.Bastankhah"
        description="A Gaussian deficit that conserves momentum (Bastankhah and Porté-Agel 2014).">
      <option id="wake.k" label="Wake growth" unit="m/m" default="0.0324555" min="0" max="1"
          help="Growth of the width sigma with distance. The default suits a turbulence intensity of 0.075."/>
      <option id="wake.growth" label="Growth from" type="choice" choices="fixed, turbulence" default="fixed"
          help="The value above, or 0.3837 times the turbulence at the source plus 0.003678."/>
    </wakeModel>
    <wakeModel id="niayifar" name="Niayifar and Porté-Agel" class="org.cierzo.wakes.internal.Bastankhah"
        description="A Gaussian that grows with the turbulence which other wakes add (Niayifar and Porté-Agel 2016).">
      <option id="wake.k" label="Wake growth" unit="m/m" default="0.0324555" min="0" max="1"
          help="Growth of the width sigma with distance. Used only if the growth is fixed."/>
      <option id="wake.growth" label="Growth from" type="choice" choices="fixed, turbulence" default="turbulence"
          help="The value above, or 0.3837 times the turbulence at the source plus 0.003678."/>
      <default option="wake.superposition" value="local-linear"/>
      <default option="wake.turbulence" value="niayifar"/>
    </wakeModel>
    <wakeModel id="zhang" name="Zhang" class="org.cierzo.wakes.internal.Zhang"
        description="A cosine profile that widens with its own turbulence (Zhang, Huang and Sun 2020).">
      <option id="wake.k" label="Wake decay" unit="m/m" default="0.075" min="0" max="1"
          help="Before the wake's own turbulence raises it."/>
      <option id="wake.decay" label="Decay from" type="choice" choices="fixed, roughness" default="fixed"
          help="The value above, or 0.5 / ln(hub height / roughness length)."/>
      <option id="wake.mixing" label="Wake's own turbulence" type="choice" choices="larsen, crespo" default="larsen"
          help="The formula for the turbulence that widens the wake."/>
      <default option="wake.rotor" value="mean"/>
      <default option="wake.max-thrust" value="0.95"/>
    </wakeModel>
    <wakeModel id="ishihara" name="Ishihara and Qian" class="org.cierzo.wakes.internal.Ishihara"
        description="A Gaussian fitted to thrust and turbulence, with a near-wake term (Ishihara and Qian 2018).">
      <option id="wake.form" label="Form" type="choice" choices="published, romero" default="published"
          help="Romero (2023) multiplied the deficit by the thrust; that form serves only to reproduce its numbers."/>
      <default option="wake.rotor" value="mean"/>
      <default option="wake.max-thrust" value="0.95"/>
    </wakeModel>
    <wakeModel id="turbopark" name="TurbOPark" class="org.cierzo.wakes.internal.TurbOPark"
        description="A Gaussian that recovers slowly, for large farms and clusters (Pedersen et al. 2022).">
      <option id="wake.a" label="Calibration A" default="0.04" min="0" max="1"
          help="Growth of the width sigma for each unit of turbulence."/>
      <default option="wake.rotor" value="mean"/>
      <default option="wake.mirror" value="true"/>
    </wakeModel>
    <wakeModel id="iea37" name="IEA Task 37 Gaussian" class="org.cierzo.wakes.internal.Iea37"
        description="The simplified Gaussian of the IEA Wind Task 37 layout case studies.">
      <option id="wake.k" label="Wake growth" unit="m/m" default="0.0324555" min="0" max="1"
          help="Growth of the width sigma with distance."/>
      <option id="wake.thrust" label="Thrust" type="choice" choices="curve, fixed" default="curve"
          help="The turbine's own, which is 8/9 in the case studies; or 8/9 wherever it has any."/>
    </wakeModel>
    <wakeModel id="none" name="No wakes" class="org.cierzo.wakes.internal.NoWake"
        description="Every turbine stands in the free wind."/>
  </extension>
</plugin>
