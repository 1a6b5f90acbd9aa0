# An invented stock with a strong Allee effect.
growth_rate: 0.3
carrying_capacity: 5000
allee_threshold: 800
catchability: 0.002
quota: 700
