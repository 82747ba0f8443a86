about: An invented consultancy under the LOSNCP.
contract:
  jurisdiction: EC
  kind: consultancy
  currency: USD
  amount: 60000.00
  dates: {bidClosing: 2017-03-10}
  formulas:
  - terms:
    - {symbol: IPC, coefficient: 1.000, index: ipc}
  certificates:
  - {id: n1, period: 2017-04, amount: 30000.00, paid: 2017-05}
  - {id: n2, period: 2017-09, amount: 30000.00, paid: 2017-10}
  indices:
    ipc: {2017-03: 105.50, 2017-05: 106.20, 2017-10: 104.90}
cases:
- about: The fee rises with consumer prices and does not fall with them.
  command: calculate
  expect:
    regime: ec-losncp
    errors: []
    status: definitive
    lines:
      n1: {indexMonth: 2017-05, factor: 1.0066350711, readjustment: 199.05}
      n2: {indexMonth: 2017-10, factor: 1.0000000000, readjustment: 0.00}
    totals: {readjustment: 199.05}
