"""Runs a small subset of Python as machine code, through LLVM. It knows nothing of planning.

Numba does the same for far more of the language, but takes about ten times as long over the search's kernel,
and a planner's first solve would have to wait for it.

The subset:

- Every function has annotations, and its first argument is the *state*: a named tuple of arrays and records.
- Values are `int` (64 bits), `float`, `bool`, records, and tuples of those. A variable keeps its first kind.
- Statements are assignment, `if`, `while`, `for` over a plain `range`, `break`, `continue` and `return`.
- Expressions are arithmetic, comparison, `and`, `or`, `not`, `if`-`else`, the module's constants, calls of
  other such functions, `min`, `max`, `abs`, `int`, `math.ceil`, and an array's `len` and `shape[n]`.
- An index is not checked, and may not be negative.

Anything else is refused with its file and line.
"""
