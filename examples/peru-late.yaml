# An invented Peruvian contract with two advances, which falls behind its schedule and finishes a month late.
id: puente-2021
title: Puente carrozable sobre el río Seco
jurisdiction: PE
currency: PEN
amount: 1000000.00
dates: {bidClosing: 2021-02-20, budget: 2021-01}
formulas:
- terms:
  - {symbol: MO, coefficient: 0.300, role: labour, index: mano-de-obra}
  - {symbol: AC, coefficient: 0.350, role: materials, index: acero}
  - symbol: CA
    coefficient: 0.200
    role: materials
    mix: [{index: cemento, weight: 70}, {index: agregados, weight: 30}]
  - {symbol: GU, coefficient: 0.150, role: overhead, index: precios-al-consumidor}
advances:
- {id: directo, amount: 100000.00, paid: 2021-04}
- {id: materiales, kind: materials, term: AC, index: acero, amount: 150000.00, paid: 2021-05}
schedule:
- {period: 2021-04, amount: 200000.00}
- {period: 2021-05, amount: 300000.00}
- {period: 2021-06, amount: 300000.00}
- {period: 2021-07, amount: 200000.00}
certificates:
- {id: val-1, period: 2021-04, amount: 150000.00, paid: 2021-05-20}
- {id: val-2, period: 2021-05, amount: 200000.00, paid: 2021-06-20}
- {id: val-3, period: 2021-06, amount: 250000.00, paid: 2021-07-20}
- {id: val-4, period: 2021-07, amount: 250000.00, paid: 2021-08-20}
- {id: val-5, period: 2021-08, amount: 150000.00, paid: 2021-09-20}
indices:
  mano-de-obra: {2021-01: 100.00, 2021-02: 100.00, 2021-03: 100.00, 2021-04: 103.00, 2021-05: 103.00,
    2021-06: 103.00, 2021-07: 103.00, 2021-08: 103.00, 2021-09: 106.00}
  acero: {2021-01: 200.00, 2021-02: 204.10, 2021-03: 209.30, 2021-04: 221.70, 2021-05: 236.20,
    2021-06: 251.90, 2021-07: 249.40, 2021-08: 243.80, 2021-09: 260.50}
  cemento: {2021-01: 150.00, 2021-02: 150.40, 2021-03: 151.10, 2021-04: 152.60, 2021-05: 152.90,
    2021-06: 154.20, 2021-07: 155.80, 2021-08: 156.30, 2021-09: 158.70}
  agregados: {2021-01: 410.00, 2021-02: 411.20, 2021-03: 415.70, 2021-04: 421.30, 2021-05: 430.10,
    2021-06: 436.80, 2021-07: 441.50, 2021-08: 449.90, 2021-09: 452.40}
  precios-al-consumidor: {2021-01: 120.00, 2021-02: 120.30, 2021-03: 120.90, 2021-04: 121.20, 2021-05: 121.80,
    2021-06: 122.60, 2021-07: 123.10, 2021-08: 123.90, 2021-09: 124.40}
