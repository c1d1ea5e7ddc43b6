formatVersion: 1
name: A house between two streets
climate: {city: tambov}
regime: {supplyC: 130, returnC: 70}
sources: [{id: plant, xM: 0, yM: -5}]
buildings:
  - {id: house, xM: 50, yM: 22, heatingKw: 400}
network:
  streets:
    - points: [{xM: 0, yM: 0}, {xM: 600, yM: 0}, {xM: 600, yM: 42}, {xM: 0, yM: 42}]
