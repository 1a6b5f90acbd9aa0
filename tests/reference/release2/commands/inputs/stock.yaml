# An invented stock with a strong Allee effect, in the form under which r keeps its usual meaning.
growth_rate: 0.3
carrying_capacity: 5000
allee_threshold: 800
allee_form: unscaled
catchability: 0.002
quota: 200
