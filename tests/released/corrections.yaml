# Every outcome in a released `core` suite that has been corrected since, and why.
[]
