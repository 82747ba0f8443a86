# A Venezuelan escalation formula: materials, equipment and labour move, and a tenth of the price stays fixed.
# The figures are invented; they follow an example worked by hand in the Silice project.
id: escalatoria-2016
title: Obra de concreto, por fórmula escalatoria
jurisdiction: VE
currency: VEF
amount: 100000.00
dates: {budget: 2016-01}
formulas:
- fixed: 0.10
  terms:
  - {symbol: A, coefficient: 0.45, role: materials, index: materiales}
  - {symbol: B, coefficient: 0.18, role: equipment, index: equipos}
  - {symbol: C, coefficient: 0.27, role: labour, index: mano-de-obra}
certificates:
- {id: valuacion-1, period: 2016-06, amount: 100000.00}
indices:
  materiales: {2016-01: 200.0, 2016-06: 230.0}
  equipos: {2016-01: 150.0, 2016-06: 165.0}
  mano-de-obra: {2016-01: 80.0, 2016-06: 100.0}
