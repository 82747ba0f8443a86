# Venezuela's second method: no formula, but the difference between the bid price and the one that invoices prove.
# The figures are invented; they follow an example worked by hand in the Silice project.
id: facturas-2016
title: Obra de concreto, por facturas comprobadas
jurisdiction: VE
currency: VEF
amount: 100000.00
dates: {budget: 2016-01}
certificates:
- id: valuacion-1
  period: 2016-06
  amount: 100000.00
  items:
  - {item: concreto, quantity: 1000, unitPrice: 100.00, verifiedUnitPrice: 116.00}
clauses: {method: invoices}
