about: Negative certificates, and certificates without verified prices.
contract:
  jurisdiction: PE
  currency: PEN
  dates: {budget: 2021-01}
  formulas:
  - terms: [{symbol: A, coefficient: 1, index: a}]
  indices:
    a: {2021-01: 100, 2021-02: 100, 2021-03: 110, 2021-04: 120}
cases:
- about: A negative certificate that names no other is settled at its own month, with a warning.
  command: calculate
  contract:
    certificates:
    - {id: n1, period: 2021-02, amount: 1000.00}
    - {id: n2, period: 2021-03, amount: -100.00}
  expect:
    errors: []
    warnings: [common.negative-certificate]
    says: ["n2", "corrects"]
    totals: {readjustment: 80.00}

- about: One that names the certificate it corrects goes back at that one's factor.
  command: calculate
  contract:
    certificates:
    - {id: n1, period: 2021-02, amount: 1000.00}
    - {id: n2, corrects: n1, amount: -100.00}
  expect:
    warnings: []
    totals: {readjustment: 90.00}

- about: A certificate of zero is not negative.
  command: calculate
  contract:
    certificates:
    - {id: n1, period: 2021-02, amount: 1000.00}
    - {id: n2, period: 2021-03, amount: 0.00}
  expect:
    warnings: []

- about: Under the invoices method, a certificate without items earns nothing and gets a warning.
  command: calculate
  contract:
    kind: goods
    clauses: {method: invoices}
    certificates:
    - {id: n1, period: 2021-02, amount: 1000.00}
  expect:
    warnings: [common.no-items]
    totals: {readjustment: 0.00}

- about: With items it earns the difference in their prices.
  command: calculate
  contract:
    kind: goods
    clauses: {method: invoices}
    certificates:
    - id: n1
      period: 2021-02
      amount: 1000.00
      items: [{item: cement, quantity: 100, unitPrice: 10.00, verifiedUnitPrice: 10.50}]
  expect:
    warnings: []
    totals: {readjustment: 50.00}
