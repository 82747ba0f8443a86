format: 1
code: UY
version: "1.0"
currency: UYU
rules: [provisions.drl, findings.drl]
regimes:
- id: uy-icc
  source: "#source.contract"
  evidence: text
