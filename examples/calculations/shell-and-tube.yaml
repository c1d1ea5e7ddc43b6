# Network water heats a process stream; the unit is chosen.
hot: {inletC: 130, outletC: 90}
cold: {inletC: 25, outletC: 60, flowKgS: 12}
