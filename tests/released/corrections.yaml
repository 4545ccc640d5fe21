# Every outcome in a released `core` suite that has been corrected since, and why.
- reason: DPM-XL does not say when an expression must be refused, so a run-time error will do.
  profiles: [dpm-xl@0.11, dpm-xl@2025-08]
  every: invalid
  gains: {refusal: at any time}
