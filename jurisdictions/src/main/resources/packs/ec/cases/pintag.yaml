about: >-
  A real contract, the Píntag irrigation ditch. Its factors and total are printed in Paredes King and Gutiérrez Rea
  (PUCE, 2010), section 3.5. The indices are INEC's; flat wages and the month of the work are assumed.
contract:
  jurisdiction: EC
  currency: USD
  amount: 147570.02
  baseMonth: 2009-04
  formulas:
  - terms:
    - {symbol: B, coefficient: 0.129, index: mano-de-obra}
    - {symbol: C, coefficient: 0.029, index: equipo-vial}
    - {symbol: F, coefficient: 0.047, index: perfiles-acero}
    - {symbol: G, coefficient: 0.228, index: geosinteticos}
    - {symbol: H, coefficient: 0.031, index: cemento-sacos}
    - {symbol: P, coefficient: 0.010, index: petreos}
    - {symbol: T, coefficient: 0.492, index: pvc-desague}
    - {symbol: V, coefficient: 0.020, index: valvulas-bronce}
    - {symbol: X, coefficient: 0.014, index: obras-de-riego}
  advances:
  - {id: anticipo, amount: 103299.01, paid: 2009-05}
  certificates:
  - {id: planilla-1, period: 2009-11, amount: 148726.22, paid: 2009-12}
  indices:
    mano-de-obra: {2009-04: 1.81, 2009-05: 1.81, 2009-12: 1.81}
    equipo-vial: {2009-04: 125.03, 2009-05: 124.45, 2009-12: 124.12}
    perfiles-acero: {2009-04: 193.62, 2009-05: 183.98, 2009-12: 230.87}
    geosinteticos: {2009-04: 128.10, 2009-05: 128.10, 2009-12: 128.10}
    cemento-sacos: {2009-04: 138.61, 2009-05: 139.50, 2009-12: 142.62}
    petreos: {2009-04: 384.68, 2009-05: 384.68, 2009-12: 390.29}
    pvc-desague: {2009-04: 121.60, 2009-05: 121.60, 2009-12: 116.06}
    valvulas-bronce: {2009-04: 118.51, 2009-05: 118.51, 2009-12: 118.51}
    obras-de-riego: {2009-04: 244.59, 2009-05: 244.34, 2009-12: 243.05}
cases:
- about: Prices fell, so the advance and the planilla both give money back.
  command: calculate
  expect:
    regime: ec-losncp
    errors: []
    status: definitive
    lines:
      anticipo: {indexMonth: 2009-05, factor: 0.998, amortization: 0.00, readjustment: -206.60}
      planilla-1: {indexMonth: 2009-12, factor: 0.987, amortization: 103299.01, readjustment: -590.55}
    totals: {readjustment: -797.15}

- about: Had a clause ruled out negative readjustment, nothing would be owed.
  command: calculate
  contract:
    clauses: {negative: floor}
  expect:
    regime: ec-losncp
    errors: []
    status: definitive
    lines:
      anticipo: {indexMonth: 2009-05, factor: 1.000, amortization: 0.00, readjustment: 0.00}
      planilla-1: {indexMonth: 2009-12, factor: 1.000, amortization: 103299.01, readjustment: 0.00}
    totals: {readjustment: 0.00}

- about: Had the contractor waived readjustment, every factor would be 1.
  command: calculate
  contract:
    clauses: {readjustment: none}
  expect:
    regime: ec-losncp
    errors: []
    status: definitive
    lines:
      anticipo: {factor: 1.000, amortization: 0.00, readjustment: 0.00}
      planilla-1: {factor: 1.000, amortization: 103299.01, readjustment: 0.00}
    totals: {readjustment: 0.00}
