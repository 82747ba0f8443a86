about: Under Ley 123 the advance is the share that is not readjusted, and it is left out once.
contract:
  jurisdiction: EC
  currency: ECS
  amount: 10000.00
  dates: {bidClosing: 1985-02-20}
  formulas:
  - terms: [{symbol: A, coefficient: 1, index: a}]
  advances: [{id: advance, amount: 2000.00, paid: 1985-03}]
  certificates: [{id: n1, period: 1985-04, amount: 10000.00}]
  indices:
    a: {1985-02: 100, 1985-03: 105, 1985-04: 110}
cases:
- about: With an advance of a fifth, a rise of 10 % is paid on the other four fifths.
  command: calculate
  expect:
    lines:
      n1: {base: 8000.00, factor: 1.100, readjustment: 800.00}
    totals: {readjustment: 800.00}

- about: A formula that already fixes that fifth gives the same money.
  command: calculate
  contract:
    formulas:
    - fixed: 0.200
      terms: [{symbol: A, coefficient: 0.800, index: a}]
  expect:
    provisions: {advance: ignore}
    mandatory: [method, baseMonth, advance, delay]
    errors: []
    lines:
      n1: {base: 10000.00, factor: 1.080, readjustment: 800.00}
    totals: {readjustment: 800.00}

- about: The same holds for goods, as a default.
  command: calculate
  contract:
    kind: goods
    formulas:
    - fixed: 0.200
      terms: [{symbol: A, coefficient: 0.800, index: a}]
  expect:
    provisions: {advance: ignore}
    mandatory: []
    totals: {readjustment: 800.00}

- about: Two formulas may both carry the fixed share.
  contract:
    formulas:
    - {id: road, amount: 5000.00, fixed: 0.200, terms: [{symbol: A, coefficient: 0.800, index: a}]}
    - {id: bridge, amount: 5000.00, fixed: 0.200, terms: [{symbol: A, coefficient: 0.800, index: a}]}
    certificates: null
  expect:
    errors: []
    warnings: []

- about: Where only one carries it, a warning names the other.
  contract:
    formulas:
    - {id: road, amount: 5000.00, fixed: 0.200, terms: [{symbol: A, coefficient: 0.800, index: a}]}
    - {id: bridge, amount: 5000.00, terms: [{symbol: A, coefficient: 1, index: a}]}
    certificates: null
  expect:
    errors: []
    warnings: [ec.partly-fixed]
    says: ["formula bridge"]
