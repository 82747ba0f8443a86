about: What a contract may agree otherwise, and contracts at a fixed price.
contract:
  jurisdiction: EC
  currency: USD
  dates: {bidClosing: 2021-02-20}
  formulas:
  - terms: [{symbol: A, coefficient: 1, index: a}]
cases:
- about: The contractor may waive readjustment.
  contract:
    clauses: {readjustment: none}
  expect:
    provisions: {readjustment: none}
    errors: []

- about: Rounding and negative readjustment may be agreed.
  contract:
    clauses: {negative: floor, rounding: {ratio: none, factor: 4}}
  expect:
    provisions: {negative: floor, rounding.ratio: none, rounding.term: 3, rounding.factor: 4}
    errors: []

- about: A work may not be readjusted by invoices.
  contract:
    clauses: {method: invoices}
  expect:
    errors: [common.clause-against-law]

- about: A work may not start from the month bids closed.
  contract:
    clauses: {baseMonth: bidClosing}
  expect:
    errors: [common.clause-against-law]

- about: A work may not take the indices of the month of the work.
  contract:
    clauses: {indexMonth: period}
  expect:
    errors: [common.clause-against-law]

- about: A work may not average the ratios of a crew.
  contract:
    clauses: {mix: average-of-ratios}
  expect:
    errors: [common.clause-against-law]

- about: A work may not leave its advance without readjustment.
  contract:
    clauses: {advance: net}
  expect:
    errors: [common.clause-against-law]

- about: A work may not drop the delay rule.
  contract:
    clauses: {delay: ignore}
  expect:
    errors: [common.clause-against-law]

- about: A contract for goods may drop the delay rule.
  contract:
    kind: goods
    clauses: {delay: ignore}
  expect:
    provisions: {delay: ignore}
    errors: []

- about: A fixed-price contract is not readjusted under the LOSNCP.
  contract:
    pricing: fixed-price
    formulas: null
  expect:
    provisions: {readjustment: none}
    mandatory: [readjustment, method, baseMonth, indexMonth, mix, advance, delay]
    errors: []

- about: It may carry no formula.
  contract:
    pricing: fixed-price
  expect:
    errors: [ec.fixed-price]
    says: ["Remove the formula"]

- about: No clause gives it readjustment.
  contract:
    pricing: fixed-price
    formulas: null
    clauses: {readjustment: applies}
  expect:
    errors: [common.clause-against-law]

- about: The law of 1990 has no such ban.
  contract:
    pricing: fixed-price
    dates: {bidClosing: 1995-02-20}
  expect:
    provisions: {readjustment: applies}
    errors: []
