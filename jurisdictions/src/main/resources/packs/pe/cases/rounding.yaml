about: Each monomial is rounded to thousandths, a half going up.
contract:
  jurisdiction: PE
  currency: PEN
  amount: 1000.00
  dates: {budget: 2021-01}
  formulas:
  - terms:
    - {symbol: J, coefficient: 0.250, index: a}
    - {symbol: M, coefficient: 0.750, index: b}
  certificates:
  - {id: n1, period: 2021-02, amount: 1000.00}
  indices:
    a: {2021-01: 100.00, 2021-03: 100.20}
    b: {2021-01: 100.00, 2021-03: 100.00}
cases:
- about: A monomial of exactly 0.2505 becomes 0.251.
  command: calculate
  expect:
    regime: pe-ds-011-79
    errors: []
    status: definitive
    lines:
      n1: {indexMonth: 2021-03, factor: 1.001, readjustment: 1.00}
    totals: {readjustment: 1.00}
