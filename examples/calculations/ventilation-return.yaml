# An air heater sized for -14 °C, over the whole season.
schedule: {city: tambov, supplyC: 130}
ventilationOutdoorC: -14
ventilationKw: 250
