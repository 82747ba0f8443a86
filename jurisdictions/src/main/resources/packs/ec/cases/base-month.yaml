about: The base month of a work is the one 30 days before bids closed.
contract:
  jurisdiction: EC
  currency: USD
  formulas:
  - terms: [{symbol: A, coefficient: 1, index: a}]
  certificates: [{id: n1, period: 2021-05, amount: 1000.00, paid: 2021-06-10}]
  indices:
    a: {2021-02: 100, 2021-03: 110, 2021-06: 121}
cases:
- about: Bids that closed on 31 March start from March.
  command: calculate
  contract:
    dates: {bidClosing: 2021-03-31}
  expect:
    lines:
      n1: {indexMonth: 2021-06, factor: 1.100, readjustment: 100.00}

- about: Bids that closed a day earlier start from February.
  command: calculate
  contract:
    dates: {bidClosing: 2021-03-30}
  expect:
    lines:
      n1: {indexMonth: 2021-06, factor: 1.210, readjustment: 210.00}
