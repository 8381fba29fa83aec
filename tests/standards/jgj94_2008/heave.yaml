- check: pile.heave_embedment
  source: JGJ 94-2008 3.4.3, restated
  subject: cap
  given: {heave_depth: 3}
  cases:
    - {given: {pile_d: 0.6}, met_while: tip_depth >= 3 + 4*0.6}
    - {given: {pile_d: 0.3}, met_while: tip_depth >= 3 + 1.5}
    - {given: {pile_d: 0.3, tip_d: 2}, met_while: tip_depth >= 3 + 2}

- check: pile.heave_embedment
  source: JGJ 94-2008 3.4.3, worked out here
  subject: cap
  cases:
    - {project: {cap: {heave_depth: 9.5}}, verdict: pass}
    - {project: {cap: {heave_depth: 9.7}}, verdict: fail}

- check: pile.heave
  source: JGJ 94-2008 5.4.7, 5.4.8, restated
  subject: cap
  given: {heave_declared: true, anchorage_per_metre: 300, NG: 100, Gp: 50}
  cases:
    - {given: {Ggp: 50, ul: 1, N_heave: 300, count: 1}, verdict: met}
    - {given: {Ggp: 50, ul: 1, N_heave: 300, count: 2}, verdict: fail}
    - {given: {Ggp: 400, ul: 9}, met_while: N_heave <= pi*0.6*150 + 150}
    - {given: {Ggp: 400, ul: 9}, met_while: N_heave <= 9*300/4/2 + 500}

- check: pile.heave
  source: JGJ 94-2008 5.4.7, 5.4.8, worked out here
  note: 1.885 × 2 × qe against 317 + 20 + 68 kN.
  subject: cap
  project: {cap: {d: 1, heave_depth: 3, NG: 20}}
  cases:
    - {project: {layer: {qe: 100}}, verdict: pass}
    - {project: {layer: {qe: 110}}, verdict: fail}
    # Each cause needs its own force.
    - {project: {layer: {qe: 100}, building: {z0: 2}}, verdict: undetermined}
    - {project: {layer: {qf: 10}}, verdict: pass}
    - {project: {layer: {qf: 10}, building: {expansive_soil: true}}, verdict: undetermined}

- value: N_heave
  source: JGJ 94-2008 5.4.7, 5.4.8, restated
  subject: cap
  cases:
    - given: {heave_declared: true, layer.qf: 70, heave_reach: [2, just over 2, 3, just over 3]}
      equals: pi*0.6*70*heave_reach*(1 if heave_reach <= 2 else 0.9 if heave_reach <= 3 else 0.8)

- value: frost_suspected
  source: JGJ 94-2008 5.4.7, 5.4.8, restated
  subject: cap
  given: {heave_declared: true, frost_reach: 2.5}
  cases:
    - {given: {pile_soil_heave: non_heaving}, equals: false}
    - {given: {pile_soil_heave: [weak, unknown]}, equals: true}

- check: pile.usual_heave
  source: JGJ 94-2008 5.4.7, restated
  subject: cap
  given: {heave_declared: true, pile_soil_heave: heaving}
  cases:
    - {given: {is_cast: false}, met_while: layer.qf >= 60, otherwise: advisory}
    - {given: {is_cast: true}, met_while: layer.qf >= 1.1*60, otherwise: advisory}

- check: pile.usual_heave
  source: JGJ 94-2008 5.4.7, worked out here
  note: 1.1 × 60 kPa on a cast pile.
  subject: cap
  project: {layer: {heave_class: heaving}}
  cases:
    - {project: {layer: {qf: 66}}, verdict: pass}
    - {project: {layer: {qf: 60}}, verdict: advisory}

- check: pile.heave_tension
  source: JGJ 94-2008 3.4.3, worked out here
  note: 1.5 × 100 × π × 0.6 × 2 − 100 = 465.5 kN, which takes 1293 mm² of HRB400.
  subject: cap
  project: {layer: {qf: 100}, cap: {heave_depth: 2, NG: 100}, pile: {steel: HRB400}}
  cases:
    - {project: {pile: {steel_area: 1300}}, verdict: pass}
    - {project: {pile: {steel_area: 1280}}, verdict: fail}
