about: Series that fall sharply, were revised or are incomplete.
contract:
  jurisdiction: PE
  currency: PEN
  dates: {budget: 2021-01}
  formulas:
  - terms: [{symbol: A, coefficient: 1, index: a}]
  schedule: [{period: 2021-02, amount: 1000.00}]
  certificates: [{id: n1, period: 2021-02, amount: 1000.00}]
cases:
- about: A fall of exactly 30 % in a month raises nothing.
  command: calculate
  contract:
    indices:
      a: {2021-01: 100, 2021-02: 100, 2021-03: 70}
  expect:
    warnings: []
    notes: [pe.budget-age]
    totals: {readjustment: -300.00}

- about: A steeper fall may be a change of base.
  command: calculate
  contract:
    indices:
      a: {2021-01: 100, 2021-02: 100, 2021-03: 69.99}
  expect:
    errors: []
    warnings: [common.index-jump]
    says: ["change of base", "2021-03"]

- about: The fall counts in a month between the base and the one used.
  command: calculate
  contract:
    indices:
      a: {2021-01: 100, 2021-02: 60, 2021-03: 100}
  expect:
    warnings: [common.index-jump]

- about: Two falls of 20 % are not one jump.
  command: calculate
  contract:
    indices:
      a: {2021-01: 100, 2021-02: 80, 2021-03: 64}
  expect:
    warnings: []

- about: Falls before the base month or after the last one used do not count.
  command: calculate
  contract:
    indices:
      a: {2020-12: 500, 2021-01: 100, 2021-02: 100, 2021-03: 100, 2021-04: 20}
  expect:
    warnings: []

- about: A sharp rise raises nothing.
  command: calculate
  contract:
    indices:
      a: {2021-01: 100, 2021-02: 100, 2021-03: 200}
  expect:
    warnings: []

- about: The latest version of a value is used, and a note gives the other.
  command: calculate
  contract:
    indices: &revised
      a:
        2021-01: 100
        2021-03:
        - {value: 104, published: 2021-04-15}
        - {value: 105, published: 2021-05-15}
  expect:
    notes: [common.index-versions, pe.budget-age]
    says: ["105", "104"]
    totals: {readjustment: 50.00}

- about: A clause may keep the first version.
  command: calculate
  contract:
    indices: *revised
    clauses: {revisions: first}
  expect:
    notes: [common.index-versions, pe.budget-age]
    totals: {readjustment: 40.00}

- about: The day before the revision there is one version.
  command: calculate
  asOf: 2021-05-14
  contract:
    indices: *revised
  expect:
    notes: [pe.budget-age]
    totals: {readjustment: 40.00}

- about: A review says when a missing value kept it from settling the contract.
  contract:
    indices:
      a: {2021-02: 100, 2021-03: 105}
  expect:
    errors: []
    notes: [common.not-settled, pe.budget-age]
    says: ["2021-01"]

- about: A calculation refuses the same contract.
  command: calculate
  contract:
    indices:
      a: {2021-02: 100, 2021-03: 105}
  expect:
    refused: [2021-01]
- about: A series that an index file completes gets a note.
  command: calculate
  indexFile: "index,month,value\na,2021-03,110\n"
  contract: {indices: {a: {2021-01: 100}}}
  expect: {notes: [common.mixed-sources, pe.budget-age], totals: {readjustment: 100.00}}
