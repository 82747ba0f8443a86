# CAMACOL's formula across the change from the ICCP to the ICOCIV, whose series are linked in December 2021.
# The steel indices are DANE's, linked by IDU Circular 6 of 2022 as SAVIP describes it; the amounts are invented.
id: empalme-2021
title: Estructura de acero, con empalme de ICCP e ICOCIV
jurisdiction: CO
currency: COP
amount: 100000000.00
dates: {bidClosing: 2021-03-15}
formulas:
- terms:
  - {symbol: I, coefficient: 1.000, index: acero}
advances:
- {id: anticipo, amount: 30000000.00, paid: 2021-05}
certificates:
- {id: acta-1, period: 2022-05, amount: 100000000.00}
indices:
  acero:
    link: [iccp-acero, icociv-acero]
    at: 2021-12
  iccp-acero: {2021-03: 104.69, 2021-12: 108.28139240623409}
  icociv-acero: {2021-12: 124.94373835426336, 2022-05: 160.146}
