# Four houses and a school on a 130/70 network.
city: tambov
supplyC: 130
buildings:
  - {name: Houses, use: residential, volumeM3: 7560, count: 4, occupants: 90}
  - {name: School, use: school, volumeM3: 9000, occupants: 350}
