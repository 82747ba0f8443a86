# A Uruguayan building adjusted trade by trade on the construction cost index (ICC), from 300,000.00 to 328,286.60.
# The figures are from Peluso, Córdoba and Corujo (Udelar, 2010), section 4.1.3 and annex IV.
id: icc-2009
title: Obra ajustada por el ICC, rubro a rubro
jurisdiction: UY
currency: USD
amount: 300000.00
baseMonth: 2009-05
formulas:
- terms:
  - {symbol: E, coefficient: 0.04, index: electrica}
  - {symbol: H, coefficient: 0.09, index: hormigon}
  - {symbol: S, coefficient: 0.02, index: sanitaria}
  - {symbol: A, coefficient: 0.14, index: albanileria}
  - {symbol: C, coefficient: 0.08, index: carpinteria}
  - {symbol: P, coefficient: 0.04, index: pintura}
  - {symbol: J, coefficient: 0.46, role: labour, index: mano-de-obra}
  - {symbol: G, coefficient: 0.13, role: overhead, index: gastos}
certificates:
- {id: certificado-1, period: 2010-05, amount: 300000.00}
indices:
  electrica: {2009-05: 290.81, 2010-05: 306.05}
  hormigon: {2009-05: 297.16, 2010-05: 312.21}
  sanitaria: {2009-05: 265.59, 2010-05: 265.53}
  albanileria: {2009-05: 252.90, 2010-05: 274.23}
  carpinteria: {2009-05: 285.82, 2010-05: 292.84}
  pintura: {2009-05: 243.86, 2010-05: 271.98}
  mano-de-obra: {2009-05: 240.67, 2010-05: 270.99}
  gastos: {2009-05: 223.72, 2010-05: 243.17}
