# A block of flats with 95/70 °C radiators on a 150/70 °C network.
heatingKw: 450
supplyC: 150
systemLossKpa: 12    # the heating system's own loss
availableKpa: 400    # over twice what is needed, so an orifice takes the surplus
