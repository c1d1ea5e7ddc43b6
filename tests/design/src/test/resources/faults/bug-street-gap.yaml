formatVersion: 1
name: A gap of one metre in a street
climate: {city: tambov}
regime: {supplyC: 130, returnC: 70}
sources: [{id: plant, xM: 0, yM: -5}]
buildings:
  - {id: house, xM: 150, yM: 10, heatingKw: 400}
network:
  streets:
    - points: [{xM: 0, yM: 0}, {xM: 100, yM: 0}]
    - points: [{xM: 101, yM: 0}, {xM: 200, yM: 0}]
    - points: [{xM: 0, yM: 0}, {xM: 0, yM: 500}, {xM: 200, yM: 500}, {xM: 200, yM: 0}]
