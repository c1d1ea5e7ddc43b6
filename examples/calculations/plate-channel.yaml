# Water at about 60 °C in one channel of a herringbone plate.
plate: pr-05e        # a row of the catalogue plate-channels
reynolds: 5000       # on the channel's equivalent diameter; laminar or turbulent follows from it
prandtl: 3.0
wallPrandtl: 3.9     # the wall is cooler than the stream
