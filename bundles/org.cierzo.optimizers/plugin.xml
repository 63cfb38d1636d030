<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.cierzo.core.optimizers">
    <optimizer id="annealing" name="Simulated annealing" class="org.cierzo.optimizers.internal.Annealing"
        description="Cools a population of layouts by moving one turbine at a time; poor layouts give way to copies of good ones.">
      <option id="annealing.chains" label="Chains" type="integer" default="4" min="1" max="1024"
          help="Layouts that are cooled side by side. No more threads than chains are used."/>
      <option id="annealing.hot" label="First temperature" unit="fraction" default="0.3" min="0.000001" max="10"
          help="As a share of the spread of one turbine's worth over the site."/>
      <option id="annealing.cold" label="Last temperature" unit="fraction" default="0.04" min="0.000001" max="10"
          help="In the same measure. From here the layouts are quenched in the last part of the budget."/>
      <option id="annealing.jumps" label="Jumps" unit="fraction" default="0.3" min="0" max="1"
          help="The share of moves that go to anywhere on the site. The others are steps."/>
    </optimizer>
  </extension>
</plugin>
