about: An invented bridge, settled line by line.
contract:
  jurisdiction: PE
  currency: PEN
  amount: 1000000.00
  dates: {bidClosing: 2021-02-20, budget: 2021-01}
  formulas:
  - terms:
    - {symbol: B, coefficient: 0.300, index: labour}
    - {symbol: C, coefficient: 0.350, index: steel}
    - {symbol: D, coefficient: 0.200, index: cement}
    - {symbol: X, coefficient: 0.150, index: other}
  certificates:
  - {id: n1, period: 2021-04, amount: 150000.00, paid: 2021-05-20}
  - {id: n2, period: 2021-05, amount: 200000.00, paid: 2021-06-20}
  - {id: n3, period: 2021-06, amount: 250000.00, paid: 2021-07-20}
  - {id: n4, period: 2021-07, amount: 250000.00, paid: 2021-08-20}
  - {id: n5, period: 2021-08, amount: 150000.00, paid: 2021-09-20}
  indices:
    labour: {2021-01: 100.00, 2021-02: 100.00, 2021-03: 100.00, 2021-04: 103.00, 2021-05: 103.00, 2021-06: 103.00, 2021-07: 103.00,
      2021-08: 103.00, 2021-09: 106.00, 2021-10: 106.00, 2021-11: 106.00, 2021-12: 106.00}
    steel: {2021-01: 200.00, 2021-02: 204.10, 2021-03: 209.30, 2021-04: 221.70, 2021-05: 236.20, 2021-06: 251.90, 2021-07: 249.40,
      2021-08: 243.80, 2021-09: 260.50, 2021-10: 272.30, 2021-11: 280.10, 2021-12: 284.60}
    cement: {2021-01: 150.00, 2021-02: 150.40, 2021-03: 151.10, 2021-04: 152.60, 2021-05: 152.90, 2021-06: 154.20, 2021-07: 155.80,
      2021-08: 156.30, 2021-09: 158.70, 2021-10: 159.10, 2021-11: 161.40, 2021-12: 162.00}
    other: {2021-01: 120.00, 2021-02: 120.30, 2021-03: 120.90, 2021-04: 121.20, 2021-05: 121.80, 2021-06: 122.60, 2021-07: 123.10,
      2021-08: 123.90, 2021-09: 124.40, 2021-10: 125.20, 2021-11: 125.90, 2021-12: 126.70}
  advances:
  - {id: directo, amount: 100000.00, paid: 2021-04}
  - {id: acero, kind: materials, term: C, index: steel, amount: 150000.00, paid: 2021-05}
cases:
- about: A direct advance and one for steel each take their deduction.
  command: calculate
  expect:
    regime: pe-ds-011-79
    errors: []
    status: definitive
    lines:
      n1: {indexMonth: 2021-05, factor: 1.078, amortization: 15000.00, deduction: 370.72, readjustment: 11329.28}
      n2: {indexMonth: 2021-06, factor: 1.109, amortization: 102670.00, deduction: 6578.65, readjustment: 15221.35}
      n3: {indexMonth: 2021-07, factor: 1.107, amortization: 92330.00, deduction: 5069.76, readjustment: 21680.24}
      n4: {indexMonth: 2021-08, factor: 1.099, amortization: 25000.00, deduction: 1116.92, readjustment: 23633.08}
      n5: {indexMonth: 2021-09, factor: 1.142, amortization: 15000.00, deduction: 1283.27, readjustment: 20016.73}
    totals: {readjustment: 91880.68}

- about: A work behind its schedule gets no more than was scheduled.
  command: calculate
  contract:
    schedule:
    - {period: 2021-04, amount: 200000.00}
    - {period: 2021-05, amount: 300000.00}
    - {period: 2021-06, amount: 300000.00}
    - {period: 2021-07, amount: 200000.00}
    advances: null
  expect:
    regime: pe-ds-011-79
    errors: []
    status: definitive
    lines:
      n1: {indexMonth: 2021-05, factor: 1.078, withheld: 0.00, readjustment: 11700.00}
      n2: {indexMonth: 2021-06, factor: 1.109, withheld: 0.00, readjustment: 21800.00}
      n3: {indexMonth: 2021-07, factor: 1.107, withheld: 0.00, readjustment: 26750.00}
      n4: {indexMonth: 2021-08, factor: 1.099, withheld: 0.00, readjustment: 24750.00}
      n5: {indexMonth: 2021-09, factor: 1.142, withheld: 6100.00, readjustment: 15200.00}
    totals: {readjustment: 100200.00}

