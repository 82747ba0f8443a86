about: What a pasted formula may say otherwise than it is calculated.
contract: {jurisdiction: PE}
cases:
- about: A mix printed as the decree has it.
  contract: {formulas: [{expression: K = (0.7 Pr + 0.3 Mr)/(0.7 Po + 0.3 Mo)}]}
  expect: {errors: [], warnings: []}
- about: A mix printed as an average of ratios.
  contract: {formulas: [{expression: K = 1.000 (0.7 Pr/Po + 0.3 Mr/Mo)}]}
  expect: {warnings: [common.printed-mix]}
- about: A repeated symbol with one index.
  contract: {formulas: [{expression: K = 0.5 Mr/Mo + 0.5 Mr/Mo, symbols: {M: 47}}]}
  expect: {warnings: [common.repeated-symbol]}
- about: A repeated symbol with an index for each time.
  contract: {formulas: [{expression: K = 0.5 Mr/Mo + 0.5 Mr/Mo, symbols: {M: [47, 43]}}]}
  expect: {warnings: []}
