# A tiled wood stove in a corner, fired twice a day.
heatingKw: 3.5
construction: heavy-masonry
heightM: 2.2
sides: {back: narrow-recess, left: closed-recess}
