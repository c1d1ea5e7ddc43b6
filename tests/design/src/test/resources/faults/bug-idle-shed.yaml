formatVersion: 1
name: A trench to an unheated shed
climate: {city: tambov}
regime: {supplyC: 130, returnC: 70}
sources: [{id: plant, xM: 0, yM: -5}]
buildings:
  - {id: house, xM: 100, yM: 10, heatingKw: 100}
  - {id: shed, xM: 900, yM: 10, heatingKw: 0}
network:
  streets:
    - points: [{xM: 0, yM: 0}, {xM: 900, yM: 0}]
