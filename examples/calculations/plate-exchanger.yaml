# A hot-water heater at the break point. The plate, the passes and the channels are chosen;
# give plate, channelsPerPass and passes to rate a pack that you have.
dutyKw: 900
hot: {inletC: 70, outletC: 30, allowedPressureDropKpa: 40}
cold: {inletC: 5, outletC: 60, allowedPressureDropKpa: 50}
maxTemperatureC: 130   # the winter supply, which decides the gaskets
