format: 1
code: EC
version: "1.0"
currency: USD
symbols: {B: labour, X: non-principal}
rules: [provisions.drl, findings.drl]
regimes:
- id: ec-ley-123
  from: 1983-03-30
  source: Ley 123 de Reajuste de Precios, R.O. 461 (PUCE 1.1)
  evidence: text
- id: ec-lcp
  from: 1990-08-16
  source: Ley de Contratación Pública, R.O. 501 (PUCE 1.1)
  evidence: text
- id: ec-losncp
  from: 2008-08-04
  source: LOSNCP, arts. 82, 83; Reglamento (Decreto 1700), arts. 127, 128, 129, 131 (PUCE 1.1, 1.2)
  evidence: text
