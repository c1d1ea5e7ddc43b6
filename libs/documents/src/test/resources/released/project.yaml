# design.json is what version 0.1.0 stored for this project, and is never written again.
# The valley lies so low that its node and the building of the same id both fail over-pressure.
name: Hill and valley
climate: {city: tambov}
regime: {supplyC: 130, returnC: 70}
sources:
  - {id: plant, node: top}
buildings:
  - {id: valley, node: valley, heatingKw: 300, hotWaterKw: 30}
  - {id: slope, node: top, heatingKw: 120}
network:
  nodes:
    - {id: top, xM: 0, yM: 0, elevationM: 400}
    - {id: slope, xM: 600, yM: 100, elevationM: 170}
    - {id: valley, xM: 900, yM: 0, elevationM: 150}
  pipes:
    - {id: p1, from: top, to: slope}
    - {id: p2, from: slope, to: valley}
