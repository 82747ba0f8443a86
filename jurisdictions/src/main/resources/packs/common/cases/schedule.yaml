about: What the delay rules need, and where they give a surprising result.
contract:
  jurisdiction: PE
  currency: PEN
  dates: {budget: 2021-01}
  formulas:
  - terms: [{symbol: A, coefficient: 1, index: a}]
  schedule: [{period: 2021-02, amount: 1000.00}]
  certificates: [{id: n1, period: 2021-02, amount: 1000.00}]
  indices:
    a: {2021-01: 100, 2021-02: 100, 2021-03: 110, 2021-04: 120}
cases:
- about: Work that matches its schedule raises nothing.
  command: calculate
  expect:
    warnings: []
    notes: [pe.budget-age]
    totals: {withheld: 0.00, readjustment: 100.00}

- about: Without a schedule, a note says that delay was not tested.
  command: calculate
  contract:
    schedule: null
  expect:
    warnings: []
    notes: [common.no-schedule, pe.budget-age]
    totals: {readjustment: 100.00}

- about: Where delay is ignored, no schedule is needed.
  command: calculate
  contract:
    schedule: null
    clauses: {delay: ignore}
  expect:
    notes: [pe.budget-age]

- about: A cent beyond the schedule's total meets the cumulative cap.
  command: calculate
  contract:
    certificates: [{id: n1, period: 2021-02, amount: 1000.01}]
  expect:
    errors: []
    warnings: [common.beyond-schedule]
    says: ["extended schedule"]

- about: Under scheduled indices, work beyond the schedule raises nothing.
  command: calculate
  contract:
    certificates: [{id: n1, period: 2021-02, amount: 1000.01}]
    clauses: {delay: scheduled-indices}
  expect:
    warnings: []

- about: An excuse has no effect under the cumulative cap.
  command: calculate
  contract:
    certificates:
    - {id: n1, period: 2021-03, amount: 1000.00, paid: 2021-04, excused: true}
  expect:
    warnings: [common.excused-under-cap]
    lines:
      n1: {gross: 200.00, withheld: 100.00, readjustment: 100.00}

- about: Under scheduled indices it lifts the delay rule.
  command: calculate
  contract:
    jurisdiction: EC
    currency: USD
    dates: {bidClosing: 2021-02-20}
    certificates:
    - {id: n1, period: 2021-03, amount: 1000.00, paid: 2021-04, excused: true}
  expect:
    warnings: []
    lines:
      n1: {gross: 200.00, withheld: 0.00, readjustment: 200.00}

- about: Late work earns more if prices fell after its scheduled month, and a warning says so.
  command: calculate
  contract:
    jurisdiction: EC
    currency: USD
    dates: {bidClosing: 2021-02-20}
    certificates:
    - {id: n1, period: 2021-03, amount: 1000.00, paid: 2021-04}
    indices:
      a: {2021-01: 100, 2021-02: 120, 2021-03: 115, 2021-04: 110}
  expect:
    errors: []
    warnings: [common.lateness-pays]
    says: ["100.00"]
    lines:
      n1: {gross: 100.00, withheld: -100.00, readjustment: 200.00}

- about: Late work that earns the same raises nothing.
  command: calculate
  contract:
    jurisdiction: EC
    currency: USD
    dates: {bidClosing: 2021-02-20}
    certificates:
    - {id: n1, period: 2021-03, amount: 1000.00, paid: 2021-04}
    indices:
      a: {2021-01: 100, 2021-02: 110, 2021-03: 110, 2021-04: 110}
  expect:
    warnings: []
    totals: {readjustment: 100.00}

- about: The lower of both factors takes the gain away.
  command: calculate
  contract:
    certificates:
    - {id: n1, period: 2021-03, amount: 1000.00, paid: 2021-04}
    indices:
      a: {2021-01: 100, 2021-02: 120, 2021-03: 115, 2021-04: 110}
    clauses: {delay: lower-of-both}
  expect:
    warnings: []
    totals: {readjustment: 100.00}
