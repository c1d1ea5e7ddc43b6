# For the kind state: the day of the meter readings.
outdoorC: -10
buildings: measured