- about: Catching up returns what was withheld, up to the cap.
  command: calculate
  contract:
    schedule:
    - {period: 2021-04, amount: 200000.00}
    - {period: 2021-05, amount: 300000.00}
    - {period: 2021-06, amount: 300000.00}
    - {period: 2021-07, amount: 200000.00}
    certificates:
    - {id: n1, period: 2021-04, amount: 100000.00}
    - {id: n2, period: 2021-05, amount: 450000.00}
    - {id: n3, period: 2021-06, amount: 300000.00}
    - {id: n4, period: 2021-07, amount: 150000.00}
    advances: null
  expect:
    regime: pe-ds-011-79
    errors: []
    status: definitive
    lines:
      n1: {indexMonth: 2021-05, factor: 1.078, withheld: 0.00, readjustment: 7800.00}
      n2: {indexMonth: 2021-06, factor: 1.109, withheld: 8550.00, readjustment: 40500.00}
      n3: {indexMonth: 2021-07, factor: 1.107, withheld: 0.00, readjustment: 32100.00}
      n4: {indexMonth: 2021-08, factor: 1.099, withheld: -4950.00, readjustment: 19800.00}
    totals: {readjustment: 100200.00}

- about: The cap does not touch a work that was always ahead.
  command: calculate
  contract:
    schedule:
    - {period: 2021-04, amount: 200000.00}
    - {period: 2021-05, amount: 300000.00}
    - {period: 2021-06, amount: 300000.00}
    - {period: 2021-07, amount: 200000.00}
    certificates:
    - {id: n1, period: 2021-04, amount: 300000.00}
    - {id: n2, period: 2021-05, amount: 400000.00}
    - {id: n3, period: 2021-06, amount: 300000.00}
    advances: null
  expect:
    regime: pe-ds-011-79
    errors: []
    status: definitive
    lines:
      n1: {indexMonth: 2021-05, factor: 1.078, readjustment: 23400.00}
      n2: {indexMonth: 2021-06, factor: 1.109, readjustment: 43600.00}
      n3: {indexMonth: 2021-07, factor: 1.107, readjustment: 32100.00}
    totals: {readjustment: 99100.00}

- about: Additional works start from their own base month.
  command: calculate
  contract:
    amount: 1200000.00
    formulas:
    - id: principal
      terms:
      - {symbol: B, coefficient: 0.300, index: labour}
      - {symbol: C, coefficient: 0.350, index: steel}
      - {symbol: D, coefficient: 0.200, index: cement}
      - {symbol: X, coefficient: 0.150, index: other}
    - id: adicional
      additional: true
      baseMonth: 2021-05
      terms:
      - {symbol: J, coefficient: 0.400, index: labour}
      - {symbol: M, coefficient: 0.600, index: cement}
    certificates:
    - {id: n1, formula: principal, period: 2021-06, amount: 400000.00}
    - {id: a1, formula: adicional, period: 2021-07, amount: 200000.00}
    advances: null
  expect:
    regime: pe-ds-011-79
    errors: []
    status: definitive
    lines:
      n1: {indexMonth: 2021-07, factor: 1.107, readjustment: 42800.00}
      a1: {indexMonth: 2021-08, factor: 1.013, readjustment: 2600.00}
    totals: {readjustment: 45400.00}

- about: Two formulas share one advance by their amounts.
  command: calculate
  contract:
    formulas:
    - id: estructuras
      amount: 700000.00
      terms:
      - {symbol: B, coefficient: 0.300, index: labour}
      - {symbol: C, coefficient: 0.350, index: steel}
      - {symbol: D, coefficient: 0.200, index: cement}
      - {symbol: X, coefficient: 0.150, index: other}
    - id: acabados
      amount: 300000.00
      terms:
      - {symbol: J, coefficient: 0.400, index: labour}
      - {symbol: M, coefficient: 0.600, index: cement}
    certificates:
    - {id: e1, formula: estructuras, period: 2021-06, amount: 400000.00}
    - {id: a1, formula: acabados, period: 2021-08, amount: 200000.00}
    advances:
    - {id: directo, amount: 100000.00, paid: 2021-04}
  expect:
    regime: pe-ds-011-79
    errors: []
    status: definitive
    lines:
      e1: {indexMonth: 2021-07, factor: 1.107, amortization: 40000.00, deduction: 2091.25, readjustment: 40708.75}
      a1: {indexMonth: 2021-09, factor: 1.059, amortization: 20000.00, deduction: 724.07, readjustment: 11075.93}
    totals: {readjustment: 51784.68}

