about: The limits on the formula of a work, each at its edge and just past it.
contract:
  jurisdiction: EC
  currency: USD
  dates: {bidClosing: 2021-02-20}
  formulas:
  - terms: [{symbol: A, coefficient: 1, index: a}]
cases:
- about: Ten principal terms and 0.200 for the rest are allowed.
  contract:
    formulas:
    - terms:
      - {symbol: C, coefficient: 0.080, index: c}
      - {symbol: D, coefficient: 0.080, index: d}
      - {symbol: E, coefficient: 0.080, index: e}
      - {symbol: F, coefficient: 0.080, index: f}
      - {symbol: G, coefficient: 0.080, index: g}
      - {symbol: H, coefficient: 0.080, index: h}
      - {symbol: I, coefficient: 0.080, index: i}
      - {symbol: J, coefficient: 0.080, index: j}
      - {symbol: K, coefficient: 0.080, index: k}
      - {symbol: L, coefficient: 0.080, index: l}
      - {symbol: X, coefficient: 0.200, index: x}
  expect:
    errors: []
    warnings: []

- about: Eleven principal terms are too many.
  contract:
    formulas: &eleven-terms
    - terms:
      - {symbol: C, coefficient: 0.080, index: c}
      - {symbol: D, coefficient: 0.080, index: d}
      - {symbol: E, coefficient: 0.080, index: e}
      - {symbol: F, coefficient: 0.080, index: f}
      - {symbol: G, coefficient: 0.080, index: g}
      - {symbol: H, coefficient: 0.080, index: h}
      - {symbol: I, coefficient: 0.080, index: i}
      - {symbol: J, coefficient: 0.080, index: j}
      - {symbol: K, coefficient: 0.080, index: k}
      - {symbol: L, coefficient: 0.080, index: l}
      - {symbol: M, coefficient: 0.080, index: m}
      - {symbol: X, coefficient: 0.120, index: x}
  expect:
    errors: [ec.principal-terms]
    says: ["11 principal terms", "10 are allowed", "art. 128"]

- about: Under the law of 1990 ten terms raise nothing.
  contract:
    dates: {bidClosing: 1995-02-20}
    formulas:
    - terms:
      - {symbol: C, coefficient: 0.080, index: c}
      - {symbol: D, coefficient: 0.080, index: d}
      - {symbol: E, coefficient: 0.080, index: e}
      - {symbol: F, coefficient: 0.080, index: f}
      - {symbol: G, coefficient: 0.080, index: g}
      - {symbol: H, coefficient: 0.080, index: h}
      - {symbol: I, coefficient: 0.080, index: i}
      - {symbol: J, coefficient: 0.080, index: j}
      - {symbol: K, coefficient: 0.080, index: k}
      - {symbol: L, coefficient: 0.080, index: l}
      - {symbol: X, coefficient: 0.200, index: x}
  expect:
    errors: []
    warnings: []

- about: Under that law the limit is known from summaries, so eleven are a warning.
  contract:
    dates: {bidClosing: 1995-02-20}
    formulas: *eleven-terms
  expect:
    errors: []
    warnings: [ec.principal-terms]
    says: ["11 principal terms"]

- about: Ley 123 does not limit the number of terms.
  contract:
    dates: {bidClosing: 1985-02-20}
    formulas: *eleven-terms
  expect:
    errors: []
    warnings: []

- about: The limit does not concern goods.
  contract:
    kind: goods
    formulas: *eleven-terms
  expect:
    errors: []
    warnings: []

- about: A non-principal coefficient of 0.201 is too large.
  contract:
    formulas: &large-x
    - terms:
      - {symbol: C, coefficient: 0.799, index: c}
      - {symbol: X, coefficient: 0.201, index: x}
  expect:
    errors: [ec.non-principal-share]
    says: ["0.201", "0.200", "art. 127"]

- about: It is too large under the law of 1990 as well.
  contract:
    dates: {bidClosing: 1995-02-20}
    formulas: *large-x
  expect:
    errors: [ec.non-principal-share]

- about: Ley 123 does not limit it.
  contract:
    dates: {bidClosing: 1985-02-20}
    formulas: *large-x
  expect:
    errors: []

- about: Nor is it limited in services.
  contract:
    kind: services
    formulas: *large-x
  expect:
    errors: []

