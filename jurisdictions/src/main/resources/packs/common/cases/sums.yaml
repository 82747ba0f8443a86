about: Coefficients and weights add up to a whole.
contract:
  jurisdiction: PE
  currency: PEN
  dates: {budget: 2021-01}
  formulas:
  - terms: [{symbol: A, coefficient: 1, index: a}]
cases:
- about: Coefficients that add up to exactly 1 pass.
  contract:
    formulas:
    - terms:
      - {symbol: A, coefficient: 0.700, index: a}
      - {symbol: B, coefficient: 0.200, index: b}
      - {symbol: C, coefficient: 0.100, index: c}
  expect:
    errors: []

- about: A thousandth short is an error.
  contract:
    formulas:
    - terms:
      - {symbol: A, coefficient: 0.700, index: a}
      - {symbol: B, coefficient: 0.299, index: b}
  expect:
    errors: [common.coefficient-sum]
    says: ["0.999", "exactly 1"]

- about: So is a thousandth over.
  contract:
    formulas:
    - terms:
      - {symbol: A, coefficient: 0.700, index: a}
      - {symbol: B, coefficient: 0.301, index: b}
  expect:
    errors: [common.coefficient-sum]
    says: ["1.001"]

- about: There is no tolerance, even where more decimals are allowed.
  contract:
    kind: goods
    formulas:
    - terms:
      - {symbol: A, coefficient: 0.9999999, index: a}
  expect:
    errors: [common.coefficient-sum]

- about: The fixed share counts towards the sum.
  contract:
    kind: goods
    formulas:
    - fixed: 0.200
      terms: [{symbol: A, coefficient: 0.800, index: a}]
  expect:
    errors: []

- about: Weights may fall short of 1 by 0.0001.
  contract:
    formulas:
    - terms:
      - symbol: A
        coefficient: 1
        mix:
        - {index: cement, weight: 0.5}
        - {index: steel, weight: 0.4999}
  expect:
    errors: []

- about: They may not fall short by more.
  contract:
    formulas:
    - terms:
      - symbol: A
        coefficient: 1
        mix:
        - {index: cement, weight: 0.5}
        - {index: steel, weight: 0.49989}
  expect:
    errors: [common.mix-sum]
    says: ["0.99989", "0.0001"]

- about: Weights may exceed 1 by 0.0001.
  contract:
    formulas:
    - terms:
      - symbol: A
        coefficient: 1
        mix:
        - {index: cement, weight: 0.5}
        - {index: steel, weight: 0.5001}
  expect:
    errors: []

- about: They may not exceed it by more.
  contract:
    formulas:
    - terms:
      - symbol: A
        coefficient: 1
        mix:
        - {index: cement, weight: 0.5}
        - {index: steel, weight: 0.50011}
  expect:
    errors: [common.mix-sum]

- about: Percentages may fall short of 100 by 0.01.
  contract:
    formulas:
    - terms:
      - symbol: A
        coefficient: 1
        mix:
        - {index: cement, weight: 50}
        - {index: steel, weight: 49.99}
  expect:
    errors: []

- about: Percentages may not fall short by more.
  contract:
    formulas:
    - terms:
      - symbol: A
        coefficient: 1
        mix:
        - {index: cement, weight: 50}
        - {index: steel, weight: 49.989}
  expect:
    errors: [common.mix-sum]

- about: Percentages may exceed 100 by 0.01.
  contract:
    formulas:
    - terms:
      - symbol: A
        coefficient: 1
        mix:
        - {index: cement, weight: 50}
        - {index: steel, weight: 50.01}
  expect:
    errors: []

- about: Percentages may not exceed it by more.
  contract:
    formulas:
    - terms:
      - symbol: A
        coefficient: 1
        mix:
        - {index: cement, weight: 50}
        - {index: steel, weight: 50.011}
  expect:
    errors: [common.mix-sum]
