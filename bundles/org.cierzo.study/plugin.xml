<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.cierzo.core.sharedOptions">
    <group of="optimizers" id="scoring" name="Scoring" priority="10">
      <option id="search.scoring" label="Populations valued on" type="choice" choices="stand-in, full" default="stand-in"
          help="The fast surrogate, here called stand-in, or the full model. The result is always scored in full, and single moves never are."/>
    </group>
  </extension>
</plugin>
