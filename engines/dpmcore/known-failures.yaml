format: 1
failures:
  - reason: >-
      A cell of the database type d is a TimeInterval, a type that 0.11 no longer has. IM 2.3.1 makes it a Date.
    level: core
    ids:
      - dpm-xl-rules/default/cell/day,#2021-02-28#
      - dpm-xl-rules/default/cell/null-date,#2021-02-28#
      - dpm-xl-rules/filter/recordset/days,k
      - dpm-xl-rules/filter/recordset/days,never
      - dpm-xl-rules/if-else/cell/yes,day,day
      - dpm-xl-rules/if/cell/yes,day
      - dpm-xl-rules/if/recordset/never,days
      - dpm-xl-rules/nvl/cell/day,day
