about: Whole contracts, settled to the cent or reviewed.
cases:
- about: Late actas, net of the advance, take the index of their scheduled month. Invented.
  command: calculate
  contract:
    id: puente
    jurisdiction: CO
    currency: COP
    amount: 1000000.00
    dates: {bidClosing: 2021-02-20, budget: 2021-01}
    formulas:
    - terms:
      - {symbol: I, coefficient: 1.000, index: cement}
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
      cement: {2021-01: 150.00, 2021-02: 150.40, 2021-03: 151.10, 2021-04: 152.60, 2021-05: 152.90, 2021-06: 154.20, 2021-07: 155.80,
        2021-08: 156.30, 2021-09: 158.70, 2021-10: 159.10, 2021-11: 161.40, 2021-12: 162.00}
  expect:
    regime: co-camacol
    status: definitive
    lines:
      n1: {indexMonth: 2021-04, factor: 1.0146276596, base: 135000.00, readjustment: 1974.73}
      n2: {indexMonth: 2021-05, factor: 1.0166223404, base: 180000.00, withheld: 89.76, readjustment: 2902.26}
      n3: {indexMonth: 2021-06, factor: 1.0252659574, base: 225000.00, withheld: 1166.88, readjustment: 4517.96}
      n4: {indexMonth: 2021-07, factor: 1.0359042553, base: 225000.00, withheld: 1914.90, readjustment: 6163.56}
      n5: {indexMonth: 2021-08, factor: 1.0392287234, base: 135000.00, withheld: 448.81, readjustment: 4847.07}
    totals: {readjustment: 20405.58}

- about: A clause caps the readjustment at what was scheduled. Invented.
  command: calculate
  contract:
    id: puente
    jurisdiction: CO
    currency: COP
    amount: 1000000.00
    dates: {bidClosing: 2021-02-20, budget: 2021-01}
    formulas:
    - terms:
      - {symbol: I, coefficient: 1.000, index: cement}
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
      cement: {2021-01: 150.00, 2021-02: 150.40, 2021-03: 151.10, 2021-04: 152.60, 2021-05: 152.90, 2021-06: 154.20, 2021-07: 155.80,
        2021-08: 156.30, 2021-09: 158.70, 2021-10: 159.10, 2021-11: 161.40, 2021-12: 162.00}
    clauses: {delay: cumulative-cap}
  expect:
    regime: co-camacol
    status: definitive
    lines:
      n1: {indexMonth: 2021-04, factor: 1.0146276596, base: 135000.00, readjustment: 1974.73}
      n2: {indexMonth: 2021-05, factor: 1.0166223404, base: 180000.00, readjustment: 2992.02}
      n3: {indexMonth: 2021-06, factor: 1.0252659574, base: 225000.00, readjustment: 5684.84}
      n4: {indexMonth: 2021-07, factor: 1.0359042553, base: 225000.00, readjustment: 8078.46}
      n5: {indexMonth: 2021-08, factor: 1.0392287234, base: 135000.00, withheld: 3620.35, readjustment: 1675.53}
    totals: {readjustment: 20405.58}

- about: An exact half cent rounds away from zero, in a rise and in a fall. Invented.
  command: calculate
  contract:
    id: tie
    jurisdiction: CO
    currency: COP
    amount: 1800.18
    baseMonth: 2021-01
    formulas:
    - terms:
      - {symbol: I, coefficient: 1.000, index: a}
    certificates:
    - {id: n1, period: 2021-02, amount: 600.06}
    - {id: n2, period: 2021-03, amount: 600.06}
    - {id: n3, period: 2021-04, amount: 600.06}
    indices:
      a: {2021-01: 12.0, 2021-02: 13.0, 2021-03: 11.0, 2021-04: 13.0}
  expect:
    regime: co-camacol
    status: definitive
    lines:
      n1: {indexMonth: 2021-02, factor: 1.0833333333, base: 600.06, readjustment: 50.01}
      n2: {indexMonth: 2021-03, factor: 0.9166666667, base: 600.06, readjustment: -50.01}
      n3: {indexMonth: 2021-04, factor: 1.0833333333, base: 600.06, readjustment: 50.01}
    totals: {readjustment: 50.01}

- about: At a fixed price every acta earns nothing. Invented.
  command: calculate
  contract:
    id: puente
    jurisdiction: CO
    currency: COP
    amount: 1000000.00
    dates: {bidClosing: 2021-02-20, budget: 2021-01}
    formulas:
    - terms:
      - {symbol: I, coefficient: 1.000, index: cement}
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
      cement: {2021-01: 150.00, 2021-02: 150.40, 2021-03: 151.10, 2021-04: 152.60, 2021-05: 152.90, 2021-06: 154.20, 2021-07: 155.80,
        2021-08: 156.30, 2021-09: 158.70, 2021-10: 159.10, 2021-11: 161.40, 2021-12: 162.00}
    pricing: fixed-price
  expect:
    regime: co-camacol
    status: definitive
    lines:
      n1: {factor: 1.0000000000, base: 135000.00, readjustment: 0.00}
      n2: {factor: 1.0000000000, base: 180000.00, readjustment: 0.00}
      n3: {factor: 1.0000000000, base: 225000.00, readjustment: 0.00}
      n4: {factor: 1.0000000000, base: 225000.00, readjustment: 0.00}
      n5: {factor: 1.0000000000, base: 135000.00, readjustment: 0.00}
    totals: {readjustment: 0.00}

