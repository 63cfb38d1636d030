<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.cierzo.core.optimizers">
    <optimizer id="annealing" name="Simulated annealing" class="org.cierzo.optimizers.annealing.Annealing"
        description="Moves one turbine at a time while it cools: first this layout, and then lattices and the best so far.">
      <option id="annealing.chains" label="Chains" type="integer" default="4" min="1" max="1024"
          help="Layouts that are cooled side by side at the start and at the end, each on one thread."/>
      <option id="annealing.hot" label="First temperature" unit="fraction" default="0.3" min="0.000001" max="10"
          help="As a share of the spread of one turbine's worth over the site."/>
      <option id="annealing.cold" label="Last temperature" unit="fraction" default="0.04" min="0.000001" max="10"
          help="In the same measure. From here the layouts are quenched in the last part of the budget."/>
      <option id="annealing.jumps" label="Jumps" unit="fraction" default="0.3" min="0" max="1"
          help="The share of moves that go to anywhere on the site. The others are steps."/>
      <option id="annealing.pool" label="Pool" type="integer" default="24" min="0" max="1000"
          help="Distinct layouts that are kept between restarts. At 0 the whole budget goes to one cooling of this layout."/>
    </optimizer>
    <optimizer id="ga" name="Genetic algorithm" class="org.cierzo.optimizers.genetic.GeneticAlgorithm"
        description="Breeds layouts by one-point crossover and mutation (Romero 2023; by options, Falces 2015).">
      <option id="ga.population" label="Population" type="integer" default="50" min="2" max="10000"
          help="Layouts in each generation."/>
      <option id="ga.selection" label="Selection" type="choice" choices="merge, rank" default="merge"
          help="Merge: random parents, and the best of parents and children survive. Rank: a rank roulette, and the children take over."/>
      <option id="ga.mutation" label="Mutated children" unit="fraction" default="0.8" min="0" max="1"
          help="Under merge: the chance that a child is also mutated."/>
      <option id="ga.crossover" label="Crossed children" unit="fraction" default="0.7" min="0" max="1"
          help="Under rank: their share of a generation. Elites and mutants fill the rest."/>
      <option id="ga.elites" label="Elites" type="integer" default="1" min="0" max="9999"
          help="Under rank: the best that are copied as they are."/>
      <option id="ga.moves" label="Most moves of a mutation" type="integer" default="0" min="0" max="10000"
          help="It moves from 1 to so many turbines. At 0, each of N turbines moves with a chance of 1 / N."/>
      <option id="ga.start" label="First layouts" type="choice" choices="random, dispersed" default="random"
          help="Dispersed: each turbine blocks a square around it."/>
      <option id="ga.kinship-bans" label="Kinship bans" type="boolean" default="false"
          help="Siblings and half siblings do not mate, and no pair mates twice in a generation."/>
      <option id="ga.repeats" label="Stop after" unit="generations" type="integer" default="0" min="0" max="1000000"
          help="Ends the run when the best has stayed the same so long; 0 never does."/>
      <option id="ga.own-layout" label="Start with this layout" type="boolean" default="true"
          help="Puts the park's layout into the first population."/>
      <option id="ga.restart" label="Restart after" unit="generations" type="integer" default="300" min="0" max="1000000"
          help="Starts afresh when the best has stood still so long; 0 never does. The best so far is kept."/>
    </optimizer>
    <optimizer id="ga-real" name="Real-coded GA" class="org.cierzo.optimizers.genetic.RealGa"
        description="Rank roulette, elites, and children by crossover or by mutation, after Gallicchio et al. (2013).">
      <option id="ga-real.population" label="Population" type="integer" default="200" min="2" max="10000"
          help="Its start is random."/>
      <option id="ga-real.elites" label="Elites" unit="%" default="5" min="0" max="100"
          help="They pass unchanged."/>
      <option id="ga-real.crossed" label="By crossover" unit="%" default="80" min="0" max="100"
          help="Of the other children. The rest are mutants."/>
      <option id="ga-real.crossover" label="Crossover" type="choice" choices="scattered, intermediate" default="scattered"
          help="Each gene from either parent, or from between them."/>
      <option id="ga-real.mutation" label="Mutation" default="0.05" min="0" max="1"
          help="The chance that a gene of a mutant is drawn anew. The study gives no value; this one is assumed."/>
      <option id="ga-real.generations" label="Generations" type="integer" min="1" max="100000000"
          help="Unset, the budget ends it."/>
    </optimizer>
    <optimizer id="pso" name="Particle swarm" class="org.cierzo.optimizers.swarm.ParticleSwarm"
        description="Flies layouts towards their own best and that of the swarm (Romero 2023).">
      <option id="pso.population" label="Particles" type="integer" default="50" min="2" max="10000"
          help="Layouts in the swarm."/>
      <option id="pso.inertia" label="Inertia" default="0.8" min="0" max="2"
          help="The share of its velocity that a particle keeps."/>
      <option id="pso.cognitive" label="Pull to its own best" default="1.5" min="0" max="5"
          help="The factor c1."/>
      <option id="pso.social" label="Pull to the swarm's best" default="1.5" min="0" max="5"
          help="The factor c2."/>
      <option id="pso.speed" label="Top speed" unit="fraction" default="0.2" min="0" max="1"
          help="As a share of the width of the site, in each step."/>
      <option id="pso.permutation" label="Slot permutation" unit="fraction" default="0" min="0" max="1"
          help="The chance that two turbines of a particle swap their slots in a step."/>
      <option id="pso.own-layout" label="Start with this layout" type="boolean" default="true"
          help="Puts the park's layout into the first population."/>
      <option id="pso.restart" label="Restart after" unit="generations" type="integer" default="300" min="0" max="1000000"
          help="Starts afresh when the best has stood still so long; 0 never does. The best so far is kept."/>
    </optimizer>
    <optimizer id="cro" name="Coral reefs" class="org.cierzo.optimizers.reef.CoralReefs"
        description="Corals spawn, settle, bud and die on a reef of slots (Romero 2023).">
      <option id="cro.slots" label="Slots" type="integer" default="50" min="2" max="10000"
          help="The size of the reef."/>
      <option id="cro.occupied" label="Filled at first" unit="fraction" default="0.6" min="0" max="1"
          help="The share of the slots that get a random coral."/>
      <option id="cro.broadcast" label="Broadcast spawning" unit="fraction" default="0.9" min="0" max="1"
          help="The chance that a coral spawns with others. Otherwise it broods: one turbine moves."/>
      <option id="cro.attempts" label="Attempts to settle" type="integer" default="3" min="1" max="100"
          help="The slots that a larva tries before it dies."/>
      <option id="cro.budding" label="Budding" unit="fraction" default="0.1" min="0" max="1"
          help="The share of the best corals that also make a mutated copy."/>
      <option id="cro.depredated" label="Exposed to depredation" unit="fraction" default="0.1" min="0" max="1"
          help="The share of the worst corals that may die."/>
      <option id="cro.death" label="Chance of death" unit="fraction" default="0.1" min="0" max="1"
          help="For each of those, in each generation."/>
      <option id="cro.own-layout" label="Start with this layout" type="boolean" default="true"
          help="Puts the park's layout into the first population."/>
      <option id="cro.restart" label="Restart after" unit="generations" type="integer" default="300" min="0" max="1000000"
          help="Starts afresh when the best has stood still so long; 0 never does. The best so far is kept."/>
    </optimizer>
    <optimizer id="cro-sl" name="Coral reefs with substrates" class="org.cierzo.optimizers.reef.CoralReefs"
        description="A reef whose substrates each spawn in their own way, and gain weight as their larvae settle (Romero 2023).">
      <option id="cro.substrates" label="Substrates" type="text"
          default="harmony, differential, two-point, multi-point, gaussian, worst, polish"
          help="With commas between them. The first five are those of the study; worst and polish are made for layouts."/>
      <option id="cro.slots" label="Slots" type="integer" default="50" min="2" max="10000"
          help="The size of the reef."/>
      <option id="cro.occupied" label="Filled at first" unit="fraction" default="0.6" min="0" max="1"
          help="The share of the slots that get a random coral."/>
      <option id="cro.broadcast" label="Broadcast spawning" unit="fraction" default="0.9" min="0" max="1"
          help="The chance that a coral spawns with others. Otherwise it broods: one turbine moves."/>
      <option id="cro.attempts" label="Attempts to settle" type="integer" default="3" min="1" max="100"
          help="The slots that a larva tries before it dies."/>
      <option id="cro.budding" label="Budding" unit="fraction" default="0.1" min="0" max="1"
          help="The share of the best corals that also make a mutated copy."/>
      <option id="cro.depredated" label="Exposed to depredation" unit="fraction" default="0.1" min="0" max="1"
          help="The share of the worst corals that may die."/>
      <option id="cro.death" label="Chance of death" unit="fraction" default="0.1" min="0" max="1"
          help="For each of those, in each generation."/>
      <option id="cro.own-layout" label="Start with this layout" type="boolean" default="true"
          help="Puts the park's layout into the first population."/>
      <option id="cro.restart" label="Restart after" unit="generations" type="integer" default="60" min="0" max="1000000"
          help="Starts afresh when the best has stood still so long; 0 never does. The best so far is kept."/>
    </optimizer>
  </extension>
</plugin>
