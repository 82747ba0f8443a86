about: A typical crew. The labour term is printed in the Janus user manual (Pichincha); the rest is invented.
contract:
  jurisdiction: EC
  currency: USD
  amount: 100000.00
  baseMonth: 2011-12
  formulas:
  - terms:
    - symbol: B
      coefficient: 0.350
      mix:
      - {index: jornal-a, weight: 0.163}
      - {index: jornal-b, weight: 0.368}
      - {index: jornal-c, weight: 0.315}
      - {index: jornal-d, weight: 0.154}
    - {symbol: C, coefficient: 0.650, index: plano}
  certificates:
  - {id: n1, period: 2012-02, amount: 100000.00, paid: 2012-03}
  indices:
    jornal-a: {2011-12: 19.53, 2012-03: 20.45}
    jornal-b: {2011-12: 19.53, 2012-03: 20.45}
    jornal-c: {2011-12: 19.73, 2012-03: 20.65}
    jornal-d: {2011-12: 20.33, 2012-03: 20.61}
    plano: {2011-12: 100.00, 2012-03: 100.00}
cases:
- about: The crew's wage goes from 19.716 to 20.538, which makes its term 0.365.
  command: calculate
  expect:
    regime: ec-losncp
    errors: []
    status: definitive
    lines:
      n1: {indexMonth: 2012-03, factor: 1.015, readjustment: 1500.00}
    totals: {readjustment: 1500.00}
