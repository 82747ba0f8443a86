about: Advances that are not amortized as they should be.
contract:
  jurisdiction: PE
  currency: PEN
  dates: {budget: 2021-01}
  formulas:
  - terms: [{symbol: A, coefficient: 1, index: a}]
  amount: 10000.00
  advances: [{id: direct, amount: 1000.00, paid: 2021-02}]
  indices:
    a: {2021-01: 100, 2021-02: 100, 2021-03: 110, 2021-04: 120}
cases:
- about: The whole work amortizes the whole advance.
  command: calculate
  contract:
    certificates: [{id: n1, period: 2021-02, amount: 10000.00}]
  expect:
    warnings: []
    lines:
      n1: {amortization: 1000.00}

- about: A cent left when the work is fully certified gets a warning.
  command: calculate
  contract:
    certificates:
    - {id: n1, period: 2021-02, amount: 10000.00, amortization: 999.99}
  expect:
    errors: []
    warnings: [common.unamortized]
    says: ["0.01"]

- about: That warning needs no indices.
  contract:
    certificates:
    - {id: n1, period: 2021-02, amount: 10000.00, amortization: 999.99}
    indices: null
  expect:
    warnings: [common.unamortized]

- about: While a cent of work remains, part of the advance may remain too.
  command: calculate
  contract:
    certificates:
    - {id: n1, period: 2021-02, amount: 9999.99, amortization: 500.00}
  expect:
    warnings: []

- about: A certificate may amortize all of its amount.
  command: calculate
  contract:
    certificates:
    - {id: n1, period: 2021-02, amount: 500.00, amortization: 500.00}
  expect:
    warnings: []

- about: A cent more gets a warning.
  command: calculate
  contract:
    certificates:
    - {id: n1, period: 2021-02, amount: 500.00, amortization: 500.01}
  expect:
    warnings: [common.amortization-above-amount]
    says: ["500.01"]

- about: Readjustment paid on an advance that is not readjusted is left out of the balance, with a warning.
  command: calculate
  contract:
    advances: &paid [{id: direct, amount: 1000.00, paid: 2021-03, readjustmentPaid: 25.00}]
    certificates: [{id: n1, period: 2021-02, amount: 5000.00}]
  expect:
    warnings: [common.advance-readjustment-paid]
    says: ["25.00"]
    totals: {readjustment: 500.00, paid: 0.00, balance: 500.00}

- about: Ecuador readjusts the advance, so what was paid on it counts.
  command: calculate
  contract:
    jurisdiction: EC
    currency: USD
    dates: {bidClosing: 2021-02-20}
    advances: *paid
  expect:
    warnings: []
    lines:
      direct: {readjustment: 100.00, paid: 25.00, balance: 75.00}