- about: X is a principal term where the contract gives it another role.
  contract:
    formulas:
    - terms:
      - {symbol: C, coefficient: 0.799, index: c}
      - {symbol: X, coefficient: 0.201, index: x, role: materials}
  expect:
    errors: []

- about: Non-principal terms are added up, whatever their symbols.
  contract:
    formulas:
    - terms:
      - {symbol: C, coefficient: 0.799, index: c}
      - {symbol: Z, coefficient: 0.101, index: z, role: non-principal}
      - {symbol: X, coefficient: 0.100, index: x}
  expect:
    errors: [ec.non-principal-share]

- about: Whole thousandths are allowed, even with a zero after them.
  contract:
    formulas:
    - terms:
      - {symbol: C, coefficient: 0.5010, index: c}
      - {symbol: D, coefficient: 0.499, index: d}
  expect:
    errors: []

- about: A fourth decimal is not allowed.
  contract:
    formulas: &four-decimals
    - terms:
      - {symbol: C, coefficient: 0.5005, index: c}
      - {symbol: D, coefficient: 0.4995, index: d}
  expect:
    errors: [ec.thousandths]
    says: ["0.5005", "3 decimals"]

- about: Nor was it under Ley 123.
  contract:
    dates: {bidClosing: 1985-02-20}
    formulas: *four-decimals
  expect:
    errors: [ec.thousandths]

- about: Consultancy may use more decimals.
  contract:
    kind: consultancy
    formulas: *four-decimals
  expect:
    errors: []

- about: A fixed share of zero is no fixed share.
  contract:
    formulas:
    - fixed: 0
      terms:
      - {symbol: C, coefficient: 1, index: c}
  expect:
    errors: []

- about: Even a thousandth may not be fixed.
  contract:
    formulas:
    - fixed: 0.001
      terms:
      - {symbol: C, coefficient: 0.999, index: c}
  expect:
    errors: [ec.fixed-share]
    says: ["0.001"]

- about: Nor may any share be fixed under the law of 1990.
  contract:
    dates: {bidClosing: 1995-02-20}
    formulas:
    - fixed: 0.200
      terms: [{symbol: A, coefficient: 0.800, index: a}]
  expect:
    errors: [ec.fixed-share]

- about: The labour term is a typical crew.
  contract:
    formulas:
    - terms:
      - symbol: B
        coefficient: 1
        mix: [{index: labourer, weight: 0.700}, {index: mason, weight: 0.300}]
  expect:
    errors: []
    warnings: []

- about: B stands for labour, and one index is not a crew.
  contract:
    formulas:
    - terms:
      - {symbol: B, coefficient: 1, index: b}
  expect:
    errors: []
    warnings: [ec.labour-crew]
    says: ["typical crew"]

- about: A labour term with another symbol needs a crew too.
  contract:
    formulas:
    - terms:
      - {symbol: MO, coefficient: 1, index: mo, role: labour}
  expect:
    warnings: [ec.labour-crew]

- about: B needs no crew where the contract gives it another role.
  contract:
    formulas:
    - terms:
      - {symbol: B, coefficient: 1, index: b, role: materials}
  expect:
    warnings: []

- about: Ley 123 asks for no crew.
  contract:
    dates: {bidClosing: 1985-02-20}
    formulas:
    - terms:
      - {symbol: B, coefficient: 1, index: b}
  expect:
    warnings: []

- about: Nor does consultancy.
  contract:
    kind: consultancy
    formulas:
    - terms:
      - {symbol: B, coefficient: 1, index: b}
  expect:
    warnings: []

- about: New items have a base month of their own.
  contract:
    formulas:
    - id: main
      terms: [{symbol: A, coefficient: 1, index: a}]
    - id: new-items
      additional: true
      baseMonth: 2021-08
      terms: [{symbol: A, coefficient: 1, index: a}]
  expect:
    errors: []
    warnings: []

- about: New items without one get a warning.
  contract:
    formulas:
    - id: main
      terms: [{symbol: A, coefficient: 1, index: a}]
    - id: new-items
      additional: true
      terms: [{symbol: A, coefficient: 1, index: a}]
  expect:
    errors: []
    warnings: [ec.additional-base]
    says: ["new-items"]
