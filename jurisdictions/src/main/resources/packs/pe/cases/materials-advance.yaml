about: A materials advance is at most what those materials are worth in the work still to be valued.
contract:
  jurisdiction: PE
  currency: PEN
  amount: 100000.00
  dates: {budget: 2021-01}
  formulas:
  - terms:
    - {symbol: A, coefficient: 0.200, index: a}
    - {symbol: B, coefficient: 0.800, index: b}
  certificates:
  - {id: n1, period: 2021-02, amount: 40000.00}
  - {id: n2, period: 2021-03, amount: 10000.00}
  indices:
    a: {2021-01: 100, 2021-02: 105, 2021-03: 110, 2021-04: 121}
    b: {2021-01: 100, 2021-02: 100, 2021-03: 100, 2021-04: 100}
cases:
- about: In March the most is 0.200 x 60,000 x 110 / 100 = 13,200. The second valuation uses 2,000 of it at base prices.
  command: calculate
  contract:
    advances:
    - {id: materials, kind: materials, term: A, index: a, amount: 13200.00, paid: 2021-03}
  expect:
    errors: []
    warnings: []
    lines:
      n2: {factor: 1.042, gross: 420.00, amortization: 2200.00, deduction: 220.00, readjustment: 200.00}

- about: A cent more gets a warning.
  command: calculate
  contract:
    advances:
    - {id: materials, kind: materials, term: A, index: a, amount: 13200.01, paid: 2021-03}
  expect:
    errors: []
    warnings: [pe.materials-advance-maximum]

- about: Without indices the maximum cannot be tested.
  contract:
    advances:
    - {id: materials, kind: materials, term: A, index: a, amount: 13200.01, paid: 2021-03}
    indices: null
  expect:
    errors: []
    warnings: []
