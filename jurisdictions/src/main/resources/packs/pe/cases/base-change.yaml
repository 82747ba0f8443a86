about: INEI changed the base of its indices in December 2025.
contract:
  jurisdiction: PE
  currency: PEN
  dates: {budget: 2025-09}
  formulas:
  - terms: [{symbol: A, coefficient: 1, index: a}]
cases:
- about: October's work takes November's indices, so it ends before the change.
  contract:
    certificates: [{id: n1, period: 2025-10, amount: 1000.00}]
  expect:
    warnings: []

- about: November's work takes December's, and reaches it.
  contract:
    certificates: [{id: n1, period: 2025-11, amount: 1000.00}]
  expect:
    errors: []
    warnings: [pe.base-change]
    says: ["December 2025", "link"]

- about: A contract that runs into 2026 spans it.
  contract:
    certificates: [{id: n1, period: 2026-02, amount: 1000.00}]
  expect:
    warnings: [pe.base-change]

- about: A budget of January 2026 starts after it.
  contract:
    dates: {budget: 2026-01}
    certificates: [{id: n1, period: 2026-02, amount: 1000.00}]
  expect:
    warnings: []

- about: A linked series needs no warning. It rises 5 % on the old base and 2 % on the new.
  command: calculate
  contract:
    certificates: [{id: n1, period: 2025-12, amount: 1000.00}]
    indices:
      old: {2025-09: 800, 2025-12: 840}
      new: {2025-12: 100, 2026-01: 102}
      a: {link: [old, new], at: 2025-12}
  expect:
    warnings: []
    lines:
      n1: {indexMonth: 2026-01, factor: 1.071, readjustment: 71.00}
