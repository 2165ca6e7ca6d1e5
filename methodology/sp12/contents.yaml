# Every number that the document is known to have. tools/formula_table.py holds the rules against it.
scope:
  The part on outdoor installations, which is sections 7 and 8, Appendices В and Г, and the two formulas
  of Appendix А to which Appendix В refers.
formulas: [(1), (2), А.14, А.15, В.1..В.40, Г.1..Г.4]
tables: ["2", В.1, Г.1]
