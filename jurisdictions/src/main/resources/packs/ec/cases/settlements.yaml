about: An invented bridge, settled line by line under the LOSNCP.
contract:
  jurisdiction: EC
  currency: USD
  amount: 1000000.00
  dates: {bidClosing: 2021-02-20, budget: 2021-01}
  formulas:
  - terms:
    - {symbol: B, coefficient: 0.300, index: labour}
    - {symbol: C, coefficient: 0.350, index: steel}
    - {symbol: D, coefficient: 0.200, index: cement}
    - {symbol: X, coefficient: 0.150, index: other}
  advances:
  - {id: advance, amount: 100000.00, paid: 2021-03}
  schedule:
  - {period: 2021-04, amount: 200000.00}
  - {period: 2021-05, amount: 300000.00}
  - {period: 2021-06, amount: 300000.00}
  - {period: 2021-07, amount: 200000.00}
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
cases:
- about: Late work is paid at the indices of the month it was due in.
  command: calculate
  expect:
    regime: ec-losncp
    errors: []
    status: definitive
    lines:
      advance: {indexMonth: 2021-03, factor: 1.018, amortization: 0.00, withheld: 0.00, readjustment: 1800.00}
      n1: {indexMonth: 2021-05, factor: 1.078, amortization: 15000.00, withheld: 0.00, readjustment: 10530.00}
      n2: {indexMonth: 2021-06, factor: 1.109, amortization: 20000.00, withheld: 2565.00, readjustment: 17055.00}
      n3: {indexMonth: 2021-07, factor: 1.107, amortization: 25000.00, withheld: 3915.00, readjustment: 20160.00}
      n4: {indexMonth: 2021-08, factor: 1.099, amortization: 25000.00, withheld: -1800.00, readjustment: 24075.00}
      n5: {indexMonth: 2021-09, factor: 1.142, amortization: 15000.00, withheld: 4725.00, readjustment: 14445.00}
    totals: {readjustment: 88065.00}

- about: An excused planilla keeps its own indices.
  command: calculate
  contract:
    certificates:
    - {id: n1, period: 2021-04, amount: 150000.00, paid: 2021-05-20}
    - {id: n2, period: 2021-05, amount: 200000.00, paid: 2021-06-20}
    - {id: n3, period: 2021-06, amount: 250000.00, paid: 2021-07-20}
    - {id: n4, period: 2021-07, amount: 250000.00, paid: 2021-08-20, excused: true}
    - {id: n5, period: 2021-08, amount: 150000.00, paid: 2021-09-20, excused: true}
  expect:
    regime: ec-losncp
    errors: []
    status: definitive
    lines:
      advance: {indexMonth: 2021-03, factor: 1.018, amortization: 0.00, withheld: 0.00, readjustment: 1800.00}
      n1: {indexMonth: 2021-05, factor: 1.078, amortization: 15000.00, withheld: 0.00, readjustment: 10530.00}
      n2: {indexMonth: 2021-06, factor: 1.109, amortization: 20000.00, withheld: 2565.00, readjustment: 17055.00}
      n3: {indexMonth: 2021-07, factor: 1.107, amortization: 25000.00, withheld: 3915.00, readjustment: 20160.00}
      n4: {indexMonth: 2021-08, factor: 1.099, amortization: 25000.00, withheld: 0.00, readjustment: 22275.00}
      n5: {indexMonth: 2021-09, factor: 1.142, amortization: 15000.00, withheld: 0.00, readjustment: 19170.00}
    totals: {readjustment: 90990.00}

- about: An advance paid after work began is amortized over the rest.
  command: calculate
  contract:
    advances:
    - {id: advance, amount: 195000.00, paid: 2021-06}
    schedule: null
  expect:
    regime: ec-losncp
    errors: []
    status: definitive
    lines:
      advance: {indexMonth: 2021-06, factor: 1.109, amortization: 0.00, readjustment: 21255.00}
      n1: {indexMonth: 2021-05, factor: 1.078, amortization: 0.00, readjustment: 11700.00}
      n2: {indexMonth: 2021-06, factor: 1.109, amortization: 0.00, readjustment: 21800.00}
      n3: {indexMonth: 2021-07, factor: 1.107, amortization: 75000.00, readjustment: 18725.00}
      n4: {indexMonth: 2021-08, factor: 1.099, amortization: 75000.00, readjustment: 17325.00}
      n5: {indexMonth: 2021-09, factor: 1.142, amortization: 45000.00, readjustment: 14910.00}
    totals: {readjustment: 105715.00}

