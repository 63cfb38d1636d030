<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="analyses" name="Analyses (internal)" schema="schema/analyses.exsd"/>
  <extension-point id="constraints" name="Constraints (internal)" schema="schema/constraints.exsd"/>

  <extension point="org.cierzo.design.analyses">
    <analysis id="wake-validity" name="Validity of the wake model" class="org.cierzo.design.analysis.WakeValidity"
        description="Warns of turbines in the near wake, and of thrusts that the wake model was not made for."/>
  </extension>
</plugin>
