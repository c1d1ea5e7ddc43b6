# An overhead run; the outreach is chosen.
nominalDiameterMm: 150
lengthM: 90
supplyC: 130
designOutdoorC: -25
