# Which construction suits a heater between the network and a heating circuit?
dutyKw: 800
hot: {inletC: 130, outletC: 75, pressureMpa: 1.6}
cold: {inletC: 70, outletC: 95}
