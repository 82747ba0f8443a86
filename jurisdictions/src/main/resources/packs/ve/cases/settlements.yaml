about: Whole contracts, settled to the cent or reviewed.
cases:
- about: Prices rise 38 % and the dollar 15 %, so a dollar contract sees 20 %. Figures of an invented example in the Silice project.
  command: calculate
  contract:
    id: escalatoria
    jurisdiction: VE
    currency: USD
    amount: 100000.00
    dates: {budget: 2016-01}
    formulas:
    - fixed: 0.10
      terms:
      - {symbol: A, coefficient: 0.90, index: en-dolares}
    certificates:
    - {id: n1, period: 2016-06, amount: 100000.00}
    indices:
      en-dolares:
        divide: [precios, cambio]
      precios: {2016-01: 200.0, 2016-06: 276.0}
      cambio: {2016-01: 40.0, 2016-06: 46.0}
  expect:
    regime: ve-lcp-2014
    status: definitive
    lines:
      n1: {indexMonth: 2016-06, factor: 1.1800000000, base: 100000.00, readjustment: 18000.00}
    totals: {readjustment: 18000.00}

- about: Three terms move and a tenth stays fixed. Figures of an invented example in the Silice project.
  command: calculate
  contract:
    id: escalatoria
    jurisdiction: VE
    currency: VEF
    amount: 100000.00
    dates: {budget: 2016-01}
    formulas:
    - fixed: 0.10
      terms:
      - {symbol: A, coefficient: 0.45, index: materiales}
      - {symbol: B, coefficient: 0.18, index: equipos}
      - {symbol: C, coefficient: 0.27, index: mano-de-obra}
    certificates:
    - {id: n1, period: 2016-06, amount: 100000.00}
    indices:
      materiales: {2016-01: 200.0, 2016-06: 230.0}
      equipos: {2016-01: 150.0, 2016-06: 165.0}
      mano-de-obra: {2016-01: 80.0, 2016-06: 100.0}
  expect:
    regime: ve-lcp-2014
    status: definitive
    lines:
      n1: {indexMonth: 2016-06, factor: 1.1530000000, base: 100000.00, readjustment: 15300.00}
    totals: {readjustment: 15300.00}

- about: Every cent survives a factor of eight digits. The index is the BCV's; the amount is invented.
  command: calculate
  contract:
    id: escalatoria
    jurisdiction: VE
    currency: VEF
    amount: 987654321098.76
    dates: {budget: 2017-06}
    formulas:
    - terms:
      - {symbol: A, coefficient: 1.000, index: inpc}
    certificates:
    - {id: n1, period: 2020-12, amount: 987654321098.76}
    indices:
      inpc: {2017-06: 17537.8, 2020-12: 327767509170.0}
  expect:
    regime: ve-lcp-2014
    status: definitive
    lines:
      n1: {indexMonth: 2020-12, factor: 18689203.2735006671, base: 987654321098.76, readjustment: 18458471383311703304.28}
    totals: {readjustment: 18458471383311703304.28}

- about: Invoices prove 116 for what was bid at 100. Figures of an invented example in the Silice project.
  command: calculate
  contract:
    id: escalatoria
    jurisdiction: VE
    currency: VEF
    amount: 100000.00
    dates: {budget: 2016-01}
    certificates:
    - id: n1
      period: 2016-06
      amount: 100000.00
      items:
      - {item: concreto, quantity: 1000, unitPrice: 100.00, verifiedUnitPrice: 116.00}
    clauses: {method: invoices}
  expect:
    totals: {readjustment: 16000.00}

- about: Eighteen months draw the warning on the first year. Invented.
  contract:
    id: escalatoria
    jurisdiction: VE
    currency: VEF
    amount: 100000.00
    dates: {budget: 2016-01}
    formulas:
    - fixed: 0.10
      terms:
      - {symbol: A, coefficient: 0.45, index: materiales}
      - {symbol: B, coefficient: 0.18, index: equipos}
      - {symbol: C, coefficient: 0.27, index: mano-de-obra}
    durationMonths: 18
  expect:
    errors: []
    warnings: [ve.first-year]
