# Hot water in the tubes, cooled by a film of well water.
hot: {inletC: 75, outletC: 35, flowKgS: 1.2}
cold: {inletC: 12, outletC: 40}
