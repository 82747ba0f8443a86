about: The bolívar lost 3, 5 and 6 zeros. Prices rise by an eighth, and the contracts name no currency unless they say so.
contract:
  jurisdiction: VE
  amount: 1000000000000000.00
  formulas:
  - terms: [{symbol: A, coefficient: 1, index: a}]
cases:
- about: Work that ends in 2007-12 does not reach 1 January 2008.
  command: calculate
  contract:
    dates: {budget: 2007-11}
    certificates: [{id: n1, period: 2007-12, amount: 1000000000000000.00}]
    indices: {a: {2007-11: 100, 2007-12: 112.5}}
  expect:
    notes: [common.no-schedule]

- about: Work of 2008-01 does, and loses 3 zeros.
  command: calculate
  contract:
    dates: {budget: 2007-12}
    certificates: [{id: n1, period: 2008-01, amount: 1000000000000000.00}]
    indices: {a: {2007-12: 100, 2008-01: 112.5}}
  expect:
    notes: [common.no-schedule, ve.redenomination]
    says: ["1 January 2008", "is 125000000000.00 in the new one, with 3 zeros"]

- about: A base month of 2008-01 is already in the new unit.
  command: calculate
  contract:
    dates: {budget: 2008-01}
    certificates: [{id: n1, period: 2008-02, amount: 1000000000000000.00}]
    indices: {a: {2008-01: 100, 2008-02: 112.5}}
  expect:
    notes: [common.no-schedule]

- about: A review without indices reports 2008 and no total.
  contract:
    dates: {budget: 2007-12}
    certificates: [{id: n1, period: 2008-01, amount: 1000000000000000.00}]
  expect:
    says: ["1 January 2008", "calculating gives the total"]

- about: Work that ends in 2018-07 does not reach 20 August 2018.
  command: calculate
  contract:
    dates: {budget: 2018-06}
    certificates: [{id: n1, period: 2018-07, amount: 1000000000000000.00}]
    indices: {a: {2018-06: 100, 2018-07: 112.5}}
  expect:
    notes: [common.no-schedule]

- about: Work of 2018-08 does, and loses 5 zeros.
  command: calculate
  contract:
    dates: {budget: 2018-07}
    certificates: [{id: n1, period: 2018-08, amount: 1000000000000000.00}]
    indices: {a: {2018-07: 100, 2018-08: 112.5}}
  expect:
    notes: [common.no-schedule, ve.redenomination]
    says: ["20 August 2018", "is 1250000000.00 in the new one, with 5 zeros"]

- about: A base month of 2018-09 is already in the new unit.
  command: calculate
  contract:
    dates: {budget: 2018-09}
    certificates: [{id: n1, period: 2018-10, amount: 1000000000000000.00}]
    indices: {a: {2018-09: 100, 2018-10: 112.5}}
  expect:
    notes: [common.no-schedule]

- about: A review without indices reports 2018 and no total.
  contract:
    dates: {budget: 2018-07}
    certificates: [{id: n1, period: 2018-08, amount: 1000000000000000.00}]
  expect:
    says: ["20 August 2018", "calculating gives the total"]

- about: Work that ends in 2021-09 does not reach 1 October 2021.
  command: calculate
  contract:
    dates: {budget: 2021-08}
    certificates: [{id: n1, period: 2021-09, amount: 1000000000000000.00}]
    indices: {a: {2021-08: 100, 2021-09: 112.5}}
  expect:
    notes: [common.no-schedule]

- about: Work of 2021-10 does, and loses 6 zeros.
  command: calculate
  contract:
    dates: {budget: 2021-09}
    certificates: [{id: n1, period: 2021-10, amount: 1000000000000000.00}]
    indices: {a: {2021-09: 100, 2021-10: 112.5}}
  expect:
    notes: [common.no-schedule, ve.redenomination]
    says: ["1 October 2021", "is 125000000.00 in the new one, with 6 zeros"]

- about: A base month of 2021-10 is already in the new unit.
  command: calculate
  contract:
    dates: {budget: 2021-10}
    certificates: [{id: n1, period: 2021-11, amount: 1000000000000000.00}]
    indices: {a: {2021-10: 100, 2021-11: 112.5}}
  expect:
    notes: [common.no-schedule]

- about: A review without indices reports 2021 and no total.
  contract:
    dates: {budget: 2021-09}
    certificates: [{id: n1, period: 2021-10, amount: 1000000000000000.00}]
  expect:
    says: ["1 October 2021", "calculating gives the total"]

- about: August 2018 begins in the earlier unit.
  command: calculate
  contract:
    dates: {budget: 2018-08}
    certificates: [{id: n1, period: 2018-09, amount: 1000000000000000.00}]
    indices: {a: {2018-08: 100, 2018-09: 112.5}}
  expect:
    notes: [common.no-schedule, ve.redenomination]
    says: ["with 5 zeros"]

- about: Two dates add their zeros.
  command: calculate
  contract:
    dates: {budget: 2018-01}
    certificates: [{id: n1, period: 2021-10, amount: 1000000000000000.00}]
    indices: {a: {2018-01: 100, 2021-10: 112.5}}
  expect:
    notes: [common.no-schedule, ve.redenomination]
    says: ["is 1250000000.00 in the new one, with 5 zeros", "is 1250.00 in the new one, with 11 zeros"]

- about: So do all three.
  command: calculate
  contract:
    dates: {budget: 2007-12}
    certificates: [{id: n1, period: 2021-10, amount: 1000000000000000.00}]
    indices: {a: {2007-12: 100, 2021-10: 112.5}}
  expect:
    notes: [common.no-schedule, ve.redenomination]
    says: ["is 125000000000.00 in the new one, with 3 zeros", "is 1250000.00 in the new one, with 8 zeros", "is 1.25 in the new one, with 14 zeros"]

- about: Half a cent rounds up, so 125.00 becomes 0.13.
  command: calculate
  contract:
    amount: 1000.00
    dates: {budget: 2007-12}
    certificates: [{id: n1, period: 2008-01, amount: 1000.00}]
    indices: {a: {2007-12: 100, 2008-01: 112.5}}
  expect:
    notes: [common.no-schedule, ve.redenomination]
    says: ["125.00 is 0.13"]

- about: Dollars were not redenominated.
  command: calculate
  contract:
    currency: USD
    dates: {budget: 2021-09}
    certificates: [{id: n1, period: 2021-10, amount: 1000000000000000.00}]
    indices: {a: {2021-09: 100, 2021-10: 112.5}}
  expect:
    notes: [common.no-schedule]