- about: Clauses replace the defaults with those of an international contract. Invented.
  command: calculate
  contract:
    id: puente
    jurisdiction: CO
    currency: COP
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
    clauses: {baseMonth: bidClosing-28d, indexMonth: periodEnd-49d, delay: lower-of-both}
  expect:
    regime: co-camacol
    status: definitive
    lines:
      n1: {indexMonth: 2021-03, factor: 1.0188666667, base: 135000.00, readjustment: 2547.00}
      n2: {indexMonth: 2021-04, factor: 1.0519416667, base: 180000.00, withheld: 1488.37, readjustment: 7861.13}
      n3: {indexMonth: 2021-05, factor: 1.0784666667, base: 225000.00, withheld: 3580.87, readjustment: 14074.13}
      n4: {indexMonth: 2021-06, factor: 1.1086750000, base: 225000.00, withheld: 5437.50, readjustment: 19014.38}
      n5: {indexMonth: 2021-07, factor: 1.1070583333, base: 135000.00, readjustment: 14452.88}
    totals: {readjustment: 57949.52}

- about: ICCP is linked to ICOCIV in December 2021. DANE's steel indices, by IDU Circular 6 of 2022 as SAVIP describes it; the amounts are invented.
  command: calculate
  contract:
    id: empalme
    jurisdiction: CO
    currency: COP
    amount: 100000000.00
    dates: {bidClosing: 2021-03-15}
    formulas:
    - terms:
      - {symbol: I, coefficient: 1.000, index: acero}
    advances:
    - {id: anticipo, amount: 30000000.00, paid: 2021-05}
    certificates:
    - {id: n1, period: 2022-05, amount: 100000000.00}
    indices:
      acero:
        link: [iccp-acero, icociv-acero]
        at: 2021-12
      iccp-acero: {2021-03: 104.69, 2021-12: 108.28139240623409}
      icociv-acero: {2021-12: 124.94373835426336, 2022-05: 160.146}
  expect:
    regime: co-camacol
    status: definitive
    lines:
      n1: {indexMonth: 2022-05, factor: 1.3257151875, base: 70000000.00, readjustment: 22800063.13}
    totals: {readjustment: 22800063.13}

- about: A tenth of each acta stays fixed, whatever it amortizes. Invented.
  command: calculate
  contract:
    id: puente
    jurisdiction: CO
    currency: COP
    amount: 1000000.00
    dates: {bidClosing: 2021-02-20, budget: 2021-01}
    formulas:
    - terms:
      - {symbol: I, coefficient: 1.000, index: cement}
    advances:
    - {id: advance, amount: 100000.00, paid: 2021-03}
    certificates:
    - {id: n1, period: 2021-04, amount: 150000.00, paid: 2021-05-20, amortization: 50000.00}
    - {id: n2, period: 2021-05, amount: 200000.00, paid: 2021-06-20}
    - {id: n3, period: 2021-06, amount: 250000.00, paid: 2021-07-20}
    - {id: n4, period: 2021-07, amount: 250000.00, paid: 2021-08-20}
    - {id: n5, period: 2021-08, amount: 150000.00, paid: 2021-09-20}
    indices:
      cement: {2021-01: 150.00, 2021-02: 150.40, 2021-03: 151.10, 2021-04: 152.60, 2021-05: 152.90, 2021-06: 154.20, 2021-07: 155.80,
        2021-08: 156.30, 2021-09: 158.70, 2021-10: 159.10, 2021-11: 161.40, 2021-12: 162.00}
    regime: co-mintransporte
  expect:
    regime: co-mintransporte
    status: definitive
    lines:
      n1: {indexMonth: 2021-04, factor: 1.0146276596, base: 135000.00, readjustment: 1974.73}
      n2: {indexMonth: 2021-05, factor: 1.0166223404, base: 180000.00, readjustment: 2992.02}
      n3: {indexMonth: 2021-06, factor: 1.0252659574, base: 225000.00, readjustment: 5684.84}
      n4: {indexMonth: 2021-07, factor: 1.0359042553, base: 225000.00, readjustment: 8078.46}
      n5: {indexMonth: 2021-08, factor: 1.0392287234, base: 135000.00, readjustment: 5295.88}
    totals: {readjustment: 24025.93}

- about: One cent over half is an error. Invented.
  contract:
    id: puente
    jurisdiction: CO
    currency: COP
    amount: 1000000.00
    dates: {bidClosing: 2021-02-20, budget: 2021-01}
    formulas:
    - terms:
      - {symbol: I, coefficient: 1.000, index: cement}
    advances:
    - {id: anticipo, amount: 500000.01, paid: 2021-03}
  expect:
    errors: [co.advance-cap]
    warnings: []
