about: A work has at most four formulas, and a contract eight.
contract:
  jurisdiction: PE
  currency: PEN
  dates: {budget: 2021-01}
  formulas:
  - terms: &terms [{symbol: A, coefficient: 1, index: a}]
cases:
- about: Four formulas for one work are allowed.
  contract:
    formulas:
    - {id: part-1, terms: *terms}
    - {id: part-2, terms: *terms}
    - {id: part-3, terms: *terms}
    - {id: part-4, terms: *terms}
  expect:
    errors: []

- about: Five are too many.
  contract:
    formulas:
    - {id: part-1, terms: *terms}
    - {id: part-2, terms: *terms}
    - {id: part-3, terms: *terms}
    - {id: part-4, terms: *terms}
    - {id: part-5, terms: *terms}
  expect:
    errors: [pe.formulas-per-work]
    says: ["5 formulas", "4 are allowed", "art. 4"]

- about: The limit does not concern goods.
  contract:
    kind: goods
    formulas:
    - {id: part-1, terms: *terms}
    - {id: part-2, terms: *terms}
    - {id: part-3, terms: *terms}
    - {id: part-4, terms: *terms}
    - {id: part-5, terms: *terms}
  expect:
    errors: []

- about: Two works may have four each, and that of additional works is not counted.
  contract:
    formulas:
    - {id: school-1, work: school, terms: *terms}
    - {id: school-2, work: school, terms: *terms}
    - {id: school-3, work: school, terms: *terms}
    - {id: school-4, work: school, terms: *terms}
    - {id: road-1, work: road, terms: *terms}
    - {id: road-2, work: road, terms: *terms}
    - {id: road-3, work: road, terms: *terms}
    - {id: road-4, work: road, terms: *terms}
    - {id: extra, work: school, additional: true, baseMonth: 2021-06, terms: *terms}
  expect:
    errors: []

- about: Nine are too many for a contract, although no work has more than three.
  contract:
    formulas:
    - {id: school-1, work: school, terms: *terms}
    - {id: school-2, work: school, terms: *terms}
    - {id: school-3, work: school, terms: *terms}
    - {id: road-1, work: road, terms: *terms}
    - {id: road-2, work: road, terms: *terms}
    - {id: road-3, work: road, terms: *terms}
    - {id: canal-1, work: canal, terms: *terms}
    - {id: canal-2, work: canal, terms: *terms}
    - {id: canal-3, work: canal, terms: *terms}
  expect:
    errors: [pe.formulas-per-contract]
    says: ["9 formulas", "8 are allowed", "art. 4"]
