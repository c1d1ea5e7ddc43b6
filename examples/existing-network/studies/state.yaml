# A mild day with the evening's hot water, and the ring opened for repair.
outdoorC: 0
hotWaterFactor: 2
closedPipes: [ring-3]
