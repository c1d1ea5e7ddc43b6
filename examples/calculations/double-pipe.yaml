# A small cooler; the pipes are chosen.
hot: {inletC: 90, outletC: 55, flowKgS: 1.1}
cold: {inletC: 12, outletC: 42}
