about: A contract reviewed as if another regime governed it.
contract:
  jurisdiction: EC
  currency: USD
  baseMonth: 2021-01
  formulas: [{terms: [{symbol: A, coefficient: 1, index: a}]}]
  clauses: {negative: floor}
cases:
- about: Without a budget date Peru borrows the base month. The clauses and the currency do not count.
  under: pe-ds-011-79
  expect: {errors: [], notes: [common.borrowed-base-month, pe.budget-age], provisions: {negative: apply, readjustment: applies}}
- about: With the date, Peru has its own base month.
  under: pe-ds-011-79
  contract: {dates: {budget: 2020-11}}
  expect: {errors: [], notes: [pe.budget-age]}
