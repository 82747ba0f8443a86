# The formula, INEI's indices and the claimed K of a real Peruvian sheet (es.scribd.com/document/521822328).
# The amounts are invented. Run audit on it.
id: copitos-2020
jurisdiction: PE
currency: PEN
amount: 400000.00
dates: {budget: 2020-07}
area: '1'
formulas:
- terms:
  - {symbol: MO, coefficient: 0.257, index: '47'}
  - {symbol: CE, coefficient: 0.099, index: '21'}
  - {symbol: AC, coefficient: 0.139, index: '03'}
  - {symbol: AG, coefficient: 0.078, index: '05'}
  - {symbol: MA, coefficient: 0.101, index: '43'}
  - {symbol: ME, coefficient: 0.063, index: '49'}
  - symbol: PD
    coefficient: 0.096
    mix:
    - {index: '51', weight: 50.000}
    - {index: '30', weight: 50.000}
  - {symbol: GGU, role: overhead, coefficient: 0.167, index: '39'}
certificates:
- id: n1
  period: 2020-10
  amount: 100000.00
  claimed: {factor: 1.013}
- id: n2
  period: 2020-11
  amount: 100000.00
  claimed: {factor: 1.026}
- id: n3
  period: 2020-12
  amount: 100000.00
  claimed: {factor: 1.056}
- id: n4
  period: 2021-01
  amount: 100000.00
  claimed: {factor: 1.079}
indices:
  '47': {2020-07: 619.99, 2020-11: 632.89, 2020-12: 632.89, 2021-01: 633.53, 2021-02: 633.53}
  '21': {2020-07: 471.42, 2020-11: 454.06, 2020-12: 457.01, 2021-01: 461.89, 2021-02: 461.89}
  '03': {2020-07: 561.72, 2020-11: 578.97, 2020-12: 611.38, 2021-01: 679.83, 2021-02: 748.10}
  '05': {2020-07: 455.04, 2020-11: 454.17, 2020-12: 456.88, 2021-01: 460.06, 2021-02: 462.48}
  '43': {2020-07: 762.56, 2020-11: 772.22, 2020-12: 780.13, 2021-01: 789.32, 2021-02: 802.68}
  '49': {2020-07: 333.13, 2020-11: 342.31, 2020-12: 342.31, 2021-01: 344.54, 2021-02: 347.73}
  '51': {2020-07: 308.97, 2020-11: 316.40, 2020-12: 338.10, 2021-01: 385.44, 2021-02: 405.38}
  '30': {2020-07: 528.51, 2020-11: 547.78, 2020-12: 546.69, 2021-01: 550.38, 2021-02: 555.92}
  '39': {2020-07: 466.82, 2020-11: 469.45, 2020-12: 469.68, 2021-01: 473.17, 2021-02: 472.57}
