# The year of a settlement; the season comes from the climate catalogue.
city: tambov
heatingKw: 4800
ventilationKw: 350
hotWaterKw: 680