- about: A correction changes the planilla that it names.
  command: calculate
  contract:
    certificates:
    - {id: n1, period: 2021-04, amount: 150000.00, paid: 2021-05-20}
    - {id: n2, period: 2021-05, amount: 200000.00, paid: 2021-06-20}
    - {id: n3, period: 2021-06, amount: 250000.00, paid: 2021-07-20}
    - {id: n4, period: 2021-07, amount: 250000.00, paid: 2021-08-20}
    - {id: n5, period: 2021-08, amount: 150000.00, paid: 2021-09-20}
    - {id: c1, corrects: n2, amount: -50000.00}
  expect:
    regime: ec-losncp
    errors: []
    status: definitive
    lines:
      advance: {indexMonth: 2021-03, factor: 1.018, amortization: 0.00, withheld: 0.00, readjustment: 1800.00}
      n1: {indexMonth: 2021-05, factor: 1.078, amortization: 15000.00, withheld: 0.00, readjustment: 10530.00}
      n2: {indexMonth: 2021-06, factor: 1.109, amortization: 15000.00, withheld: 2565.00, readjustment: 12150.00}
      n3: {indexMonth: 2021-07, factor: 1.107, amortization: 25000.00, withheld: 5220.00, readjustment: 18855.00}
      n4: {indexMonth: 2021-08, factor: 1.099, amortization: 25000.00, withheld: -2250.00, readjustment: 24525.00}
      n5: {indexMonth: 2021-09, factor: 1.142, amortization: 15000.00, withheld: 4725.00, readjustment: 14445.00}
    totals: {readjustment: 82305.00}

- about: A negative planilla returns its share of the advance.
  command: calculate
  contract:
    certificates:
    - {id: n1, period: 2021-04, amount: 150000.00, paid: 2021-05-20}
    - {id: n2, period: 2021-05, amount: 200000.00, paid: 2021-06-20}
    - {id: n3, period: 2021-06, amount: -50000.00, paid: 2021-07-20}
    schedule: null
  expect:
    regime: ec-losncp
    errors: []
    status: definitive
    lines:
      advance: {indexMonth: 2021-03, factor: 1.018, amortization: 0.00, readjustment: 1800.00}
      n1: {indexMonth: 2021-05, factor: 1.078, amortization: 15000.00, readjustment: 10530.00}
      n2: {indexMonth: 2021-06, factor: 1.109, amortization: 20000.00, readjustment: 19620.00}
      n3: {indexMonth: 2021-07, factor: 1.107, amortization: -5000.00, readjustment: -4815.00}
    totals: {readjustment: 27135.00}

- about: Lines stay provisional until they are paid and their indices are out.
  command: calculate
  asOf: 2021-07-10
  contract:
    certificates:
    - {id: n1, period: 2021-04, amount: 150000.00, paid: 2021-05-20, readjustmentPaid: 6000.00}
    - {id: n2, period: 2021-05, amount: 200000.00, paid: 2021-06-20}
    - {id: n3, period: 2021-06, amount: 250000.00, submitted: 2021-07-05}
    schedule: null
  expect:
    regime: ec-losncp
    errors: []
    status: provisional
    lines:
      advance: {status: definitive, indexMonth: 2021-03, factor: 1.018, readjustment: 1800.00, balance: 1800.00}
      n1: {status: definitive, indexMonth: 2021-05, factor: 1.078, readjustment: 10530.00, balance: 4530.00}
      n2: {status: definitive, indexMonth: 2021-06, factor: 1.109, readjustment: 19620.00, balance: 19620.00}
      n3: {status: provisional, indexMonth: 2021-06, factor: 1.109, readjustment: 24525.00, balance: 24525.00}
    totals: {readjustment: 56475.00, balance: 50475.00}
