# One block of flats, with no network: it gets its loads, its substation and its heaters.
#
#     ./teplo design examples/one-building.yaml --out out
#
# Units are the ends of the names: M3 cubic metres, C degrees Celsius, Kw kilowatts.
formatVersion: 1
name: Five-storey block of flats

climate: {city: moscow}              # the design temperature and the season come from the climate catalogue
regime: {supplyC: 130, returnC: 70}  # what the heat supplier delivers in the coldest weather

buildings:
  - id: block
    use: residential                 # with the volume, this gives the heating load
    volumeM3: 14400                  # outside dimensions: 80 x 12 x 15 m
    storeys: 5
    occupants: 180                   # gives the mean hot-water load and its peak
