id: cantilever-wall-check
title: Stability of a cantilever wall
summary: A reinforced concrete wall under level or sloping fill. Overturning, sliding, base pressures and bearing.
statement: >-
  A reinforced concrete cantilever wall, {height} high overall, retains a granular fill. Check it against
  overturning, sliding and bearing.
wall:
  state: active
  layers:
    - soils: [loose-sand, medium-sand, dense-sand, silty-sand, sandy-gravel]
      thickness: { min: 4.5, max: 8, step: 0.1 }
  backfillSlope: { min: 12, max: 20, step: 1, chance: 0.7 }
  structure:
    baseWidth: { of: height, times: { min: 0.5, max: 0.66, step: 0.01 }, step: 0.1 }
    baseThickness: { of: height, times: { min: 0.08, max: 0.11, step: 0.01 }, step: 0.05 }
    toe: { of: height, times: { min: 0.08, max: 0.14, step: 0.01 }, step: 0.1 }
    stemTop: { oneOf: [0.3, 0.35, 0.4] }
    stemBottom: { of: structure.baseThickness }
    taper: front
    gamma: { oneOf: [23.5, 24, 25] }
    baseFriction: { min: 22, max: 32, step: 1 }
    adhesion: { min: 10, max: 25, step: 5, chance: 0.3 }
    allowableBearing: { min: 150, max: 350, step: 25 }
limits:
  - { value: fsSliding, min: 1.1, max: 3 }
  - { value: eccentricity, min: 0.05, max: 0.135, of: structure.baseWidth }
  - { value: fsBearing, min: 0.8, max: 2.5 }
ask:
  - step: thrust
  - step: overturningMoment
  - { step: verticalLoad, points: 2 }
  - { step: resistingMoment, points: 2 }
  - step: fsOverturning
  - step: fsSliding
  - step: eccentricity
  - step: toePressure
  - step: heelPressure
  - step: fsBearing
  - step: meetsCriteria
