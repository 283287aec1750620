version: 1
street_types:
  State Road: [SR]         # here, SR is never a state route
  Glimmer: [Glmr]          # a type that NENA's registry lacks
subaddress_types:
  Pod: {element: UNIT}
streets:
  - {PRD: West, RD: Virginia, STS: Avenue}
