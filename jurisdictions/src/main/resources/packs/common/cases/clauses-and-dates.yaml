about: What a contract states, against what its regime gives.
contract:
  jurisdiction: PE
  currency: PEN
  dates: {budget: 2021-01}
  formulas:
  - terms: [{symbol: A, coefficient: 1, index: a}]
cases:
- about: A clause may repeat a mandatory provision.
  contract:
    clauses: {rounding: {factor: 3}}
  expect:
    errors: []

- about: A clause may change a default.
  contract:
    clauses: {everyMonths: 3}
  expect:
    provisions: {everyMonths: 3}
    errors: []

- about: A clause that changes a mandatory provision is an error, which cites the norm.
  contract:
    clauses: {mix: average-of-ratios}
  expect:
    errors: [common.clause-against-law]
    says: ["average-of-ratios", "ratio-of-averages", "D.S. 011-79-VC, art. 2"]

- about: "When forced, the unlawful clause wins: K is 1.0125 where the decree gives 1.013."
  command: calculate
  force: true
  contract:
    clauses: {rounding: {term: 4, factor: 4}}
    certificates: [{id: n1, period: 2021-02, amount: 1000.00}]
    indices:
      a: {2021-01: 100, 2021-03: 101.25}
  expect:
    errors: [common.clause-against-law]
    lines:
      n1: {factor: 1.0125, readjustment: 12.50}

- about: The stated base month is the budget's.
  contract:
    baseMonth: 2021-01
  expect:
    errors: []
    warnings: []

- about: A month later is an error where the rule is mandatory.
  contract:
    baseMonth: 2021-02
  expect:
    errors: [common.base-month]
    warnings: []
    says: ["2021-02", "2021-01", "art. 2"]

- about: Where the rule is a default, it is a warning.
  contract:
    kind: goods
    baseMonth: 2021-02
  expect:
    errors: []
    warnings: [common.stated-base-month]

- about: A formula's own base month that differs is a warning too.
  contract:
    formulas:
    - baseMonth: 2021-02
      terms:
      - {symbol: A, coefficient: 1, index: a}
  expect:
    errors: []
    warnings: [common.stated-base-month]

- about: Additional works may start from a later month.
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

- about: Without the date that the rule needs, the stated month stands.
  contract:
    dates: null
    baseMonth: 2021-02
  expect:
    errors: []
    warnings: []

- about: A regime named on its first day raises nothing.
  contract:
    regime: pe-ley-32069
    dates: {bidClosing: 2025-04-22}
  expect:
    regime: pe-ley-32069
    warnings: []

- about: Named a day before it came into force, it applies with a warning.
  contract:
    regime: pe-ley-32069
    dates: {bidClosing: 2025-04-21}
  expect:
    regime: pe-ley-32069
    errors: []
    warnings: [common.regime-dates]

- about: So does a regime named after it was replaced.
  contract:
    regime: pe-ds-011-79
    dates: {bidClosing: 2025-04-22}
  expect:
    regime: pe-ds-011-79
    warnings: [common.regime-dates]
