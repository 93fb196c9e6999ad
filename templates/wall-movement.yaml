id: wall-movement
title: Has the wall moved enough?
summary: Whether a measured movement brings the fill to the active state, and the thrust once it does.
statement: >-
  A survey of a wall {height} high shows that its top has moved {movement.measured} away from the fill. Decide
  whether that is enough for the active state, and find the thrust that acts once the active state is reached.
wall:
  state: active
  layers:
    - soils: [dense-sand, loose-sand, stiff-clay, soft-clay]
      thickness: { min: 4, max: 12, step: 0.1 }
  movement:
    measured:
      oneOf:
        [
          3,
          4,
          5,
          6,
          7,
          8,
          10,
          12,
          14,
          16,
          18,
          20,
          22,
          25,
          28,
          32,
          36,
          40,
          45,
          50,
          60,
          70,
          80,
          90,
          100,
          120,
          140,
          160,
          180,
          200,
          240,
          280,
          320,
          360,
          400,
        ]
limits:
  - { value: movement.measured, min: 0.3, of: leastMovement }
  - { value: movement.measured, max: 2, of: greatestMovement }
  - { value: basePressure, min: 15 }
ask:
  - step: movementRatio
  - step: leastMovement
  - step: greatestMovement
  - { step: activeReached, points: 2 }
  - { step: thrust, points: 2 }
