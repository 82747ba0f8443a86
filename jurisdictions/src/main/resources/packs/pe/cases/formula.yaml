about: The limits on the formula of a work, each at its edge and just past it.
contract:
  jurisdiction: PE
  currency: PEN
  dates: {budget: 2021-01}
  formulas:
  - terms: [{symbol: A, coefficient: 1, index: a}]
cases:
- about: Eight monomials are allowed.
  contract:
    formulas:
    - terms:
      - {symbol: A, coefficient: 0.125, index: a}
      - {symbol: B, coefficient: 0.125, index: b}
      - {symbol: C, coefficient: 0.125, index: c}
      - {symbol: D, coefficient: 0.125, index: d}
      - {symbol: E, coefficient: 0.125, index: e}
      - {symbol: F, coefficient: 0.125, index: f}
      - {symbol: G, coefficient: 0.125, index: g}
      - {symbol: H, coefficient: 0.125, index: h}
  expect:
    errors: []
    warnings: []

- about: Nine are too many.
  contract:
    formulas: &nine-monomials
    - terms:
      - {symbol: A, coefficient: 0.100, index: a}
      - {symbol: B, coefficient: 0.100, index: b}
      - {symbol: C, coefficient: 0.100, index: c}
      - {symbol: D, coefficient: 0.100, index: d}
      - {symbol: E, coefficient: 0.100, index: e}
      - {symbol: F, coefficient: 0.100, index: f}
      - {symbol: G, coefficient: 0.100, index: g}
      - {symbol: H, coefficient: 0.100, index: h}
      - {symbol: I, coefficient: 0.200, index: i}
  expect:
    errors: [pe.monomials]
    says: ["9 monomials", "8 are allowed", "art. 3"]

- about: They are too many under Ley 32069 as well.
  contract:
    dates: {bidClosing: 2025-06-10, budget: 2025-05}
    formulas: *nine-monomials
  expect:
    errors: [pe.monomials]

- about: The limit does not concern goods.
  contract:
    kind: goods
    formulas: *nine-monomials
  expect:
    errors: []

- about: A coefficient of 0.050 is allowed.
  contract:
    formulas:
    - terms:
      - {symbol: A, coefficient: 0.950, index: a}
      - {symbol: B, coefficient: 0.050, index: b}
  expect:
    errors: []

- about: One of 0.049 is too small.
  contract:
    formulas: &small-monomial
    - terms:
      - {symbol: A, coefficient: 0.951, index: a}
      - {symbol: B, coefficient: 0.049, index: b}
  expect:
    errors: [pe.minimum-coefficient]
    says: ["0.049", "0.050", "art. 3"]

- about: The minimum does not concern consultancy.
  contract:
    kind: consultancy
    formulas: *small-monomial
  expect:
    errors: []

- about: A monomial may average three indices.
  contract:
    formulas:
    - terms:
      - symbol: A
        coefficient: 1
        mix:
        - {index: cement, weight: 50}
        - {index: steel, weight: 30}
        - {index: timber, weight: 20}
  expect:
    errors: []

- about: Four are too many.
  contract:
    formulas: &four-indices
    - terms:
      - symbol: A
        coefficient: 1
        mix:
        - {index: cement, weight: 40}
        - {index: steel, weight: 30}
        - {index: timber, weight: 20}
        - {index: sand, weight: 10}
  expect:
    errors: [pe.indices-per-monomial]
    says: ["4 indices", "3 are allowed", "art. 2"]

- about: The limit on indices does not concern services.
  contract:
    kind: services
    formulas: *four-indices
  expect:
    errors: []

- about: Overheads and profit take one monomial.
  contract:
    formulas:
    - terms:
      - {symbol: A, coefficient: 0.800, index: a}
      - {symbol: GU, coefficient: 0.200, index: gu, role: overhead}
  expect:
    errors: []

- about: They may not take two.
  contract:
    formulas:
    - terms:
      - {symbol: A, coefficient: 0.800, index: a}
      - {symbol: G, coefficient: 0.100, index: g, role: overhead}
      - {symbol: U, coefficient: 0.100, index: u, role: overhead}
  expect:
    errors: [pe.overhead]
    says: ["2 monomials", "art. 2"]

- about: Whole thousandths are allowed, even with a zero after them.
  contract:
    formulas:
    - terms:
      - {symbol: A, coefficient: 0.5010, index: a}
      - {symbol: B, coefficient: 0.499, index: b}
  expect:
    errors: []

- about: A fourth decimal is not allowed.
  contract:
    formulas: &four-decimals
    - terms:
      - {symbol: A, coefficient: 0.5005, index: a}
      - {symbol: B, coefficient: 0.4995, index: b}
  expect:
    errors: [pe.thousandths]
    says: ["0.5005", "3 decimals"]

- about: Goods may use more decimals.
  contract:
    kind: goods
    formulas: *four-decimals
  expect:
    errors: []

- about: A fixed share of zero is no fixed share.
  contract:
    formulas:
    - fixed: 0
      terms:
      - {symbol: A, coefficient: 1, index: a}
  expect:
    errors: []

- about: Even a thousandth may not be fixed.
  contract:
    formulas:
    - fixed: 0.001
      terms:
      - {symbol: A, coefficient: 0.999, index: a}
  expect:
    errors: [pe.fixed-share]
    says: ["0.001"]

- about: Weights that add up to 99.999 and 100.001 pass. The formula is from a real S10 printout (es.scribd.com/document/719082008).
  contract:
    formulas:
    - terms:
      - symbol: M
        coefficient: 0.218
        mix:
        - {index: '47', weight: 100}
      - symbol: CMB
        coefficient: 0.082
        mix:
        - {index: '43', weight: 36.585}
        - {index: '17', weight: 19.512}
        - {index: '21', weight: 43.902}
      - symbol: TPA
        coefficient: 0.117
        mix:
        - {index: '11', weight: 15.385}
        - {index: '56', weight: 29.915}
        - {index: '65', weight: 54.701}
      - symbol: F
        coefficient: 0.204
        mix:
        - {index: '32', weight: 100}
      - symbol: DM
        coefficient: 0.240
        mix:
        - {index: '30', weight: 73.333}
        - {index: '48', weight: 26.667}
      - symbol: I
        coefficient: 0.139
        mix:
        - {index: '39', weight: 100}
  expect:
    errors: []
    warnings: []
