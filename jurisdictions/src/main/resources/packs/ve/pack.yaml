format: 1
code: VE
version: "1.0"
currency: VES
rules: [provisions.drl, findings.drl]
regimes:
- id: ve-decreto-1417
  from: 1996-09-16
  source: Decreto 1.417, G.O. 5.096, arts. 61-72 (PUCE 6.1)
  evidence: text
- id: ve-lcp-2014
  from: 2014-11-19
  source: "#source.lcp"
  evidence: secondary
