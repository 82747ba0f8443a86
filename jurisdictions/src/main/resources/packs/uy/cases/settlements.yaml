about: Whole contracts, settled to the cent or reviewed.
cases:
- about: A clause holds prices for four months at a time. Invented.
  command: calculate
  contract:
    id: puente
    jurisdiction: UY
    currency: UYU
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
    kind: services
    clauses: {everyMonths: 4, indexMonth: period-1m}
  expect:
    regime: uy-icc
    status: definitive
    lines:
      n1: {indexMonth: 2021-02, factor: 1.0000000000, base: 150000.00, readjustment: 0.00}
      n2: {indexMonth: 2021-02, factor: 1.0000000000, base: 200000.00, readjustment: 0.00}
      n3: {indexMonth: 2021-02, factor: 1.0000000000, base: 250000.00, readjustment: 0.00}
      n4: {indexMonth: 2021-06, factor: 1.0988906446, base: 250000.00, readjustment: 24722.66}
      n5: {indexMonth: 2021-06, factor: 1.0988906446, base: 150000.00, readjustment: 14833.60}
    totals: {readjustment: 39556.26}

- about: The freight index falls, and the rate with it. From Peluso, Córdoba and Corujo (Udelar, 2010), section 4.2.3.
  command: calculate
  contract:
    id: flete
    jurisdiction: UY
    currency: UYU
    amount: 65.00
    baseMonth: 2010-01
    formulas:
    - terms:
      - {symbol: I, coefficient: 1.000, index: ictac}
    certificates:
    - {id: n1, period: 2010-07, amount: 65.00}
    indices:
      ictac: {2010-01: 1.034, 2010-07: 0.978}
    kind: services
  expect:
    regime: uy-icc
    status: definitive
    lines:
      n1: {indexMonth: 2010-07, factor: 0.9458413926, base: 65.00, readjustment: -3.52}
    totals: {readjustment: -3.52}

- about: Eight trades, each on its own ICC. From Peluso, Córdoba and Corujo (Udelar, 2010), section 4.1.3 and annex IV.
  command: calculate
  contract:
    id: icc
    jurisdiction: UY
    currency: USD
    amount: 300000.00
    baseMonth: 2009-05
    formulas:
    - terms:
      - {symbol: E, coefficient: 0.04, index: electrica}
      - {symbol: H, coefficient: 0.09, index: hormigon}
      - {symbol: S, coefficient: 0.02, index: sanitaria}
      - {symbol: A, coefficient: 0.14, index: albanileria}
      - {symbol: C, coefficient: 0.08, index: carpinteria}
      - {symbol: P, coefficient: 0.04, index: pintura}
      - {symbol: J, coefficient: 0.46, index: mano-de-obra}
      - {symbol: G, coefficient: 0.13, index: gastos}
    certificates:
    - {id: n1, period: 2010-05, amount: 300000.00}
    indices:
      electrica: {2009-05: 290.81, 2010-05: 306.05}
      hormigon: {2009-05: 297.16, 2010-05: 312.21}
      sanitaria: {2009-05: 265.59, 2010-05: 265.53}
      albanileria: {2009-05: 252.90, 2010-05: 274.23}
      carpinteria: {2009-05: 285.82, 2010-05: 292.84}
      pintura: {2009-05: 243.86, 2010-05: 271.98}
      mano-de-obra: {2009-05: 240.67, 2010-05: 270.99}
      gastos: {2009-05: 223.72, 2010-05: 243.17}
  expect:
    regime: uy-icc
    status: definitive
    lines:
      n1: {indexMonth: 2010-05, factor: 1.0942886570, base: 300000.00, readjustment: 28286.60}
    totals: {readjustment: 28286.60}

- about: One year on the general ICC. From Peluso, Córdoba and Corujo (Udelar, 2010), section 4.1.2.
  command: calculate
  contract:
    id: icc
    jurisdiction: UY
    currency: USD
    amount: 300000.00
    baseMonth: 2009-05
    formulas:
    - terms:
      - {symbol: ICC, coefficient: 1.000, index: icc}
    certificates:
    - {id: n1, period: 2010-05, amount: 300000.00}
    indices:
      icc: {2009-05: 244.89, 2010-05: 261.66}
  expect:
    regime: uy-icc
    status: definitive
    lines:
      n1: {indexMonth: 2010-05, factor: 1.0684797256, base: 300000.00, readjustment: 20543.92}
    totals: {readjustment: 20543.92}

- about: Ten list prices make an own index, rounded to four decimals. From Peluso, Córdoba and Corujo (Udelar, 2010), section 4.1.4.
  command: calculate
  contract:
    id: icc
    jurisdiction: UY
    currency: USD
    amount: 300000.00
    baseMonth: 2009-05
    formulas:
    - terms:
      - {symbol: A, coefficient: 0.04, index: cobre}
      - {symbol: B, coefficient: 0.09, index: arena}
      - {symbol: C, coefficient: 0.02, index: pvc}
      - {symbol: D, coefficient: 0.08, index: cemento}
      - {symbol: E, coefficient: 0.05, index: chapa}
      - {symbol: F, coefficient: 0.06, index: emulsion}
      - {symbol: G, coefficient: 0.03, index: madera}
      - {symbol: H, coefficient: 0.04, index: pintura}
      - {symbol: J, coefficient: 0.46, index: obrero}
      - {symbol: V, coefficient: 0.13, index: ipc}
    certificates:
    - {id: n1, period: 2010-05, amount: 300000.00}
    indices:
      cobre: {2009-05: 307.35, 2010-05: 324.00}
      arena: {2009-05: 430.00, 2010-05: 467.36}
      pvc: {2009-05: 199.18, 2010-05: 232.54}
      cemento: {2009-05: 204.04, 2010-05: 235.56}
      chapa: {2009-05: 4310.54, 2010-05: 3641.67}
      emulsion: {2009-05: 16678.04, 2010-05: 18504.37}
      madera: {2009-05: 37675.30, 2010-05: 40077.94}
      pintura: {2009-05: 3391.37, 2010-05: 2909.84}
      obrero: {2009-05: 12731.92, 2010-05: 14323.40}
      ipc: {2009-05: 271.13, 2010-05: 290.35}
    clauses:
      rounding: {factor: 4}
  expect:
    regime: uy-icc
    status: definitive
    lines:
      n1: {indexMonth: 2010-05, factor: 1.0875, base: 300000.00, readjustment: 26250.00}
    totals: {readjustment: 26250.00}

- about: A single term on consumer prices draws the warning. Invented.
  contract:
    id: icc
    jurisdiction: UY
    currency: USD
    amount: 300000.00
    baseMonth: 2009-05
    formulas:
    - terms:
      - {symbol: V, role: consumer-prices, coefficient: 1.000, index: ipc}
  expect:
    errors: []
    warnings: [uy.consumer-prices-only]
