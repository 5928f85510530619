"""Order lists, as planners keep them and as ERP systems export them.

`columns` takes a list apart, `evidence` weighs what each column may be and `roles` decides. `lines` makes
a line of each delivery, `selection` keeps those with pieces left to make, and `reading` gives the orders.
"""
