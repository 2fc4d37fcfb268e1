format: 1
divergences:
  - {suite: envelopes, case: numbers/zero, mode: ONE-BY-ONE, kind: lost, reason: 'Falsy entities, née skipped.'}
  - {suite: sse, case: sse/lines/cr, kind: late, seed: 7}
