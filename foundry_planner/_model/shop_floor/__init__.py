"""What the shop floor is told of a plan of either kind. The window, paper and workbook only lay it out."""
