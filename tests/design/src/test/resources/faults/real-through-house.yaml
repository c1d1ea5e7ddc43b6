formatVersion: 1
name: A house in the second row
climate: {designOutdoorC: -15}
regime: {supplyC: 80, returnC: 50}
sources: [{id: plant, xM: 0, yM: -5}]
buildings:
  - {id: front, heatingKw: 20, footprint: [{xM: 45, yM: 8}, {xM: 57, yM: 8}, {xM: 57, yM: 20}, {xM: 45, yM: 20}]}
  - {id: back, heatingKw: 20, footprint: [{xM: 47, yM: 30}, {xM: 55, yM: 30}, {xM: 55, yM: 40}, {xM: 47, yM: 40}]}
network:
  streets: [{points: [{xM: 0, yM: 0}, {xM: 100, yM: 0}]}]
