about: What a contract may agree otherwise.
contract:
  jurisdiction: PE
  currency: PEN
  dates: {budget: 2021-01}
  formulas:
  - terms: [{symbol: A, coefficient: 1, index: a}]
cases:
- about: A work may not waive readjustment.
  contract:
    clauses: {readjustment: none}
  expect:
    errors: [common.clause-against-law]

- about: A work may not be readjusted by invoices.
  contract:
    clauses: {method: invoices}
  expect:
    errors: [common.clause-against-law]

- about: A work may not start from the closing of bids.
  contract:
    clauses: {baseMonth: bidClosing}
  expect:
    errors: [common.clause-against-law]

- about: A work may not average the ratios of a compound monomial.
  contract:
    clauses: {mix: average-of-ratios}
  expect:
    errors: [common.clause-against-law]

- about: A work may not leave its monomials unrounded.
  contract:
    clauses: {rounding: {term: none}}
  expect:
    errors: [common.clause-against-law]

- about: A work may not take K to four decimals.
  contract:
    clauses: {rounding: {factor: 4}}
  expect:
    errors: [common.clause-against-law]

- about: A work may agree its index month, and how advances, falls and delay are treated.
  contract:
    clauses: {indexMonth: period, advance: net, negative: floor, delay: ignore}
  expect:
    provisions: {indexMonth: period, advance: net, negative: floor, delay: ignore}
    errors: []

- about: Consultancy may not waive readjustment.
  contract:
    kind: consultancy
    clauses: {readjustment: none}
  expect:
    errors: [common.clause-against-law]

- about: Services may waive it.
  contract:
    kind: services
    clauses: {readjustment: none}
  expect:
    provisions: {readjustment: none}
    errors: []
