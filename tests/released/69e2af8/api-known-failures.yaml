format: 1
failures:
  - reason: Null counts as false.
    ids: [sql/not/literal/null]
