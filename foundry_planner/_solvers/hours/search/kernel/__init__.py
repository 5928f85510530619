"""The inner loop of the search: plain Python that is also compiled to machine code.

Its functions keep to the subset that the package `native` describes. They give the same
results compiled or not, so a fault can be followed in a debugger.
"""
