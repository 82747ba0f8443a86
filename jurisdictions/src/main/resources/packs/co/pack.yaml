format: 1
code: CO
version: "1.0"
currency: COP
rules: [provisions.drl, findings.drl]
regimes:
- id: co-camacol
  source: Ley 80 de 1993, arts. 4, 25.14, 27, 40; CAMACOL (PUCE 6.2)
  evidence: text
- id: co-mintransporte
  byName: true
  source: "#source.ministry"
  evidence: text
