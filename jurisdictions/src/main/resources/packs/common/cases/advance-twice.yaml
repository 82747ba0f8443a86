about: A fixed share beside an advance that is itself the fixed share.
contract:
  jurisdiction: CO
  regime: co-mintransporte
  amount: 1000
  formulas: [{fixed: 0.3, terms: [{symbol: I, coefficient: 0.7, index: iccp}]}]
cases:
- about: With an advance, the share may be left out twice.
  contract: {advances: [{id: a, amount: 300, paid: 2021-01}]}
  expect: {warnings: [common.advance-twice]}
- about: Without one, it is left out once.
  expect: {warnings: []}
