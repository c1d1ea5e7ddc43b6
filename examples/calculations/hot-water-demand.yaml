# A works with an office, a shop floor in two shifts, and showers.
consumers:
  - {type: office, count: 40, fixtures: 8}
  - {type: workshop, count: 120, dailyCount: 220, fixtures: 24}
showers: {heads: 16, shifts: 2}
heatLossKw: 6
