about: The date of the tender picks the regime, and tells when laws that were not read may govern.
contract:
  jurisdiction: VE
  currency: VEF
  amount: 1000.00
  dates: {budget: 2016-01}
  formulas:
  - terms: [{symbol: A, coefficient: 1, index: a}]
cases:
- about: The day before the decree has no regime.
  contract:
    dates: {bidClosing: 1996-09-15, budget: 1996-09}
  expect:
    refused: ["1996"]

- about: The first day of the decree.
  contract:
    dates: {bidClosing: 1996-09-16, budget: 1996-09}
  expect:
    regime: ve-decreto-1417
    warnings: []

- about: The last day before 2008.
  contract:
    dates: {bidClosing: 2007-12-31, budget: 2007-12}
  expect:
    regime: ve-decreto-1417
    warnings: []

- about: The first day of 2008.
  contract:
    dates: {bidClosing: 2008-01-01, budget: 2008-01}
  expect:
    regime: ve-decreto-1417
    warnings: [ve.unread-law]

- about: The last day before the law of 2014.
  contract:
    dates: {bidClosing: 2014-11-18, budget: 2014-11}
  expect:
    regime: ve-decreto-1417
    warnings: [ve.unread-law]

- about: The first day of the law of 2014.
  contract:
    dates: {bidClosing: 2014-11-19, budget: 2014-11}
  expect:
    regime: ve-lcp-2014
    warnings: []

- about: Naming the later regime does not hide the unread laws.
  contract:
    regime: ve-lcp-2014
    dates: {budget: 2011-03}
  expect:
    warnings: [common.regime-dates, ve.unread-law]
