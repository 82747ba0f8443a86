about: An invented bridge, settled line by line under Ley 123.
contract:
  jurisdiction: EC
  currency: ECS
  amount: 1000000.00
  dates: {bidClosing: 1985-02-20, budget: 1985-01}
  formulas:
  - terms:
    - {symbol: B, coefficient: 0.300, index: labour}
    - {symbol: C, coefficient: 0.350, index: steel}
    - {symbol: D, coefficient: 0.200, index: cement}
    - {symbol: X, coefficient: 0.150, index: other}
  advances:
  - {id: advance, amount: 100000.00, paid: 1985-03}
  schedule:
  - {period: 1985-04, amount: 200000.00}
  - {period: 1985-05, amount: 300000.00}
  - {period: 1985-06, amount: 300000.00}
  - {period: 1985-07, amount: 200000.00}
  certificates:
  - {id: n1, period: 1985-04, amount: 150000.00, paid: 1985-05-20}
  - {id: n2, period: 1985-05, amount: 200000.00, paid: 1985-06-20}
  - {id: n3, period: 1985-06, amount: 250000.00, paid: 1985-07-20}
  - {id: n4, period: 1985-07, amount: 250000.00, paid: 1985-08-20}
  - {id: n5, period: 1985-08, amount: 150000.00, paid: 1985-09-20}
  indices:
    labour: {1985-01: 100.00, 1985-02: 100.00, 1985-03: 100.00, 1985-04: 103.00, 1985-05: 103.00, 1985-06: 103.00, 1985-07: 103.00,
      1985-08: 103.00, 1985-09: 106.00, 1985-10: 106.00, 1985-11: 106.00, 1985-12: 106.00}
    steel: {1985-01: 200.00, 1985-02: 204.10, 1985-03: 209.30, 1985-04: 221.70, 1985-05: 236.20, 1985-06: 251.90, 1985-07: 249.40,
      1985-08: 243.80, 1985-09: 260.50, 1985-10: 272.30, 1985-11: 280.10, 1985-12: 284.60}
    cement: {1985-01: 150.00, 1985-02: 150.40, 1985-03: 151.10, 1985-04: 152.60, 1985-05: 152.90, 1985-06: 154.20, 1985-07: 155.80,
      1985-08: 156.30, 1985-09: 158.70, 1985-10: 159.10, 1985-11: 161.40, 1985-12: 162.00}
    other: {1985-01: 120.00, 1985-02: 120.30, 1985-03: 120.90, 1985-04: 121.20, 1985-05: 121.80, 1985-06: 122.60, 1985-07: 123.10,
      1985-08: 123.90, 1985-09: 124.40, 1985-10: 125.20, 1985-11: 125.90, 1985-12: 126.70}
cases:
- about: The advance's tenth is not readjusted, and late work takes the scheduled indices.
  command: calculate
  expect:
    regime: ec-ley-123
    errors: []
    status: definitive
    lines:
      n1: {indexMonth: 1985-04, factor: 1.043, amortization: 15000.00, withheld: 0.00, readjustment: 5805.00}
      n2: {indexMonth: 1985-05, factor: 1.069, amortization: 20000.00, withheld: 1170.00, readjustment: 11250.00}
      n3: {indexMonth: 1985-06, factor: 1.099, amortization: 25000.00, withheld: 4050.00, readjustment: 18225.00}
      n4: {indexMonth: 1985-07, factor: 1.097, amortization: 25000.00, withheld: -360.00, readjustment: 22185.00}
      n5: {indexMonth: 1985-08, factor: 1.090, amortization: 15000.00, withheld: -945.00, readjustment: 13095.00}
    totals: {readjustment: 70560.00}