- about: A valuation over three months is shared out by days.
  command: calculate
  contract:
    certificates:
    - {id: n1, from: 2021-04-16, to: 2021-06-10, amount: 100000.00}
    advances: null
  expect:
    regime: pe-ds-011-79
    errors: []
    status: definitive
    lines:
      n1/2021-04: {indexMonth: 2021-05, factor: 1.078, readjustment: 2089.29}
      n1/2021-05: {indexMonth: 2021-06, factor: 1.109, readjustment: 6033.93}
      n1/2021-06: {indexMonth: 2021-07, factor: 1.107, readjustment: 1910.72}
    totals: {readjustment: 10033.94}

- about: A contract in dollars earns nothing under the decree, even when forced.
  command: calculate
  force: true
  contract:
    currency: USD
    schedule:
    - {period: 2021-04, amount: 200000.00}
    - {period: 2021-05, amount: 300000.00}
    - {period: 2021-06, amount: 300000.00}
    - {period: 2021-07, amount: 200000.00}
    advances: null
  expect:
    regime: pe-ds-011-79
    errors: [pe.foreign-currency]
    status: definitive
    lines:
      n1: {factor: 1.000, readjustment: 0.00}
      n2: {factor: 1.000, readjustment: 0.00}
      n3: {factor: 1.000, readjustment: 0.00}
      n4: {factor: 1.000, readjustment: 0.00}
      n5: {factor: 1.000, readjustment: 0.00}
    totals: {readjustment: 0.00}

- about: Under Ley 32069 a contract in dollars is readjusted.
  command: calculate
  contract:
    currency: USD
    dates: {bidClosing: 2026-02-20, budget: 2026-01}
    schedule:
    - {period: 2026-04, amount: 200000.00}
    - {period: 2026-05, amount: 300000.00}
    - {period: 2026-06, amount: 300000.00}
    - {period: 2026-07, amount: 200000.00}
    certificates:
    - {id: n1, period: 2026-04, amount: 150000.00, paid: 2026-05-20}
    - {id: n2, period: 2026-05, amount: 200000.00, paid: 2026-06-20}
    - {id: n3, period: 2026-06, amount: 250000.00, paid: 2026-07-20}
    - {id: n4, period: 2026-07, amount: 250000.00, paid: 2026-08-20}
    - {id: n5, period: 2026-08, amount: 150000.00, paid: 2026-09-20}
    indices:
      labour: {2026-01: 100.00, 2026-02: 100.00, 2026-03: 100.00, 2026-04: 103.00, 2026-05: 103.00, 2026-06: 103.00, 2026-07: 103.00,
        2026-08: 103.00, 2026-09: 106.00, 2026-10: 106.00, 2026-11: 106.00, 2026-12: 106.00}
      steel: {2026-01: 200.00, 2026-02: 204.10, 2026-03: 209.30, 2026-04: 221.70, 2026-05: 236.20, 2026-06: 251.90, 2026-07: 249.40,
        2026-08: 243.80, 2026-09: 260.50, 2026-10: 272.30, 2026-11: 280.10, 2026-12: 284.60}
      cement: {2026-01: 150.00, 2026-02: 150.40, 2026-03: 151.10, 2026-04: 152.60, 2026-05: 152.90, 2026-06: 154.20, 2026-07: 155.80,
        2026-08: 156.30, 2026-09: 158.70, 2026-10: 159.10, 2026-11: 161.40, 2026-12: 162.00}
      other: {2026-01: 120.00, 2026-02: 120.30, 2026-03: 120.90, 2026-04: 121.20, 2026-05: 121.80, 2026-06: 122.60, 2026-07: 123.10,
        2026-08: 123.90, 2026-09: 124.40, 2026-10: 125.20, 2026-11: 125.90, 2026-12: 126.70}
    advances: null
  expect:
    regime: pe-ley-32069
    errors: []
    status: definitive
    lines:
      n1: {indexMonth: 2026-05, factor: 1.078, withheld: 0.00, readjustment: 11700.00}
      n2: {indexMonth: 2026-06, factor: 1.109, withheld: 0.00, readjustment: 21800.00}
      n3: {indexMonth: 2026-07, factor: 1.107, withheld: 0.00, readjustment: 26750.00}
      n4: {indexMonth: 2026-08, factor: 1.099, withheld: 0.00, readjustment: 24750.00}
      n5: {indexMonth: 2026-09, factor: 1.142, withheld: 6100.00, readjustment: 15200.00}
    totals: {readjustment: 100200.00}
